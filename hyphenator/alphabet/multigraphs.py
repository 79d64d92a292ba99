"""Multigraphs: letters that keep such close company that they act as one."""

from collections import Counter
from collections.abc import Collection, Sequence
from itertools import pairwise

from .diphthongs import count_vowel_pairs, expected_pairs
from .letters import Letters
from .prior import Usual, usual

_FEWEST = 5
_INSEPARABLE = 0.85


class _Pairs:
    def __init__(self, words: Sequence[Letters]) -> None:
        self.letters = Counter(letter for word in words for letter in word)
        self.counts = Counter(pair for word in words for pair in pairwise(word))
        self.floor = max(_FEWEST, self.letters.total() / 3000)

    def common(self) -> list[tuple[str, str, int]]:
        return [
            (first, second, count)
            for (first, second), count in self.counts.items()
            if count >= (1 if _is_modifier(second) else self.floor)
        ]


def inseparable_pairs(words: Sequence[Letters]) -> list[str]:
    """Pairs whose letters hardly occur apart. These are found before the vowels are known."""
    pairs = _Pairs(words)
    return [
        first + second
        for first, second, count in pairs.common()
        if count > _INSEPARABLE * max(pairs.letters[first], pairs.letters[second])
        and not _is_modifier(first)
    ]


def _is_modifier(letter: str) -> bool:
    return usual(letter) is Usual.SIGN


def consonant_pairs(words: Sequence[Letters], vowels: Collection[str]) -> list[str]:
    pairs = _Pairs(words)
    initial = Counter(word[:2] for word in words)
    final = Counter(word[-2:] for word in words)
    before_vowel = Counter(
        (first, second)
        for word in words
        for first, second, third in zip(word, word[1:], word[2:], strict=False)
        if third in vowels and third != second
    )
    bound: Counter[str] = Counter()
    for (first, second), count in pairs.counts.items():
        bound[second] += count * (first not in vowels)
    found = []
    for first, second, count in pairs.common():
        if first in vowels or first == second:
            continue
        forward, backward = count / pairs.letters[first], count / pairs.letters[second]
        if second in vowels:  # as in qu, where the vowel letter is no nucleus
            is_one = forward > _INSEPARABLE and before_vowel[first, second] > _INSEPARABLE * count
        else:
            only_modifies = _is_modifier(second) or bound[second] > 0.92 * pairs.letters[second]
            is_close = max(forward, backward) > 0.5 or forward + backward > 0.66
            begins_words = initial[first, second] >= max(2, count / 300)
            ends_words = backward > 0.5 and final[first, second] > count / 10
            is_one = only_modifies or (is_close and (begins_words or ends_words))
        if is_one:
            found.append(first + second)
    return found


def long_vowels(words: Sequence[Letters], vowels: Collection[str]) -> list[str]:
    """If some vowel is doubled about as often as chance would have it, length is written so."""
    adjacent, parted = count_vowel_pairs(words, vowels)
    expected = expected_pairs(parted)
    doubled = {first: count for (first, second), count in adjacent.items() if first == second}
    floor = max(_FEWEST, len(words) / 100)
    if not any(count >= max(floor, 0.3 * expected(each, each)) for each, count in doubled.items()):
        return []
    return [each * 2 for each, count in doubled.items() if count >= _FEWEST]
