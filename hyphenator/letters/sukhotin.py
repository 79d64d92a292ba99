"""Sukhotin's vowels: the symbols that stand beside other symbols more than beside each other."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

Neighbours = Mapping[str, Mapping[str, float]]


def count_neighbours(words: Iterable[tuple[Sequence[str], float]]) -> Neighbours:
    """The symmetric matrix of adjacent symbols, with an empty diagonal."""
    pairs: defaultdict[tuple[str, str], float] = defaultdict(float)
    for symbols, weight in words:
        for pair in pairwise(symbols):
            pairs[pair] += weight
    matrix: defaultdict[str, defaultdict[str, float]] = defaultdict(lambda: defaultdict(float))
    for (first, second), weight in pairs.items():
        if first != second:
            matrix[first][second] += weight
            matrix[second][first] += weight
    return matrix


def find_vowels(matrix: Neighbours) -> list[str]:
    """Vowels in the order of their discovery."""
    sums = {symbol: sum(row.values()) for symbol, row in sorted(matrix.items())}
    vowels = []
    while sums and sums[vowel := max(sums, key=sums.__getitem__)] > 0:
        vowels.append(vowel)
        del sums[vowel]
        for symbol, weight in matrix[vowel].items():
            if symbol in sums:
                sums[symbol] -= 2 * weight
    return vowels
