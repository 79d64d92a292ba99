"""Looking up many substrings of a batch at once, by a 64-bit hash of each."""

from collections.abc import Mapping
from typing import Self

import numpy as np

from .words import Array, code_points

BASE = 0x9E3779B97F4A7C15
_MIXER = np.uint64(0xD6E8FEB86659FD93)
_FEWEST_BUCKETS = 4000  # a lookup is quickest where most are empty


def _powers(base: int, count: int) -> Array:
    """By doubling, which is faster than a running product."""
    powers, known = np.ones(count, np.uint64), 1
    while known < count:
        factor = np.uint64(pow(base, known, 1 << 64))
        np.multiply(powers[: min(known, count - known)], factor, out=powers[known : 2 * known])
        known *= 2
    return powers


class Substrings:
    """Equal substrings have equal hashes, in whichever batch they stand. No sign may be 0."""

    def __init__(self, signs: Array) -> None:
        self._sums = _powers(BASE, len(signs) + 1)
        self._sums[1:] *= signs.astype(np.uint64)
        np.cumsum(self._sums, out=self._sums)
        self._unshift = _powers(pow(BASE, -1, 1 << 64), len(signs) + 1)

    def hashes(self, starts: Array, stops: Array) -> Array:
        """A span that reaches beyond the batch gets a hash that no substring has."""
        hashes: Array = self._sums.take(stops, mode="clip") - self._sums.take(starts, mode="clip")
        hashes *= self._unshift.take(starts, mode="clip")
        hashes[(starts < 0) | (stops >= len(self._sums))] = 0
        return hashes

    def windows(self, length: int) -> Array:
        """As `hashes`, for this many signs from each place. Place -1 is beyond the batch too."""
        hashes, ends = np.zeros(len(self._sums), np.uint64), self._sums[length:]
        inside = np.subtract(ends, self._sums[: len(ends)], out=hashes[: len(ends)])
        inside *= self._unshift[: len(ends)]
        return hashes


class Table:
    """A number for each of some distinct hashes, and 0 for any other."""

    def __init__(self, hashes: Array, values: Array) -> None:
        mixed = hashes * _MIXER
        order, bits = np.argsort(mixed), max(4 * len(hashes), _FEWEST_BUCKETS).bit_length()
        self._keys = np.append(mixed[order], np.iinfo(np.uint64).max)
        self._values, self._shift = np.append(values[order], 0), np.uint64(64 - bits)
        sizes = np.bincount(self._buckets(mixed), minlength=1 << bits)
        self._firsts = np.cumsum(sizes) - sizes

    @classmethod
    def of(cls, values: Mapping[str, float]) -> Self:
        lengths = np.fromiter(map(len, values), int, len(values))
        stops = np.cumsum(lengths)
        hashes = Substrings(code_points("".join(values))).hashes(stops - lengths, stops)
        return cls(hashes, np.fromiter(values.values(), float, len(values)))

    def _buckets(self, mixed: Array) -> Array:
        buckets: Array = (mixed >> self._shift).view(np.int64)
        return buckets

    def __getitem__(self, hashes: Array) -> Array:
        mixed = hashes * _MIXER
        places = self._firsts.take(self._buckets(mixed))
        keys = self._keys.take(places)
        early = np.flatnonzero(keys < mixed)
        while len(early):
            places[early] += 1
            keys[early] = self._keys.take(places[early])
            early = early[keys[early] < mixed[early]]
        values: Array = self._values.take(places)
        values *= keys == mixed
        return values


def ranges(starts: Array, stops: Array) -> Array:
    """The numbers of all these ranges, in a row."""
    sizes = stops - starts
    numbers: Array = np.repeat(stops - np.cumsum(sizes), sizes) + np.arange(sizes.sum())
    return numbers


def grouped(hashes: Array) -> tuple[Array, Array]:
    """The places in an order that keeps equal hashes together, and where each group starts."""
    # With its place in the low bits, one plain sort does the work of a slower argsort.
    low = np.uint64((1 << len(hashes).bit_length()) - 1)
    keys = (hashes * _MIXER) & ~low | np.arange(len(hashes), dtype=np.uint64)
    keys.sort()
    order = (keys & low).view(np.int64)
    ordered = hashes.take(order)
    return order, np.flatnonzero(np.append(len(order) > 0, ordered[1:] != ordered[:-1]))


def first_places(hashes: Array) -> Array:
    """Where each distinct hash first appears, in order."""
    order, starts = grouped(hashes)
    return np.sort(order.take(starts))


def numbered(hashes: Array) -> tuple[Array, Array]:
    """A number for each hash, in the order of first appearance; and where each first appears."""
    order, starts = grouped(hashes)
    firsts = order.take(starts)
    by_appearance = np.argsort(firsts)
    numbers = np.empty(len(hashes), np.intp)
    numbers[order] = np.repeat(np.argsort(by_appearance), np.diff(starts, append=len(order)))
    return numbers, firsts[by_appearance]
