"""Work for a second processor, where threads cannot do it.

`multiprocessing` would run a caller's script again on Windows, so this starts a bare Python.
"""

import os
import pickle
import subprocess
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TypeVar

_Result = TypeVar("_Result")
# With our own search path, and never a module from the user's folder.
_PROGRAM = """import gc, pickle, sys
gc.disable()
sys.path[:] = pickle.load(sys.stdin.buffer)
function, arguments = pickle.load(sys.stdin.buffer)
pickle.dump(function(*arguments), sys.stdout.buffer)
"""


def _start() -> "subprocess.Popen[bytes] | None":
    """In a bundle, or inside another program, `sys.executable` is no Python."""
    if (os.cpu_count() or 1) > 1 and Path(sys.executable or "").name.lower().startswith("python"):
        with suppress(OSError):
            return subprocess.Popen(
                [sys.executable, "-P", "-c", _PROGRAM],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
    return None


@contextmanager
def in_another_process(
    function: Callable[..., _Result], *arguments: object
) -> Iterator[Callable[[], _Result | None]]:
    """Gives a function that waits for the result. On None, the caller must do the work itself."""
    if not (process := _start()):
        yield lambda: None
        return

    def exchange() -> _Result | None:
        output = process.communicate(pickle.dumps(sys.path) + pickle.dumps((function, arguments)))
        with suppress(Exception):  # a site's start-up script may have printed anything
            return None if process.returncode else pickle.loads(output[0])
        return None

    with ThreadPoolExecutor(1) as thread:
        try:
            yield thread.submit(exchange).result
        finally:
            process.kill()
