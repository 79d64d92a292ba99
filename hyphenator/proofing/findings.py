"""What can be said of a PDF's hyphens with no reader: each as JSON, and the faults of layout."""

from collections.abc import Sequence
from copy import copy
from dataclasses import replace
from itertools import pairwise
from typing import Any

from ..model.language import Language
from ..text.spelling import Breaks, pieces
from .book import Hyphen

Finding = dict[str, Any]

_LADDER = 3  # hyphenated lines in a row


class Findings:
    """A hyphen is described only when it is asked for, since a book has many thousands."""

    def __init__(self, language: Language, hyphens: Sequence[Hyphen]) -> None:
        self._house, self._hyphens = language.house, hyphens
        self._models = [language if each.other is None else each.other for each in hyphens]
        self._breaks = _allowed_breaks(hyphens, self._models)
        self.are_allowed = [
            not each.written or each.offset in self._breaks.get(number, ())
            for number, each in enumerate(hyphens)
        ]

    def as_json(self) -> dict[str, list[Finding]]:
        return {
            "against_rules": self.against_rules(),
            "hyphens": list(map(self._described, range(len(self._hyphens)))),
            "not_allowed": self.not_allowed(),
            "in_a_row": self._ladders(_LADDER),
            "page_turns": self._page_turns(),
        }

    def not_allowed(self) -> list[Finding]:
        return [
            self._described(n) for n, is_allowed in enumerate(self.are_allowed) if not is_allowed
        ]

    def against_rules(self) -> list[Finding]:
        ladders = self._ladders(self._house.ladder + 1) if self._house.ladder > 0 else []
        page_turns = [] if self._house.page_end else self._page_turns()
        return [
            *(each | {"rule": "ladder"} for each in ladders),
            *(each | {"rule": "page_end"} for each in page_turns),
        ]

    def _ladders(self, fewest_lines: int) -> list[Finding]:
        """The first hyphen of each."""
        rungs = [each.printed.in_a_row for each in self._hyphens]
        return [
            self._described(max(number - rung + 1, 0)) | {"lines": rung}
            for number, (rung, following) in enumerate(pairwise([*rungs, 0]))
            if following != rung + 1 and rung >= fewest_lines
        ]

    def _page_turns(self) -> list[Finding]:
        return [
            self._described(number)
            for number, each in enumerate(self._hyphens)
            if each.printed.next_page != each.printed.page and not each.printed.is_hard
        ]

    def _described(self, number: int) -> Finding:
        hyphen, model = self._hyphens[number], self._models[number]
        printed, word = hyphen.printed, hyphen.written
        parts = pieces(word, (hyphen.offset,)) if word else [printed.head, printed.tail]
        return {
            "printed": "-".join(parts),
            "allowed": "-".join(pieces(word, self._breaks.get(number, ()))) if word else None,
            "is_allowed": self.are_allowed[number],
            "is_hard": printed.is_hard,
            **hyphen.place._asdict(),
            "language": getattr(model, "tag", model or None),
            "has_model": number in self._breaks,
        }


def _allowed_breaks(
    hyphens: Sequence[Hyphen], models: Sequence[Language | str]
) -> dict[int, Breaks]:
    """By the number of each hyphen whose language has a model."""
    breaks: dict[int, Breaks] = {}
    for model in {id(each): each for each in models if isinstance(each, Language)}.values():
        numbers = [number for number, each in enumerate(models) if each is model]
        (alone := copy(model)).house = replace(model.house, names="")  # only the book tells a name
        found = alone.breaks([hyphens[n].written for n in numbers])
        breaks |= {
            n: () if hyphens[n].is_name else each for n, each in zip(numbers, found, strict=True)
        }
    return breaks
