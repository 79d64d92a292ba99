"""Long work in short slices on LibreOffice's own thread, between which its window answers."""

from __future__ import annotations

import threading
import time
from contextlib import closing
from typing import Generic

from .dialogs import LINE, Dialog
from .office import Office, Uno
from .translation import _
from .workbench import Result, Steps

_UNANNOUNCED, _SLICE, _PAUSE = 0.3, 0.1, 0.01  # seconds
_WIDTH, _FULL = 200, 1000


class Cancelled(Exception):
    pass


class _Work(Generic[Result]):
    def __init__(self, steps: Steps[Result], held: Uno) -> None:
        self._steps, self._held = steps, held
        self.share = 0.0
        self.results: list[Result] = []

    def advance(self, seconds: float) -> None:
        deadline = time.monotonic() + seconds
        if self._held:
            self._held.lockControllers()
        try:
            while time.monotonic() < deadline:
                self.share = next(self._steps)
        except StopIteration as end:
            self.results.append(end.value)
        finally:
            if self._held:
                self._held.unlockControllers()


def run(office: Office, parent: Uno, title: str, steps: Steps[Result], held: Uno = None) -> Result:
    """With a bar and Cancel, unless it ends at once. `held` is redrawn only between slices."""
    with closing(steps):
        work = _Work(steps, held)
        work.advance(_UNANNOUNCED)
        if not work.results:
            _show(office, parent, title, work)
    if not work.results:
        raise Cancelled
    return work.results[0]


def _show(office: Office, parent: Uno, title: str, work: _Work[Result]) -> None:
    dialog = Dialog(office, parent, title, _WIDTH)
    dialog.text(_("Going through the document…"))
    bar = dialog.add("ProgressBar", LINE, ProgressValueMax=_FULL)
    queue, is_over = office.create("awt.AsyncCallback"), False

    def stop() -> None:
        nonlocal is_over
        is_over = True
        dialog.close()

    def advance() -> None:
        if is_over:
            return
        work.advance(_SLICE)
        if work.results:
            stop()
        else:
            bar.setValue(int(work.share * _FULL))
            schedule()

    def schedule() -> None:
        # Without a pause, our calls would always come before the user's clicks and the painting.
        threading.Timer(_PAUSE, queue.addCallback, (listener, None)).start()

    listener = dialog.listener(advance)
    dialog.buttons({_("Cancel"): stop})
    schedule()
    try:
        dialog.show()
    finally:
        is_over = True
