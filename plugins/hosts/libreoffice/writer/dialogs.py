"""Building a dialog. Its units are a quarter of a letter's width and an eighth of its height."""

from __future__ import annotations

from typing import Any, Callable, Sequence

import unohelper
from com.sun.star.awt import XActionListener

from .office import Office, Uno, enum

MARGIN, LINE, GAP = 8, 10, 4
_BUTTON_HEIGHT, _NARROWEST_BUTTON, _LETTER = 15, 46, 4
_OK_ONLY = 1
_POSITION = 3


class Listener(unohelper.Base, XActionListener):  # type: ignore[misc]
    def __init__(self, action: Callable[[], None]) -> None:
        self._action = action

    def actionPerformed(self, event: Uno) -> None:
        self._action()

    def disposing(self, event: Uno) -> None:
        pass


def tell(parent: Uno, title: str, message: str, is_warning: bool = False) -> None:
    kind = enum("awt.MessageBoxType", "WARNINGBOX" if is_warning else "INFOBOX")
    box = parent.getToolkit().createMessageBox(parent, kind, _OK_ONLY, title, message)
    box.execute()
    box.dispose()


def row_width(labels: Sequence[str]) -> int:
    """What a dialog needs for these buttons."""
    return sum(_button_width(label) + GAP for label in labels) - GAP + 2 * MARGIN


def _button_width(label: str) -> int:
    return max(_NARROWEST_BUTTON, _LETTER * len(label) + 10)


class Dialog:
    """Its controls stand one below another. It is modal, so the document cannot change under it."""

    def __init__(self, office: Office, parent: Uno, title: str, width: int) -> None:
        self._parent, self._width, self._bottom = parent, width, MARGIN
        self._model = office.create("awt.UnoControlDialogModel")
        self._model.setPropertyValues(("Title", "Width"), (title, width))
        self._window = office.create("awt.UnoControlDialog")
        self._window.setModel(self._model)
        self._failure: BaseException | None = None

    def _place(self, kind: str, left: int, width: int, height: int, **settings: Any) -> Uno:
        model = self._model.createInstance(f"com.sun.star.awt.UnoControl{kind}Model")
        place = {"PositionX": left, "PositionY": self._bottom, "Width": width, "Height": height}
        for name, value in {**place, **settings}.items():
            setattr(model, name, value)
        name = str(len(self._model.getElementNames()))
        self._model.insertByName(name, model)
        return self._window.getControl(name)

    def add(self, kind: str, height: int, **settings: Any) -> Uno:
        control = self._place(kind, MARGIN, self._width - 2 * MARGIN, height, **settings)
        self._bottom += height + GAP
        return control

    def text(self, label: str = "", lines: int = 1, **settings: Any) -> Uno:
        # NoLabel, or a tilde in the user's text would mark a key and vanish.
        return self.add(
            "FixedText", lines * LINE, Label=label, MultiLine=True, NoLabel=True, **settings
        )

    def buttons(self, actions: dict[str, Callable[[], None]]) -> list[Uno]:
        """The first answers to Enter."""
        left = self._width - row_width(list(actions)) + MARGIN
        controls: list[Uno] = []
        self._bottom += GAP
        for label, action in actions.items():
            width = _button_width(label)
            button = self._place(
                "Button", left, width, _BUTTON_HEIGHT, Label=label, DefaultButton=not controls
            )
            button.addActionListener(self.listener(action))
            controls.append(button)
            left += width + GAP
        self._bottom += _BUTTON_HEIGHT + GAP
        return controls

    def listener(self, action: Callable[[], None]) -> Listener:
        return Listener(self.guarded(action))

    def guarded(self, action: Callable[[], None]) -> Callable[[], None]:
        """LibreOffice would swallow an exception, so `show` raises it."""

        def attempt() -> None:
            try:
                action()
            except BaseException as failure:
                self._failure = failure
                self.close()

        return attempt

    @property
    def peer(self) -> Uno:
        return self._window.getPeer()

    def show(self, is_aside: bool = False) -> None:
        """Until it is closed. Aside, it leaves the middle of the page in view."""
        self._model.Height = self._bottom - GAP + MARGIN
        self._window.setVisible(False)
        self._window.createPeer(self._parent.getToolkit(), self._parent)
        room, own = self._parent.getPosSize(), self._window.getPosSize()
        left, top = max(room.Width - own.Width, 0), max(room.Height - own.Height, 0)
        self._window.setPosSize(
            *((left, 0) if is_aside else (left // 2, top // 2)), 0, 0, _POSITION
        )
        try:
            self._window.execute()
        finally:
            self._window.dispose()
        if self._failure:
            raise self._failure

    def close(self) -> None:
        self._window.endExecute()
