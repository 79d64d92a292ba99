"""The one piece of work that is under way: its progress, its outcome, and cancelling it."""

import threading
from collections.abc import Iterable, Iterator, Sized
from contextlib import contextmanager
from typing import Any

from ..support.errors import HyphenatorError
from ..support.progress import Listener, T, listening
from ..support.translation import _


class Activity(Listener):
    def __init__(self) -> None:
        self._turn, self.cancelled = threading.Lock(), threading.Event()
        self._progress: dict[str, object] = {}
        # The last reply that had a ticket, for a page that was reloaded while it waited.
        self.outcome: dict[str, dict[str, Any]] = {}

    @contextmanager
    def running(self) -> Iterator[None]:
        with self._turn, listening(self):
            self.cancelled.clear()
            self._progress = {}
            yield

    @property
    def progress(self) -> dict[str, object]:
        return {**self._progress, "is_busy": self._turn.locked()}

    def track(self, steps: Iterable[T], label: str) -> Iterator[T]:
        total = len(steps) if isinstance(steps, Sized) else None
        for done, step in enumerate(steps):
            self._check()
            self._progress = {"label": label, "done": done, "total": total}
            yield step
        self._check()

    def _check(self) -> None:
        if self.cancelled.is_set():
            raise HyphenatorError(_("Cancelled. Nothing was lost."))
