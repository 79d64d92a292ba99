"""A comment in exported pattern files that says which signs are letters, for reading them back."""

import re

from ..text.spelling import APOSTROPHES, Spelling
from .patternset import PatternSet

_NOTE = re.compile(
    r"^% Apostrophes are letters: ([a-z ]*)\. Other letters:(?: (\S+))?\s*$", re.MULTILINE
)
_PLACES = ("inside", "first", "last")


def spelling_note(spelling: Spelling) -> str:
    flags = (spelling.apostrophe_inside, spelling.apostrophe_first, spelling.apostrophe_last)
    places = " ".join(place for place, flag in zip(_PLACES, flags, strict=True) if flag)
    others = f"Other letters: {spelling.extra_letters}".strip()
    return f"% Apostrophes are letters: {places or 'never'}. {others}"


def read_spelling(text: str, patterns: PatternSet) -> Spelling:
    if note := _NOTE.search(text, 0, 1 << 16):
        inside, first, last = (place in note[1].split() for place in _PLACES)
        return Spelling(inside, first, last, note[2] or "")
    # A bare list has no comments, but only our exports spell out all three apostrophes.
    is_letter = patterns.alphabet.issuperset(APOSTROPHES)
    return Spelling(is_letter, is_letter, is_letter)
