"""The nuclei of a batch of words, and the stretches between them, character by character."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..text.spelling import graphemes
from ..text.substrings import ranges
from ..text.words import Array, code_points
from .batch import SEPARATOR
from .targets import Reach


@dataclass(frozen=True)
class SyllableShape:
    """What patterns must respect: every piece has a nucleus, and no multigraph is divided."""

    vowels: Sequence[str]
    consonants: Sequence[str]
    multigraphs: Sequence[str] = ()
    syllabic: Sequence[str] = ()  # nuclei after a consonant, where no vowel follows
    signs: Sequence[str] = ()  # which never begin a piece

    @cached_property
    def vowel_chars(self) -> str:
        """One character of each vowel: its first, unless that is a consonant, as in l̩."""
        marked = (graphemes(vowel)[0].rstrip("".join(self.signs)) for vowel in self.vowels)
        chars = {each[-1] if each[0] in self.consonants else each[0] for each in marked if each}
        return "".join(sorted(chars - set(self.consonants)))


class Stretches:
    """A stretch runs from one nucleus to the next in its word, and may hold one break."""

    def __init__(self, batch: Array, shape: SyllableShape) -> None:
        is_edge = batch == SEPARATOR
        self.is_vowel = np.isin(batch, code_points(shape.vowel_chars))
        may_be_nucleus = np.isin(batch, code_points("".join(shape.syllabic)))
        closed = ~self.is_vowel & ~is_edge
        self.is_syllabic = np.zeros(len(batch), bool)
        self.is_syllabic[1:-1] = (
            may_be_nucleus[1:-1] & closed[:-2] & ~self.is_vowel[2:] & ~may_be_nucleus[2:]
        )
        nuclei, word = np.flatnonzero(self.is_vowel | self.is_syllabic), np.cumsum(is_edge)
        same_word = word[nuclei[:-1]] == word[nuclei[1:]]
        self.firsts, self.seconds = nuclei[:-1][same_word], nuclei[1:][same_word]
        sizes = self.seconds - self.firsts
        self.gaps = ranges(self.firsts + 1, self.seconds + 1)
        self.of_gap = np.full(len(batch), -1)
        self.of_gap[self.gaps] = np.repeat(np.arange(len(sizes)), sizes)

    def one_in_each(self, breaks: Array) -> Array:
        """A mask of breaks without those outside a stretch, and with the last of each."""
        gaps = np.flatnonzero(breaks & (self.of_gap >= 0))
        kept = np.zeros(len(breaks), bool)
        kept[gaps[np.diff(self.of_gap[gaps], append=-1) != 0]] = True
        return kept

    def holding(self, gaps: Array) -> Array:
        """A mask of all gaps of the stretches that hold one of these."""
        holds = np.zeros(len(self.firsts) + 1, bool)  # the last is for gaps in no stretch
        holds[self.of_gap[gaps]] = True
        return holds.take(self.of_gap)

    def reach(self) -> Reach:
        """How far each gap is from its two nuclei. A syllabic one needs its neighbour too."""
        before, after, open_before = np.full((3, len(self.of_gap)), 9999, np.int16)
        owner = self.of_gap[self.gaps]
        first, second = self.firsts[owner], self.seconds[owner]
        before[self.gaps] = self.gaps - first + self.is_syllabic[first]
        after[self.gaps] = second + 1 - self.gaps + self.is_syllabic[second]
        open_before[self.gaps] = self.gaps == second
        return Reach(before, after, open_before)
