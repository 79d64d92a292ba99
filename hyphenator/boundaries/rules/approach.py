"""What an approach to syllabification must do, with the ONC tree as its default picture."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable

from .notation import Segments
from .phonology import Phonology
from .structure import Node, Syllable, leaves

Steps = list[str] | None  # a record for `explain`, if one is wanted


class Approach(ABC):
    def __init__(self, phonology: Phonology) -> None:
        self.phonology = phonology

    @abstractmethod
    def parse(self, word: Segments, steps: Steps) -> list[Syllable]:
        """Segments outside the syllables are appendices. May raise ParseError."""

    def syllable_tree(self, word: Segments, syllable: Syllable) -> Node:
        onset, nucleus, coda = syllable.parts(word)
        return Node("σ", [*leaves(("O", onset)), Node("R", leaves(("N", nucleus), ("C", coda)))])

    def tree(self, word: Segments, syllables: list[Syllable]) -> Node:
        before, after = (
            leaves(("A", word[: syllables[0].start])),
            leaves(("A", word[syllables[-1].end :])),
        )
        return Node("W", [*before, *(self.syllable_tree(word, each) for each in syllables), *after])


def sweep(
    start: int, end: int, candidates: Callable[[int], Iterable[Syllable]]
) -> list[Syllable] | None:
    """Left to right, taking the first candidate after which the rest can be parsed too."""
    dead_ends: set[int] = set()

    def parse_from(place: int) -> list[Syllable] | None:
        if place == end:
            return []
        for syllable in candidates(place) if place not in dead_ends else ():
            if (rest := parse_from(syllable.end)) is not None:
                return [syllable, *rest]
        dead_ends.add(place)
        return None

    return parse_from(start)
