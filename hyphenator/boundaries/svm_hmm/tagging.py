"""The numbered tags that the SVM-HMM gives each sign. The highest number repeats."""

from ...text.words import Array
from ..supervision import constituents

_POSITIONS = 4


class Constituents:
    """For phonemes, as in the paper: onset, nucleus and coda."""

    names = ("O1", "O2", "O3", "N1", "N2", "C1", "C2", "C3", "C4")
    count = len(names)

    @staticmethod
    def tags(syllable: str, vowels: frozenset[str]) -> list[int]:
        spans = zip(constituents(syllable, vowels), (0, 3, 5), (2, 4, 8), strict=True)
        return [min(first + n, last) for part, first, last in spans for n in range(len(part))]

    @staticmethod
    def starts(tags: Array) -> Array:
        """For each sign but the first, whether it begins a syllable: O1, or N1 after no onset."""
        starts: Array = (tags[1:] == 0) | ((tags[1:] == 3) & (tags[:-1] > 2))
        return starts


class Positions:
    """For letters, whose silent vowels fit no constituent: the place within the syllable."""

    names = tuple("123456789")  # format 1 used all nine
    count = _POSITIONS

    @staticmethod
    def tags(syllable: str, vowels: frozenset[str]) -> list[int]:
        return [min(n, _POSITIONS - 1) for n in range(len(syllable))]

    @staticmethod
    def starts(tags: Array) -> Array:
        starts: Array = tags[1:] == 0
        return starts


SCHEMES: dict[str, type[Constituents | Positions]] = {
    "constituents": Constituents,
    "positions": Positions,
}
