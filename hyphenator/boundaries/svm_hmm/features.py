"""The n-grams around each sign, as rows of a table of weights."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np

from ...text.words import Array

_LARGEST_TABLE = 1 << 24


class Window(NamedTuple):
    reach: int  # signs on either side
    longest: int  # n-gram
    at_gap: bool  # only those n-grams that touch the gap before the sign

    @property
    def starts(self) -> int:
        return self.places(1).stop

    def places(self, n: int) -> range:
        """Where in the window an n-gram may start."""
        last = 2 * self.reach + 1 - n
        return (
            range(max(0, self.reach - n), min(self.reach, last) + 1)
            if self.at_gap
            else range(last + 1)
        )


PAPER = Window(4, 4, False)
# Spelling hides more than phonemes do, so letters need longer n-grams.
LETTERS = Window(5, 6, True)


class Features:
    """An n-gram has one row of weights for each of its places in the window.

    Words come as the columns of an array of code points, so they are of one length.
    """

    def __init__(self, window: Window, signs: Array, grams: Sequence[Array]) -> None:
        self.window, self.signs, self.grams = window, signs, list(grams)
        self._base = len(signs) + 2
        # Entry 0 of each length stands for every unknown n-gram.
        sizes = [(len(known) + 1) * len(window.places(n)) for n, known in enumerate(grams, 1)]
        self.first_rows = np.cumsum([0, *sizes]).tolist()
        self.count = self.first_rows[-1]

    @classmethod
    def of(cls, window: Window, groups: Sequence[Array]) -> Self:
        signs = np.unique(np.concatenate([np.unique(each) for each in groups]))
        symbols = list(map(cls(window, signs, ())._symbols, groups))
        keys, grams = symbols, []
        for n in range(1, window.longest + 1):
            grams.append(np.unique(np.concatenate([each.ravel() for each in keys])))
            keys = [a[:-1] * (len(signs) + 2) + b[n:] for a, b in zip(keys, symbols, strict=True)]
        return cls(window, signs, grams)

    def _symbols(self, codes: Array) -> Array:
        symbols = self._symbol_of.take(codes, mode="clip")
        return np.pad(symbols, ((self.window.reach,) * 2, (0, 0)))

    @cached_property
    def _symbol_of(self) -> Array:
        return _numbers(self.signs, np.arange(int(self.signs.max(initial=0)) + 2)) + 1

    @cached_property
    def _successors(self) -> list[Array | None]:
        """For each n-gram and next symbol, the longer n-gram: far quicker than a search."""
        tables: list[Array | None] = []
        for shorter, longer in zip(self.grams, self.grams[1:], strict=False):
            size = (len(shorter) + 1) * self._base
            tables.append(table := np.zeros(size, np.int32) if size <= _LARGEST_TABLE else None)
            if table is not None:
                parents, symbols = np.divmod(longer, self._base)
                table[_numbers(shorter, parents) * self._base + symbols] = np.arange(
                    1, len(longer) + 1
                )
        return tables

    def numbers(self, codes: Array) -> Iterator[Array]:
        """For each n, the number of the n-gram at each place of each padded word."""
        symbols = self._symbols(codes)
        yield (numbers := _numbers(self.grams[0], np.arange(self._base)).take(symbols))
        for n, table in enumerate(self._successors, 1):
            if table is None:
                keys = self.grams[n - 1][numbers[:-1] - 1] * self._base + symbols[n:]
                numbers = _numbers(self.grams[n], keys) * (numbers[:-1] > 0)
            else:
                numbers = table.take(numbers[:-1] * self._base + symbols[n:])
            yield numbers

    def summed(self, weights: Array) -> Array:
        """For each n-gram and each place in the window: its weights and those of its beginnings."""
        sizes = [len(known) + 1 for known in self.grams]
        table = np.zeros((sum(sizes), self.window.starts, weights.shape[1]), np.float32)
        parts = np.split(table, np.cumsum(sizes)[:-1])
        for n, (part, known) in enumerate(zip(parts, self.grams, strict=True), 1):
            if n > 1:
                part[1:] = parts[n - 2][_numbers(self.grams[n - 2], known // self._base)]
            places, own = (
                self.window.places(n),
                weights[self.first_rows[n - 1] : self.first_rows[n]],
            )
            part[:, places.start : places.stop] += own.reshape(len(part), len(places), -1)
        return table

    def scores(self, codes: Array, summed: Array) -> Array:
        """By sign, word and tag. An unknown n-gram counts for nothing."""
        longest = np.zeros((len(codes) + self.window.starts - 1, codes.shape[1]), np.intp)
        first = 0
        for known, numbers in zip(self.grams, self.numbers(codes), strict=True):
            some, numbers = longest[: len(numbers)], numbers[: len(longest)]
            np.maximum(some, (numbers + first) * (numbers > 0), out=some)
            first += len(known) + 1
        found = summed.take(longest, 0)
        scores: Array = found[: len(codes), :, 0].copy()
        for place in range(1, self.window.starts):
            scores += found[place : place + len(codes), :, place]
        return scores

    def rows(self, codes: Array) -> Iterator[Array]:
        """For each feature, the row that each sign of each word uses."""
        for n, (first, numbers) in enumerate(
            zip(self.first_rows, self.numbers(codes), strict=False), 1
        ):
            places = self.window.places(n)
            starts = (first + numbers * len(places)).astype(np.int32)
            for slot, place in enumerate(places):
                yield starts[place : place + len(codes)] + slot


def _numbers(known: Array, keys: Array) -> Array:
    places = np.minimum(np.searchsorted(known, keys), len(known) - 1)
    return np.where(known[places] == keys, places + 1, 0)
