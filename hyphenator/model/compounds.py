"""Approved words that a text writes with a hard hyphen, like Mercedes-Benz.

They are followed where the whole compound stands, and say nothing of Mercedes by itself.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

import numpy as np

from ..text.records import Record
from ..text.spelling import Minimums, Spelling, breaks_between, printable
from ..text.words import Array, Words, code_points

_HYPHENS = [*map(ord, "-‐‑")]


def compounds_among(records: Iterable[Record]) -> list[Record]:
    return [each for each in records if "-" in each.word or _may_be_compound(each)]


def _may_be_compound(record: Record) -> bool:
    """In a list, Mercedes-Benz looks just like Java-Script."""
    word = record.word
    if word[1:] == word[1:].lower() or word.isupper():
        return False
    return any(part[:1].isupper() for part in record.parts[1:])


class Compounds:
    def __init__(self, records: Sequence[Record], spelling: Spelling, minimums: Minimums) -> None:
        self._spelling, self._minimums = spelling, minimums
        # By their folded letters: the gaps that have a break or a hyphen.
        self._gaps: dict[str, set[int]] = {}
        for each in records:
            parts = [spelling.fold(part) for part in "-".join(each.parts).split("-")]
            self._gaps["".join(parts)] = set(breaks_between(parts))

    def over(self, offsets: Array, words: Words, chosen: Array) -> Array:
        """`offsets` into the text, with those of each compound's chosen words replaced."""
        is_kept, added = np.ones(len(offsets), bool), list[int]()
        for chain in _chains(words):
            written = [words.text[words.starts[n] : words.ends[n]] for n in chain]
            folded = list(map(self._spelling.fold, written))
            gaps, joints = self._gaps.get("".join(folded)), breaks_between(folded)
            if gaps is None or not gaps.issuperset(joints):
                continue
            for number, word, form, before in zip(
                chain, written, folded, (0, *joints), strict=True
            ):
                if chosen[number]:
                    start = int(words.starts[number])
                    is_kept[slice(*np.searchsorted(offsets, [start, start + len(word)]))] = False
                    own = tuple(
                        sorted(gap - before for gap in gaps if 0 < gap - before < len(form))
                    )
                    places = self._spelling.fold_with_gaps(word, form)[1]
                    shown = printable(form, own, *self._minimums)
                    added += [start + places[gap] for gap in shown if gap in places]
        return np.sort(np.concatenate([offsets[is_kept], np.array(added, offsets.dtype)]))


def _chains(words: Words) -> Iterator[range]:
    """The numbers of words that hyphens join."""
    is_next = words.starts[1:] - words.ends[:-1] == 1
    is_joined = is_next & np.isin(code_points(words.text)[words.ends[:-1]], _HYPHENS)
    edges = np.flatnonzero(np.diff(is_joined, prepend=False, append=False)).tolist()
    for first, last in list(pairwise(edges))[::2]:
        yield range(first, last + 1)
