"""Evidence from a cut's place in its word: near an edge, or at the joint of two parts."""

from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from itertools import repeat
from math import log

import numpy as np

from ...patterns.batch import word_starts
from ...text.words import Array
from .sites import Sites

COMPOUND = "joins two words"
_MOST_WORDS = 60_000
_GRAM = 4
_LONGEST_AFFIX = 6
_CAUTION = 10  # as if this many more words had the affix and no stem


class Lexicon:
    """The corpus's words, commonest first, as possible parts of longer ones."""

    def __init__(self, words: Sequence[str] = ()) -> None:
        self.words = [word for word in words if len(word) > 2][:_MOST_WORDS]

    @cached_property
    def strength(self) -> dict[str, float]:
        """From 0 to 1. Short and rare words turn up inside others by chance."""
        size = len(self.words) + 1
        return {
            word: min(1, (len(word) - 2.2) / 3) * (1 - 0.5 * (rank / size) ** 0.5)
            for rank, word in enumerate(self.words)
        }

    def _affixes(self, parts: Sequence[tuple[str, str]]) -> dict[str, float]:
        """Each affix with the share of its words in which the rest is a word too."""
        known = self.strength
        having = Counter(affix for affix, _ in parts)
        attached = Counter(affix for affix, rest in parts if rest in known)
        return {each: n / (having[each] + _CAUTION) for each, n in attached.items() if n > 2}

    @cached_property
    def prefixes(self) -> dict[str, float]:
        sizes = range(2, _LONGEST_AFFIX + 1)
        return self._affixes([(w[:n], w[n:]) for n in sizes for w in self.words if len(w) > n + 3])

    @cached_property
    def suffixes(self) -> dict[str, float]:
        sizes = range(2, _LONGEST_AFFIX)
        return self._affixes(
            [(w[-n:], w[:-n]) for n in sizes for w in self.words if len(w) > n + 3]
        )

    @cached_property
    def edge_likeness(self) -> tuple[dict[str, float], dict[str, float]]:
        """How much a few letters prefer the beginning of a word, and how much its end."""
        words = [word for word in self.words if len(word) >= _GRAM]
        anywhere = Counter(
            word[n : n + _GRAM] for word in words for n in range(len(word) - _GRAM + 1)
        )
        firsts, lasts = Counter(w[:_GRAM] for w in words), Counter(w[-_GRAM:] for w in words)
        begins, ends = (
            {gram: log(1 + 20 * n / (anywhere[gram] + 3)) / 3 for gram, n in edge.items()}
            for edge in (firsts, lasts)
        )
        return begins, ends


def place_features(sites: Sites, lexicon: Lexicon) -> dict[str, Array]:
    """One value for each cut."""
    owner = np.repeat(sites.word, sites.sizes)
    offsets = sites.gap - word_starts(sites.batch)[owner]
    words = list(map(sites.words.__getitem__, owner.tolist()))
    heads = [word[:n] for word, n in zip(words, offsets.tolist(), strict=True)]
    tails = [word[n:] for word, n in zip(words, offsets.tolist(), strict=True)]
    rests = np.fromiter(map(len, tails), int, len(tails))

    def looked_up(table: dict[str, float], keys: Sequence[str]) -> Array:
        return np.fromiter(map(table.get, keys, repeat(0)), float, len(keys))

    head, tail = looked_up(lexicon.strength, heads), looked_up(lexicon.strength, tails)
    prefix, suffix = looked_up(lexicon.prefixes, heads), looked_up(lexicon.suffixes, tails)
    begins, ends = lexicon.edge_likeness
    beginning = looked_up(begins, [each[:_GRAM] for each in tails])
    ending = looked_up(ends, [each[-_GRAM:] for each in heads])
    sizes = np.repeat(sites.sizes, sites.sizes)
    is_pair, no_onset = sizes == 1, sites.cut == sizes - 1
    follows = np.append(False, (sites.word[1:] == sites.word[:-1]))[: len(sites.word)]
    after_pair = np.repeat(follows & np.roll(sites.sizes == 1, 1), sites.sizes)
    before_pair = np.repeat(np.roll(follows & (sites.sizes == 1), -1), sites.sizes)
    is_last = np.repeat(~np.roll(follows, -1), sites.sizes)
    is_first = np.repeat(~follows, sites.sizes)
    return {
        COMPOUND: np.sqrt(head * tail),
        "a word follows": tail,
        "follows a word": head,
        "follows a likely prefix": prefix,
        "joins a prefix and a word": np.sqrt(prefix * tail),
        "joins a prefix and a beginning": np.sqrt(prefix) * beginning,
        "joins a word and a beginning": head * beginning,
        "joins a word and a suffix": np.sqrt(head * suffix),
        "a suffix follows": suffix,
        "a suffix follows a coda": suffix * (no_onset & ~is_pair),
        "a word follows a coda": tail * (no_onset & ~is_pair),
        "a beginning follows": beginning,
        "follows an ending": ending,
        "joins an ending and a beginning": ending * beginning,
        "place: two letters follow": rests == 2,
        "place: three letters follow": rests == 3,
        "place: after two letters": offsets == 2,
        "place: before the last syllable": is_last,
        "after vowels: any cut": after_pair & ~is_pair,
        "after vowels: a lone consonant": after_pair & (sizes == 2),
        "after vowels: with a coda": after_pair & (sites.cut > 0),
        "place: after a vowel that begins the word": is_first & (offsets == sites.cut + 1),
        "pair place: in the last syllable": is_pair & is_last,
        "pair place: in the first syllable": is_pair & is_first,
        "pair place: after a vowel pair": is_pair & after_pair,
        "pair place: before a vowel pair": is_pair & before_pair,
        "coda place: after a vowel pair": no_onset & ~is_pair & after_pair,
        "coda place: in the first syllable": no_onset & ~is_pair & is_first,
        "coda place: before the last syllable": no_onset & ~is_pair & is_last,
    }
