"""The words of a corpus with their counts. Memory grows with the vocabulary, not the text."""

import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from itertools import accumulate, filterfalse, islice

import numpy as np
import regex

from .spelling import POSSIBLE_LETTERS, SOFT_HYPHEN, Spelling
from .words import find_words

# TeX looks no further into a word, and longer runs are seldom words.
LONGEST_LEARNED = 63

_STRAY_MARKS = regex.compile(r"^[\p{M}\p{Cf}]+|\p{Cf}+$")
_INNER_SIGN = regex.compile(r"(?<=\p{Ll})[^\p{L}\p{M}\p{C}\p{Pd}'’.,;/\\{}()\[\]…](?=\p{Ll})")
_BARE = regex.compile(r"^\P{L}+|[^\p{L}\p{M}'’]+$")
_SAMPLE = 10_000
_MOST_WAITING = 2_000_000  # signs of text
_PASSAGE_TOKENS = 110
_OPENING_TOKENS = 40 * _PASSAGE_TOKENS


def count_words(tokens: Mapping[str, int], spelling: Spelling) -> dict[str, int]:
    """The words within counted strings, as they are written."""
    counts, others = dict(tokens), _not_plainly_words(tokens, spelling)
    weights = list(map(counts.pop, others))
    words = find_words(" ".join(others), spelling)
    chosen = words.ordinary & (words.ends - words.starts <= LONGEST_LEARNED)
    token_ends = np.cumsum([len(token) + 1 for token in others])
    owners = np.searchsorted(token_ends, words.starts[chosen], "right").tolist()
    signs = spelling.extra_letters + "'’"
    for word, owner in zip(words.strings(chosen), owners, strict=True):
        if not word.isalpha():
            word = _STRAY_MARKS.sub("", word)
        if word.strip(signs):  # a verse number is no word, even where some digit is a letter
            counts[word] = counts.get(word, 0) + weights[owner]
    return counts


def _not_plainly_words(tokens: Collection[str], spelling: Spelling) -> list[str]:
    """Most strings are nothing but letters, and need no closer look."""
    text = "".join(tokens)
    # Letters to Unicode, whose part in a word depends on the spelling.
    doubtful = {sign for sign in "ʼ" + spelling.extra_letters if sign.isalpha() and sign in text}
    if not doubtful and max(map(len, tokens), default=0) <= LONGEST_LEARNED:
        return list(filterfalse(str.isalpha, tokens))
    return [
        token
        for token in tokens
        if not (token.isalpha() and doubtful.isdisjoint(token) and len(token) <= LONGEST_LEARNED)
    ]


def by_frequency(counts: Mapping[str, int]) -> dict[str, int]:
    """Words with the same count are in the order of their code points."""
    words = sorted(counts)
    words.sort(key=counts.__getitem__, reverse=True)
    return {word: counts[word] for word in words}


def folded_counts(written: Mapping[str, int], spelling: Spelling) -> dict[str, int]:
    counts: dict[str, int] = {}
    for word, count in zip(spelling.fold_all(written), written.values(), strict=True):
        counts[word] = counts.get(word, 0) + count
    counts.pop("", 0)
    return by_frequency(counts)


def names_among(written: Collection[str], spelling: Spelling) -> frozenset[str]:
    """Folded words that always start with a capital."""
    names = frozenset(spelling.fold_all([word for word in written if word[0].istitle()]))
    others = [word for word in written if not word[0].istitle()] if names else []
    return names.difference(spelling.fold_all(others))


