"""The dialogs that ask: for a language, for a word's breaks, and for a file."""

from __future__ import annotations

from pathlib import Path
from typing import Callable, Sequence

import uno

from .dialogs import LINE, Dialog, row_width
from .dictionaries import Choice
from .office import Office, Uno
from .paragraphs import OBJECT
from .translation import _
from .words import SOFT_HYPHEN, shown, typed_pieces
from .workbench import Word

_SAVE_WITH_EXTENSION = 10
_LARGE = 14  # points


def ask_language(
    office: Office,
    parent: Uno,
    title: str,
    choices: Sequence[Choice],
    current: str = "",
    only_selection: bool | None = None,
) -> tuple[str, bool] | None:
    """The tag, and whether it is for the selection alone, which None does not offer."""
    dialog, answers = Dialog(office, parent, title, 220), []
    dialog.text(_("Language"))
    listed = dialog.add("ListBox", 8 * LINE, StringItemList=tuple(each.label for each in choices))
    first = next((number for number, each in enumerate(choices) if each.tag == current), 0)
    listed.getModel().SelectedItems = (first,)
    tick = None
    if only_selection is not None:
        tick = dialog.add(
            "CheckBox", LINE, Label=_("Only the selection"), State=int(only_selection)
        )

    def accept() -> None:
        answers.append((choices[listed.getSelectedItemPos()].tag, bool(tick and tick.getState())))
        dialog.close()

    listed.addActionListener(dialog.listener(accept))
    dialog.buttons({_("OK"): accept, _("Cancel"): dialog.close})
    dialog.show()
    return answers[0] if answers else None


def ask_file(office: Office, title: str, name: str) -> Path | None:
    picker = office.create("ui.dialogs.FilePicker")
    picker.initialize((_SAVE_WITH_EXTENSION,))
    picker.setTitle(title)
    picker.appendFilter(_("Text files") + " (.txt)", "*.txt")
    picker.setDefaultName(name)
    try:
        return (
            Path(uno.fileUrlToSystemPath(picker.getSelectedFiles()[0]))
            if picker.execute()
            else None
        )
    finally:
        picker.dispose()


class WordDialog:
    """Shows one word after another. `answer` gets the pieces that the user has chosen."""

    def __init__(
        self,
        office: Office,
        parent: Uno,
        title: str,
        answer: Callable[[Word, list[str]], None],
        other_buttons: dict[str, Callable[[], None]],
    ) -> None:
        self._answer, self._is_busy = answer, False
        self._word: Word | None = None
        actions = {_("Accept"): self._accept, _("Keep whole"): self._keep_whole, **other_buttons}
        self.dialog = dialog = Dialog(
            office, parent, title, max(row_width([*actions, _("Close")]), 230)
        )
        self._place, self._context = dialog.text(lines=2), dialog.text(lines=2)
        self._field = dialog.add("Edit", 2 * LINE, FontHeight=_LARGE)
        self._advice = dialog.text(lines=2)
        dialog.buttons(
            {
                **{label: self._alone(each) for label, each in actions.items()},
                _("Close"): dialog.close,
            }
        )

    def _alone(self, action: Callable[[], None]) -> Callable[[], None]:
        """A second click must not answer for a word that is not shown yet."""

        def act() -> None:
            if not self._is_busy:
                self._is_busy = True
                try:
                    action()
                finally:
                    self._is_busy = False

        return act

    def present(self, word: Word, pieces: list[str], place: str, as_printed: str) -> None:
        self._word = word
        before, after = word.around()
        context = " ".join((before + as_printed + after).replace(OBJECT, "").split())
        self._place.setText(place)
        self._context.setText(context.replace(SOFT_HYPHEN, ""))
        self._field.setText(shown(pieces))
        self._field.setFocus()
        sign = shown([word.letters, ""])[-1]
        self._advise(
            _("Put {sign} wherever the word may be divided, and press Accept.").format(sign=sign)
        )

    def _advise(self, advice: str) -> None:
        self._advice.setText(advice)

    def _accept(self) -> None:
        if word := self._word:
            if pieces := typed_pieces(word.letters, self._field.getText(), word.tag):
                self._answer(word, pieces)
            else:
                advice = _(
                    "Keep the letters of {word} as they are, and put breaks only between whole "
                    "letters."
                )
                self._advise(advice.format(word=word.letters))

    def _keep_whole(self) -> None:
        if self._word:
            self._answer(self._word, [self._word.letters])
