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


def findings(language: Language, hyphens: Sequence[Hyphen]) -> dict[str, list[Finding]]:
    breaks: dict[int, Breaks] = {}
    models = [language if each.other is None else each.other for each in hyphens]
    for model in {id(each): each for each in models if isinstance(each, Language)}.values():
        numbers = [number for number, each in enumerate(models) if each is model]
        (alone := copy(model)).house = replace(model.house, names="")  # only the book tells a name
        found = alone.breaks([hyphens[n].written for n in numbers])
        breaks |= {
            n: () if hyphens[n].is_name else each for n, each in zip(numbers, found, strict=True)
        }
    listed: list[Finding] = [
        _described(each, breaks.get(number, ()))
        | {"language": getattr(model, "tag", model or None), "has_model": number in breaks}
        for number, (each, model) in enumerate(zip(hyphens, models, strict=True))
    ]
    rungs = [each.printed.in_a_row for each in hyphens]
    house = language.house
    ladders: list[Finding] = [
        listed[max(number - rung + 1, 0)] | {"lines": rung}
        for number, (rung, following) in enumerate(pairwise([*rungs, 0]))
        if following != rung + 1
    ]
    page_turns = [
        finding
        for finding, each in zip(listed, hyphens, strict=True)
        if each.printed.next_page != each.printed.page and not each.printed.is_hard
    ]
    return {
        "against_rules": [
            *(each | {"rule": "ladder"} for each in ladders if each["lines"] > house.ladder > 0),
            *(each | {"rule": "page_end"} for each in page_turns if not house.page_end),
        ],
        "hyphens": listed,
        "not_allowed": [each for each in listed if not each["is_allowed"]],
        "in_a_row": [each for each in ladders if each["lines"] >= _LADDER],
        "page_turns": page_turns,
    }


def _described(hyphen: Hyphen, breaks: tuple[int, ...]) -> Finding:
    printed, word = hyphen.printed, hyphen.written
    parts = pieces(word, (hyphen.offset,)) if word else [printed.head, printed.tail]
    return {
        "printed": "-".join(parts),
        "allowed": "-".join(pieces(word, breaks)) if word else None,
        "is_allowed": not word or hyphen.offset in breaks,
        "is_hard": printed.is_hard,
        **hyphen.place._asdict(),
    }
