"""A project's settings: the options of `build` and the app's choices, as settings.toml."""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from ..alphabet.conventions import CHOICES, TOPICS
from ..alphabet.hints import LIST_KEYS, Hints, letter_list
from ..boundaries.rules.writing import toml_text
from ..hosts.options import ExportOptions
from ..model.house import House
from ..support.errors import HyphenatorError
from ..support.options import Option
from ..support.translation import N_
from ..text.settings import Table, parse_toml
from ..text.tags import canonical
from ..training.options import TrainingOptions

Settings = Mapping[str, Any]  # one that is left out has its default

FORMAT_VERSION = 3
CONVENTIONS, HOUSE = "conventions", "house"
# The name of a file of the project. A stranger may send it, so it is never a path.
FILE_NAME = re.compile(r"[a-zA-Z0-9][a-zA-Z0-9_-]{0,99}(?:\.[a-z]{2,5}){1,2}")

_HEADER = (
    "# This project's settings. After you change one, run `hyphenator teach -m` on its folder."
)
_READING = ("corpus", "lang", "examples", "alphabet", "encoding", "unapproved", "phonemes")
_MINIMUM = Option("", kind=int, lowest=1, highest=9)
_OWN = {
    "lang": Option(""),
    "start": Option("", kind=Path),  # patterns that cannot learn
    "approved_only": Option("", default=False),
    "other_languages": Option("", is_text=True),  # the tags of built-in dictionaries
    "asked_rules": Option("", is_text=True),  # those that were proposed and not taken
    "passages": Option("", is_text=True),  # each as "tag: its words"
    "print_left": _MINIMUM,
    "print_right": _MINIMUM,
    "words": Option("", kind=Path),
    **{key: ExportOptions.declared()[key] for key in ("name", "author", "licence", "marker")},
}


@cache
def _for_learning() -> dict[str, Option]:
    return {k: each for k, each in TrainingOptions.with_methods().items() if k not in _READING}


def learning_in(settings: Settings) -> dict[str, Any]:
    """Those that patterns depend on."""
    return {key: value for key, value in settings.items() if key not in _OWN and key != HOUSE}


def files_in(settings: Settings) -> dict[str, str]:
    return {key: settings[key] for key in ("start", "words", "rules", "scale") if key in settings}


def tidied(settings: Settings) -> dict[str, Any]:
    """Without defaults, and as TOML gives them back."""
    defaults = {"method": "auto", "left": 2, "right": 2, "marker": "-", "apostrophes": "auto"}
    return {
        key: list(value) if isinstance(value, tuple) else value
        for key, value in settings.items()
        if not (value is None or value is False or value in ("", (), [], {}, defaults.get(key)))
    }


def of_hints(hints: Hints) -> dict[str, Any]:
    lists = {key: list(getattr(hints, key)) for key in LIST_KEYS}
    return {**lists, "apostrophes": hints.apostrophes, CONVENTIONS: dict(hints.conventions)}


def as_toml(settings: Settings) -> str:
    def written(value: Any) -> str:
        if isinstance(value, list):
            return f"[{', '.join(map(written, value))}]"
        return toml_text(value) if isinstance(value, str) else str(value).lower()

    plain = {"format": FORMAT_VERSION, **settings}
    tables = {name: plain.pop(name) for name in (CONVENTIONS, HOUSE) if plain.get(name)}
    lines = [_HEADER, *(f"{key} = {written(value)}" for key, value in plain.items())]
    for name, table in tables.items():
        lines += ["", f"[{name}]", *(f"{key} = {written(value)}" for key, value in table.items())]
    return "".join(line + "\n" for line in lines)


def require_known_format(number: int, name: Path | str) -> None:
    if number > FORMAT_VERSION:
        raise HyphenatorError(N_("A later version saved this work. Upgrade Hyphenator."), name)


def parsed(text: str, name: str) -> dict[str, Any]:
    table = parse_toml(text, name)
    require_known_format(table.number("format", FORMAT_VERSION, 1, 1 << 30), name)
    options = _OWN | _for_learning()
    table.allow("format", CONVENTIONS, HOUSE, *options)
    settings = {key: _value(table, key, each) for key, each in options.items() if key in table}
    stated = table.table(CONVENTIONS)
    stated.allow(*TOPICS)
    settings[CONVENTIONS] = {topic: stated.choice(topic, CHOICES) for topic in stated}
    settings[HOUSE] = House.of(table.table(HOUSE)).stated()
    return tidied(settings | {"lang": canonical(table.text("lang"))})


def _value(table: Table, key: str, option: Option) -> Any:
    if option.default is False:
        return table.flag(key, False)
    if key in ("other_languages", "passages", "asked_rules"):
        return table.texts(key)
    if option.is_text:
        return list(letter_list(key, table.text_or_texts(key)))
    if option.kind is int:
        return table.number(key, 2, int(option.lowest or 0), int(option.highest or 1 << 30))
    value: Any = table.fraction(key) if option.kind is float else table.text(key)
    if option.kind is Path and not FILE_NAME.fullmatch(value):
        raise table.mistake(key, "name a file in the same folder as this one")
    if option.choices:
        return table.choice(key, list(option.choices))
    return option.checked(key, value)
