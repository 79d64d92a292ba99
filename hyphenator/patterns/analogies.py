"""Made-up words, which show the patterns how words that the corpus lacks should break.

With real words alone, the pattern for one exception would be as short as they allow, and would
spread to new words. These words are made by analogy: `talk|ed`, `walk|ed` and `walk|ing` give
`talk|ing`. They are built of real parts, as new words are, and the default method looks for parts.
"""

import numpy as np

from ..text.substrings import Substrings, first_places, grouped, ranges
from ..text.vocabulary import LONGEST_LEARNED
from ..text.words import Array
from .batch import word_spans

_EVENNESS = 0.25  # how much a common head or tail is held back, so that rare ones are met too


def by_analogy(batch: Array, count: int) -> Array:
    """As a batch. There are fewer than `count`, since repeats and real words are left out."""
    if not count or len(batch) < 2:
        return batch[:1]
    text, (starts, stops), rng = Substrings(batch), word_spans(batch), np.random.RandomState(0)
    joints = ranges(starts + 1, np.maximum(stops, starts + 1))
    start, stop = (np.repeat(each, np.maximum(stops - starts - 1, 0)) for each in (starts, stops))
    # The two heads end in the same letter, or the join could make a cluster that no word has.
    same_head, same_tail = _Peers(text.hashes(start, joints)), _Peers(text.hashes(joints - 1, stop))
    fit = np.flatnonzero((same_head.sizes > 1) & (same_tail.sizes > 1))
    if not len(fit):
        return batch[:1]
    weights = (same_head.sizes[fit] * same_tail.sizes[fit]) ** -_EVENNESS
    middle = rng.choice(fit, count, p=weights / weights.sum())
    left, right = same_tail.draw(middle, rng), same_head.draw(middle, rng)
    return _new_words(batch, text, (start[left], joints[left]), (joints[right], stop[right]))


class _Peers:
    """For each place, those that have the same hash."""

    def __init__(self, hashes: Array) -> None:
        self._order, starts = grouped(hashes)
        sizes = np.diff(starts, append=len(hashes))
        self._firsts, self.sizes = np.empty((2, len(hashes)), np.intp)
        self._firsts[self._order], self.sizes[self._order] = np.repeat([starts, sizes], sizes, 1)

    def draw(self, places: Array, rng: np.random.RandomState) -> Array:
        steps = (rng.random_sample(len(places)) * self.sizes[places]).astype(np.intp)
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
