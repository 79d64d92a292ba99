"""Long work in short slices on LibreOffice's own thread, between which its window answers."""

from __future__ import annotations

import time
from _thread import start_new_thread
from contextlib import closing
from typing import Generic

from .dialogs import LINE, Dialog, tell
from .office import Callback, Office, Uno
from .translation import Refusal, _
from .workbench import Result, Steps

_UNANNOUNCED, _SLICE, _PAUSE = 0.3, 0.1, 0.01  # seconds
_WIDTH, _FULL = 200, 1000


class Cancelled(Exception):
    pass


class Work(Generic[Result]):
    """On the document `model`. If the steps change it, it is redrawn only after each slice."""

    def __init__(self, steps: Steps[Result], model: Uno, changes: bool) -> None:
        self.steps, self.model, self._changes = steps, model, changes
        self.share = 0.0
        self.results: list[Result] = []

    def advance(self, seconds: float) -> None:
        deadline = time.monotonic() + seconds
        if self._changes:
            self.model.lockControllers()
        try:
            while time.monotonic() < deadline:
                self.share = next(self.steps)
        except StopIteration as end:
            self.results.append(end.value)
        finally:
            if self._changes:
                self.model.unlockControllers()


def run(office: Office, parent: Uno, title: str, work: Work[Result]) -> Result:
    """With a bar and Cancel, unless it ends at once."""
    with closing(work.steps):
        work.advance(_UNANNOUNCED)
        if not work.results:
            _show(office, parent, title, work)
    if not work.results:
        raise Cancelled
    return work.results[0]


def finish(office: Office, model: Uno, title: str, steps: Steps[None]) -> None:
    """Changes that must not stop halfway, so with a bar and no Cancel."""
    work = Work(steps, model, changes=True)
    parent = model.getCurrentController().getFrame().getContainerWindow()
    try:
        while not work.results:  # Escape closes any dialog
            _show(office, parent, title, work, can_cancel=False)
    except Refusal as refusal:
        tell(parent, title, str(refusal), is_warning=True)


def _show(
    office: Office, parent: Uno, title: str, work: Work[Result], can_cancel: bool = True
) -> None:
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
        work.model.unlockControllers()
        try:
            work.advance(_SLICE)
        finally:
            work.model.lockControllers()
        if work.results:
            stop()
        else:
            bar.setValue(int(work.share * _FULL))
            schedule()

    def call_back() -> None:
        # Without a pause, our calls would always come before the user's clicks and the painting.
        time.sleep(_PAUSE)
        queue.addCallback(callback, None)

    def schedule() -> None:
        # threading would wait for the new thread while we hold LibreOffice's lock. If that thread
        # collects garbage first, it needs the same lock, and the office hangs for good.
        start_new_thread(call_back, ())

    callback = Callback(dialog.guarded(advance))
    if can_cancel:
        dialog.buttons({_("Cancel"): stop})
    # Or Writer takes a pause of ours for idle time, and lays out the whole book before we go on.
    work.model.lockControllers()
    try:
        schedule()
        dialog.show()
    finally:
        is_over = True
        work.model.unlockControllers()
