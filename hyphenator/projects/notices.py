"""Messages as the app shows them: in the user's language, and with a control for each remedy.

`support.wording` leaves out the remedies that name a flag or a command. The controls that do the
same are offered in their place.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from ..support.errors import HyphenatorError, HyphenatorWarning, as_written, release
from ..support.translation import N_, Phrase, _, chosen_catalogue, filled
from ..support.wording import NAMED, app_wording, without_flags

Json = dict[str, Any]

_EXAMPLES = 3


class Remedy(NamedTuple):
    """A button. It sends the same request `again` with more fields, or it leads to a `control`."""

    label: str
    again: Mapping[str, str] | None = None
    step: str | None = None  # where the control is, if not on the same page
    control: str | None = None  # a button is pressed; a field is shown, and given the `value`
    value: str | None = None


class Notice(HyphenatorWarning):
    def __init__(self, text: str = "", *remedies: Remedy, is_good: bool = True) -> None:
        super().__init__(text)
        self.remedies, self.is_good = remedies, is_good


class Choice(NamedTuple):
    """A field of a question, which is sent `again` with one of its values."""

    name: str
    labels: Mapping[str, str]  # by value
    caption: str = ""  # if they are too many to stand side by side


class Question(HyphenatorError):
    """Nothing was done, because the user must choose first."""

    def __init__(self, text: str = "", *remedies: Remedy, choices: Sequence[Choice] = ()) -> None:
        super().__init__(text)
        self.remedies, self.choices = remedies, choices


def say(text: str, *remedies: Remedy, is_good: bool = True) -> None:
    release(Notice(text, *remedies, is_good=is_good))


def some_of(words: Sequence[str]) -> str:
    shown = [*words[:_EXAMPLES], "…"] if len(words) > _EXAMPLES else words
    return ", ".join(shown)


ADD_TEXT = Remedy(N_("Add text or words"), step="text")
ANSWER_QUESTIONS = Remedy(N_("Answer questions"), step="questions")
_CHECK_LETTERS = Remedy(N_("Check the letters"), step="letters")
_MINIMUMS = Remedy(N_("Set the fewest letters"), step="files", control="left")
_PARTS = Remedy(N_("Choose other parts"), control="skip-parts")
_REMEDIES = {
    "--examples": [ADD_TEXT, ANSWER_QUESTIONS],
    "--vowels": [_CHECK_LETTERS],
    "--consonants": [_CHECK_LETTERS],
    "--syllabic": [_CHECK_LETTERS],
    "hyphenator inspect": [_CHECK_LETTERS],
    "--letters": [Remedy(N_("Read the text again with this letter"), None, "text", "letters", "")],
    "--encoding": [Remedy(N_("Choose the encoding"), control="encoding")],
    "--left": [_MINIMUMS],
    "--right": [_MINIMUMS],
    "--only": [_PARTS],
    "--skip": [_PARTS],
    "--ignore-tags": [Remedy(N_("Hyphenate all of it"), {"ignore_tags": "yes"})],
    "--stop-auto-hyphenation": [Remedy(N_("Turn it off"), {"stop_auto_hyphenation": "yes"})],
    "--skip-headings": [Remedy(N_("Hyphenate headings too"), {"headings": "true"})],
    "--redo": [Remedy(N_("Redo all the breaks"), {"old_breaks": "redo"})],
    "--words": [Remedy(N_("Make the file for one document"), control="for-document")],
    "hyphenator install": [Remedy(N_("Install"), control="install")],
    "hyphenator apply": [Remedy(N_("Hyphenate a document"), None, "files", "program-word")],
}
# Where the cause itself names an option, the label of its control stands in.
_LABELS = {
    "--only": N_("“Hyphenate only these”"),
    "--skip": N_("“Leave these whole”"),
    "--encoding": N_("“Its encoding”"),
    "--left": N_("“Fewest letters before a hyphen”"),
    "--right": N_("“Fewest letters after a hyphen”"),
    "hyphenator learn": N_("Hyphenator"),
}


def shown(message: HyphenatorError | HyphenatorWarning) -> Json:
    place, text = as_written(message)
    if isinstance(message, Notice | Question):
        kind = "question" if isinstance(message, Question) else "done" * message.is_good
        text = _(text) if isinstance(text, Phrase) else text
        choices = [each._asdict() for each in getattr(message, "choices", ())]
        return _json(text, kind or "warning", list(message.remedies)) | {"choices": choices}
    return shown_text(text, place)


def shown_text(text: str, place: str = "") -> Json:
    """`text` is a phrase, or plain English."""
    remedies = list(_remedies(text))
    if isinstance(text, Phrase):
        text = _worded(text, is_first=not place)
    else:  # from a plugin or another release
        text = re.sub(NAMED, _label, without_flags(text))
        if not place and re.match("[a-z]{2,} ", text):
            text = text[0].upper() + text[1:]
    return _json(
        place + text + "." * (text[-1:].isalnum() or text.endswith(")")), "warning", remedies
    )


def asks_for_more_words(warning: HyphenatorWarning) -> bool:
    return ADD_TEXT in _remedies(as_written(warning)[1])


def _worded(phrase: Phrase, is_first: bool = False) -> str:
    """The values go in last, so that nothing in the user's text is taken for a flag."""
    catalogue = chosen_catalogue()
    pattern = catalogue.translation(phrase.singular, phrase.amount) if catalogue else None
    pattern = re.sub(NAMED, _label, pattern or app_wording(phrase.template))
    if is_first:
        pattern = pattern[:1].upper() + pattern[1:]
    values = {
        name: _worded(each) if isinstance(each, Phrase) else each
        for name, each in phrase.values.items()
    }
    return filled(pattern, phrase.template, values, catalogue)


def _remedies(text: str) -> Iterator[Remedy]:
    template, values = (text.template, text.values) if isinstance(text, Phrase) else (text, {})
    for found in re.finditer(NAMED, template):
        name = found["quoted"] or found["bare"]
        value = filled(found["value"] or found["last"] or "", template, values, None)
        if name == "hyphenator export":
            program = re.search(r"--to ([a-z-]+)", value)
            yield Remedy(
                N_("Get the file for that program"),
                step="files",
                control=f"program-{program[1] if program else 'list'}",
            )
        for remedy in _REMEDIES.get(name, ()):
            yield remedy if remedy.value is None else remedy._replace(value=value)
    for inner in values.values():
        if isinstance(inner, Phrase):
            yield from _remedies(inner)


def _label(found: re.Match[str]) -> str:
    return _(_LABELS.get(found["quoted"] or found["bare"], N_("an option of the command line")))


def _json(text: str, kind: str, remedies: list[Remedy]) -> Json:
    distinct = {_(each.label): each for each in remedies}
    return {
        "text": text,
        "kind": kind,
        "remedies": [each._replace(label=label)._asdict() for label, each in distinct.items()],
    }
