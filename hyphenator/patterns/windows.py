"""Numbering the distinct substrings of a batch, so that they can be counted with `bincount`."""

import numpy as np

from ..text.words import Array, text_of
from .batch import SEPARATOR

_LARGEST_TABLE = 1 << 25


class Windows:
    """Number 0 stands for every window that would run past the edge of its word."""

    def __init__(self, batch: Array) -> None:
        self._text = text_of(batch)
        self._is_sign = batch != SEPARATOR
        self._symbols, self._width = _renumber(batch.astype(np.int64))
        self._numbers = [self._symbols]
        self._counts = [self._width]

    def numbers(self, length: int) -> tuple[Array, int]:
        """For each position, the number of the window that starts there; and a bound on them."""
        while len(self._numbers) < length:
            known = len(self._numbers)
            shorter = self._numbers[-1]
            can_grow = shorter[:-known] > 0
            if known > 1:
                can_grow &= self._is_sign[known - 1 : -1]
            starts = np.flatnonzero(can_grow)
            keys = shorter[starts].astype(np.int64) * self._width + self._symbols[starts + known]
            longer = np.zeros(len(shorter), np.int32)
            longer[starts], count = _renumber(keys)
            self._numbers.append(longer)
            self._counts.append(count)
        return self._numbers[length - 1], self._counts[length - 1]

    def around(self, gaps: Array, length: int, before: int) -> Array:
        """The numbers of the windows that have `before` of their signs before each gap."""
        # A start before the batch wraps to its end, where no window of that length fits.
        return self.numbers(length)[0].take(gaps - before, mode="wrap")

    def text(self, start: int, length: int) -> str:
        return self._text[start : start + length]


def _renumber(keys: Array) -> tuple[Array, int]:
    """Dense numbers from 1, in the keys' order."""
    bound = int(keys.max(initial=0)) + 1
    if bound > min(_LARGEST_TABLE, 20 * len(keys)):
        distinct, numbers = np.unique(keys, return_inverse=True)
        return (numbers + 1).astype(np.int32), len(distinct) + 1
    seen = np.zeros(bound, bool)
    seen[keys] = True
    ranks = np.cumsum(seen, dtype=np.int32)
    return ranks[keys], int(ranks[-1]) + 1
