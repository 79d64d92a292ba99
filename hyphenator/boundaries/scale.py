"""A sonority scale with its distance and filters, read from TOML."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path

from ..alphabet.letters import Alphabet, Letters
from ..alphabet.prior import base_letter
from ..text.settings import Table, read_toml
from .protocol import TrainingData


@dataclass
class Scale:
    levels: dict[str, int]
    distance: int
    forbidden: Sequence[Sequence[str]]  # pairs in an onset
    prefixes: Sequence[Sequence[str]]  # pairs that may begin an onset whatever their sonority

    @classmethod
    def read(cls, data: TrainingData, found: Alphabet) -> tuple[Alphabet, "Scale"]:
        """The scale in terms of this corpus's letters, whose kinds it also settles."""
        table = read_toml(
            data.options.get("scale") or Path(__file__).with_name("scale.toml"),
            data.encoding,
        )
        table.allow("distance", "levels", "filters", "allowed", "prefix")
        ranks = table.texts("levels")
        if len(ranks) < 2:
            raise table.mistake(
                "levels", 'list them from least sonorous to the vowels, like ["p t", "l r", "a e"]'
            )
        level_of = {name: level for level, names in enumerate(ranks) for name in names.split()}

        def listed_name(letter: str) -> str:
            # A stress digit or an accent does not change a sound's class.
            name = data.symbols.name(letter) if data.symbols else letter
            return next(
                (
                    each
                    for each in (name, name.rstrip("012"), base_letter(name))
                    if each in level_of
                ),
                name,
            )

        names = {letter: listed_name(letter) for letter in (*found.vowels, *found.consonants)}
        levels = {letter: level_of.get(name, 0) for letter, name in names.items()}

        def pairs(key: str) -> set[tuple[str, str]]:
            return {pair for entry in table.tables(key) for pair in _pairs(entry, names)}

        vowels = set(found.vowels)
        if data.symbols:
            stated = {*data.hints.vowels, *data.hints.consonants}
            listed = {letter for letter, name in names.items() if name in level_of} - stated
            vowels = (vowels - listed) | {
                letter for letter in listed if levels[letter] == len(ranks) - 1
            }
        alphabet = replace(
            found,
            vowels=tuple(each for each in names if each in vowels),
            consonants=tuple(each for each in names if each not in vowels),
        )
        distance = table.number("distance", 2, 0, 99)
        return alphabet, cls(
            levels, distance, sorted(pairs("filters") - pairs("allowed")), sorted(pairs("prefix"))
        )

    def objection(self, onset: Letters) -> str | None:
        if any(tuple(pair) == onset[:2] for pair in self.prefixes):
            onset = onset[1:]
        for first, second in pairwise(onset):
            if self.levels.get(second, 0) - self.levels.get(first, 0) < self.distance:
                return f"sonority rises too little from {first} to {second}"
            if any(tuple(pair) == (first, second) for pair in self.forbidden):
                return f"a filter forbids {first}{second}"
        return None


def _pairs(entry: Table, names: dict[str, str]) -> list[tuple[str, str]]:
    """A side that is left out matches anything."""
    entry.allow("first", "second")
    firsts, seconds = (
        [letter for letter, name in names.items() if key not in entry or name in entry.words(key)]
        for key in ("first", "second")
    )
    return [(first, second) for first in firsts for second in seconds]