class Vocabulary:
    """Keeps every sign that may be a letter, since its role is decided after reading."""

    def __init__(self, extra_letters: str = "") -> None:
        self._generous = Spelling(True, True, True, extra_letters + POSSIBLE_LETTERS)
        self._opening: list[str] = []
        self._sample: dict[str, None] = {}
        self._tokens: dict[str, int] = {}
        self._signs: dict[str, str] = {}  # inner signs of text that is no longer at hand
        # Strings between spaces wait here, so that each distinct one is searched for words once.
        self._waiting: Counter[str] = Counter()
        self._waiting_signs = 0
        self.loose_accents = 0  # those that the text wrote apart from their letters, as NFD does
        # By language: the passages that may be in another one, counted a second time.
        self.parts: dict[str, Vocabulary] = {}

    @classmethod
    def restored(
        cls, tokens: Mapping[str, int], passage: str, signs: Mapping[str, str]
    ) -> "Vocabulary":
        """From what `tokens`, `passage` and `inner_signs` gave."""
        vocabulary = cls()
        vocabulary._tokens, vocabulary._signs = dict(tokens), dict(signs)
        vocabulary._opening = passage.split()
        return vocabulary

    @classmethod
    def joined(cls, parts: Iterable["Vocabulary"]) -> "Vocabulary":
        whole = cls()
        for part in parts:
            whole._add_tokens(dict(part.tokens))
            whole._add_to_sample(part._sample)
            whole._opening += part._opening[: _OPENING_TOKENS - len(whole._opening)]
            whole._signs |= part._signs
            whole.loose_accents += part.loose_accents
            for tag, each in part.parts.items():
                whole.part_in(tag)._add_tokens(dict(each.tokens))
        return whole

    def part_in(self, tag: str) -> "Vocabulary":
        if tag not in self.parts:
            self.parts[tag] = Vocabulary()
            self.parts[tag]._generous = self._generous
        return self.parts[tag]

    def without(self, parts: Iterable[Mapping[str, int]]) -> "Vocabulary":
        tokens = Counter(self.tokens)
        for part in parts:
            tokens -= Counter(part)
        opening = (each for each in self._opening if _BARE.sub("", each) in tokens)
        return Vocabulary.restored(tokens, " ".join(opening), self.inner_signs())

    @property
    def opening(self) -> str:
        return " ".join(self._opening)

    @property
    def tokens(self) -> Mapping[str, int]:
        self._take_in_waiting()
        return self._tokens

    def _take_in_waiting(self) -> None:
        if self._waiting:
            self._add(self._waiting)
        self._waiting, self._waiting_signs = Counter(), 0

    def _add(self, strings: Mapping[str, int]) -> None:
        self._add_to_sample(strings)
        self._add_tokens(count_words(strings, self._generous))

    def _add_to_sample(self, strings: Iterable[str]) -> None:
        self._sample |= dict.fromkeys(islice(strings, max(0, _SAMPLE - len(self._sample))))

    def _add_tokens(self, found: dict[str, int]) -> None:
        for token in self._tokens.keys() & found.keys():
            found[token] += self._tokens[token]
        self._tokens |= found

    def inner_signs(self) -> dict[str, str]:
        """Symbols that often stand between two small letters, each with one such word."""
        self._take_in_waiting()
        mixed = filterfalse(str.isalpha, self._sample)
        found = [(sign, token) for token in mixed for sign in _INNER_SIGN.findall(token)]
        counts = Counter(sign for sign, _ in found)
        least = max(5, len(self._sample) / 100)
        own = {sign: token[:40] for sign, token in reversed(found) if counts[sign] >= least}
        return self._signs | own

    def words(self, extra_letters: str = "") -> Counter[str]:
        """With every apostrophe that touches a letter."""
        return Counter(count_words(self.tokens, Spelling(True, True, True, extra_letters)))

    def is_decomposed(self) -> bool:
        """Whether most of the text's accents stand apart. The tokens are always composed."""
        accents = (
            n * (len(unicodedata.normalize("NFD", t)) - len(t)) for t, n in self.tokens.items()
        )
        return self.loose_accents > 0 and 2 * self.loose_accents > sum(accents)

    def _clean(self, text: str, times: int = 1) -> str:
        composed = unicodedata.normalize("NFC", bare := text.replace(SOFT_HYPHEN, ""))
        self.loose_accents += times * max(len(bare) - len(composed), 0)
        return composed

    def add_text(self, text: str) -> None:
        tokens = self._clean(text).split()
        self._opening += tokens[: _OPENING_TOKENS - len(self._opening)]
        self._waiting.update(tokens)
        self._waiting_signs += len(text)
        if self._waiting_signs > _MOST_WAITING:
            self._take_in_waiting()

    def add_counts(self, counts: Iterable[tuple[str, int]]) -> None:
        tokens: Counter[str] = Counter()
        for token, count in counts:
            tokens[self._clean(token, max(count, 1))] += max(count, 1)
        self._take_in_waiting()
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
