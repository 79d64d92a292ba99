"""Keeping an exception's break the only one between its two nuclei.

Say the usual cut gives `as-tra`, and some words want `a-stra`. Then `a3stra` alone would give
`a-s-tra`. So it also forbids the other gaps of its stretch, its rivals: `a3s4t4r4a`.

Gaps after the break get one level more, and gaps before it one less, as in `a2s2t3r4a`. Where two
such patterns of one level match, the earlier break wins.
"""

from .notation import EDGE, spell
from .nuclei import SyllableShape


def with_rivals_forbidden(pattern: str, level: int, shape: SyllableShape) -> str:
    """`pattern` has one break, and holds the nucleus on each side of it."""
    left, right = pattern.split(str(level))
    text, own = left + right, len(left)
    nuclei = [place for place in range(len(text)) if _is_nucleus(text, place, shape)]
    first = max((place for place in nuclei if place < own), default=-1)
    second = min((place for place in nuclei if place >= own), default=len(text) - 1)
    levels = [0] * (len(text) + 1)
    for gap in range(first + 1, second + 1):
        levels[gap] = level + (gap > own) - (gap < own)
    return spell(text, tuple(levels))


def _is_nucleus(text: str, place: int, shape: SyllableShape) -> bool:
    if text[place] in shape.vowel_chars or text[place] not in shape.syllabic:
        return text[place] in shape.vowel_chars
    around = text[max(place - 1, 0) : place + 2]
    is_closed = len(around) == 3 and around[0] != EDGE and set(around).isdisjoint(shape.vowel_chars)
    return is_closed and around[2] not in shape.syllabic
