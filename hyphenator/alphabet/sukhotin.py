"""Sukhotin's vowels: the symbols that stand beside other symbols more than beside each other."""

from collections import defaultdict
from collections.abc import Container, Iterable, Mapping, Sequence
from itertools import pairwise

Neighbours = Mapping[str, Mapping[str, float]]


def count_neighbours(words: Iterable[tuple[Sequence[str], float]]) -> Neighbours:
    """The symmetric matrix of adjacent symbols, with an empty diagonal."""
    pairs: defaultdict[tuple[str, str], float] = defaultdict(float)
    for symbols, weight in words:
        for pair in pairwise(symbols):
            pairs[pair] += weight
    return neighbours_of(pairs)


def neighbours_of(pairs: Mapping[tuple[str, str], float]) -> Neighbours:
    matrix: defaultdict[str, defaultdict[str, float]] = defaultdict(lambda: defaultdict(float))
    for (first, second), weight in pairs.items():
        if first != second:
            matrix[first][second] += weight
            matrix[second][first] += weight
    return matrix


def find_vowels(
    matrix: Neighbours, known: Sequence[str] = (), barred: Container[str] = ()
) -> list[str]:
    """Vowels in the order of their discovery, after the `known` ones."""
    sums = {
        symbol: sum(row.values()) for symbol, row in sorted(matrix.items()) if symbol not in barred
    }
    vowels: list[str] = []

    def take(vowel: str) -> None:
        vowels.append(vowel)
        sums.pop(vowel, None)
        for symbol, weight in matrix.get(vowel, {}).items():
            if symbol in sums:
                sums[symbol] -= 2 * weight

    for vowel in known:
        take(vowel)
    while sums and max(sums.values()) > 0:
        take(max(sums, key=sums.__getitem__))
    return vowels
