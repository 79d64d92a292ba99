"""Level 8, which forbids a break inside a multigraph, or before a mark or a sign."""

from collections.abc import Collection, Iterable

import numpy as np
import regex

from ..text.spelling import CLOSING_LETTERS, SHOWN_VIRAMA
from ..text.words import Array
from .batch import chars_of
from .notation import EDGE, FORBID
from .nuclei import SyllableShape

_MARK = regex.compile(r"[\p{M}\p{GCB=Extend}\p{GCB=SpacingMark}\p{GCB=V}\p{GCB=T}]")
_CONSONANT, _VIRAMA = regex.compile(r"\p{InSC=Consonant}"), regex.compile(r"\p{InSC=Virama}")


def guards_for(shape: SyllableShape, chars: Collection[str]) -> list[str]:
    ban = str(FORBID)
    guards = [*mark_guards(chars), *(ban + sign for sign in shape.signs)]
    # A word's first consonant is no syllable, if a virama takes its vowel away.
    for virama in filter(SHOWN_VIRAMA.match, chars):
        guards += [EDGE + each + virama + ban for each in chars if _CONSONANT.match(each)]
    for each in shape.multigraphs:
        guards.append(ban.join(each))
        if each in shape.consonants and each[-1] in shape.vowel_chars:  # the u of qu is no nucleus
            guards += [each + ban + vowel for vowel in shape.vowel_chars]
    return guards


def mark_guards(chars: Iterable[str]) -> list[str]:
    """TeX and libhyphen know nothing of graphemes, so the patterns forbid a break before a mark."""
    return [f"{FORBID}{char}" for char in chars if _MARK.match(char)]


def joiner_guards(chars: Collection[str]) -> list[str]:
    """Our patterns are made for words without their joiners, which TeX and libhyphen leave in."""
    if not any(map(_VIRAMA.match, chars)):
        return []
    closing = [f"{FORBID}{each}" for each in CLOSING_LETTERS if each[0] in chars]
    return [*closing, *(f"{FORBID}{joiner}{FORBID}" for joiner in "\u200c\u200d")]


def before_marks(batch: Array) -> Array:
    marks = [ord(char) for char in chars_of(batch) if _MARK.match(char)]
    return np.isin(batch, marks) if marks else np.zeros(len(batch), bool)
