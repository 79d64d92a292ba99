"""Word-edge evidence for prefixes: beginnings after which a whole word often follows."""

from collections import Counter
from collections.abc import Sequence

LONGEST_PREFIX = 6
_SHORTEST_STEM = 4
_FEWEST_STEMS = 15
_LEAST_SHARE = 0.2
_CAUTION = 10  # as if this many more words had the beginning and no stem


def find_prefixes(words: Sequence[str]) -> dict[str, float]:
    """Each beginning with the share of its words in which the rest is a word too."""
    known = set(words)
    begun: Counter[str] = Counter()
    prefixed: Counter[str] = Counter()
    for word in words:
        for length in range(2, min(LONGEST_PREFIX, len(word) - _SHORTEST_STEM) + 1):
            begun[word[:length]] += 1
            if word[length:] in known:
                prefixed[word[:length]] += 1
    shares = {
        prefix: count / (begun[prefix] + _CAUTION) for prefix, count in sorted(prefixed.items())
    }
    return {
        prefix: round(share, 3)
        for prefix, share in shares.items()
        if prefixed[prefix] >= _FEWEST_STEMS and share >= _LEAST_SHARE
    }
