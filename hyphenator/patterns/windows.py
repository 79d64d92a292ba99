"""The distinct substrings of a batch, as a trie that a sort or two builds."""

from collections.abc import Iterable, Iterator

import numpy as np

from ..text.substrings import ranges
from ..text.words import Array, code_points, text_of
from .batch import SEPARATOR, blocks, chars_of


class Windows:
    """Each place has a leaf: the `depth` characters from there, filled up after its word's end.

    Leaves are numbered in alphabetical order, so a shorter window is a range of them. At depth 3,
    if `tra`, `tre` and `tri` are leaves 7 to 9, then the window `tr` is the range from 7 to 10.
    """

    def __init__(self, batch: Array, depth: int) -> None:
        self.depth, self._batch = depth, batch
        # Blanks on both sides let a window begin or end outside the batch.
        self._symbols, width = _symbols(np.pad(batch, (depth, 2 * depth + 1)))
        self._leaves, places = np.zeros(len(batch) + depth + 1, np.int32), np.zeros(1, np.int32)
        known, room = 0, 1 << (64 - len(self._leaves).bit_length())
        while known < depth:
            more = 1
            while known + more < depth and len(places) * width ** (more + 1) <= room:
                more += 1
            places = self._sort_by(known, known + more, width)
            known += more
        self.count, self._places = len(places), places
        self._lengths, shared = np.zeros((2, self.count), np.uint8)
        is_same = np.arange(self.count) > 0
        for column in self._columns(places, depth):
            self._lengths += column > 0
            is_same[1:] &= column[1:] == column[:-1]
            shared += is_same
        # For each length: the first leaf of each window, and each window less its last character.
        self._firsts = [
            np.append(np.flatnonzero(shared < length), self.count).astype(np.int32)
            for length in range(depth + 1)
        ]
        self._parents = [
            np.cumsum(shared.take(firsts[:-1]) < length - 1, dtype=np.int32) - 1
            for length, firsts in enumerate(self._firsts)
        ]

    def _columns(self, places: Array | slice, count: int) -> Iterator[Array]:
        """The first character at each of the places, then the second, and so on."""
        is_open = self._symbols[places] > 0
        for distance in range(count):
            column = self._symbols[distance:][places]
            yield column * is_open
            if distance:
                is_open &= column > 1

    def _sort_by(self, start: int, stop: int, width: int) -> Array:
        """Tell the leaves apart by some more characters. Returns a place of each."""
        size = len(self._leaves)
        keys, shift = np.empty(size, np.uint64), np.uint64(size.bit_length())
        for block in blocks(size):
            some = self._leaves[block].astype(np.uint64)
            for column in list(self._columns(block, stop))[start:]:
                some *= np.uint64(width)
                some += column
            # With its place in the low bits, one plain sort does the work of a slower argsort.
            keys[block] = some << shift | np.arange(block.start, block.stop, dtype=np.uint64)
        keys.sort()
        firsts, count, last = [], 0, np.iinfo(np.uint64).max
        for block in blocks(size):
            windows = keys[block] >> shift
            places = (keys[block] - (windows << shift)).view(np.int64)
            is_new = np.append(windows[0] != last, windows[1:] != windows[:-1])
            self._leaves[places] = np.cumsum(is_new, dtype=np.int32) + (count - 1)
            firsts.append(places[is_new].astype(np.int32))
            count, last = count + len(firsts[-1]), windows[-1]
        return np.concatenate(firsts)

    def leaves(self, before: int) -> Array:
        """For each gap, the leaf that has so many of its characters before the gap."""
        return self._leaves[self.depth - before :][: len(self._batch)]

    def running_totals(self, before: int, gaps: Array, amounts: Array) -> Array:
        """For each leaf, the sum of the amounts of the gaps that have an earlier one."""
        totals, leaves = np.zeros(self.count + 1, np.int64), self.leaves(before)
        for block in blocks(len(gaps)):
            own = leaves.take(gaps[block]).astype(np.intp)
            np.add.at(totals[1:], own, amounts[block].astype(np.int64))
        return np.cumsum(totals, out=totals)

    def gaps_within(self, spans: Iterable[tuple[int, Array, Array]]) -> Array:
        """A mask of the gaps in some windows. Each span has `before`, and ranges of leaves."""
        bits = np.zeros(self.count, np.min_scalar_type(1 << self.depth))
        for before, firsts, ends in spans:
            bits[ranges(firsts, ends)] |= 1 << before
        found = np.concatenate(
            [bits.take(self._leaves[each]) for each in blocks(len(self._leaves))]
        )
        within: Array = np.zeros(len(self._batch), bits.dtype)
        for before in range(self.depth + 1):
            within |= found[self.depth - before :][: len(within)] & 1 << before
        return within.astype(bool)

    def shorter(self, windows: Array, length: int) -> Array:
        """These windows, less their last character. Those of full length are the leaves."""
        shorter: Array = self._parents[length].take(windows)
        return shorter

    def span(self, windows: Array, length: int) -> tuple[Array, Array]:
        """The first leaf of each, and the one after its last."""
        return self._firsts[length].take(windows), self._firsts[length][1:].take(windows)

    def fits(self, leaves: Array, length: int) -> Array:
        """Whether so many characters of each lie within a word and its edges."""
        fits: Array = self._lengths.take(leaves) >= length
        return fits

    def texts(self, leaves: Array, length: int) -> list[str]:
        starts = self._places.take(leaves) - self.depth
        text = text_of(self._batch[starts[:, None] + np.arange(length)].ravel())
        return [text[start : start + length] for start in range(0, len(text), length)]


def _symbols(chars: Array) -> tuple[Array, int]:
    """Small numbers: 0 for a blank, 1 for an edge and the rest for letters; and how many."""
    is_letter = np.zeros(int(chars.max()) + 1, bool)
    is_letter[code_points(chars_of(chars))] = True
    is_letter[[0, SEPARATOR]] = False
    width = int(is_letter.sum()) + 2
    numbers = ((np.cumsum(is_letter) + 1) * is_letter).astype(np.min_scalar_type(width))
    numbers[SEPARATOR] = 1
    return numbers[chars], width
