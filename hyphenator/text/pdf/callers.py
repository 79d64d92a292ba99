"""Raised letters at the edge of a divided word: a note's caller, or a part of the spelling."""

from collections.abc import Callable, Iterable
from itertools import product

import regex

from .arranging import RAISED
from .lines import Line

_RAISED_SIGNS = rf"(?=(?:\S{RAISED})*\p{{L}}{RAISED})(?:\S{RAISED})++"  # such as b, a,b or 12a
_LEVEL_LETTER = rf"\p{{L}}\p{{M}}*+(?!{RAISED})"
# Each matches where the word would end or begin, if its raised letters were a caller.
_AFTER_TAIL = regex.compile(
    rf"(?<=^\S*[^\s{RAISED}])(?={_RAISED_SIGNS}(?!{_LEVEL_LETTER}))",
)
_BEFORE_HEAD = regex.compile(
    rf"(?:^|\s)\P{{L}}*?{_RAISED_SIGNS}\K(?=\S+$)",
)
_INSIDE_A_WORD = regex.compile(rf"(?<={_LEVEL_LETTER})(\p{{L}}){RAISED}(?={_LEVEL_LETTER})")


class Callers:
    def __init__(self, lines: Iterable[Line], is_known: Callable[[str], bool]) -> None:
        self._is_known = is_known
        # A caller never stands inside a word, as the w of takʷa does.
        self._spelled = {
            each for line in lines if line.marked for each in _INSIDE_A_WORD.findall(line.marked)
        }

    def readings(self, line: Line, following: Line) -> tuple[str, str]:
        """The two lines' marked texts, with a space between the divided word and any caller."""
        marked = line.marked or line.text, following.marked or following.text
        if not (line.marked or following.marked):
            return marked
        heads = _BEFORE_HEAD.sub(" ", marked[0], 1), marked[0]
        tails = _AFTER_TAIL.sub(" ", marked[1], 1), marked[1]
        for reading in product(heads, tails):
            if self._is_known("".join(runs_beside_hyphen(*reading))):
                return reading
        head = heads[self._is_spelled(marked[0].rpartition(" ")[2])]
        return head, tails[self._is_spelled(marked[1].partition(" ")[0])]

    def _is_spelled(self, run: str) -> bool:
        return {*regex.findall(rf"(\p{{L}}){RAISED}", run)} <= self._spelled

    def set_apart(self, line: Line, following: Line) -> None:
        for each, marked in zip((line, following), self.readings(line, following), strict=True):
            if each.marked:
                each.marked, each.text = marked, marked.replace(RAISED, "")


def runs_beside_hyphen(text: str, next_text: str) -> tuple[str, str]:
    """The runs of signs on each side of the hyphen that ends `text`."""
    head, tail = text.rpartition(" ")[2], next_text.partition(" ")[0]
    return head.replace(RAISED, "")[:-1], tail.replace(RAISED, "")
