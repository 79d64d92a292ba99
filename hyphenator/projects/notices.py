"""Messages as the app shows them: with no flag or command, and with a control for each remedy.

The library writes "cause; remedy", with options and commands in backticks. Each clause after the
first that names one is left out, and the controls that do the same are offered in its place.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from ..support.errors import HyphenatorError, HyphenatorWarning, as_written, release
from ..support.translation import N_, _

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


class Question(HyphenatorError):
    """Nothing was done, because the user must choose first."""

    def __init__(self, text: str = "", *remedies: Remedy) -> None:
        super().__init__(text)
        self.remedies = remedies


def say(text: str, *remedies: Remedy, is_good: bool = True) -> None:
    release(Notice(text, *remedies, is_good=is_good))


def some_of(words: Sequence[str]) -> str:
    shown = [*words[:_EXAMPLES], "…"] if len(words) > _EXAMPLES else words
    return ", ".join(shown)


ADD_TEXT = Remedy(N_("Add text or words"), step="text")
_CHECK_LETTERS = Remedy(N_("Check the letters"), step="letters")
_MINIMUMS = Remedy(N_("Set the fewest letters"), step="files", control="left")
_PARTS = Remedy(N_("Choose other parts"), control="skip-parts")
_REMEDIES = {
    "--examples": [ADD_TEXT, Remedy(N_("Answer questions"), step="questions")],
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
}
_COMMANDS = "app|apply|build|export|inspect|install|learn|proof|review|split|strip"
# Stored models hold their warnings without the backticks.
_NAMED = re.compile(
    rf"`(?P<quoted>-[a-z]\b|--[a-z-]+|(?:hyphenator )?(?:{_COMMANDS})\b) ?(?P<value>[^`]*)`"
    rf"|(?<!\S)(?P<bare>--[a-z][a-z-]+|hyphenator (?:{_COMMANDS})\b)(?: (?P<last>\S)$)?"
)


def shown(message: HyphenatorError | HyphenatorWarning) -> Json:
    place, text = as_written(message)
    if isinstance(message, Notice | Question):
        kind = "question" if isinstance(message, Question) else "done" * message.is_good
        return _json(text, kind or "warning", list(message.remedies))
    return shown_text(text, place)


def shown_text(text: str, place: str = "") -> Json:
    remedies = [each._replace(label=_(each.label)) for each in _remedies(text)]
    cause, *advice = text.split("; ")
    cause = re.sub(r" \([^()]*\)", lambda aside: "" if _NAMED.search(aside[0]) else aside[0], cause)
    clauses = [_NAMED.sub(_label, cause), *filter(None, map(_without_names, advice))]
    text = "; ".join(clauses)
    if not place and re.match("[a-z]{2,} ", text):
        text = text[0].upper() + text[1:]
    return _json(
        place + text + "." * (text[-1:].isalnum() or text.endswith(")")), "warning", remedies
    )


def asks_for_more_words(text: str) -> bool:
    return ADD_TEXT in _remedies(text)


def _remedies(text: str) -> Iterator[Remedy]:
    for found in _NAMED.finditer(text):
        name, value = found["quoted"] or found["bare"], found["value"] or found["last"] or ""
        if name == "hyphenator export":
            program = re.search(r"--to ([a-z-]+)", value)
            yield Remedy(
                N_("Get the file for that program"),
                step="files",
                control=f"program-{program[1] if program else 'list'}",
            )
        for remedy in _REMEDIES.get(name, ()):
            yield remedy if remedy.value is None else remedy._replace(value=value)


def _without_names(clause: str) -> str:
    """Of "do this, or that", the ways that need no flag."""
    ways = clause.split(", or ")
    return ", or ".join(way for way in ways if not _NAMED.search(way))


def _label(found: re.Match[str]) -> str:
    return _(_LABELS.get(found["quoted"] or found["bare"], N_("an option of the command line")))


def _json(text: str, kind: str, remedies: list[Remedy]) -> Json:
    distinct = {each.label: each for each in remedies}.values()
    return {"text": text, "kind": kind, "remedies": [each._asdict() for each in distinct]}
