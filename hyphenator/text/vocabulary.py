"""The words of a corpus with their counts. Memory grows with the vocabulary, not the text."""

import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from itertools import accumulate, islice

import numpy as np
import regex

from .spelling import POSSIBLE_LETTERS, SOFT_HYPHEN, Spelling
from .words import find_words

# TeX looks no further into a word, and longer runs are seldom words.
LONGEST_LEARNED = 63

_STRAY_MARKS = regex.compile(r"^[\p{M}\p{Cf}]+|\p{Cf}+$")
_INNER_SIGN = regex.compile(r"(?<=\p{Ll})[^\p{L}\p{M}\p{C}\p{Pd}'’.,;/\\{}()\[\]…](?=\p{Ll})")
_SAMPLE = 10_000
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
    # A verse number is no word, even where some digit is a letter.
    signs = spelling.extra_letters + "'’"
    return Counter({word: count for word, count in counts.items() if word.strip(signs)})


def by_frequency(counts: Mapping[str, int]) -> dict[str, int]:
    return dict(sorted(counts.items(), key=lambda item: (-item[1], item[0])))


def folded_counts(written: Mapping[str, int], spelling: Spelling) -> dict[str, int]:
    counts: Counter[str] = Counter()
    for word, count in written.items():
        counts[spelling.fold(word)] += count
    counts.pop("", 0)
    return by_frequency(counts)


def names_among(written: Collection[str], spelling: Spelling) -> frozenset[str]:
    """Folded words that always start with a capital."""
    lower = {spelling.fold(word) for word in written if not word[0].istitle()}
    return frozenset(spelling.fold(word) for word in written if word[0].istitle()) - lower


class Vocabulary:
    """Keeps every sign that may be a letter, since its role is decided after reading."""

    def __init__(self, extra_letters: str = "") -> None:
        self._generous = Spelling(True, True, True, extra_letters + POSSIBLE_LETTERS)
        self._opening: list[str] = []
        self._sample: dict[str, None] = {}
        self.tokens: Counter[str] = Counter()

    def _add(self, tokens: Counter[str]) -> None:
        self._sample |= dict.fromkeys(islice(tokens, max(0, _SAMPLE - len(self._sample))))
        self.tokens.update(count_words(tokens, self._generous))

    def inner_signs(self) -> dict[str, str]:
        """Symbols that often stand between two small letters, each with one such word."""
        found = [(sign, token) for token in self._sample for sign in _INNER_SIGN.findall(token)]
        counts = Counter(sign for sign, _ in found)
        least = max(5, len(self._sample) / 100)
        return {sign: token[:40] for sign, token in reversed(found) if counts[sign] >= least}

    def words(self, extra_letters: str = "") -> Counter[str]:
        """With every apostrophe that touches a letter."""
        return count_words(self.tokens, Spelling(True, True, True, extra_letters))

    def add_text(self, text: str) -> None:
        tokens = _clean(text).split()
        self._opening += tokens[: _OPENING_TOKENS - len(self._opening)]
        self._add(Counter(tokens))

    def add_counts(self, counts: Iterable[tuple[str, int]]) -> None:
        tokens: Counter[str] = Counter()
        for token, count in counts:
            tokens[_clean(token)] += max(count, 1)
        self._add(tokens)

    def written(self, spelling: Spelling) -> dict[str, int]:
        return by_frequency(count_words(self.tokens, spelling))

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
