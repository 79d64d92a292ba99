"""Level 8, which forbids a break inside a multigraph, or before a mark or a sign."""

from collections.abc import Iterable

import numpy as np
import regex

from ..text.words import Array
from .batch import signs_of
from .notation import FORBID
from .nuclei import SyllableShape

_MARK = regex.compile(r"[\p{M}\p{GCB=Extend}\p{GCB=SpacingMark}\p{GCB=V}\p{GCB=T}]")


def guards_for(shape: SyllableShape, signs: Iterable[str]) -> list[str]:
    ban = str(FORBID)
    guards = [*mark_guards(signs), *(ban + sign for sign in shape.signs)]
    for each in shape.multigraphs:
        guards.append(ban.join(each))
        if each in shape.consonants and each[-1] in shape.peaks:  # the u of qu is no nucleus
            guards += [each + ban + vowel for vowel in shape.peaks]
    return guards


def mark_guards(signs: Iterable[str]) -> list[str]:
    """TeX and libhyphen know nothing of graphemes, so the patterns forbid a break before a mark."""
    return [f"{FORBID}{sign}" for sign in signs if _MARK.match(sign)]


def before_marks(batch: Array) -> Array:
    marks = [ord(sign) for sign in signs_of(batch) if _MARK.match(sign)]
    return np.isin(batch, marks) if marks else np.zeros(len(batch), bool)
