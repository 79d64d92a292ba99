"""A font's own superscripts, which stand on the line: only their ink is high."""

import re

import numpy as np

from ..words import Array
from .glyphs import Glyphs
from .spans import ALL_HYPHENS

SUPERSCRIPT = 0.2  # the least height of one, as a share of the font's size
# Up to the last small letter of a line's first word, and up to the first one of its last word.
_TAIL, _HEAD = re.compile(r"\S*[a-z]"), re.compile(r"(?s:.* )?[^a-zA-Z ]*([a-z])\S*$")


def raised_by_their_font(glyphs: Glyphs, starts: Array, ends: Array, sizes: Array) -> set[int]:
    """The ink is slow to ask for, so only the ends of divided words are looked at."""
    text, lines = glyphs.text, list(zip(starts.tolist(), ends.tolist(), strict=True))
    divided = [n for n, (_, end) in enumerate(lines) if text[end - 1] in ALL_HYPHENS]
    tails = {0, *(n + 1 for n in divided), *np.flatnonzero(np.diff(glyphs.y[starts]) > 0) + 1}
    edges = [
        *(
            (n, found.end() - 1, -1)
            for n in tails
            if n < len(lines) and (found := _TAIL.match(text, *lines[n]))
        ),
        *((n, found.start(1), 1) for n in divided if (found := _HEAD.match(text, *lines[n]))),
    ]
    raised = set()
    heights = glyphs.ink_heights([at for _, at, _ in edges])
    for (number, at, inward), height in zip(edges, heights, strict=True):
        least, (start, end) = SUPERSCRIPT * sizes[number], lines[number]
        while height > least and start <= at + inward < end:
            raised.add(at)
            at += inward
            [height] = glyphs.ink_heights([at])
    return raised
