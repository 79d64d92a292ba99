"""Private: the `hyphenator` command. A command imports only what it needs, to start fast."""

import atexit
import gc
import io
import os
import signal
import sys
import threading
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from ..support.errors import HyphenatorError, HyphenatorWarning
from ..support.progress import listening
from .console import Console, complain, say
from .parser import parse_command


@contextmanager
def _tidying_when_stopped() -> Iterator[None]:
    """By default these signals end the process at once, and a half-written draft would stay."""
    known = (getattr(signal, name, None) for name in ("SIGTERM", "SIGHUP", "SIGBREAK"))
    usual = [each for each in known if each and signal.getsignal(each) == signal.SIG_DFL]
    stops = usual if threading.current_thread() is threading.main_thread() else []
    for each in stops:
        signal.signal(each, lambda number, _frame: sys.exit(128 + number))
    try:
        yield
    finally:
        for each in stops:
            signal.signal(each, signal.SIG_DFL)


def main(arguments: Sequence[str] | None = None) -> int:
    # Nothing here multiplies large matrices, and starting BLAS threads slows every run.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Learning makes millions of small tuples and few cycles; collecting often costs a fifth.
    gc.set_threshold(2_000_000)
    # Nor need Python search them all for cycles just before the system takes the memory back.
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        with _tidying_when_stopped(), listening(Console()), warnings.catch_warnings():
            warnings.simplefilter("always", HyphenatorWarning)
            warnings.showwarning = lambda message, *_, **__: complain(message, "warning: ")
            status = parse_command(sys.argv[1:] if arguments is None else arguments)()
            sys.stdout.flush()
            return status or 0
    except HyphenatorError as error:
        complain(error)
    except KeyboardInterrupt:
        say("hyphenator: interrupted")
        return 130
    except MemoryError:
        say("hyphenator: out of memory; close other programs, or divide the input")
    except OSError as error:
        if not isinstance(error, BrokenPipeError):
            say(f"hyphenator: {error.filename or 'standard output'}: {error.strerror}")
        # Python would otherwise complain as it flushes once more on its way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except Exception as error:
        from ..support.faults import reported

        for sentence in reported(error):
            error.add_note(sentence)
        raise
    return 1
