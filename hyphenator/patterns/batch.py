"""Many words as one array. Gap `n` of a batch lies before its character `n`."""

from collections.abc import Sequence
from itertools import chain

import numpy as np

from ..text.spelling import Breaks, graphemes, has_clusters, is_diacritic
from ..text.words import Array, code_points, text_of
from .notation import EDGE

SEPARATOR = ord(EDGE)
_BLOCK = 1 << 16  # characters whose arrays fit the processor's cache


def pack(words: Sequence[str]) -> Array:
    """The code points of `.word.word.`"""
    return code_points(EDGE + EDGE.join(words) + EDGE if words else EDGE)


def word_starts(batch: Array) -> Array:
    return np.flatnonzero(batch == SEPARATOR)[:-1] + 1


def word_spans(batch: Array) -> tuple[Array, Array]:
    edges = np.flatnonzero(batch == SEPARATOR)
    return edges[:-1] + 1, edges[1:]


def within_minimums(batch: Array, left: int, right: int) -> Array:
    """A mask of the gaps with `left` characters of their word before them, and `right` after."""
    is_char = batch != SEPARATOR
    allowed: Array = is_char.copy()
    for distance in range(1, left + 1):
        allowed[distance:] &= is_char[:-distance]
    for distance in range(1, right):
        allowed[:-distance] &= is_char[distance:]
    return allowed


def printable_gaps(batch: Array, left: int, right: int) -> Array:
    """As `printable` has it: between graphemes, and accents do not count towards the minimums."""
    if not has_clusters(chars_of(batch)):
        return within_minimums(batch, left, right)
    # A line end, unlike a dot, never joins the mark after it.
    sizes = list(map(len, graphemes(text_of(batch).replace(EDGE, "\n"))))
    allowed = np.zeros(len(batch), bool)
    allowed[np.cumsum(sizes)[:-1]] = True
    is_letter = np.ones(int(batch.max()) + 1, np.intp)
    is_letter[[ord(char) for char in chars_of(batch) if is_diacritic(char)]] = 0
    before, (starts, stops) = np.cumsum(is_letter[batch]) - is_letter[batch], word_spans(batch)
    allowed[1:] &= before[1:] - np.repeat(before[starts], stops - starts + 1) >= left
    allowed[1:] &= np.repeat(before[stops], stops - starts + 1) - before[1:] >= right
    return allowed


def mask_of(batch: Array, breaks: Sequence[Breaks]) -> Array:
    offsets = np.fromiter(chain.from_iterable(breaks), np.int64)
    mask = np.zeros(len(batch), bool)
    mask[np.repeat(word_starts(batch), [len(each) for each in breaks]) + offsets] = True
    return mask


def breaks_by_word(offsets: Array, starts: Array) -> list[Breaks]:
    """Sorted offsets into a text, counted again from the start of the word that holds each."""
    firsts = np.searchsorted(offsets, starts)
    counts = np.diff(firsts, append=len(offsets))
    relative = (offsets - np.repeat(starts, counts)).tolist()
    spans = zip(firsts.tolist(), counts.tolist(), strict=True)
    return [tuple(relative[first : first + count]) for first, count in spans]


def breaks_of(batch: Array, mask: Array) -> list[Breaks]:
    return breaks_by_word(np.flatnonzero(mask), word_starts(batch))


def blocks(size: int) -> list[slice]:
    """A large array is quicker in parts, and needs no large copies."""
    return [slice(first, min(first + _BLOCK, size)) for first in range(0, size, _BLOCK)]


def places_of(mask: Array) -> Array:
    """As `flatnonzero`, in half the memory."""
    parts = (np.flatnonzero(mask[each]).astype(np.int32) + each.start for each in blocks(len(mask)))
    return np.concatenate(list(parts))


def words_of(batch: Array) -> list[str]:
    return text_of(batch).split(EDGE)[1:-1]


def chars_of(batch: Array) -> str:
    """The distinct ones."""
    is_used = np.zeros(int(batch.max()) + 1, bool)
    for block in blocks(len(batch)):
        is_used[batch[block]] = True
    return text_of(np.flatnonzero(is_used))


def narrowed(batch: Array) -> Array:
    """Cast to the smallest integer type that holds it."""
    return batch.astype(np.min_scalar_type(batch.max()))
