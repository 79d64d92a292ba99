"""Numbers that are no part of the text: those of pages, and those in the margin beside a line."""

import re
from statistics import median

import numpy as np

from .glyphs import Glyphs

_ROMAN = "(?=[mdclxvi])m?(?:c[md]|d?c{0,3})(?:x[cl]|l?x{0,3})(?:i[xv]|v?i{0,3})"
NUMBER = re.compile(rf"\d+|{_ROMAN}(?!\S)")
_AT_THE_END = re.compile(rf"(?:\d+|(?<!\S){_ROMAN})$")
_DIGIT_OR_DASH = re.compile(r"[\d–—-]")
_PAGE_NUMERALS = "ivxlc"  # page numbers never reach d; a line of `mi` or `di` is text
_LONGEST = 12  # signs of a number
_NEIGHBOURS = 2  # lines on each side, which show how far the column reaches
_CLEAR = 0.9  # from the start of one sign to that of the next, as a share of the font's size


def wording_of(text: str) -> str:
    """Without numbers, dashes and spaces, so that a running head is the same on every page."""
    if not (rest := text.lstrip(_PAGE_NUMERALS))[:1].isalnum():
        text = rest
    if not (rest := text.rstrip(_PAGE_NUMERALS))[-1:].isalnum():
        text = rest
    return _DIGIT_OR_DASH.sub("", text.replace(" ", ""))


def with_numbers_apart(glyphs: Glyphs, spans: list[np.ndarray]) -> list[np.ndarray]:
    """A number becomes a line of its own if no letter of the lines around it is as far out."""
    x = glyphs.x
    bodies = [_without_numbers(glyphs.text, span) for span in spans]
    parted = []
    for place, (span, body) in enumerate(zip(spans, bodies, strict=True)):
        if len(body) in (0, len(span)):
            parted.append(span)
            continue
        left, right = x[body].min(), x[body].max()
        around = [x[each] for each in bodies[max(place - _NEIGHBOURS, 0) : place + _NEIGHBOURS + 1]]
        column = [xs for xs in around if len(xs) and xs.min() <= right and left <= xs.max()]
        reach = np.concatenate(column)
        first, last = span[span < body[0]], span[span > body[-1]]
        is_first, is_last = (
            len(column) > 1 and _is_outside(glyphs, each, body, reach) for each in (first, last)
        )
        parted += [first] * is_first + [last] * is_last
        parted.append(span[len(first) * is_first : len(span) - len(last) * is_last])
    return parted


def _without_numbers(text: str, span: np.ndarray) -> np.ndarray:
    """The line's signs between the numbers that open and close it."""
    start, end = span.item(0), span.item(-1) + 1
    first = NUMBER.match(text, start, end)
    last = NUMBER.match(text, end - 1, end) and _AT_THE_END.search(
        text, max(end - _LONGEST, start), end
    )
    if not (first or last):
        return span
    start, end = first.end() if first else start, last.start() if last else end
    return span[(span >= start) & (span < end)]


def _is_outside(glyphs: Glyphs, number: np.ndarray, body: np.ndarray, reach: np.ndarray) -> bool:
    if not len(number):
        return False
    size, xs = glyphs.size(int(number[0])), glyphs.x[number]
    height = glyphs.y[number[0]] - median(glyphs.y[body].tolist())
    is_level = abs(height) < 0.1 * size  # and so no note's mark
    clear = max(reach.min() - xs.max(), xs.min() - reach.max())
    return bool(is_level and clear > _CLEAR * size)
