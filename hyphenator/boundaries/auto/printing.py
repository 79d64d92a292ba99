"""Choosing a word's breaks for the page, where a wrong hyphen is weighed against loose lines.

A line may end anywhere in a word. It then takes the last break that fits, and the letters from
there to the margin become spare room. So a doubtful break just after a sure one is not missed,
while the only break of a long word is.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple, Self

import numpy as np

from ...patterns.batch import pack, printable_gaps, word_starts
from ...text.spelling import Breaks, Minimums
from ...text.words import LONGEST_WORD, Array

# Costs are counted in wrong hyphens: of a line that is plainly loose, and of each spare letter.
_LOOSE_LINE, _SPARE_LETTER = 0.18, 0.001
# The spare letters at which a line counts as half loose, and how gradually it gets there.
_LOOSE_FROM, _GRADUALLY = 5.5, 0.5
# With no break, the space before the word and the hyphen's place are spare too.
_NO_BREAK = -2
_SPARE = np.arange(LONGEST_WORD + 2)
_LINE_COSTS = (
    _LOOSE_LINE / (1 + np.exp((_LOOSE_FROM - _SPARE) / _GRADUALLY)) + _SPARE_LETTER * _SPARE
)
_LOOSENESS = np.append(0, np.cumsum(_LINE_COSTS))
# How much a decision weighs with the pattern maker, where a usual one weighs 1.
_USUAL_SAVING, _NARROWEST_MARGIN, _WIDEST_MARGIN = 0.08, 0.05, 3
# Approved words mend loose lines, so the more that has been read, the stricter the rest can be.
_MOST_STRICTER, _HALF_WAY = 2.2, 500  # the second in sites that examples have shown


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


def _cost(spans: Array, doubts: Array | float) -> Array:
    """Of a break that serves so many places of the margin."""
    cost: Array = spans * doubts + _LOOSENESS.take(spans, mode="clip")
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


def stricter(breaks: Candidates, sites_read: int) -> Candidates:
    more = _MOST_STRICTER * sites_read / (sites_read + _HALF_WAY)
    return breaks._replace(doubt=breaks.doubt * (1 + more))


def lengths_of(words: Sequence[str]) -> Array:
    return np.fromiter(map(len, words), int, len(words))


def for_page(breaks: Candidates, words: Sequence[str]) -> list[Breaks]:
    return breaks.only(worth_printing(breaks, lengths_of(words))).by_word(len(words))


def margins_for_page(breaks: Candidates, words: Sequence[str]) -> Array:
    """For each gap of the words' batch, what deciding otherwise would cost. Above 0 it breaks."""
    lengths, batch = lengths_of(words), pack(words)
    kept = worth_printing(breaks, lengths)
    # Each break lies between the kept one before it and the kept one after, or an edge.
    places, count = np.arange(len(kept)), len(kept)
    before = np.append(-1, np.maximum.accumulate(np.where(kept, places, -1)))[:-1]
    after = np.append(np.minimum.accumulate(np.where(kept, places, count)[::-1])[::-1], count)[1:]
    owners, offsets = np.append(breaks.word, -1), np.append(breaks.offset, 0)
    has_before, has_after = owners[before] == breaks.word, owners[after] == breaks.word
    head = breaks.offset - np.where(has_before, offsets[before], _NO_BREAK)
    tail = np.where(has_after, offsets[after], lengths[breaks.word] - 1) - breaks.offset
    earlier = np.where(has_before, breaks.doubt[before], 0)
    saved = _cost(head + tail, earlier) - _cost(head, earlier) - _cost(tail, breaks.doubt)
    margins = np.full(len(batch), -_WIDEST_MARGIN, np.float32)
    sizes = np.clip(np.abs(saved) / _USUAL_SAVING, _NARROWEST_MARGIN, _WIDEST_MARGIN)
    margins[word_starts(batch)[breaks.word] + breaks.offset] = np.where(kept, sizes, -sizes)
    return margins


def worth_printing(breaks: Candidates, lengths: Array) -> Array:
    """A mask of the breaks that give each word its lowest cost."""
    kept = np.zeros(len(breaks.word), bool)
    words, firsts, counts = np.unique(breaks.word, return_index=True, return_counts=True)
    for count in np.unique(counts).tolist():
        rows = firsts[counts == count] + np.arange(count)[:, None]
        kept[rows] = _cheapest(
            breaks.offset[rows], breaks.doubt[rows], lengths[words[counts == count]]
        )
    return kept


def _cheapest(offsets: Array, doubts: Array, lengths: Array) -> Array:
    """The shortest path from each word's start to its end. Each word is a column of breaks."""
    words, count = np.arange(len(lengths)), len(offsets)
    stops = np.vstack([np.full(len(words), _NO_BREAK), offsets, lengths - 1])
    doubts = np.vstack([np.zeros(len(words)), doubts])
    totals, before = np.zeros(stops.shape), np.zeros(stops.shape, int)
    for stop in range(1, count + 2):
        ways = totals[:stop] + _cost(np.maximum(stops[stop] - stops[:stop], 1), doubts[:stop])
        totals[stop] = ways.min(0)
        before[stop] = (ways == totals[stop]).argmax(0)
    kept, place = np.zeros(stops.shape, bool), before[-1]
    while place.any():
        kept[place, words] = True
        place = before[place, words]
    return kept[1:-1]
