"""Bringing the files of projects up to date in the pauses between the page's actions."""

import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from ..projects.keeping import bring_up_to_date
from ..support.errors import HyphenatorError
from ..support.progress import Listener, T, listening

_PAUSE = 3  # seconds


class Keeper(Listener):
    def __init__(self) -> None:
        self._keys: set[str] = set()
        self._timer = threading.Timer(_PAUSE, self.finish)
        self._turn, self._actions, self._is_wanted = threading.Lock(), 0, True

    @contextmanager
    def waiting_for(self, key: str) -> Iterator[None]:
        """An action comes first: work that is under way stops, and begins again after it."""
        self._timer.cancel()
        self._actions += 1
        try:
            yield
        finally:
            self._actions -= 1
            self._keys |= {key} - {""}
            self._timer.cancel()
            self._timer = threading.Timer(_PAUSE, self.finish)
            self._timer.daemon = True
            self._timer.start()

    def finish(self) -> None:
        with self._turn, listening(self):
            for key in list(self._keys):
                self._keys.discard(key)
                self._is_wanted = True
                bring_up_to_date(key)
                self._keys |= set() if self._is_wanted else {key}

    def track(self, steps: Iterable[T], label: str) -> Iterator[T]:
        for step in steps:
            if self._actions:
                self._is_wanted = False
                raise HyphenatorError
            yield step
