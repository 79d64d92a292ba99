"""The notation of a rules file: `p`, `[Class]`, `(optional)`, `*exempt`, `#`, and `A / B _ C`."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ...text.settings import Table, suggestion

EDGE = "#"
ANY = "Any"

Segments = tuple[str, ...]

_SLOT = re.compile(
    r"(?P<open>\(?)(?P<exempt>\*?)(?:\[(?P<class>[^\]]+)\]|(?P<name>[^\s()\[\]]+))(?P<close>\)?)\s*"
)
_MOST_SLOTS = 12


class Slot(NamedTuple):
    segments: frozenset[str]
    optional: bool = False
    exempt: bool = False  # from sonority sequencing


def fillings(slots: Sequence[Slot], segments: Sequence[str]) -> Iterator[tuple[Slot, ...]]:
    """Each way for the slots to take a beginning of `segments`: the slot of each segment."""
    if not slots:
        yield ()
        return
    if slots[0].optional:
        yield from fillings(slots[1:], segments)
    if segments and segments[0] in slots[0].segments:
        for rest in fillings(slots[1:], segments[1:]):
            yield (slots[0], *rest)


def _begins(slots: Sequence[Slot], segments: Sequence[str]) -> bool:
    return next(fillings(slots, segments), None) is not None


class Pattern(NamedTuple):
    text: str
    slots: tuple[Slot, ...]
    before: tuple[Slot, ...] = ()  # nearest first
    after: tuple[Slot, ...] = ()

    def suits(self, word: Segments, start: int, end: int) -> bool:
        """Whether the environment holds around `word[start:end]`."""
        return (not self.before or _begins(self.before, (*word[:start][::-1], EDGE))) and (
            not self.after or _begins(self.after, (*word[end:], EDGE))
        )

    def matches(self, word: Segments, start: int, limit: int) -> Iterator[tuple[Slot, ...]]:
        """The fillings from `start` that end by `limit`, and whose environment holds."""
        for filled in fillings(self.slots, word[start:limit]):
            if filled and self.suits(word, start, start + len(filled)):
                yield filled


class Notation:
    """Reads patterns against the file's segments and classes, and names the key of a mistake."""

    def __init__(self, segments: Sequence[str], classes: Table) -> None:
        self._segments = list(segments)
        self._table = classes
        self.classes: dict[str, frozenset[str]] = {ANY: frozenset(segments)}
        self._unfinished: list[str] = []
        for name in classes:
            self._class(name, classes, name)

    def _class(self, name: str, table: Table, key: str) -> frozenset[str]:
        if name in self._unfinished or len(self._unfinished) > 50:
            raise table.mistake(key, f"[{name}] is defined by itself; list its segments instead")
        if name not in self.classes:
            if name not in self._table:
                raise table.mistake(
                    key, f"[{name}] is not under [classes]; {suggestion(name, [ANY, *self._table])}"
                )
            self._unfinished.append(name)
            self.classes[name] = self.segment_set(self._table, name)
            self._unfinished.pop()
        return self.classes[name]

    def slots(self, text: str, table: Table, key: str) -> tuple[Slot, ...]:
        slots, position, text = [], 0, text.strip()
        while position < len(text):
            found = _SLOT.match(text, position)
            if not found or bool(found["open"]) != bool(found["close"]):
                raise table.mistake(
                    key,
                    f"cannot read {text[position:]!r}; write slots like: p [Class] ([Optional])",
                )
            name = found["name"]
            if name and "," in name:
                raise table.mistake(key, "put spaces between the segments, with no commas")
            if name and name != EDGE and name not in self._segments:
                raise table.mistake(
                    key,
                    f"{name} is not a segment; add it to `segments`, or write a class as [{name}]",
                )
            members = frozenset([name]) if name else self._class(found["class"], table, key)
            slots.append(Slot(members, bool(found["open"]), bool(found["exempt"])))
            position = found.end()
        return tuple(slots)

    def members(self, text: str, table: Table, key: str) -> frozenset[str]:
        return frozenset().union(*(slot.segments for slot in self.slots(text, table, key)))

    def segment_set(
        self, table: Table, key: str, default: frozenset[str] = frozenset()
    ) -> frozenset[str]:
        return self.members(" ".join(table.texts(key)), table, key) if key in table else default

    def environment(self, text: str, table: Table, key: str) -> Pattern:
        """What follows the slash, as a pattern with no slots of its own."""
        if text.strip() and text.count("_") != 1:
            raise table.mistake(
                key, f"the environment {text.strip()!r} needs one _, as in: / [V] _ #"
            )
        before, _, after = text.partition("_")
        return Pattern(
            text.strip(), (), self.slots(before, table, key)[::-1], self.slots(after, table, key)
        )

    def pattern(self, text: str, table: Table, key: str) -> Pattern:
        target, _, surroundings = text.partition("/")
        _, _, before, after = self.environment(surroundings, table, key)
        slots = self.slots(target, table, key)
        if slots and EDGE in slots[0].segments:
            before, slots = slots[:1], slots[1:]
        if slots and EDGE in slots[-1].segments:
            after, slots = slots[-1:], slots[:-1]
        if not 0 < len(slots) <= _MOST_SLOTS or max(len(before), len(after)) > _MOST_SLOTS:
            raise table.mistake(key, f"{text!r} must have from 1 to {_MOST_SLOTS} slots")
        return Pattern(text, slots, before, after)

    def patterns(self, table: Table, key: str) -> list[Pattern]:
        return [self.pattern(text, table, key) for text in table.texts(key)]

    def by_key(self, table: Table, keys: Sequence[str]) -> Mapping[str, list[Pattern]]:
        table.allow(*keys)
        return {key: self.patterns(table, key) for key in keys}
