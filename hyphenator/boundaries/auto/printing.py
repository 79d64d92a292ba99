"""Choosing a word's breaks for the page, where a wrong hyphen is weighed against loose lines.

A line may end anywhere in a word. It then takes the last break that fits, and the letters from
there to the margin become spare room. So a doubtful break just after a sure one is not missed,
while the only break of a long word is.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple, Self

import numpy as np

from ...patterns.batch import mask_of, pack, within_minimums, word_starts
from ...text.spelling import Breaks, Minimums, has_clusters, printable
from ...text.words import Array
from .confidence import doubt_at

# In wrong hyphens: what a line costs once it is plainly loose.
LOOSE_LINE = 0.12
# The spare letters at which a line counts as half loose, and how gradually it gets there.
_LOOSE_FROM, _GRADUALLY = 5.5, 0.5
# With no break, the space before the word and the hyphen's place are spare too.
_NO_BREAK = -2
_WIDEST = 300
_LOOSENESS = np.append(
    0, np.cumsum(1 / (1 + np.exp((_LOOSE_FROM - np.arange(_WIDEST)) / _GRADUALLY)))
)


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
        if not has_clusters("".join(words)):
            return found.only(within_minimums(batch, *minimums)[gaps])
        allowed = [
            printable(*each, *minimums)
            for each in zip(words, found.by_word(len(words)), strict=True)
        ]
        return found.only(mask_of(batch, allowed)[gaps])

    def by_word(self, count: int) -> list[Breaks]:
        ends = np.searchsorted(self.word, np.arange(count + 1)).tolist()
        offsets = self.offset.tolist()
        return [tuple(offsets[start:end]) for start, end in pairwise(ends)]

    def only(self, kept: Array) -> Self:
        return type(self)(*(each[kept] for each in self))


def _cost(spans: Array, doubts: Array | float) -> Array:
    """Of a break that serves so many places of the margin."""
    cost: Array = spans * doubts + LOOSE_LINE * _LOOSENESS.take(spans, mode="clip")
    return cost


def spans_of(breaks: Candidates, lengths: Array) -> Array:
    """For how many places of the margin each break is the last that fits."""
    is_last = np.diff(breaks.word, append=-1) != 0
    ends = np.where(is_last, lengths[breaks.word] - 1, np.roll(breaks.offset, -1))
    spans: Array = np.maximum(ends - breaks.offset, 1)
    return spans


def looseness(breaks: Candidates, lengths: Array) -> Array:
    """For each word, the cost of the loose lines that it makes with these breaks."""
    firsts = lengths - 1
    firsts[breaks.word[::-1]] = breaks.offset[::-1]
    inner = np.bincount(breaks.word, _cost(spans_of(breaks, lengths), 0), len(lengths))
    costs: Array = _cost(firsts - _NO_BREAK, 0) + inner
    return costs


def lengths_of(words: Sequence[str]) -> Array:
    return np.fromiter(map(len, words), int, len(words))


def for_page(breaks: Candidates, words: Sequence[str]) -> list[Breaks]:
    return breaks.only(worth_printing(breaks, lengths_of(words))).by_word(len(words))


def margins_for_page(words: Sequence[str], margins: Array) -> Array:
    """A tagger's margins, turned against the breaks that are not worth printing."""
    gaps = np.flatnonzero((margins > 0) & within_minimums(batch := pack(words), 1, 1))
    starts = word_starts(batch)
    owners = np.searchsorted(starts, gaps, "right") - 1
    breaks = Candidates(owners, gaps - starts[owners], doubt_at(margins[gaps]))
    margins[gaps[~worth_printing(breaks, lengths_of(words))]] *= -1
    return margins


def worth_printing(breaks: Candidates, lengths: Array) -> Array:
    """A mask of the breaks that give each word its lowest cost."""
    kept = np.zeros(len(breaks.word), bool)
    words, firsts, counts = np.unique(breaks.word, return_index=True, return_counts=True)
    for count in np.unique(counts).tolist():
        rows = firsts[counts == count, None] + np.arange(count)
        kept[rows] = _cheapest(
            breaks.offset[rows], breaks.doubt[rows], lengths[words[counts == count]]
        )
    return kept


def _cheapest(offsets: Array, doubts: Array, lengths: Array) -> Array:
    """The shortest path from each word's start to its end, for words with equally many breaks."""
    words, count = np.arange(len(offsets)), offsets.shape[1]
    stops = np.column_stack([np.full(len(words), _NO_BREAK), offsets, lengths - 1])
    doubts = np.column_stack([np.zeros(len(words)), doubts])
    totals, before = np.zeros(stops.shape), np.zeros(stops.shape, int)
    for stop in range(1, count + 2):
        spans = np.maximum(stops[:, stop, None] - stops[:, :stop], 1)
        ways = totals[:, :stop] + _cost(spans, doubts[:, :stop])
        before[:, stop], totals[:, stop] = ways.argmin(1), ways.min(1)
    kept, place = np.zeros(stops.shape, bool), before[:, -1]
    while place.any():
        kept[words, place] = True
        place = before[words, place]
    return kept[:, 1:-1]
