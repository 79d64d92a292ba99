"""How the letters of a corpus behave, given some choice of vowels."""

import re
import unicodedata
from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass
from math import log

import numpy as np

from ..text.words import Array, text_of
from .spelled import EDGE, Spelled

FEW = 20
_BOUND = 0.85
_BREVES = frozenset("\u0306\u032f")


@dataclass
class Habits:
    """Counts of one letter's neighbours, given the vowels."""

    total: int = 0
    alone: int = 0  # no vowel on either side
    flanked: int = 0  # alone, and after a consonant
    enclosed: int = 0  # flanked, and before a consonant too
    between: int = 0  # a vowel on both sides

    def may_be_vowel(self, letter: str) -> bool:
        # A breve often turns a vowel letter into a glide, as in й and ў.
        if not _BREVES.isdisjoint(unicodedata.normalize("NFD", letter)):
            return self.alone > self.total / 2
        return self.total < FEW or self.between < self.total / 4


class LetterCounts:
    def __init__(self, words: Spelled) -> None:
        self.counts, self._triples = words.counts, words.triples
        self._code = {letter: chr(0x100 + n) for n, letter in enumerate(self.counts, 1)}
        self._text = text_of(np.where(words.numbers, words.numbers + 0x100, ord(EDGE)))
        self._pairs: Counter[tuple[str, str]] = Counter()
        for (before, letter, _), count in self._triples.items():
            self._pairs[before, letter] += count

    def habits(self, vowels: Collection[str]) -> dict[str, Habits]:
        habits = {letter: Habits(count) for letter, count in self.counts.items()}
        for (before, letter, after), count in self._triples.items():
            if letter == EDGE:
                continue
            left, right = before != letter and before in vowels, after != letter and after in vowels
            if left and right:
                habits[letter].between += count
            elif not (left or right):
                habits[letter].alone += count
                if before not in (EDGE, letter):
                    habits[letter].flanked += count
                    habits[letter].enclosed += count * (after != EDGE)
        return habits

    def commonest_before(self, letter: str) -> int:
        """How often its commonest left neighbour stands there."""
        return max(count for (_, second), count in self._pairs.items() if second == letter)

    def is_part_of_digraphs(self, letter: str, vowels: Collection[str]) -> bool:
        """Whether it stands between consonants only beside one or two, as in `ng` or `zh`."""
        before, after = Counter[str](), Counter[str]()
        for (left, middle, right), count in self._triples.items():
            if middle == letter and left not in {EDGE, letter, *vowels} and right not in vowels:
                before[left] += count
                after[right] += count * (right not in (EDGE, letter))
        beside_two = max(sum(n for _, n in side.most_common(2)) for side in (before, after))
        return beside_two > _BOUND * before.total()

    def company(self, vowels: Collection[str]) -> dict[str, float]:
        """For each other letter, how much more its neighbours are a vowel's than a consonant's.

        From -2 to 2. A vowel follows nearly every consonant; the h of digraphs follows a few.
        """
        numbers = {letter: n for n, letter in enumerate([EDGE, *self.counts])}
        pairs = np.zeros((len(numbers), len(numbers)))
        for (before, letter, after), count in self._triples.items():
            if before == EDGE or not self._is_bound(before, letter):
                pairs[numbers[before], numbers[letter]] += count
                pairs[numbers[letter], numbers[after]] += count
        np.fill_diagonal(pairs, 0)
        is_vowel = np.array([letter in vowels for letter in numbers])
        is_consonant = ~is_vowel & (np.arange(len(numbers)) > 0)
        likeness = sum(
            _overlaps(side, side[is_vowel].sum(0))
            - _overlaps(side, side[is_consonant].sum(0) - side)
            for side in (pairs, pairs.T)
        )
        values = zip(numbers, np.asarray(likeness).tolist(), is_consonant, strict=True)
        return {letter: value for letter, value, is_other in values if is_other}

    def _is_bound(self, first: str, second: str) -> bool:
        """As u is after q, where it shows nothing of its own."""
        return self._pairs[first, second] > _BOUND * self.counts[first]

    def _runs(self, vowels: Collection[str]) -> list[str]:
        """Consonant runs and vowel runs in turn."""
        codes = "".join(self._code[vowel] for vowel in vowels)
        return re.split(f"([{codes}]+)", self._text) if codes else [self._text]

    def carried_words(self, vowels: Collection[str]) -> Counter[str]:
        """For each vowel, the words in which it is the only one."""
        codes = {self._code[vowel]: vowel for vowel in vowels}
        present = (codes.keys() & word for word in self._text.split(EDGE) if len(word) > 1)
        return Counter(codes[found.pop()] for found in present if len(found) == 1)

    def description_length(self, vowels: Collection[str]) -> float:
        """Nats needed to write the words as runs of consonants and of vowels."""
        runs = self._runs(vowels)
        first: Counter[str] = Counter()
        later: Counter[str] = Counter()
        for run, count in Counter(runs[0::2]).items():
            *ends, start = run.split(EDGE)
            if not ends:
                later[run] += count
                continue
            later[ends[0] + EDGE] += count
            first[start] += count
            for bare_word in ends[1:]:
                first[bare_word + EDGE] += count
        return sum(
            _entropy(table.values()) + _entropy(Counter(" ".join(table)).values())
            for table in (Counter(runs[1::2]), first, later)
        )


def _overlaps(rows: Array, others: Array) -> Array:
    """How much of each row's shares the others have too, leaving out the row's own letter."""
    others = others * (1 - np.eye(len(rows)))
    own, theirs = (each / np.maximum(each.sum(1, keepdims=True), 1) for each in (rows, others))
    overlaps: Array = np.minimum(own, theirs).sum(1)
    return overlaps


def _entropy(counts: Collection[int]) -> float:
    total = sum(counts)
    return -sum(count * log(count / total) for count in counts)
