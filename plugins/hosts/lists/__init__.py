"""Lists of hyphenated words, for programs that take no patterns."""

from collections.abc import Iterable


def in_order(words: Iterable[str]) -> list[str]:
    return sorted(words, key=lambda word: (word.lower(), word.swapcase()))
