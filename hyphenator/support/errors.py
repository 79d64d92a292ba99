"""The one error and the one warning that users see.

A message writes an option as its flag in backticks. Python callers read it as a keyword.
"""

import os
import re
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from copy import copy
from pathlib import Path
from typing import Self, TypeVar

from .translation import Phrase, renamed

PathLike = str | os.PathLike[str]

_OPTION = re.compile(r"`(--[a-z-]+|-[a-z])(?: ([^`]+))?`")
_KEYWORDS = {"-o": "output", "-m": "models", "--from": "words"}


class Label(str):
    """What messages call standard input, or a part of the file at `path`."""

    path: str | None = None

    @classmethod
    def of_part(cls, path: str, part: str) -> Self:
        label = cls(f"{path} ({part})")
        label.path = getattr(path, "path", path)
        return label


def _as_keyword(option: re.Match[str]) -> str:
    flag, value = option.groups()
    keyword = _KEYWORDS.get(flag, flag[2:].replace("-", "_"))
    if value is None or value.isupper():
        return f"`{keyword}`"
    return f"{keyword}={value if value.replace('.', '').isdecimal() else repr(value)}"


class _Message(Exception):
    def __init__(
        self, message: str = "", path: PathLike | None = None, line: int | None = None
    ) -> None:
        file = getattr(path, "path", path)
        self.path = None if file is None else Path(file)
        self.line = line or None
        self._place = "" if path is None else os.fspath(path) + (f":{line}: " if line else ": ")
        self._message = message if isinstance(message, Phrase) else str(message)
        super().__init__(self._spelled(_as_keyword))

    def _spelled(self, spell: Callable[[re.Match[str]], str]) -> str:
        return self._place + _OPTION.sub(spell, self._message)

    def _renamed(self, rename: Callable[[str], str]) -> Self:
        """A copy that calls its files by other names."""
        other = copy(self)
        other._place, other._message = rename(self._place), renamed(self._message, rename)
        other.args = (other._spelled(_as_keyword),)
        return other


class HyphenatorError(_Message):
    """A mistake in the input. Its text names the file, the place, the cause and the remedy.

    message: the cause and the remedy.
    path: the file at fault, kept as a `Path`, or None.
    line: the line in that file, counted from 1, or None.
    """


class HyphenatorWarning(_Message, UserWarning):
    """The work was done, but the result needs a caveat. It has a `path` and a `line` too."""


_Kind = TypeVar("_Kind", bound=_Message)


def with_flags(message: object) -> str:
    """Its text for the command line and the report."""
    if isinstance(message, _Message):
        return message._spelled(lambda option: option[0][1:-1])
    return str(message)


def as_written(message: _Message) -> tuple[str, str]:
    """Its place, and its text with the options still in backticks, for a face that has no flags."""
    return message._place, message._message


def with_names(message: _Kind, rename: Callable[[str], str]) -> _Kind:
    return message._renamed(rename)


_held: ContextVar[list[HyphenatorWarning] | None] = ContextVar("held warnings", default=None)


def warn(message: str, path: PathLike | None = None, line: int | None = None) -> None:
    release(HyphenatorWarning(message, path, line))


def release(*held: HyphenatorWarning) -> None:
    for warning in held:
        if (outer := _held.get()) is not None:
            outer.append(warning)
        else:
            warnings.warn(warning, stacklevel=3)


@contextmanager
def holding_warnings() -> Iterator[list[HyphenatorWarning]]:
    """Collect the block's warnings instead of showing them."""
    held: list[HyphenatorWarning] = []
    token = _held.set(held)
    try:
        yield held
    finally:
        _held.reset(token)
