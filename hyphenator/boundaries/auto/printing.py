"""Choosing a word's breaks for the page, where a wrong hyphen is weighed against loose lines.

A line may end anywhere in a word. It then takes the last break that fits, and the letters from
there to the line's end become spare room. So a doubtful break just after a sure one is not missed,
while the only break of a long word is.
"""

from collections.abc import Sequence

import numpy as np

from ...patterns.batch import pack, word_starts
from ...text.spelling import Breaks
from ...text.words import Array
from ..candidates import BEFORE_THE_WORD, Candidates, cost_of, lengths_of

_USUAL_SAVING = 0.08  # a break that saves this much counts as one gap with the pattern maker
_LOWEST_SCORE = 0.05  # a near tie still counts a little
_HIGHEST_SCORE = 3  # so that one sure gap cannot outvote many
_MOST_STRICTER = 2.2  # a doubt is multiplied by up to 1 plus this, as more words are read
_HALF_WAY = 500  # sites that examples have shown, which is about 200 words


def stricter(breaks: Candidates, sites_read: int) -> Candidates:
    """Approved words mend loose lines, so the more has been read, the stricter the rest can be."""
    more = _MOST_STRICTER * sites_read / (sites_read + _HALF_WAY)
    return breaks._replace(doubt=breaks.doubt * (1 + more))


def for_page(breaks: Candidates, words: Sequence[str]) -> list[Breaks]:
    return breaks.only(worth_printing(breaks, lengths_of(words))).by_word(len(words))


def scores_for_page(breaks: Candidates, words: Sequence[str]) -> Array:
    """For each gap of the words' batch, what deciding otherwise would cost. Above 0 it breaks."""
    lengths, batch = lengths_of(words), pack(words)
    kept = worth_printing(breaks, lengths)
    # Each break lies between the kept one before it and the kept one after, or an edge.
    places, count = np.arange(len(kept)), len(kept)
    before = np.append(-1, np.maximum.accumulate(np.where(kept, places, -1)))[:-1]
    after = np.append(np.minimum.accumulate(np.where(kept, places, count)[::-1])[::-1], count)[1:]
    owners, offsets = np.append(breaks.word, -1), np.append(breaks.offset, 0)
    has_before, has_after = owners[before] == breaks.word, owners[after] == breaks.word
    head = breaks.offset - np.where(has_before, offsets[before], BEFORE_THE_WORD)
    tail = np.where(has_after, offsets[after], lengths[breaks.word] - 1) - breaks.offset
    earlier = np.where(has_before, breaks.doubt[before], 0)
    saved = cost_of(head + tail, earlier) - cost_of(head, earlier) - cost_of(tail, breaks.doubt)
    scores = np.full(len(batch), -_HIGHEST_SCORE, np.float32)
    sizes = np.clip(np.abs(saved) / _USUAL_SAVING, _LOWEST_SCORE, _HIGHEST_SCORE)
    scores[word_starts(batch)[breaks.word] + breaks.offset] = np.where(kept, sizes, -sizes)
    return scores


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
    stops = np.vstack([np.full(len(words), BEFORE_THE_WORD), offsets, lengths - 1])
    doubts = np.vstack([np.zeros(len(words)), doubts])
    totals, before = np.zeros(stops.shape), np.zeros(stops.shape, int)
    for stop in range(1, count + 2):
        ways = totals[:stop] + cost_of(np.maximum(stops[stop] - stops[:stop], 1), doubts[:stop])
        totals[stop] = ways.min(0)
        before[stop] = (ways == totals[stop]).argmax(0)
    kept, place = np.zeros(stops.shape, bool), before[-1]
    while place.any():
        kept[place, words] = True
        place = before[place, words]
    return kept[1:-1]
