"""Made-up words by the million, for the patterns that are searched at every level.

Those must meet every run of letters, and analogies (`analogies.py`) bring too few new ones.
A word here is a random walk: it follows a real word, and at times jumps to another that
has the same last letters. From `palabra` and `labor` comes `palabor`.
"""

from collections.abc import Iterator

import numpy as np

from ..text.substrings import BASE, Substrings, first_places, grouped
from ..text.words import Array
from .batch import SEPARATOR, narrowed, word_spans

_MEMORIES = (2, 3, 4)  # letters that two words must share for a walk to pass between them
_JUMP = 0.25  # the chance of that at each letter for each memory, so that most walks are new words
_SHORTEST_WALK = 4  # letters; a shorter word has no break to teach
_LONGEST_WALK = 20  # a longer one teaches only what two shorter ones do
_WALKS_AT_ONCE = 100_000  # to bound the memory


def by_walks(batch: Array, walks: int) -> Array:
    """As one batch. There are fewer than `walks`, since repeats and real words are left out."""
    parts = [each[1:] for each in in_batches(batch, walks)]
    return np.concatenate([batch[:1], *parts]).astype(batch.dtype)


def in_batches(batch: Array, walks: int) -> Iterator[Array]:
    if not walks or len(batch) < 2:
        return
    # NumPy promises the same numbers in every release for this generator alone.
    chars, rng, landings = narrowed(batch), np.random.RandomState(0), _Landings(batch)
    starts, stops = word_spans(batch)
    known = _hashes(chars.take(np.minimum(starts + np.arange(_LONGEST_WALK)[:, None], stops)))
    found = []
    for count in np.diff([*range(0, walks, _WALKS_AT_ONCE), walks]).tolist():
        places, walking = rng.choice(starts, count), np.arange(count)
        steps = np.full((_LONGEST_WALK, count), SEPARATOR, chars.dtype)
        for step in steps:
            step[walking] = here = chars.take(places)
            goes_on = np.flatnonzero(here != SEPARATOR)
            walking = walking.take(goes_on)
            places = landings.after(places.take(goes_on), rng) + 1
        found.append(steps[:, (steps[_SHORTEST_WALK - 1] != SEPARATOR) & (steps[-1] == SEPARATOR)])
    del landings
    hashes = [known, *map(_hashes, found)]
    is_new = np.zeros(sum(map(len, hashes)), bool)
    is_new[first_places(np.concatenate(hashes))] = True
    parts = np.split(is_new, np.cumsum([len(each) for each in hashes])[:-1])
    for steps, kept in zip(found, parts[1:], strict=True):
        words = steps.T[kept]
        is_used = np.ones(words.shape, bool)
        is_used[:, 1:] = words[:, :-1] != SEPARATOR
        yield np.append(chars[:1], words[is_used])


def _hashes(columns: Array) -> Array:
    hashes = np.zeros(columns.shape[1], np.uint64)
    for row in columns:
        hashes *= np.uint64(BASE)
        hashes += row
    return hashes


class _Landings:
    """For each memory and each place, the places that have the same last letters."""

    def __init__(self, batch: Array) -> None:
        text, places = Substrings(batch), np.arange(len(batch))
        in_word = places - np.maximum.accumulate(places * (batch == SEPARATOR))
        self._size = len(batch)
        self._order = np.empty(len(_MEMORIES) * len(batch), np.int32)
        self._groups = np.empty((len(self._order), 2), np.int32)  # the start in that, and the size
        for offset, memory in zip(range(0, len(self._order), len(batch)), _MEMORIES, strict=True):
            keys = text.hashes(places + 1 - memory, places + 1)
            # Too near the word's beginning, a place is like no other.
            order, starts = grouped(np.where(in_word + 1 < memory, places.view(np.uint64), keys))
            sizes = np.diff(starts, append=len(batch))
            self._order[offset:][: len(batch)] = order
            groups = np.column_stack([offset + starts, sizes]).astype(np.int32)
            self._groups[offset + order] = np.repeat(groups, sizes, 0)

    def after(self, places: Array, rng: np.random.RandomState) -> Array:
        """Where each walk stands, once some have jumped."""
        throws = rng.random_sample(len(places)) / _JUMP
        jumping = np.flatnonzero(throws < len(_MEMORIES))
        throws = throws.take(jumping)
        memory = throws.astype(np.intp)
        firsts, sizes = self._groups.take(memory * self._size + places.take(jumping), 0).T
        places[jumping] = self._order.take(firsts + ((throws - memory) * sizes).astype(np.intp))
        return places
