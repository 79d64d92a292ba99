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
        self._numbers = [np.pad(self._symbols, (1, 0))]
        self._counts = [self._width]

    def count(self, length: int) -> int:
        """A bound on the numbers of the windows of this length."""
        while (known := len(self._numbers)) < length:
            # Each array starts with as many zeros as its windows are long, for `around`.
            shorter = self._numbers[-1][known:]
            can_grow = shorter[:-known] > 0
            if known > 1:
                can_grow &= self._is_sign[known - 1 : -1]
            starts = np.flatnonzero(can_grow)
            keys = shorter.take(starts).astype(np.int64) * self._width + self._symbols[known:].take(
                starts
            )
            longer = np.zeros(known + 1 + len(shorter), np.int32)
            longer[known + 1 :][starts], count = _renumber(keys)
            self._numbers.append(longer)
            self._counts.append(count)
        return self._counts[length - 1]

    def around(self, gaps: Array, length: int, before: int) -> Array:
        """The numbers of the windows that have `before` of their signs before each gap."""
        self.count(length)
        numbers: Array = self._numbers[length - 1][length - before :].take(gaps)
        return numbers

    def text(self, start: int, length: int) -> str:
        return self._text[start : start + length]


def _renumber(keys: Array) -> tuple[Array, int]:
    """Dense numbers from 1, in the keys' order."""
    bound = int(keys.max(initial=0)) + 1
    if bound > min(_LARGEST_TABLE, 20 * len(keys)):
        # With its place in the low bits, one plain sort does the work of a slower argsort.
        shift = len(keys).bit_length()
        if bound.bit_length() + shift < 63:
            ordered = np.sort(keys << shift | np.arange(len(keys)))
            places, ordered = ordered & ((1 << shift) - 1), ordered >> shift
        else:
            ordered = keys[places := np.argsort(keys)]
        numbers = np.empty(len(keys), np.int32)
        numbers[places] = np.cumsum(np.diff(ordered, prepend=-1) != 0, dtype=np.int32)
        return numbers, int(numbers.max(initial=0)) + 1
    seen = np.zeros(bound, bool)
    seen[keys] = True
    ranks = np.cumsum(seen, dtype=np.int32)
    return ranks[keys], int(ranks[-1]) + 1
