"""The result that every approach gives: syllables over a word's segments."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .notation import Segments


class ParseError(Exception):
    """Why a word has no syllables under these rules."""


class Syllable(NamedTuple):
    """Where its onset, nucleus and coda start, and where it ends."""

    start: int
    nucleus: int
    coda: int
    end: int

    def parts(self, word: Segments) -> tuple[Segments, Segments, Segments]:
        return (
            word[self.start : self.nucleus],
            word[self.nucleus : self.coda],
            word[self.coda : self.end],
        )


class Node(NamedTuple):
    label: str
    children: Sequence["Node"] = ()

    def lines(self) -> Iterator[str]:
        yield self.label
        for number, child in enumerate(self.children, 1):
            first, later = ("└─ ", "   ") if number == len(self.children) else ("├─ ", "│  ")
            for place, line in enumerate(child.lines()):
                yield (later if place else first) + line


def leaves(*labelled: tuple[str, Segments]) -> list[Node]:
    return [Node(f"{label}: {' '.join(segments)}") for label, segments in labelled if segments]
