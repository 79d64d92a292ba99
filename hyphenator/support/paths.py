"""Paths as Windows needs them."""

import os
import sys
from pathlib import Path

from .errors import PathLike

_LONGEST = 259
_ROOM = 100  # for the names that we add, as in a project's folder
_EXTENDED = "\\\\?\\"


def resolved(path: PathLike) -> Path:
    """With its links followed. An encrypted or a cloud drive often cannot do that."""
    try:
        return Path(os.path.realpath(path))
    except OSError:
        return Path(os.path.abspath(path))


def reachable(path: str) -> str:
    """Windows opens a path of 260 letters or more only in an extended form, so it gets that.

    An administrator can allow more, but few have. The file would seem not to be there.
    """
    extended = _extended(path)
    return extended if len(extended) + _ROOM > _LONGEST else path


def readable(path: str) -> str:
    """Also if it is a folder, and anything in it needs that form."""
    if (extended := _extended(path)) == path:
        return path
    below = (os.path.join(folder, name) for folder, _, names in os.walk(extended) for name in names)
    return extended if any(len(each) > _LONGEST for each in below) else reachable(path)


def _extended(path: str) -> str:
    if sys.platform != "win32" or path in ("", "-"):
        return path
    absolute = os.path.abspath(path)
    if absolute.startswith((_EXTENDED, "\\\\.\\")):
        return path
    return _EXTENDED + ("UNC" + absolute[1:] if absolute.startswith("\\\\") else absolute)
