"""The corpus's words as possible parts of longer ones: stems, affixes, beginnings and endings."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..patterns.batch import pack, word_spans
from ..patterns.notation import EDGE
from ..patterns.stems import Stems
from ..text.substrings import Substrings, Table
from ..text.words import Array

GRAM = 4  # letters by which a beginning or an ending is known
_MOST_WORDS = 60_000  # rarer ones are often slips, and a model stores them all
_LONGEST_PREFIX = 6  # letters; a longer one is found as a word
_LONGEST_SUFFIX = 5  # likewise
_SHORTEST_STEM = 4  # shorter words turn up inside others by chance
_CAUTION = 10  # as if this many more words had the affix and no stem
_FEWEST_STEMS = 3  # one or two could be chance
_SURE_STEMS = 15  # a prefix with so many gets a feature of its own
_SURE_SHARE = 0.2  # if they are this share of the words that begin with it


class _Affixes(NamedTuple):
    hashes: Array
    shares: Array  # of the words that have it, those in which the rest is a word too
    stems: Array  # their number
    word: Array  # one of them
    size: Array


class Lexicon:
    def __init__(self, words: Sequence[str] = ()) -> None:
        """`words` are distinct, commonest first."""
        self.words = [word for word in words if len(word) > 2 and EDGE not in word][:_MOST_WORDS]

    @cached_property
    def _packed(self) -> tuple[Substrings, Array, Array]:
        batch = pack(self.words)
        return Substrings(batch), *word_spans(batch)

    @cached_property
    def _strengths(self) -> Array:
        """From 0 to 1. Short and rare words turn up inside others by chance."""
        _, starts, stops = self._packed
        ranks = np.arange(len(starts)) / (len(starts) + 1)
        strengths: Array = np.minimum(1, (stops - starts - 2.2) / 3) * (1 - 0.5 * ranks**0.5)
        return strengths

    @cached_property
    def strength(self) -> dict[str, float]:
        return dict(zip(self.words, self._strengths.tolist(), strict=True))

    @cached_property
    def stems(self) -> Table:
        """The strength of each word."""
        text, starts, stops = self._packed
        return Table(text.hashes(starts, stops), self._strengths)

    @cached_property
    def compounds(self) -> Stems:
        """By Zipf's law, a word's count falls with its rank."""
        return Stems(lambda: {word: 1 / rank for rank, word in enumerate(self.words, 1)}, tuple)

    def _affixes(self, longest: int, at_start: bool) -> _Affixes:
        text, starts, stops = self._packed
        room = (stops - starts - _SHORTEST_STEM)[:, None]
        word, size = np.nonzero(np.arange(2, longest + 1) <= room)
        size += 2
        joints = starts[word] + size if at_start else stops[word] - size
        heads, tails = text.hashes(starts[word], joints), text.hashes(joints, stops[word])
        affixes, rests = (heads, tails) if at_start else (tails, heads)
        attached = np.flatnonzero(self.stems[rests])
        hashes, firsts, stems = np.unique(affixes[attached], return_index=True, return_counts=True)
        shares = stems / (_counted(affixes, hashes) + _CAUTION) * (stems >= _FEWEST_STEMS)
        return _Affixes(hashes, shares, stems, word[attached[firsts]], size[attached[firsts]])

    @cached_property
    def _prefixes(self) -> _Affixes:
        return self._affixes(_LONGEST_PREFIX, at_start=True)

    @cached_property
    def prefixes(self) -> Table:
        return Table(self._prefixes.hashes, self._prefixes.shares)

    @cached_property
    def suffixes(self) -> Table:
        found = self._affixes(_LONGEST_SUFFIX, at_start=False)
        return Table(found.hashes, found.shares)

    def sure_prefixes(self) -> dict[str, float]:
        found = self._prefixes
        sure = np.flatnonzero((found.stems >= _SURE_STEMS) & (found.shares >= _SURE_SHARE))
        spelled = (self.words[found.word[each]][: found.size[each]] for each in sure)
        return dict(sorted(zip(spelled, found.shares[sure].round(3).tolist(), strict=True)))

    @cached_property
    def edge_likeness(self) -> tuple[Table, Table]:
        """How much a few letters prefer the beginning of a word, and how much its end."""
        text, starts, stops = self._packed
        is_long = stops - starts >= GRAM
        places = np.arange(stops.max(initial=0))
        # Those that run over a word's edge hold its character, and so are never asked for.
        anywhere = text.hashes(places, places + GRAM)

        def likeness(places: Array) -> Table:
            grams, counts = np.unique(text.hashes(places, places + GRAM), return_counts=True)
            return Table(grams, np.log(1 + 20 * counts / (_counted(anywhere, grams) + 3)) / 3)

        return likeness(starts[is_long]), likeness(stops[is_long] - GRAM)


def _counted(many: Array, some: Array) -> Array:
    """How often each of `some` occurs."""
    ordered = np.sort(many)
    counts: Array = np.searchsorted(ordered, some, "right") - np.searchsorted(ordered, some)
    return counts
