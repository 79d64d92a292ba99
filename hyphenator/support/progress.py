"""Telling a face how the work goes. With no listener, the library is silent."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

T = TypeVar("T")


class Listener:
    def track(self, steps: Iterable[T], label: str) -> Iterable[T]:
        return steps

    def note(self, message: str) -> None:
        """A summary of what was done."""


_SILENT = Listener()
_listener = ContextVar("listener", default=_SILENT)


@contextmanager
def listening(listener: Listener) -> Iterator[None]:
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def track(steps: Iterable[T], label: str) -> Iterable[T]:
    return _listener.get().track(steps, label)


def note(message: str) -> None:
    _listener.get().note(message)
