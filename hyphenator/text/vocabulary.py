"""The words of a corpus with their counts. Memory grows with the vocabulary, not the text."""

import unicodedata
from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import accumulate

import numpy as np
import regex

from .spelling import SOFT_HYPHEN, Spelling
from .words import find_words

# TeX looks no further into a word, and longer runs are seldom words.
LONGEST_LEARNED = 63

_STRAY_MARKS = regex.compile(r"^[\p{M}\p{Cf}]+|\p{Cf}+$")
_PASSAGE_TOKENS = 110
_OPENING_TOKENS = 40 * _PASSAGE_TOKENS


def count_words(tokens: Mapping[str, int], spelling: Spelling) -> Counter[str]:
    """The words within counted strings, as they are written."""
    words = find_words(" ".join(tokens), spelling)
    chosen = words.ordinary & (words.ends - words.starts <= LONGEST_LEARNED)
    token_ends = np.cumsum([len(token) + 1 for token in tokens])
    owners = np.searchsorted(token_ends, words.starts[chosen], "right").tolist()
    weights = list(tokens.values())
    counts: Counter[str] = Counter()
    for word, owner in zip(words.strings(chosen), owners, strict=True):
        counts[word if word.isalpha() else _STRAY_MARKS.sub("", word)] += weights[owner]
    counts.pop("", 0)
    return counts


def by_frequency(counts: Mapping[str, int]) -> dict[str, int]:
    return dict(sorted(counts.items(), key=lambda item: (-item[1], item[0])))


def folded_counts(written: Mapping[str, int], spelling: Spelling) -> dict[str, int]:
    counts: Counter[str] = Counter()
    for word, count in written.items():
        counts[spelling.fold(word)] += count
    counts.pop("", 0)
    return by_frequency(counts)


def names_among(written: Mapping[str, int], spelling: Spelling) -> frozenset[str]:
    """Folded words that always start with a capital."""
    lower = {spelling.fold(word) for word in written if not word[0].istitle()}
    return frozenset(spelling.fold(word) for word in written if word[0].istitle()) - lower


class Vocabulary:
    """Keeps every apostrophe beside a letter, since their role is decided after reading."""

    def __init__(self, extra_letters: str = "") -> None:
        self._generous = Spelling(True, True, True, extra_letters)
        self._opening: list[str] = []
        self.counts: Counter[str] = Counter()

    def add_text(self, text: str) -> None:
        tokens = _clean(text).split()
        self._opening += tokens[: _OPENING_TOKENS - len(self._opening)]
        self.counts.update(count_words(Counter(tokens), self._generous))

    def add_counts(self, counts: Iterable[tuple[str, int]]) -> None:
        tokens: Counter[str] = Counter()
        for token, count in counts:
            tokens[_clean(token)] += max(count, 1)
        self.counts.update(count_words(tokens, self._generous))

    def written(self, spelling: Spelling) -> dict[str, int]:
        return by_frequency(count_words(self.counts, spelling))

    def passage(self) -> str:
        """A stretch of the opening text with few names in it."""
        capitals = [0, *accumulate(not token.islower() for token in self._opening)]
        starts = [0] + [
            n + 1 for n, token in enumerate(self._opening[:-_PASSAGE_TOKENS]) if token.endswith(".")
        ]
        size = min(_PASSAGE_TOKENS, len(self._opening))
        start = min(starts, key=lambda n: capitals[n + size] - capitals[n])
        return " ".join(self._opening[start : start + size])[:3000]


def _clean(text: str) -> str:
    return unicodedata.normalize("NFC", text.replace(SOFT_HYPHEN, ""))
