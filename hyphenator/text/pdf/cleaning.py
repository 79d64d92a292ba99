"""Undoing what typesetting adds to a text: ligatures, loose accents and running heads."""

import re
import unicodedata
from collections import Counter

_ACCENTS = dict(
    zip(
        "´ˆ˜¨¯˘˙˚˝ˇ¸˛`",
        "\u0301\u0302\u0303\u0308\u0304\u0306\u0307\u030a\u030b\u030c\u0327\u0328\u0300",
        strict=True,
    )
)
_BELOW = re.compile(r"([cCsStT])(¸)")
_LOOSE_ACCENT = re.compile(rf"([{''.join(_ACCENTS)}])([^\W\d_])")
_LIGATURE_OR_SHAPE = re.compile("[\ufb00-\ufdff\ufe70-\ufefc]+")
_FEWEST_RUNNING_HEADS = 3


def whole_letters(text: str) -> str:
    """TeX's oldest fonts set an accent as a glyph of its own, beside its letter."""
    text = _LIGATURE_OR_SHAPE.sub(lambda found: unicodedata.normalize("NFKC", found[0]), text)
    return _LOOSE_ACCENT.sub(_accented, _BELOW.sub(r"\2\1", text))


def _accented(found: re.Match[str]) -> str:
    letter = unicodedata.normalize("NFC", found[2].replace("ı", "i") + _ACCENTS[found[1]])
    return letter if len(letter) == 1 else found[0]


def without_margins(pages: list[str]) -> list[str]:
    """Page numbers and running heads would come between the halves of a broken word."""
    lines = [[line.strip() for line in page.split("\n") if line.strip()] for page in pages]
    at_edges = Counter(
        wording for page in lines for wording in {*map(_wording, page[:2] + page[-2:])}
    )

    within = Counter(_wording(line) for page in lines for line in page[2:-2])

    def is_margin(page: list[str], place: int) -> bool:
        wording = _wording(page[place])
        is_at_edge = place < 2 or place >= len(page) - 2
        # A refrain recurs too, but anywhere on the page.
        recurs = at_edges[wording] >= _FEWEST_RUNNING_HEADS + 3 * within[wording]
        return is_at_edge and (not wording or recurs)

    return [
        "\n".join(line for place, line in enumerate(page) if not is_margin(page, place))
        for page in lines
    ]


def _wording(line: str) -> str:
    return re.sub(r"[\d\s–—-]", "", line)
