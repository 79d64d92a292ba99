"""Scribus's table of languages. It passes over a dictionary that is named after no entry."""

import tomllib
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from hyphenator.text.tags import best_match


class Entry(NamedTuple):
    code: str
    name: str  # in the English menus

    @property
    def file(self) -> str:
        return f"hyph_{self.code}.dic"

    @property
    def may_be_outranked(self) -> bool:
        return self.code in _facts()["two-tags"].split()


@cache
def _facts() -> dict[str, str]:
    return tomllib.loads(files(__package__).joinpath("languages.toml").read_text("utf-8"))


def entries() -> list[Entry]:
    return [Entry(*each.strip().split("=")) for each in _facts()["names"].split(",")]


def stand_ins() -> list[Entry]:
    """Languages whose place one that the table lacks can take."""
    names = dict(entries())
    return [Entry(code, names[code]) for code in _facts()["stand-ins"].split()]


def entry_for(tag: str) -> Entry | None:
    """The closest of the same language: sw for sw-TZ and swh, but pt_BR for pt-BR."""
    from langcodes import standardize_tag

    table = {entry.code.replace("_", "-"): entry for entry in entries()}
    for spelling in (tag, standardize_tag(tag), standardize_tag(tag, macro=True)):
        same = [code for code in table if code.partition("-")[0] == spelling.partition("-")[0]]
        if (closest := best_match(spelling, same)) is not None:
            return table[same[closest]]
    return None
