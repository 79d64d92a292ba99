"""Printing into a file, since PowerShell's `>` changes the encoding and garbles letters."""

import io
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from pathlib import Path

from .files import PathLike, is_standard_stream, recording_every_read, write_files


@contextmanager
def printing_into(path: PathLike | None) -> Iterator[None]:
    """What the block prints is written whole, as UTF-8, and never over a file that it has read."""
    if path is None or is_standard_stream(path):
        yield
        return
    with recording_every_read() as inputs, redirect_stdout(io.StringIO()) as printed:
        yield
    write_files({Path(path): printed.getvalue().encode(errors="backslashreplace")}, inputs)
