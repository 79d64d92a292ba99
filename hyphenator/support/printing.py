"""Printing into a file, since PowerShell's `>` changes the encoding and garbles letters."""

import io
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from pathlib import Path

from .files import (
    PathLike,
    is_standard_stream,
    read_bytes,
    recording_every_read,
    write_files,
    write_keeping,
)


@contextmanager
def printing_into(path: PathLike | None, is_for_editing: bool = False) -> Iterator[None]:
    """What the block prints is written whole, as UTF-8, and never over a file that it has read.

    A file that people edit is kept beside its successor.
    """
    if path is None or is_standard_stream(path):
        yield
        return
    with recording_every_read() as inputs, redirect_stdout(io.StringIO()) as printed:
        yield
    target, new = Path(path), printed.getvalue().encode(errors="backslashreplace")
    if is_for_editing and target.is_file() and (old := read_bytes(target)) not in (new, b""):
        write_keeping(target, new, old, inputs)
    else:
        write_files({target: new}, inputs)
