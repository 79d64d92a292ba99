"""Vowels: Sukhotin proposes them, and three other views of the corpus may object.

Sukhotin takes any letter that often touches consonants for a vowel: the `h` of digraphs, the
`s` of clusters, a soft sign. Such a letter seldom stands alone between consonants or carries
a word by itself, and the corpus is more regular when it is counted as a consonant.
"""

import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from math import log

from ..text.spelling import graphemes
from .letters import Letters
from .seeding import first_vowels
from .sukhotin import count_neighbours, find_vowels

_EDGE = " "
_MOSTLY = 0.65
_CLEAR_SAVING = 0.8  # nats an occurrence
_SOME_SAVING = 0.5
_FEW = 20
_BREVES = frozenset("\u0306\u032f")
_VOWEL_NAME = re.compile(
    r"LETTER (?:(?!WITH)[A-Z-]+ )*(?:Y?[AEIOU]+|SCHWA)(?: WITH [A-Z ]+| BAR)?$"
)


@dataclass
class _Habits:
    """Counts of one letter's neighbours, given the vowels."""

    total: int = 0
    alone: int = 0  # no vowel on either side
    between: int = 0  # a vowel on both sides

    def may_be_vowel(self, letter: str) -> bool:
        # A breve often turns a vowel letter into a glide, as in й and ў.
        if not _BREVES.isdisjoint(unicodedata.normalize("NFD", letter)):
            return self.alone > self.total / 2
        return self.total < _FEW or self.between < self.total / 4


class _Corpus:
    def __init__(self, words: Sequence[Letters]) -> None:
        self.counts = Counter(letter for word in words for letter in word)
        self._code = {letter: chr(0x100 + n) for n, letter in enumerate(self.counts)}
        self._words = ["".join(map(self._code.__getitem__, word)) for word in words]
        self._text = _EDGE + _EDGE.join(self._words) + _EDGE
        letters = [letter for word in words for letter in (_EDGE, *word)] + [_EDGE]
        self._triples = Counter(zip(letters, letters[1:], letters[2:], strict=False))

    def habits(self, vowels: Collection[str]) -> dict[str, _Habits]:
        habits = {letter: _Habits(count) for letter, count in self.counts.items()}
        for (before, letter, after), count in self._triples.items():
            if letter != _EDGE:
                left, right = (
                    before != letter and before in vowels,
                    after != letter and after in vowels,
                )
                habits[letter].alone += count * (not left and not right)
                habits[letter].between += count * (left and right)
        return habits

    def _runs(self, vowels: Collection[str]) -> list[str]:
        """Consonant runs and vowel runs in turn."""
        codes = "".join(self._code[vowel] for vowel in vowels)
        return re.split(f"([{codes}]+)", self._text) if codes else [self._text]

    def carried_words(self, vowels: Collection[str]) -> Counter[str]:
        """For each vowel, the words in which it is the only one."""
        codes = {self._code[vowel]: vowel for vowel in vowels}
        present = (codes.keys() & word for word in self._words if len(word) > 1)
        return Counter(codes[found.pop()] for found in present if len(found) == 1)

    def description_length(self, vowels: Collection[str]) -> float:
        """Nats needed to write the words as runs of consonants and of vowels."""
        runs = self._runs(vowels)
        first: Counter[str] = Counter()
        later: Counter[str] = Counter()
        for run, count in Counter(runs[0::2]).items():
            *ends, start = run.split(_EDGE)
            if not ends:
                later[run] += count
                continue
            later[ends[0] + _EDGE] += count
            first[start] += count
            for bare_word in ends[1:]:
                first[bare_word + _EDGE] += count
        return sum(
            _entropy(table.values()) + _entropy(Counter("\n".join(table)).values())
            for table in (Counter(runs[1::2]), first, later)
        )


def _entropy(counts: Collection[int]) -> float:
    total = sum(counts)
    return -sum(count * log(count / total) for count in counts)


def base_letter(letter: str) -> str:
    return unicodedata.normalize("NFD", letter)[0]


def _is_named_vowel(letter: str) -> bool:
    return _VOWEL_NAME.search(unicodedata.name(base_letter(letter), "")) is not None


def _names_hold(corpus: _Corpus, vowels: Collection[str]) -> bool:
    """Whether this language uses its script's vowel letters as Unicode names them."""
    common = [letter for letter, _ in corpus.counts.most_common(12)]
    named = {letter for letter in common if _is_named_vowel(letter)}
    agreed = len(named & set(vowels))
    return agreed >= 3 and agreed >= len(named) - 1 and agreed >= len(set(vowels) & set(common)) - 1


def classify(words: Sequence[Letters], stated: Mapping[str, bool]) -> set[str]:
    """The vowels among the letters of distinct words. `stated` letters are not judged."""
    corpus = _Corpus(words)
    matrix = count_neighbours((word, 1) for word in words)
    known = [letter for letter in corpus.counts if stated.get(letter)]
    barred = {letter for letter, is_vowel in stated.items() if not is_vowel}
    seeds = known or first_vowels(words, matrix)
    while True:
        vowels = find_vowels(matrix, [each for each in seeds if each not in barred], barred)
        trust_names = _names_hold(corpus, vowels)
        impostor = _worst_impostor(corpus, vowels, known, trust_names)
        if impostor is None:
            break
        barred.add(impostor)
    habits = corpus.habits(set(vowels))
    found = set(vowels)
    if trust_names:
        found = {each for each in found if habits[each].total >= _FEW}
        found |= {
            each for each, own in habits.items() if _is_named_vowel(each) and own.may_be_vowel(each)
        }
    found = _lean_on_bases(habits, found)
    return {letter for letter in {*found, *stated} if stated.get(letter, True)}


def _worst_impostor(
    corpus: _Corpus, vowels: list[str], settled: Collection[str], trust_names: bool
) -> str | None:
    habits, carried = corpus.habits(set(vowels)), corpus.carried_words(vowels)
    carried_per_nucleus = carried.total() / max(1, sum(habits[each].alone for each in vowels))
    length = corpus.description_length(vowels)
    savings = {}
    for vowel in vowels[1:]:
        own = habits[vowel]
        expected = carried_per_nucleus * own.alone
        carries_none = expected >= 4 and carried[vowel] < expected / 5
        seldom_alone = own.alone < _MOSTLY * own.total
        if (
            vowel in settled
            or (trust_names and _is_named_vowel(vowel))
            or not (carries_none or seldom_alone)
        ):
            continue
        saving = length - corpus.description_length(set(vowels) - {vowel})
        needed = 0 if trust_names else _SOME_SAVING if carries_none else _CLEAR_SAVING
        if saving > needed * own.total:
            savings[vowel] = saving
    return max(savings, key=savings.__getitem__, default=None)


def _lean_on_bases(habits: Mapping[str, _Habits], vowels: set[str]) -> set[str]:
    """A letter with marks is of its base letter's kind, unless it clearly behaves otherwise."""
    result = set(vowels)
    for letter, own in habits.items():
        base = base_letter(letter)
        if base == letter or base not in habits or len(graphemes(letter)) > 1:
            continue
        if base in vowels and own.may_be_vowel(letter):
            result.add(letter)
        elif base not in vowels and (own.total < _FEW or own.alone < _MOSTLY * own.total):
            result.discard(letter)
    return result
