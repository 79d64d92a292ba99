"""Exceptions that differ in case alone, like Stau-be-cken and staub-ecken.

Each holds for its own spelling, and the one with the fewest capitals for every other. Patterns
cannot see case, so they get the breaks that all of them share.
"""

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from ..text.spelling import Breaks, Spelling, graphemes, pieces

Capitals = tuple[int, ...]


def capitals(word: str) -> Capitals:
    """Which of its graphemes are capitals."""
    if word == word.lower():
        return ()
    return tuple(place for place, each in enumerate(graphemes(word)) if each != each.lower())


def folded_entry(parts: Sequence[str], spelling: Spelling) -> tuple[str, Breaks]:
    word = spelling.fold("".join(parts))
    return word, inner_breaks(tuple(map(len, map(spelling.fold, parts))), len(word))


@lru_cache(maxsize=1 << 14)
def inner_breaks(lengths: tuple[int, ...], word_length: int) -> Breaks:
    """Between pieces of these lengths. Remembered, since a long list has few such shapes."""
    return tuple(gap for gap in accumulate(lengths[:-1]) if 0 < gap < word_length)


class Form(NamedTuple):
    entry: str  # like Stau-be-cken
    breaks: Breaks  # in the folded word


class CasedWord(NamedTuple):
    forms: Mapping[Capitals, Form]

    @property
    def usual(self) -> Breaks:
        return self.forms[min(self.forms, key=len)].breaks

    @property
    def shared(self) -> Breaks:
        forms = self.forms.values()
        return tuple(gap for gap in self.usual if all(gap in form.breaks for form in forms))

    @property
    def entries(self) -> list[str]:
        return [form.entry for form in self.forms.values()]

    @property
    def differs(self) -> bool:
        return len({form.breaks for form in self.forms.values()}) > 1

    def breaks_of(self, written: str) -> Breaks:
        form = self.forms.get(capitals(written))
        return form.breaks if form else self.usual


def sort_out(entries: Iterable[str], spelling: Spelling) -> tuple[list[str], dict[str, CasedWord]]:
    """A folded entry for each word, and the words whose breaks depend on their case."""
    forms: dict[str, dict[Capitals, Form]] = {}
    for entry in entries:
        word, breaks = folded_entry(entry.split("-"), spelling)
        forms.setdefault(word, {})[capitals(entry.replace("-", ""))] = Form(entry, breaks)
    words = {word: CasedWord(own) for word, own in forms.items()}
    folded = ["-".join(pieces(word, each.shared)) for word, each in words.items()]
    return folded, {word: each for word, each in words.items() if each.differs}
