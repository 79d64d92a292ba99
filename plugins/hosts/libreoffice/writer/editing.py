"""The changes of one command, which one Undo takes back without holding up the window."""

from __future__ import annotations

from contextlib import contextmanager, suppress
from functools import partial
from typing import Callable, Generator, Iterator

import unohelper
from com.sun.star.document import XUndoAction

from .office import Office, Uno
from .translation import Refusal, _

# Runs some steps on a document to their end, under a title, while the window answers.
Finish = Callable[[Uno, str, Generator[float, None, None]], None]

_MOST_SELECTED = 100
_FIRST_PART, _GROWTH = 10_000, 1.05  # changes; parts grow so that a whole Bible needs few
_SHARE_OF_HISTORY = 0.5  # Writer forgets its oldest steps, and Cancel needs all of ours


class _Action(unohelper.Base, XUndoAction):  # type: ignore[misc]
    """Without `on_redo`, it does the same both ways."""

    Title = ""

    def __init__(
        self, on_undo: Callable[[], None], on_redo: Callable[[], None] | None = None
    ) -> None:
        self._on_undo, self._on_redo = on_undo, on_redo or on_undo

    def undo(self) -> None:
        with suppress(Exception):  # it would stop the Undo halfway
            self._on_undo()

    def redo(self) -> None:
        with suppress(Exception):
            self._on_redo()


class Edit:
    """Writer undoes a step in one go. So a long edit is several, and each draws the rest along."""

    def __init__(self, office: Office, model: Uno, title: str, finish: Finish) -> None:
        self._office, self._model, self._title, self._finish = office, model, title, finish
        self._undoing = model.getUndoManager()
        self._most_parts = _SHARE_OF_HISTORY * office.settings("Office.Common/Undo").Steps
        self.changes, self._part_end = 0, _FIRST_PART
        self._parts, self._undone = 1, 0
        self._is_back, self._is_moving = True, False
        self._cursor = model.getText().getStart()
        with suppress(Exception):  # a picture is selected
            place = model.getCurrentController().getViewCursor().getStart()
            self._cursor = place.getText().createTextCursorByRange(place)

    def count(self) -> None:
        """To be called before each change."""
        if not self.changes:
            self._undoing.addUndoAction(_Action(self._return))
        elif self.changes == self._part_end and self._parts + 1 <= self._most_parts:
            self._begin_part()
        self.changes += 1
        if self.changes % _MOST_SELECTED == 0:
            self._undoing.addUndoAction(_Action(self._deselect))

    def _deselect(self) -> None:
        """Undo and Redo select each change, and slow down with every one: on a book, they hang."""
        self._model.getCurrentController().select(self._model.getText().getStart())

    def _return(self) -> None:
        """At both ends, or the next key would replace the changes that are still selected."""
        self._deselect()
        with suppress(Exception):  # its place is gone
            self._model.getCurrentController().select(self._cursor)

    def end(self) -> None:
        if self.changes:
            self._undoing.addUndoAction(_Action(self._return))
        self._undoing.leaveUndoContext()

    def _begin_part(self) -> None:
        self._undoing.addUndoAction(_Action(self._deselect))
        if self._parts == 1:
            self._mark_part()
        self._undoing.leaveUndoContext()
        self._undoing.enterUndoContext(self._title)
        self._mark_part()
        self._undoing.addUndoAction(_Action(self._deselect))
        self._part_end += int(_FIRST_PART * _GROWTH**self._parts)
        self._parts += 1

    def _mark_part(self) -> None:
        undone, redone = (partial(self._part_moved, is_back) for is_back in (True, False))
        self._undoing.addUndoAction(_Action(undone, redone))

    def _part_moved(self, is_back: bool) -> None:
        self._undone += 1 if is_back else -1
        self._is_back = is_back
        if not self._is_moving:
            self._office.later(self._follow)  # no Undo can begin inside another

    def _follow(self) -> None:
        if self._is_moving or self._undone in (0, self._parts):
            return
        is_forgotten = len(self._undoing.getAllUndoActionTitles()) < self._parts - self._undone
        is_back, self._is_moving = self._is_back, True
        title = _("Undo: {command}").format(command=self._title) if is_back else self._title
        try:
            steps = self._refused() if is_back and is_forgotten else self._other_parts(is_back)
            self._finish(self._model, title, steps)
        finally:
            self._is_moving = False
            self._return()  # an Undo that we call selects a change after our action

    def _refused(self) -> Generator[float, None, None]:
        yield from self._other_parts(is_back=False)
        raise Refusal(_("Writer no longer remembers all of this command, so it cannot be undone."))

    def _other_parts(self, is_back: bool) -> Generator[float, None, None]:
        undoing = self._undoing
        titles = undoing.getAllUndoActionTitles if is_back else undoing.getAllRedoActionTitles
        left = self._parts - self._undone if is_back else self._undone
        for number in range(left):
            if titles()[:1] != (self._title,):  # the user was quicker, and has typed something
                return
            (undoing.undo if is_back else undoing.redo)()
            yield (number + 1) / left

    def take_back(self) -> bool:
        """For good. False if Undo is turned off."""
        if self._undoing.getAllUndoActionTitles()[:1] != (self._title,):
            return False
        self._undoing.undo()
        self._follow()
        self._undoing.clearRedo()
        self._return()  # `_follow` does nothing for an edit of one part
        return True


@contextmanager
def one_step(office: Office, model: Uno, title: str, finish: Finish) -> Iterator[Edit]:
    """One Undo takes it back, and an error or Cancel does so at once. Nothing is tracked."""
    edit = Edit(office, model, title, finish)
    was_recording, was_modified = model.RecordChanges, model.isModified()
    if was_recording and model.RedlineProtectionKey:
        raise Refusal(
            _(
                "Changes to this document are tracked under a password. Lift that under Edit > "
                "Track Changes > Protect, and try again."
            )
        )
    if was_recording:
        model.RecordChanges = False
    model.getUndoManager().enterUndoContext(title)
    is_done = False
    try:
        yield edit
        is_done = True
    finally:
        edit.end()
        is_kept = edit.changes > 0 and (is_done or not edit.take_back())
        if was_recording:
            model.RecordChanges = True
        model.setModified(was_modified or is_kept)
        if is_kept and not is_done:
            raise Refusal(
                _("Undo is turned off in LibreOffice, so the changes that were already made stay.")
            )
