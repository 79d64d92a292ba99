"""Counting the changes of one command, and keeping its Undo quick."""

from __future__ import annotations

from contextlib import suppress

import unohelper
from com.sun.star.document import XUndoAction

from .office import Uno

_MOST_SELECTED = 100


class _Deselect(unohelper.Base, XUndoAction):  # type: ignore[misc]
    """Undo and Redo select each change, and slow down with every one: on a book, they hang."""

    Title = ""

    def __init__(self, model: Uno) -> None:
        self._model = model

    def undo(self) -> None:
        with suppress(Exception):  # it would stop the Undo halfway
            self._model.getCurrentController().select(self._model.getText().getStart())

    redo = undo


class Edit:
    def __init__(self, model: Uno) -> None:
        self._undoing, self._deselect = model.getUndoManager(), _Deselect(model)
        self.changes = 0

    def count(self) -> None:
        """To be called before each change."""
        self.changes += 1
        if self.changes % _MOST_SELECTED == 0:
            self._undoing.addUndoAction(self._deselect)
