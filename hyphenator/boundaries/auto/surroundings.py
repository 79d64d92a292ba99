"""Features for the letters around a gap, such as `.pre-` or `a-tr`, which examples can teach."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cache, lru_cache

import numpy as np

from ...text.substrings import Table
from ...text.words import Array
from ..sites import Sites

WINDOW = "letters"
_REACH = 5  # characters on one side, enough for most prefixes and endings


def window_features(word: str, offset: int) -> tuple[str, ...]:
    head, tail = ("." + word[:offset])[-_REACH:], (word[offset:] + ".")[:_REACH]
    return _before(head) + _after(tail) + _across(head[-2:], tail[:2])


# Many words share each side of a gap, and each new answer learns from all the earlier ones again.
@lru_cache(1 << 15)
def _before(head: str) -> tuple[str, ...]:
    return (*_before(head[1:]), _feature(head, "")) if head else ()


@lru_cache(1 << 15)
def _after(tail: str) -> tuple[str, ...]:
    return (*_after(tail[:-1]), _feature("", tail)) if tail[1:] else ()


@lru_cache(1 << 15)
def _across(head: str, tail: str) -> tuple[str, ...]:
    return _feature(head, tail[:1]), _feature(head[-1:], tail)


def _feature(head: str, tail: str) -> str:
    """Its group tells its length on each side, and whether it reaches the word's edge."""
    edge = " at the edge" if "." in head + tail else ""
    return f"{WINDOW} {len(head)} and {len(tail)}{edge}: {head}-{tail}"


class WindowWeights:
    def __init__(self, weights: Mapping[str, float]) -> None:
        by_shape: defaultdict[tuple[int, int], dict[str, float]] = defaultdict(dict)
        for window, weight in weights.items():
            head, _, tail = window.partition("-")
            by_shape[len(head), len(tail)][head + tail] = weight
        self._tables = {shape: Table.of(each) for shape, each in by_shape.items()}

    def scores(self, sites: Sites) -> Array:
        """For each cut, the sum of its windows' weights."""
        scores, windows = np.zeros(len(sites.gap)), cache(sites.substrings.windows)
        for (before, after), table in self._tables.items():
            scores += table[windows(before + after).take(np.maximum(sites.gap - before, -1))]
        return scores
