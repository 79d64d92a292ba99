"""A language's patterns with their minimums: everything needed to break folded words."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..text.spelling import Breaks, Minimums
from ..text.words import Array
from .automaton import Automaton
from .batch import SEPARATOR, breaks_of, pack, within_minimums
from .notation import EDGE, letters_of, merge, whole_word


@dataclass(frozen=True)
class CompoundLevel:
    """A Hunspell dictionary's first level: it cuts a word into parts that break separately."""

    lines: Sequence[str]
    left: int
    right: int


@dataclass(frozen=True)
class PatternSet:
    lines: Sequence[str]
    left: int = 2
    right: int = 2
    exceptions: Sequence[str] = ()  # TeX's, written like ta-ble
    compounds: CompoundLevel | None = None
    longest_only: bool = False  # match as libhyphen does

    @cached_property
    def _automaton(self) -> Automaton:
        return Automaton(self.lines, longest_only=self.longest_only)

    @cached_property
    def _exception_automaton(self) -> Automaton:
        return Automaton([whole_word(entry) for entry in self.exceptions])

    @cached_property
    def _compound_automaton(self) -> Automaton:
        return Automaton(self.compounds.lines if self.compounds else (), longest_only=True)

    @property
    def minimums(self) -> Minimums:
        return Minimums(self.left, self.right)

    @cached_property
    def alphabet(self) -> frozenset[str]:
        return self._automaton.alphabet | self._exception_automaton.alphabet

    def mask(self, batch: Array) -> Array:
        """The gaps of a batch that break."""
        if self.compounds:
            breaks = self._compound_mask(batch, self.compounds)
        else:
            breaks = (self._automaton.levels(batch) & 1).view(bool)
        if self.exceptions:
            dictated = self._exception_automaton.levels(batch)
            breaks = np.where(dictated > 0, (dictated & 1).view(bool), breaks)
        allowed: Array = breaks & within_minimums(batch, self.left, self.right)
        return allowed

    def _compound_mask(self, batch: Array, compounds: CompoundLevel) -> Array:
        origin = np.arange(len(batch))  # of each sign in `parts`; -1 at a joint
        parts = batch
        while True:
            is_odd = (self._compound_automaton.levels(parts) & 1).view(bool)
            joints = np.flatnonzero(is_odd & within_minimums(parts, 1, 1))
            if not len(joints):
                break
            parts, origin = np.insert(parts, joints, SEPARATOR), np.insert(origin, joints, -1)
        is_joint = origin < 0
        breaks = (self._automaton.levels(parts) & 1).view(bool) & within_minimums(parts, 1, 1)
        breaks &= within_minimums(np.where(is_joint, SEPARATOR, 0), compounds.left, compounds.right)
        breaks[1:] |= is_joint[:-1]
        mask: Array = breaks[~is_joint]
        return mask

    def breaks(self, words: Sequence[str]) -> list[Breaks]:
        batch = pack(words)
        return breaks_of(batch, self.mask(batch))

    def flattened(self) -> "PatternSet":
        """With each exception as a pattern, which is all that most hosts can read."""
        dictated = {
            letters_of(line): line for line in map(whole_word, self.exceptions) if len(line) > 3
        }
        kept = [line for line in self.lines if letters_of(line) not in dictated]
        return PatternSet(merge([*kept, *dictated.values()]), self.left, self.right)

    def fired(self, word: str) -> list[tuple[int, str]]:
        """Each pattern that matches, after its offset in `.word.`"""
        padded = EDGE + word + EDGE
        first_level = self.compounds.lines if self.compounds else ()
        found = []
        for line in (*first_level, *self.lines, *map(whole_word, self.exceptions)):
            letters = letters_of(line)
            if letters in padded:
                found += [(n, line) for n in range(len(padded)) if padded.startswith(letters, n)]
        return sorted(found)
