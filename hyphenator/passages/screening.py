"""A quick look at whole words, so that a book in one language needs no closer one."""

from collections.abc import Mapping
from functools import lru_cache

import numpy as np

from ..text.spelling import Spelling
from ..text.words import Array, Words, code_points, find_words
from .letters import hashed, small_letters
from .national import nationals

COMMON = 400  # words of a national language. They make up a third to a half of its text
NAMED_FROM = 0.25  # their share in text that is really in that language
_LIKELIEST = 4  # national languages, in one stretch of text
_SETTLED = 10  # phrases, from which a national language is taken to be in the book
_BITS = 20
_OWN = np.uint32(1 << 31)
_STRANGE_RUNS, _KNOWN_IN_RUN, _BY_CHANCE = range(6, 13), 1, 1e-4
_PHRASE = 3  # common words of one language in a row
_SHORTEST_PHRASE = 11  # signs. Any language has a few very short words of another


def _places(words: Words) -> Array:
    """In the table, by a word's length and five of its letters."""
    codes, starts, lasts = small_letters(words), words.starts, words.ends - 1
    key = (lasts - starts).astype(np.uint32)
    inner = (np.minimum(starts + 1, lasts), (starts + lasts) >> 1, np.maximum(lasts - 1, starts))
    for place in (starts, *inner, lasts):
        key = key * np.uint32(1009) + codes.take(place)
    return hashed(key, _BITS)


@lru_cache(2)
def _national_table(spelling: Spelling) -> Array:
    text = "\n".join(" ".join(each.commonest(COMMON)) for each in nationals().values())
    words = find_words(text, spelling)
    lines = np.searchsorted(np.flatnonzero(code_points(text) == ord("\n")), words.starts)
    table = np.zeros(1 << _BITS, np.uint32)
    np.bitwise_or.at(table, _places(words), np.uint32(1) << lines.astype(np.uint32))
    return table


class Screen:
    """A word's mask has a bit for each national language where it is common, and one for ours."""

    def __init__(self, spelling: Spelling) -> None:
        self._table = _national_table(spelling).copy()

    def add_own(self, words: Words) -> None:
        self._table[_places(words)] |= _OWN

    def masks(self, words: Words) -> Array:
        return self._table.take(_places(words))


def national_masks(words: Words, spelling: Spelling) -> Array:
    return _national_table(spelling).take(_places(words))


def is_common_in(masks: Array, tag: str) -> Array:
    found: Array = masks & np.uint32(1 << list(nationals()).index(tag)) != 0
    return found


def phrases(masks: Array, words: Words) -> tuple[Array, dict[str, int]]:
    """Where a few words in a row are common in a national language and mostly not known in ours.

    Also how many such places each of the likeliest languages has, in their order.
    """
    strange = np.flatnonzero(masks[: 1 - _PHRASE] - np.uint32(1) < _OWN - np.uint32(1))
    rows = [masks[strange + step] for step in range(_PHRASE)]
    shared = np.bitwise_and.reduce(rows) * (sum(row >= _OWN for row in rows) < _PHRASE / 2)
    shared *= words.ends[strange + _PHRASE - 1] - words.starts[strange] >= _SHORTEST_PHRASE
    starts, shared = strange[shared != 0], shared[shared != 0]
    counts = {tag: int(is_common_in(shared, tag).sum()) for tag in nationals() if len(starts)}
    likeliest = sorted(counts, key=lambda tag: -counts[tag])[:_LIKELIEST]
    return starts, {tag: counts[tag] for tag in likeliest if counts[tag]}


def settled(phrases: Mapping[str, int]) -> set[str]:
    return {tag for tag in list(phrases)[:1] if phrases[tag] >= _SETTLED}


def strange_runs(masks: Array, capitalised: Array) -> Array:
    """Where many words in a row are not known. Names do not count."""
    small = np.flatnonzero(~capitalised)
    known = np.cumsum(np.append(False, masks[small] >= _OWN), dtype=np.int32)
    if not len(small):
        return small
    # The more of a text's own words are new, the longer a run must be to mean anything.
    unknown = 1 - known[-1] / len(small)
    rare = (n for n in _STRANGE_RUNS if n * unknown ** (n - _KNOWN_IN_RUN) < _BY_CHANCE)
    run = min(next(rare, _STRANGE_RUNS[-1]), len(small))
    starts: Array = small[: len(known) - run][known[run:] - known[:-run] <= _KNOWN_IN_RUN]
    return starts
