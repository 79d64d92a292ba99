"""Multigraphs: letters that keep such close company that they act as one."""

from collections import Counter
from collections.abc import Collection

from .diphthongs import expected_pairs
from .prior import Usual, usual
from .spelled import EDGE, Spelled

_FEWEST = 5
_INSEPARABLE = 0.85


def _common_pairs(words: Spelled) -> list[tuple[str, str, int]]:
    floor = max(_FEWEST, words.counts.total() / 3000)
    return [
        (first, second, count)
        for (first, second), count in words.pairs.items()
        if count >= (1 if _is_modifier(second) else floor)
    ]


def inseparable_pairs(words: Spelled) -> list[str]:
    """Pairs whose letters hardly occur apart. These are found before the vowels are known."""
    return [
        first + second
        for first, second, count in _common_pairs(words)
        if count > _INSEPARABLE * max(words.counts[first], words.counts[second])
        and not _is_modifier(first)
    ]


def _is_modifier(letter: str) -> bool:
    return usual(letter) is Usual.SIGN


def consonant_pairs(words: Spelled, vowels: Collection[str]) -> list[str]:
    before_vowel: Counter[tuple[str, str]] = Counter()
    for (first, second, third), count in words.triples.items():
        before_vowel[first, second] += count * (third in vowels and third != second)
    bound: Counter[str] = Counter()
    for (first, second), count in words.pairs.items():
        bound[second] += count * (first not in vowels)
    found = []
    for first, second, count in _common_pairs(words):
        if first in vowels or first == second:
            continue
        forward, backward = count / words.counts[first], count / words.counts[second]
        if second in vowels:  # as in qu, where the vowel letter is no nucleus
            is_one = forward > _INSEPARABLE and before_vowel[first, second] > _INSEPARABLE * count
        else:
            only_modifies = _is_modifier(second) or bound[second] > 0.92 * words.counts[second]
            is_close = max(forward, backward) > 0.5 or forward + backward > 0.66
            begins_words = words.triples[EDGE, first, second] >= max(2, count / 300)
            ends_words = backward > 0.5 and words.triples[first, second, EDGE] > count / 10
            is_one = only_modifies or (is_close and (begins_words or ends_words))
        if is_one:
            found.append(first + second)
    return found


def long_vowels(words: Spelled, vowels: Collection[str]) -> list[str]:
    """If some vowel is doubled about as often as chance would have it, length is written so."""
    parted: Counter[tuple[str, str]] = Counter()
    for (first, between, second), count in words.triples.items():
        if first in vowels and second in vowels and between not in vowels and between != EDGE:
            parted[first, second] += count
    expected = expected_pairs(parted)
    doubled = {each: count for each in vowels if (count := words.pairs[each, each])}
    floor = max(_FEWEST, len(words) / 100)
    if not any(count >= max(floor, 0.3 * expected(each, each)) for each, count in doubled.items()):
        return []
    return [each * 2 for each, count in doubled.items() if count >= _FEWEST]
