"""Keeping an exception's break the only one between its two nuclei."""

from collections import defaultdict
from collections.abc import Collection, Sequence

from .notation import EDGE, spell
from .nuclei import SyllableShape


class Rivals:
    """A pattern bans each other gap of its stretch. A tie goes to the earlier gap.

    It may leave out the first nucleus, since an unknown coda is banned anyway. A longer onset
    could then begin before its letters, so each of those gets a ban too.
    """

    def __init__(self, shape: SyllableShape, onsets: Collection[str]) -> None:
        """`onsets` are those before which level 1 breaks."""
        self._shape = shape
        self._leaders: defaultdict[str, list[str]] = defaultdict(list)
        for onset in onsets:
            for start in range(1, len(onset)):
                self._leaders[onset[start:]].append(onset[:start])

    def banned(self, pattern: str, level: int) -> list[str]:
        left, right = pattern.split(str(level))
        text, own = left + right, len(left)
        first, second = self._nuclei(text, own)
        levels = [0] * (len(text) + 1)
        for gap in range(first + 1, second + 1):
            levels[gap] = level + (gap > own) - (gap < own)
        further = (f"{level - 1}{each}{text}" for each in self.leaders(text, own))
        return [spell(text, tuple(levels)), *further]

    def leaders(self, text: str, gap: int) -> Sequence[str]:
        """What can stand before these letters, and begin an onset."""
        first, second = self._nuclei(text, gap)
        return self._leaders.get(text[:second], ()) if first < 0 else ()

    def _nuclei(self, text: str, gap: int) -> tuple[int, int]:
        nuclei = [place for place in range(len(text)) if self._is_nucleus(text, place)]
        first = max((place for place in nuclei if place < gap), default=-1)
        return first, min((place for place in nuclei if place >= gap), default=len(text) - 1)

    def _is_nucleus(self, text: str, place: int) -> bool:
        shape = self._shape
        if text[place] in shape.peaks or text[place] not in shape.syllabic:
            return text[place] in shape.peaks
        around = text[max(place - 1, 0) : place + 2]
        is_closed = len(around) == 3 and around[0] != EDGE and set(around).isdisjoint(shape.peaks)
        return is_closed and around[2] not in shape.syllabic
