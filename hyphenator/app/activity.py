"""The one piece of work that is under way: its progress, and cancelling it."""

import threading
from collections.abc import Iterable, Iterator, Sized
from contextlib import contextmanager

from ..support.errors import HyphenatorError
from ..support.progress import Listener, T, listening


class Activity(Listener):
    def __init__(self) -> None:
        self._turn, self.cancelled = threading.Lock(), threading.Event()
        self.progress: dict[str, object] = {}

    @contextmanager
    def running(self) -> Iterator[None]:
        with self._turn, listening(self):
            self.cancelled.clear()
            self.progress = {}
            yield

    def track(self, steps: Iterable[T], label: str) -> Iterator[T]:
        total = len(steps) if isinstance(steps, Sized) else None
        for done, step in enumerate(steps):
            self._check()
            self.progress = {"label": label, "done": done, "total": total}
            yield step
        self._check()

    def _check(self) -> None:
        if self.cancelled.is_set():
            raise HyphenatorError("Cancelled. Nothing was lost.")
