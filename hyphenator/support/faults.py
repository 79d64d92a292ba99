"""A log of unexpected errors, which a user can send us.

It tells where in the code each one arose. An error's own message may quote the user's words or
name their files, so it is left out, and so are the folders of the code.
"""

import platform
from collections.abc import Iterator
from contextlib import suppress
from datetime import UTC, datetime
from importlib.metadata import version
from pathlib import Path
from traceback import walk_tb

from .home import home
from .translation import _

_LOG = "error-log.txt"
_LARGEST = 200_000  # bytes; the oldest errors go


def reported(error: BaseException) -> list[str]:
    """Logs it, and gives the sentence that says so, if there is a log."""
    message = _("You can send this log to Hyphenator's makers. It holds none of your text: {file}")
    return [message.format(file=log)] if (log := _record(error)) else []


def _record(error: BaseException) -> Path | None:
    lines = [f"{datetime.now(UTC):%Y-%m-%d %H:%M} UTC", *_versions(), *_described(error), "\n"]
    with suppress(OSError):
        path = home() / _LOG
        path.parent.mkdir(parents=True, exist_ok=True)
        earlier = path.read_bytes() if path.exists() else b""
        path.write_bytes((earlier + "\n".join(lines).encode())[-_LARGEST:])
        return path
    return None


def _versions() -> Iterator[str]:
    with suppress(ImportError):
        yield f"Hyphenator {version('corpus-hyphenator')}"
    yield f"Python {platform.python_version()} on {platform.system()} {platform.release()}"


def _described(error: BaseException) -> Iterator[str]:
    """The error, and then those that led to it."""
    seen: list[BaseException] = []
    cause: BaseException | None = error
    while cause is not None and cause not in seen:
        seen.append(cause)
        yield "Caused by " * (cause is not error) + type(cause).__name__ + _detail(cause)
        for frame, line in walk_tb(cause.__traceback__):
            module = frame.f_globals.get("__name__", "template")
            yield f"  {module}, line {line}, in {frame.f_code.co_name}"
        cause = cause.__cause__ or cause.__context__


def _detail(error: BaseException) -> str:
    if isinstance(error, OSError):
        return f" {getattr(error, 'winerror', None) or error.errno}"
    return f" {error.name}" if isinstance(error, ImportError) else ""
