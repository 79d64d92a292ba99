"""Features for the letters around a gap, such as `.pre-` or `a-tr`, which examples can teach."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cache

import numpy as np

from ...patterns.batch import word_spans
from ...patterns.notation import EDGE
from ...text.substrings import Table, numbered
from ...text.words import Array, text_of
from ..sites import Sites

WINDOW = "letters"
_REACH = 5  # characters on one side, enough for most prefixes and endings
# The characters before the gap and after it. A word's edge counts as one.
_BEFORE, _AFTER = np.transpose(
    [
        *((size, 0) for size in range(1, _REACH + 1)),
        *((0, size) for size in range(2, _REACH + 1)),
        (2, 1),
        (1, 2),
    ]
)
# A window's group tells its length on each side, and whether it reaches the word's edge.
_GROUPS = [
    (f"{WINDOW} {before} and {after}", f"{WINDOW} {before} and {after} at the edge")
    for before, after in zip(_BEFORE, _AFTER, strict=True)
]


def window_features(sites: Sites) -> tuple[Array, Array, list[str]]:
    """For each window of each cut, the cut's row and the window's number; and their names."""
    gaps = sites.gap
    starts, stops = (np.repeat(each[sites.word], sites.sizes) for each in word_spans(sites.batch))
    fits = ((gaps - starts + 1)[:, None] >= _BEFORE) & ((stops - gaps + 1)[:, None] >= _AFTER)
    rows, shapes = np.nonzero(fits)
    spans = gaps[rows] - _BEFORE[shapes], gaps[rows], gaps[rows] + _AFTER[shapes]
    hashes = sites.substrings.hashes(spans[0], spans[2]) + shapes.astype(np.uint64)
    numbers, shown = numbered(hashes)
    text, firsts = text_of(sites.batch), (each[shown].tolist() for each in (shapes, *spans))
    names = [
        f"{_GROUPS[shape][EDGE in text[start:stop]]}: {text[start:gap]}-{text[gap:stop]}"
        for shape, start, gap, stop in zip(*firsts, strict=True)
    ]
    return rows, numbers, names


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
