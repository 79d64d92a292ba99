"""A word in tiles, with a gap to tap wherever a break could be printed."""

from collections.abc import Sequence
from typing import Any

import regex

from ..model.language import Language
from ..text.spelling import graphemes, printable
from .writing import direction

_JOINS_NEXT = regex.compile(r"[\p{Joining_Type=D}\p{Joining_Type=L}]")
_JOINS_PREVIOUS = regex.compile(r"[\p{Joining_Type=D}\p{Joining_Type=R}]")
_JOINER = "\u200d"


def tiles_of(model: Language, word: str, guess: Sequence[int]) -> dict[str, Any]:
    folded, gaps = model.spelling.fold_with_gaps(word, model.spelling.fold(word))
    allowed = {
        gaps[gap]
        for gap in printable(folded, tuple(gaps), model.patterns.left, model.patterns.right)
    }
    ends = [*sorted(allowed), len(word)]
    tiles = [word[start:end] for start, end in zip([0, *ends], ends, strict=False)]
    shown = list(tiles)
    for index in range(1, len(tiles)):
        # Arabic letters keep their joined forms although a button stands between them.
        if _JOINS_NEXT.match(graphemes(tiles[index - 1])[-1]) and _JOINS_PREVIOUS.match(
            tiles[index]
        ):
            shown[index - 1], shown[index] = shown[index - 1] + _JOINER, _JOINER + shown[index]
    return {
        "tiles": tiles,
        "shown": shown,
        "guess": [end in guess for end in ends[:-1]],
        "direction": direction(word),
    }
