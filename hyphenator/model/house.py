"""House rules: what a speaker or a publisher states in a line."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields, replace
from typing import Any, NamedTuple, Self

from ..text.settings import Table

PREFIXES, SUFFIXES, PARTS, WHOLE = KINDS = ("prefixes", "suffixes", "parts", "whole")
_LONGEST, _MOST = 30, 500  # signs of a rule, and rules of a kind


class Rule(NamedTuple):
    kind: str
    entry: str  # as written, with a hyphen at each break inside it

    def __str__(self) -> str:
        forms = {PREFIXES: "{}-", SUFFIXES: "-{}", PARTS: "-{}-", WHOLE: "[{}]"}
        return forms[self.kind].format(self.entry)


@dataclass(frozen=True)
class House:
    prefixes: tuple[str, ...] = ()
    suffixes: tuple[str, ...] = ()
    parts: tuple[str, ...] = ()
    whole: tuple[str, ...] = ()
    names: str = ""  # "whole", or nothing
    shortest_word: int = 0
    ladder: int = 0  # the most hyphenated lines in a row
    page_end: bool = True  # whether a page may end in a divided word

    @classmethod
    def of(cls, table: Table) -> Self:
        table.allow(*(each.name for each in fields(cls)))
        limits = {"shortest_word": 30, "ladder": 99}
        values: dict[str, Any] = {kind: _entries(table, kind) for kind in KINDS}
        values |= {key: table.number(key, 2, 1, top) for key, top in limits.items() if key in table}
        return cls(
            names=table.choice("names", ["divided", WHOLE]).replace("divided", ""),
            page_end=table.flag("page_end", True),
            **values,
        )

    def stated(self) -> dict[str, Any]:
        """As a file would have it."""
        values = {key: each for key, each in vars(self).items() if each != getattr(House, key)}
        return {key: " ".join(each) if key in KINDS else each for key, each in values.items()}

    def __bool__(self) -> bool:
        return self != House()

    def __iter__(self) -> Iterator[Rule]:
        return (Rule(kind, entry) for kind in KINDS for entry in getattr(self, kind))

    def joined(self, later: "House") -> "House":
        lists = {k: tuple(dict.fromkeys([*getattr(self, k), *getattr(later, k)])) for k in KINDS}
        changes: dict[str, Any] = later.stated() | lists
        return replace(self, **changes)

    def merged(self, base: "House", theirs: "House") -> "House":
        """With what they changed since `base`. Where both changed a number, this one's stays."""
        changes: dict[str, Any] = {}
        for key, own in vars(self).items():
            was, other = getattr(base, key), getattr(theirs, key)
            if key in KINDS:
                kept = (each for each in own if each in other or each not in was)
                changes[key] = tuple(dict.fromkeys([*kept, *(e for e in other if e not in was)]))
            elif own == was:
                changes[key] = other
        return replace(self, **changes)

    def with_rule(self, rule: Rule) -> "House":
        lists: dict[str, Any] = {rule.kind: (rule.entry,)}
        return self.joined(House(**lists))


def house_in(values: Mapping[str, Any], name: str = "") -> House:
    return House.of(Table(values, name))


def _entries(table: Table, kind: str) -> tuple[str, ...]:
    """A person may well write meng- or -kan, and put commas between."""
    given = table.text_or_texts(kind)
    words = (given if isinstance(given, str) else " ".join(given)).replace(",", " ").split()
    entries = tuple(dict.fromkeys(filter(None, (word.strip("-*") for word in words))))
    if len(entries) > _MOST or any(len(each) > _LONGEST for each in entries):
        raise table.mistake(kind, f"give at most {_MOST} rules of at most {_LONGEST} letters")
    return entries
