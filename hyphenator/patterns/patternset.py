"""A language's patterns with their minimums: everything needed to break folded words."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

import numpy as np

from ..text.spelling import Breaks, Minimums
from ..text.words import Array
from .automaton import Automaton
from .batch import SEPARATOR, breaks_of, mask_of, pack, within_minimums
from .notation import EDGE, letters_of, merge, whole_word
from .respellings import Respelling
from .stems import Stems

_remembered_automaton = lru_cache(4)(Automaton)  # a project lays its rules over each new model


@dataclass(frozen=True)
class CompoundLevel:
    """A Hunspell dictionary's first level: it cuts a word into parts that break separately.

    Only libhyphen reads one, so both levels of such a dictionary are matched as it does.
    """

    lines: Sequence[str]
    left: int
    right: int
    no_hyphen: str = (
        ""  # the characters beside which libhyphen must not break, as the file lists them
    )


@dataclass(frozen=True)
class PatternSet:
    lines: Sequence[str]
    left: int = 2
    right: int = 2
    exceptions: Sequence[str] = ()  # TeX's, written like ta-ble
    compounds: CompoundLevel | None = None
    rules: Sequence[str] = ()  # a house's patterns, which outrank the lines
    stems: Stems | None = field(default=None, compare=False)  # if compounds part at their joint
    respellings: Sequence[Respelling] = ()  # a dictionary's; `lines` has each as a ban
    notice: Sequence[str] = field(default=(), compare=False)  # a dictionary's credits and licence

    @cached_property
    def _automaton(self) -> Automaton:
        return Automaton(self.lines, longest_only=bool(self.compounds))

    @cached_property
    def _exception_automaton(self) -> Automaton:
        return Automaton([whole_word(entry) for entry in self.exceptions])

    @cached_property
    def _rule_automaton(self) -> Automaton:
        return _remembered_automaton(tuple(self.rules))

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
        if self.stems:
            breaks = self.stems.mended(batch, breaks, self._as_parts)
        breaks = self._as_ruled(batch, breaks)
        if self.exceptions:
            dictated = self._exception_automaton.levels(batch)
            breaks = np.where(dictated > 0, (dictated & 1).view(bool), breaks)
        allowed: Array = breaks & within_minimums(batch, self.left, self.right)
        return allowed

    def _as_parts(self, batch: Array) -> Array:
        breaks: Array = (self._automaton.levels(batch) & 1).view(bool)
        return breaks & within_minimums(batch, 2, 2)

    def _as_ruled(self, batch: Array, breaks: Array) -> Array:
        if not self.rules:
            return breaks
        levels = self._rule_automaton.levels(batch)
        return np.where(levels > 0, (levels & 1).view(bool), breaks)

    def ruled(self, words: Sequence[str], breaks: Sequence[Breaks]) -> list[Breaks]:
        """Breaks from elsewhere, as the house's patterns would leave them."""
        if not (self.rules and words):
            return list(breaks)
        batch = pack(words)
        mask = self._as_ruled(batch, mask_of(batch, breaks))
        return breaks_of(batch, mask & within_minimums(batch, 1, 1))

    def ruled_gaps(self, batch: Array) -> Array:
        """A mask of those that the house's patterns break."""
        return self._as_ruled(batch, np.zeros(len(batch), bool))

    def _compound_mask(self, batch: Array, compounds: CompoundLevel) -> Array:
        origin = np.arange(len(batch))  # of each character in `parts`; -1 at a joint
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

    @cached_property
    def respelling(self) -> "PatternSet":
        """With the breaks that change the spelling, as a host that makes them has it."""
        patterns = {each.ban: each.pattern for each in self.respellings}
        return replace(self, lines=[patterns.get(line, line) for line in self.lines])

    def before_respelling(self, head: str, tail: str) -> str | None:
        """The folded word that such a host prints as `head`, a hyphen and `tail`."""
        changes = {(each.before, each.replaced, each.after) for each in self.respellings}
        for before, replaced, after in sorted(changes):
            if head.endswith(before) and tail.startswith(after):
                start = len(head) - len(before)
                word = head[:start] + replaced + tail[len(after) :]
                gaps = {*self.respelling.breaks([word])[0]} - {*self.breaks([word])[0]}
                if any(start <= gap <= start + len(replaced) for gap in gaps):
                    return word
        return None

    def flattened(self) -> "PatternSet":
        """With each exception as a pattern, which is all that most hosts can read."""
        dictated = {
            letters_of(line): line for line in map(whole_word, self.exceptions) if len(line) > 3
        }
        kept = [line for line in (*self.lines, *self.rules) if letters_of(line) not in dictated]
        return PatternSet(merge([*kept, *dictated.values()]), self.left, self.right)

    def fired(self, word: str) -> list[tuple[int, str]]:
        """Each pattern that matches, after its offset in `.word.`"""
        padded = EDGE + word + EDGE
        first_level = self.compounds.lines if self.compounds else ()
        found = []
        for line in (*first_level, *self.lines, *self.rules, *map(whole_word, self.exceptions)):
            letters = letters_of(line)
            if letters in padded:
                found += [(n, line) for n in range(len(padded)) if padded.startswith(letters, n)]
        return sorted(found)
