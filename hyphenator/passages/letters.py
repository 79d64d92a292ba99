"""How likely a word is in a language, by the runs of up to four letters in that language's words.

Runs are counted in a table by their hash. Each letter's chance after three letters is blended with
its chance after two, and so on down, so that a run which was never seen is unlikely but possible.
"""

import unicodedata
from collections.abc import Mapping
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from ..text.spelling import Spelling
from ..text.words import Array, Words, code_points, covered, find_words
from .national import nationals

FEWEST_WORDS = 200  # distinct ones, from which a spelling can be told
_ORDER = 4
_BITS = 18
_MIX = np.uint32(0x9E3779B1)
_BLEND = np.float32(20)  # a context that was seen this often weighs as much as the shorter one
_NOVELTY = np.float32(0.1)  # and however often it was seen, a new letter may follow it
_ALPHABET = 200  # a letter that a language lacks is one of so many
_GAP, _APOSTROPHE = ord(" "), ord("'")


def small_letters(words: Words) -> Array:
    """A code point for each of the text's."""
    if not words.irregular.any():
        return words.folded
    return np.where(words.folded, words.folded, code_points(words.text + " "))


def hashed(values: Array, bits: int) -> Array:
    places: Array = ((values * _MIX) >> np.uint32(32 - bits)).astype(np.intp)
    return places


class Runs(NamedTuple):
    """For each letter of some words and for each word's end, the runs that end there."""

    hashes: list[Array]  # by length
    fits: list[Array]  # whether the run lies within the word and the gaps around it
    starts: Array  # of each word

    @classmethod
    def of(cls, words: Words, parts_at_apostrophes: bool) -> "Runs":
        starts, ends = words.starts, words.ends
        codes = np.append(
            np.uint32(_GAP), small_letters(words)[covered(starts, ends + 1, len(words.folded))]
        )
        limits = np.cumsum(ends - starts + 1)
        codes[limits] = _GAP
        if parts_at_apostrophes:
            codes[codes == _APOSTROPHE] = _GAP
        is_letter, run, fit = codes != _GAP, codes, np.ones(len(codes), bool)
        hashes, fits = [hashed(run, _BITS)], [fit]
        for length in range(2, _ORDER + 1):
            run = (np.roll(run, 1) + np.uint32(1)) * _MIX ^ codes
            fit = np.roll(fit & is_letter, 1) if length > 2 else fit
            hashes.append(hashed(run, _BITS))
            fits.append(fit)
        return cls(hashes, fits, limits - (ends - starts))


class Profile:
    """Of one language. Its words are taken in both Unicode forms, since a book may have either."""

    def __init__(self, counts: Mapping[str, int], spelling: Spelling) -> None:
        self.counts, self._spelling = counts, spelling

    @cached_property
    def _listed(self) -> tuple[Words, Array]:
        """Its words, each with its weight. A common word counts for more, but not in proportion."""
        text, weights = " ".join(self.counts), np.sqrt(np.fromiter(self.counts.values(), float))
        if (decomposed := unicodedata.normalize("NFD", text)) != text:
            pairs = zip(self.counts, decomposed.split(" "), strict=True)
            others = {number: new for number, (old, new) in enumerate(pairs) if old != new}
            weights[list(others)] /= 2
            text, weights = (
                " ".join([text, *others.values()]),
                np.append(weights, weights[list(others)]),
            )
        words = find_words(text, self._spelling)
        entries = np.searchsorted(np.flatnonzero(code_points(text) == _GAP), words.starts)
        return words, weights[entries]

    @property
    def words(self) -> Words:
        return self._listed[0]

    @cached_property
    def parts_at_apostrophes(self) -> bool:
        """Where its words have none, though the book's own language takes them for letters."""
        return self._spelling.apostrophe_inside and not (self.words.folded == _APOSTROPHE).any()

    @cached_property
    def _tables(self) -> tuple[list[Array], float]:
        """The weight of each run, by its length, and of all letters."""
        words, weights = self._listed
        runs = Runs.of(words, False)
        each = np.append(0, np.repeat(weights, words.ends - words.starts + 1))
        tables = [
            np.bincount(hashes, each * fits, 1 << _BITS).astype(np.float32)
            for hashes, fits in zip(runs.hashes, runs.fits, strict=True)
        ]
        return tables, float(each.sum())

    @cached_property
    def letter_cost(self) -> float:
        """What a letter would cost if this language's letters came in any order: their entropy."""
        tables, total = self._tables
        shares = tables[0][tables[0] > 0] / total
        return float(-(shares * np.log(shares)).sum())

    def scores(self, runs: Runs) -> Array:
        """The logarithm of each word's chance."""
        tables, total = self._tables
        seen = tables[0].take(runs.hashes[0])
        chances = (seen + _BLEND / _ALPHABET) / (np.float32(total) + _BLEND)
        for table, hashes, fits in zip(tables[1:], runs.hashes[1:], runs.fits[1:], strict=True):
            context, seen = np.roll(seen, 1) * fits, table.take(hashes) * fits
            blend = _BLEND + _NOVELTY * context
            chances = (np.minimum(seen, context) + blend * chances) / (context + blend)
        found: Array = np.add.reduceat(np.log(chances), runs.starts)
        return found


@lru_cache(12)
def national_profile(tag: str, spelling: Spelling) -> Profile:
    return Profile(nationals()[tag].counts(), spelling)
