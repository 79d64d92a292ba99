"""Features for the letters around a gap, such as `.pre-` or `a-tr`, which examples can teach."""

import sys
from collections import defaultdict
from collections.abc import Mapping
from functools import cache, lru_cache

import numpy as np

from ...text.substrings import Table
from ...text.words import Array
from ..sites import Sites

WINDOW = "letters"
_REACH = 5  # characters on one side, enough for most prefixes and endings


def windows_around(word: str, offset: int) -> list[str]:
    head, tail = "." + word[:offset], word[offset:] + "."
    return [
        *(f"{head[-n:]}-" for n in range(1, min(len(head), _REACH) + 1)),
        *(f"-{tail[:n]}" for n in range(2, min(len(tail), _REACH) + 1)),
        f"{head[-2:]}-{tail[:1]}",
        f"{head[-1:]}-{tail[:2]}",
    ]


def window_feature(window: str) -> str:
    """Its group tells its length on each side, and whether it reaches the word's edge."""
    head, _, tail = window.partition("-")
    edge = " at the edge" if "." in window else ""
    return f"{WINDOW} {len(head)} and {len(tail)}{edge}: {window}"


@lru_cache(1 << 16)  # each new answer learns from all the earlier ones again
def window_features(word: str, offset: int) -> tuple[str, ...]:
    return tuple(sys.intern(window_feature(each)) for each in windows_around(word, offset))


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
