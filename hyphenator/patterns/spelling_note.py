"""Comments in a dictionary that we write, which say what is a letter, and which way i folds."""

import re

from ..text.spelling import APOSTROPHES, Spelling
from ..text.tags import writes_dotless_i
from .patternset import PatternSet

_NOTE = re.compile(
    r"^% Apostrophes are letters: ([a-z ]*)\. Other letters:(?: (\S+))?\s*$", re.MULTILINE
)
_DOTLESS = "% I is the capital of the dotless i."
_PLACES = ("inside", "first", "last")


def spelling_note(spelling: Spelling) -> str:
    flags = (spelling.apostrophe_inside, spelling.apostrophe_first, spelling.apostrophe_last)
    places = " ".join(place for place, flag in zip(_PLACES, flags, strict=True) if flag)
    held = "".join(char for char in spelling.extra_letters if char not in spelling.twins)
    others = f"Other letters: {held}".strip()
    note = f"% Apostrophes are letters: {places or 'never'}. {others}"
    return note + f"\n{_DOTLESS}" * spelling.dotless_i


def is_spelling_note(line: str) -> bool:
    return line == _DOTLESS or _NOTE.match(line) is not None


def read_spelling(text: str, patterns: PatternSet, tag: str) -> Spelling:
    dotless_i = _DOTLESS in text or (writes_dotless_i(tag) and "ı" in patterns.alphabet)
    if note := _NOTE.search(text, 0, 1 << 16):
        inside, first, last = (place in note[1].split() for place in _PLACES)
        return Spelling(inside, first, last, note[2] or "", dotless_i)
    # A bare list has no comments, but only our exports spell out all three apostrophes.
    is_letter = patterns.alphabet.issuperset(APOSTROPHES)
    return Spelling(
        is_letter,
        is_letter,
        is_letter,
        "ʼ" * (not is_letter and "ʼ" in patterns.alphabet),
        dotless_i,
    )
