"""Numbering the distinct substrings of a batch, so that they can be counted with `bincount`."""

import numpy as np

from ..text.words import Array, text_of
from .batch import SEPARATOR

_LARGEST_TABLE = 1 << 25
_LONG = 7


class Windows:
    """Number 0 stands for every window that would run past the edge of its word.

    To spare memory, it can also stand for every long window after `long_until`, a word's end.
    """

    def __init__(self, batch: Array, long_until: int | None = None) -> None:
        self._text, self._long_until = text_of(batch), long_until
        self._is_sign = batch != SEPARATOR
        self._symbols, self._width = _renumber(batch)
        self._numbers = [np.pad(self._symbols, (1, 0))]
        self._counts = [self._width]

    def count(self, length: int) -> int:
        """A bound on the numbers of the windows of this length."""
        while (known := len(self._numbers)) < length:
            # Each array starts with as many zeros as its windows are long, for `around`.
            end = self._long_until if known >= _LONG else None
            shorter = self._numbers[-1][known:][:end]
            can_grow = shorter[:-known] > 0
            if known > 1:
                can_grow &= self._is_sign[:end][known - 1 : -1]
            keys = shorter[:-known][can_grow].astype(np.int64)
            keys *= self._width
            keys += self._symbols[:end][known:][can_grow]
            longer = np.zeros(known + 1 + len(shorter), np.int32)
            longer[known + 1 : -known][can_grow], count = _renumber(keys)
            self._numbers.append(longer)
            self._counts.append(count)
        return self._counts[length - 1]

    def around(self, gaps: Array, length: int, before: int) -> Array:
        """The numbers of the windows that have `before` of their signs before each gap."""
        self.count(length)
        numbers: Array = self._numbers[length - 1][length - before :].take(gaps, mode="clip")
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
            ordered = keys.astype(np.int64) << shift
            ordered |= np.arange(len(keys), dtype=np.int32)
            ordered.sort()
            places = ordered & ((1 << shift) - 1)
            ordered >>= shift
        else:
            ordered = keys[places := np.argsort(keys)]
        numbers = np.empty(len(keys), np.int32)
        is_new = np.ones(len(keys), bool)
        is_new[1:] = ordered[1:] != ordered[:-1]
        numbers[places] = np.cumsum(is_new, dtype=np.int32)
        return numbers, int(numbers.max(initial=0)) + 1
    seen = np.zeros(bound, bool)
    seen[keys] = True
    ranks = np.cumsum(seen, dtype=np.int32)
    return ranks[keys], int(ranks[-1]) + 1
