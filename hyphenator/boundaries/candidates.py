"""Breaks that could be printed, and what a word's breaks cost on the page.

A line may end anywhere in a word. It then takes the last break that fits, and the letters from
there to the line's end become spare room. In hy-phenation, the one break serves every line that
has room for 2 to 9 letters, and leaves 0 to 7 spare. Costs are counted in wrong hyphens.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple, Self

import numpy as np

from ..patterns.batch import pack, printable_gaps, word_starts
from ..text.spelling import Breaks, Minimums
from ..text.words import LONGEST_WORD, Array

MOST_DOUBT = 0.97  # never 1, since a language may break where the model sees no cut
BEFORE_THE_WORD = -2  # with no break, the space before the word and the hyphen's place are spare
_LOOSE_LINE = 0.18  # so five or six plainly loose lines are as bad as one wrong hyphen
_SPARE_LETTER = 0.001  # enough to prefer a sure break to none
_HALF_LOOSE = 5.5  # spare letters: five pass unnoticed, and six do not
_GRADUALLY = 0.5  # letters over which a line becomes loose
_SPARE = np.arange(LONGEST_WORD + 2)
_LINE_COSTS = (
    _LOOSE_LINE / (1 + np.exp((_HALF_LOOSE - _SPARE) / _GRADUALLY)) + _SPARE_LETTER * _SPARE
)
_LOOSENESS = np.append(0, np.cumsum(_LINE_COSTS))


class Candidates(NamedTuple):
    """Breaks that could be printed, word by word and from left to right."""

    word: Array
    offset: Array
    doubt: Array  # the chance that it is wrong

    @classmethod
    def at(cls, words: Sequence[str], gaps: Array, doubts: Array, minimums: Minimums) -> Self:
        """From sorted gaps of the words' batch, less those too near an edge."""
        batch = pack(words)
        starts = word_starts(batch)
        owners = np.searchsorted(starts, gaps, "right") - 1
        found = cls(owners, gaps - starts[owners], doubts)
        return found.only(printable_gaps(batch, *minimums)[gaps])

    def by_word(self, count: int) -> list[Breaks]:
        ends = np.searchsorted(self.word, np.arange(count + 1)).tolist()
        offsets = self.offset.tolist()
        return [tuple(offsets[start:end]) for start, end in pairwise(ends)]

    def only(self, kept: Array) -> Self:
        return type(self)(*(each[kept] for each in self))


def cost_of(spans: Array, doubts: Array | float) -> Array:
    """Of a break that serves so many places of the line's end."""
    cost: Array = spans * doubts + _LOOSENESS.take(spans, mode="clip")
    return cost


def spans_of(breaks: Candidates, lengths: Array) -> Array:
    """For how many places of the line's end each break is the last that fits."""
    is_last = np.diff(breaks.word, append=-1) != 0
    ends = np.where(is_last, lengths[breaks.word] - 1, np.roll(breaks.offset, -1))
    spans: Array = np.maximum(ends - breaks.offset, 1)
    return spans


def looseness(breaks: Candidates, lengths: Array) -> Array:
    """For each word, the cost of the loose lines that it makes with these breaks."""
    firsts = lengths - 1
    firsts[breaks.word[::-1]] = breaks.offset[::-1]
    inner = np.bincount(breaks.word, cost_of(spans_of(breaks, lengths), 0), len(lengths))
    costs: Array = cost_of(firsts - BEFORE_THE_WORD, 0) + inner
    return costs


def lengths_of(words: Sequence[str]) -> Array:
    return np.fromiter(map(len, words), int, len(words))
