"""Made-up words, which show the patterns how words that the corpus lacks should break.

With real words alone, the pattern for one exception would be as short as they allow, and would
spread to new words. There are two ways to make them up:

- By analogy, `talk|ed`, `walk|ed` and `walk|ing` give `talk|ing`. Such words are lifelike, so they
  suit a method that looks at whole words. But they bring no new cluster.
- By joining at any breaks, `pas-ta` and `li-bro` give `pas-bro`. That brings new clusters, which
  the search must meet where no usual cuts have been written for them.
"""

from collections.abc import Iterable

import numpy as np

from ..text.substrings import Substrings, first_places, grouped, numbered, ranges
from ..text.vocabulary import LONGEST_LEARNED
from ..text.words import Array
from .batch import SEPARATOR, pack, word_spans

JOINED_A_WORD = 40  # made-up words for each real one, which shows all of a small corpus's joins
_EVENNESS = 0.25  # how much a common head or tail is held back, so that rare ones are met too
_WORDS_AT_ONCE = 100_000  # to bound the memory
_PER_JOIN = 2  # words for each kind of join; more would only repeat it
_SHORTEST_HEAD = 4  # characters that are kept before a join, to hold a whole syllable
_LONGEST_TAIL = 7  # what lies further from the join is out of any pattern's reach


def _generator() -> np.random.RandomState:
    """NumPy promises the same numbers in every release for this one alone."""
    return np.random.RandomState(0)


def by_joining(batch: Array, breaks: Array, count: int) -> list[Array]:
    """In batches. Rare codas and onsets get more than their share, since the corpus shows
    the fewest of their combinations.
    """
    text, (starts, stops) = Substrings(batch), word_spans(batch)
    if not len(starts) or not count:
        return []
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
    count, rng = min(count, _PER_JOIN * len(head_kinds) * len(tail_kinds)), _generator()
    left, right = (_drawn(each, count, rng) for each in (endings, beginnings))
    return _new_words(batch, text, (heads[left], joints[left]), (tails[right], ends[right]))


def _drawn(kinds: Array, count: int, rng: np.random.RandomState) -> Array:
    weights = np.bincount(kinds)[kinds] ** -0.5
    return rng.choice(len(kinds), count, p=weights / weights.sum())


def by_analogy(batch: Array, count: int) -> list[Array]:
    """In batches. There are fewer than `count`, since repeats and real words are left out."""
    if not count or len(batch) < 2:
        return []
    text, (starts, stops), rng = Substrings(batch), word_spans(batch), _generator()
    joints = ranges(starts + 1, np.maximum(stops, starts + 1))
    start, stop = (np.repeat(each, np.maximum(stops - starts - 1, 0)) for each in (starts, stops))
    # The two heads end in the same letter, or the join could make a cluster that no word has.
    same_head, same_tail = _Peers(text.hashes(start, joints)), _Peers(text.hashes(joints - 1, stop))
    fit = np.flatnonzero((same_head.sizes > 1) & (same_tail.sizes > 1))
    if not len(fit):
        return []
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
) -> list[Array]:
    """Each span of `heads` with that of `tails`, less repeats and real words."""
    parts, hashes = [], [text.hashes(*word_spans(batch))]
    for first in range(0, len(heads[0]), _WORDS_AT_ONCE):
        some = slice(first, first + _WORDS_AT_ONCE)
        edges = np.zeros(len(heads[0][some]), int)
        spans = (np.column_stack([heads[n][some], tails[n][some], edges + n]) for n in (0, 1))
        parts.append(words := batch.take(np.append(0, ranges(*map(np.ravel, spans)))))
        hashes.append(Substrings(words).hashes(*word_spans(words)))
    is_new = np.zeros(sum(map(len, hashes)), bool)
    is_new[first_places(np.concatenate(hashes))] = True
    masks = np.split(is_new, np.cumsum([len(each) for each in hashes])[:-1])[1:]
    return list(map(_only, parts, masks))


def _only(words: Array, is_kept: Array) -> Array:
    starts, stops = word_spans(words)
    is_kept = is_kept & (stops - starts <= LONGEST_LEARNED)
    return words.take(np.append(0, ranges(starts[is_kept], stops[is_kept] + 1)))


def as_one(batches: Iterable[Array]) -> Array:
    return np.concatenate([pack([]), *(each[1:] for each in batches)])
