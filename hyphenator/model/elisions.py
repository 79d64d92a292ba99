"""Listed breaks beside an apostrophe, like the last one of au-jour-d'hui.

The apostrophe ends the word, so the minimums would rule the break out. But what follows goes to
the next line too.
"""

from collections.abc import Mapping

import numpy as np

from ..text.spelling import APOSTROPHES, Breaks, Minimums, Spelling, count_letters
from ..text.words import Array, Words


def near_edges(listed: Mapping[str, Breaks], minimums: Minimums) -> dict[str, Breaks]:
    """The breaks that leave too few letters on one side."""
    left, right = minimums
    found = {
        word: tuple(gap for gap in breaks if not left <= gap <= len(word) - right)
        for word, breaks in listed.items()
    }
    return {word: breaks for word, breaks in found.items() if breaks}


def offsets_beside_apostrophes(
    words: Words, chosen: Array, near: Mapping[str, Breaks], spelling: Spelling, minimums: Minimums
) -> list[int]:
    """What the apostrophe joins must reach the minimum alone, so radio's gets no radi-o's."""
    text, starts, ends = words.text, words.starts.tolist(), words.ends.tolist()
    before, after = dict[int, int](), dict[int, int]()
    for n in np.flatnonzero(words.starts[1:] - words.ends[:-1] == 1).tolist():
        if text[ends[n]] in APOSTROPHES:
            after[n] = count_letters(text[starts[n + 1] : ends[n + 1]])
            before[n + 1] = count_letters(text[starts[n] : ends[n]])
    offsets = []
    for n in filter(chosen.__getitem__, before.keys() | after.keys()):
        written = text[starts[n] : ends[n]]
        if breaks := near.get(spelling.fold(written)):
            word, gaps = spelling.fold_with_gaps(written, spelling.fold(written))
            offsets += [
                starts[n] + gaps[gap]
                for gap in breaks
                if gap in gaps
                and max(count_letters(word[:gap]), before.get(n, 0)) >= minimums.left
                and max(count_letters(word[gap:]), after.get(n, 0)) >= minimums.right
            ]
    return offsets
