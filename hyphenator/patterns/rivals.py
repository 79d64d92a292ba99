"""Keeping an exception's break the only one between its two nuclei.

Say the usual cut gives `as-tra`, and some words want `a-stra`. Then `a3stra` alone would give
`a-s-tra`. So it also forbids the other gaps of its stretch, its rivals: `a3s4t4r4a`. Gaps after the
break get one level more, and gaps before it one less, as in `a2s2t3r4a`. Where two such patterns of
one level match, the earlier break wins.

An *open* pattern, such as `2t3r4a`, leaves out the first nucleus, and so serves every vowel. But it
cannot see a rival further to the left: if `str` is an onset, level 1 still gives `a-st-ra`. So each
longer onset gets a further ban, here `2stra`.
"""

from collections import defaultdict
from collections.abc import Collection, Sequence

from .notation import EDGE, spell
from .nuclei import SyllableShape


class Rivals:
    def __init__(self, shape: SyllableShape, onsets: Collection[str]) -> None:
        """`onsets` are those before which level 1 breaks."""
        self._shape = shape
        self._longer: defaultdict[str, list[str]] = defaultdict(list)  # for tr, the s of str
        for onset in onsets:
            for start in range(1, len(onset)):
                self._longer[onset[start:]].append(onset[:start])

    def forbidden(self, pattern: str, level: int) -> list[str]:
        """The pattern, which has one break, with its rivals forbidden; and its further bans."""
        left, right = pattern.split(str(level))
        text, own = left + right, len(left)
        first, second = self._nuclei(text, own)
        levels = [0] * (len(text) + 1)
        for gap in range(first + 1, second + 1):
            levels[gap] = level + (gap > own) - (gap < own)
        further = (f"{level - 1}{each}{text}" for each in self.onset_starts(text, own))
        return [spell(text, tuple(levels)), *further]

    def onset_starts(self, text: str, gap: int) -> Sequence[str]:
        """For an open pattern, what could stand before it and make a longer onset."""
        first, second = self._nuclei(text, gap)
        return self._longer.get(text[:second], ()) if first < 0 else ()

    def _nuclei(self, text: str, gap: int) -> tuple[int, int]:
        """The places of those around a gap. The first is -1 in an open pattern."""
        nuclei = [place for place in range(len(text)) if self._is_nucleus(text, place)]
        first = max((place for place in nuclei if place < gap), default=-1)
        return first, min((place for place in nuclei if place >= gap), default=len(text) - 1)

    def _is_nucleus(self, text: str, place: int) -> bool:
        vowels, syllabic = self._shape.vowel_chars, self._shape.syllabic
        if text[place] in vowels or text[place] not in syllabic:
            return text[place] in vowels
        around = text[max(place - 1, 0) : place + 2]
        is_closed = len(around) == 3 and around[0] != EDGE and set(around).isdisjoint(vowels)
        return is_closed and around[2] not in syllabic
