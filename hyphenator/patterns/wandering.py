"""A million made-up words that are spelled like those of a dictionary."""

from collections.abc import Iterator

import numpy as np

from ..text.substrings import BASE, Substrings, first_places, grouped
from ..text.words import Array
from .batch import SEPARATOR, narrowed, word_spans
from .inventing import dice

_MEMORIES = (2, 3, 4)  # letters that two words must share for a walk to pass between them
_JUMP = 0.25  # the chance of that at each letter, for each memory
_SHORTEST_WALK, _LONGEST_WALK = 4, 20
_WALKS_AT_ONCE = 100_000


def wander(batch: Array, walks: int) -> Iterator[Array]:
    """Each walk follows a real word, and jumps to others that have the same last letters.

    The words come in several batches.
    """
    signs, chance, landings = narrowed(batch), dice(), _Landings(batch)
    starts, stops = word_spans(batch)
    known = _hashes(signs.take(np.minimum(starts + np.arange(_LONGEST_WALK)[:, None], stops)))
    found = []
    for count in np.diff([*range(0, walks, _WALKS_AT_ONCE), walks]).tolist():
        places, walking = chance.choice(starts, count), np.arange(count)
        steps = np.full((_LONGEST_WALK, count), SEPARATOR, signs.dtype)
        for step in steps:
            step[walking] = here = signs.take(places)
            goes_on = np.flatnonzero(here != SEPARATOR)
            walking = walking.take(goes_on)
            places = landings.after(places.take(goes_on), chance) + 1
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
        yield np.append(signs[:1], words[is_used])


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

    def after(self, places: Array, chance: np.random.RandomState) -> Array:
        throws = chance.random_sample(len(places)) / _JUMP
        jumping = np.flatnonzero(throws < len(_MEMORIES))
        throws = throws.take(jumping)
        memory = throws.astype(np.intp)
        firsts, sizes = self._groups.take(memory * self._size + places.take(jumping), 0).T
        places[jumping] = self._order.take(firsts + ((throws - memory) * sizes).astype(np.intp))
        return places
