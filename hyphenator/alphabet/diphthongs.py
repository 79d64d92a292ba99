"""Mayer's test for diphthongs: two vowels touch more often than one consonant parts them."""

from collections import Counter, defaultdict
from collections.abc import Callable, Container, Iterable, Mapping, Sequence


def _count_vowel_pairs(
    words: Iterable[Sequence[str]], vowels: Container[str]
) -> tuple[Counter[tuple[str, str]], Counter[tuple[str, str]]]:
    """How often each ordered pair is adjacent, and how often one consonant apart."""
    adjacent: Counter[tuple[str, str]] = Counter()
    parted: Counter[tuple[str, str]] = Counter()
    for symbols in words:
        last = -3
        for place, symbol in enumerate(symbols):
            if symbol in vowels:
                if place - last <= 2:
                    (adjacent if place - last == 1 else parted)[symbols[last], symbol] += 1
                last = place
    return adjacent, parted


def find_diphthongs(
    words: Iterable[Sequence[str]], vowels: Container[str]
) -> list[tuple[str, str]]:
    adjacent, parted = _count_vowel_pairs(words, vowels)
    return sorted(pair for pair, count in adjacent.items() if count > parted[pair])


def expected_pairs(parted: Mapping[tuple[str, str], float]) -> Callable[[str, str], float]:
    """How often two vowels would be a consonant apart if each ignored the other."""
    firsts: defaultdict[str, float] = defaultdict(float)
    seconds: defaultdict[str, float] = defaultdict(float)
    for (first, second), count in parted.items():
        firsts[first] += count
        seconds[second] += count
    total = max(sum(parted.values()), 1)
    return lambda first, second: firsts[first] * seconds[second] / total
