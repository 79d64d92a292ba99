"""The random sample, which shows the mistakes that a model has no doubt about.

Answers come back as a bare list, with nothing to tell the sample from a user's own corrections,
which would make any model look bad. So each word draws its lot from its spelling alone, words are
asked in the order of their lots, and the sample is the start of that order that has been answered.
"""

from collections.abc import Container, Iterable, Mapping, Sequence
from functools import lru_cache
from hashlib import blake2b
from itertools import accumulate

_GAP = 2  # answered words that it takes to pass over one with no answer


def by_lot(words: Iterable[str], counts: Mapping[str, int]) -> list[str]:
    """A word comes early in proportion to how often it could meet a line's end."""
    return sorted(words, key=lambda word: _lot(word) / (counts[word] * max(len(word) - 3, 1)))


@lru_cache(1 << 16)  # the app asks about one book again and again
def _lot(word: str) -> int:
    return int.from_bytes(blake2b(word.encode("utf-8", "surrogatepass"), digest_size=8).digest())


def answered_start(order: Sequence[str], approved: Container[str]) -> int:
    """How far the order has been read, though some words were skipped."""
    scores = [0, *accumulate(1 if word in approved else -_GAP for word in order)]
    return scores.index(max(scores))
