"""Batches of made-up words, which show the patterns how unseen words should break."""

import numpy as np

from ..text.substrings import Substrings, first_places, grouped, numbered, ranges
from ..text.vocabulary import LONGEST_LEARNED
from ..text.words import Array
from .batch import SEPARATOR, word_spans

_PER_JOIN = 2
_SHORTEST_HEAD = 4
_LONGEST_TAIL = 7  # what lies further from the join teaches nothing new
_EVENNESS = 0.25  # how much a common head or tail is held back


def joined(batch: Array, breaks: Array, count: int) -> Array:
    """Heads and tails of real words joined anew.

    Joins are at syllable boundaries, as in real unseen words. Rare codas and onsets get more
    than their share, since the corpus shows the fewest of their combinations.
    """
    text, (starts, stops) = Substrings(batch), word_spans(batch)
    if not len(starts) or not count:
        return batch[:1]
    is_joint = breaks | (batch == SEPARATOR)
    is_whole = ~np.logical_or.reduceat(breaks, starts) & (stops - starts > 3)
    is_joint[(starts + stops)[is_whole] // 2] = True
    joints = np.flatnonzero(is_joint)[1:]
    word = np.searchsorted(stops, joints)
    start, stop = starts[word], stops[word]
    # A long head loses its first syllables, but a prefix stays at the word's start.
    earlier = joints[np.maximum(np.searchsorted(joints, joints - _SHORTEST_HEAD, "right") - 1, 0)]
    is_long = (joints - start > _LONGEST_TAIL) & (start < earlier) & (earlier < joints)
    heads = np.where(is_long, earlier, start)
    tails = np.where(joints < stop, joints, start)
    ends = np.minimum(tails + _LONGEST_TAIL, stop)
    endings, head_kinds = numbered(text.hashes(np.maximum(joints - 2, heads), joints))
    beginnings, tail_kinds = numbered(text.hashes(tails, np.minimum(tails + 3, ends)))
    # A language with few kinds of join has shown them all sooner.
    count, chance = min(count, _PER_JOIN * len(head_kinds) * len(tail_kinds)), dice()
    left, right = (_drawn(each, count, chance) for each in (endings, beginnings))
    return _new_words(batch, text, (heads[left], joints[left]), (tails[right], ends[right]))


def dice() -> np.random.RandomState:
    """NumPy promises the same numbers in every release for this generator alone."""
    return np.random.RandomState(0)


def _drawn(kinds: Array, count: int, chance: np.random.RandomState) -> Array:
    weights = np.bincount(kinds)[kinds] ** -0.5
    return chance.choice(len(kinds), count, p=weights / weights.sum())


def by_analogy(batch: Array, count: int) -> Array:
    """Where one head takes two tails, another head that takes the first may take the second."""
    if not count:
        return batch[:1]
    text, (starts, stops), chance = Substrings(batch), word_spans(batch), dice()
    joints = ranges(starts + 1, np.maximum(stops, starts + 1))
    start, stop = (np.repeat(each, np.maximum(stops - starts - 1, 0)) for each in (starts, stops))
    # The two heads end in the same letter, or the join could make a cluster that no word has.
    same_head, same_tail = _Peers(text.hashes(start, joints)), _Peers(text.hashes(joints - 1, stop))
    fit = np.flatnonzero((same_head.sizes > 1) & (same_tail.sizes > 1))
    if not len(fit):
        return batch[:1]
    weights = (same_head.sizes[fit] * same_tail.sizes[fit]) ** -_EVENNESS
    middle = chance.choice(fit, count, p=weights / weights.sum())
    left, right = same_tail.draw(middle, chance), same_head.draw(middle, chance)
    return _new_words(batch, text, (start[left], joints[left]), (joints[right], stop[right]))


class _Peers:
    """For each place, those that have the same hash."""

    def __init__(self, hashes: Array) -> None:
        self._order, starts = grouped(hashes)
        sizes = np.diff(starts, append=len(hashes))
        self._firsts, self.sizes = np.empty((2, len(hashes)), np.intp)
        self._firsts[self._order], self.sizes[self._order] = np.repeat([starts, sizes], sizes, 1)

    def draw(self, places: Array, chance: np.random.RandomState) -> Array:
        steps = (chance.random_sample(len(places)) * self.sizes[places]).astype(np.intp)
        return self._order.take(self._firsts[places] + steps)


def _new_words(
    batch: Array, text: Substrings, heads: tuple[Array, Array], tails: tuple[Array, Array]
) -> Array:
    """Each span of `heads` with that of `tails`, less repeats and real words."""
    edges = np.zeros(len(heads[0]), int)
    spans = (np.column_stack([heads[end], tails[end], edges + end]).ravel() for end in (0, 1))
    words = batch.take(np.append(0, ranges(*spans)))
    starts, stops = word_spans(words)
    real = text.hashes(*word_spans(batch))
    new = first_places(np.append(real, Substrings(words).hashes(starts, stops))) - len(real)
    new = new[new >= 0]
    new = new[(stops - starts)[new] <= LONGEST_LEARNED]
    return words.take(np.append(0, ranges(starts[new], stops[new] + 1)))
