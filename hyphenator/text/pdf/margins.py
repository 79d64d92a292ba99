"""Heads, numbers and crop marks, which would come between the halves of a divided word."""

import re
from collections import Counter, defaultdict
from itertools import chain, pairwise, product
from math import inf
from operator import attrgetter
from statistics import median
from typing import NamedTuple

from .lines import Line
from .numbers import NUMBER

# A step between lines that is this many times the usual one sets them apart.
APART = 1.25
_ROWS_IN_A_MARGIN = 2


class _Row(NamedTuple):
    """The lines that stand side by side at the top or the foot of a page."""

    lines: list[Line]
    wording: str
    is_apart: bool


def usual_step(pages: list[list[Line]]) -> float:
    """From one line to the next, as a multiple of their size."""
    steps = Counter(
        round((line.y - below.y) / line.size, 2)
        for lines in pages
        for line, below in pairwise(lines)
        if line.y > below.y and line.overlaps(below) and line.has_size_of(below)
    )
    return max(steps.most_common(1)[0][0], 1) if steps else 1.2


def without_margins(pages: list[list[Line]], step: float) -> list[list[Line]]:
    """Each direction is taken apart, since a turned page may keep its upright head."""
    kept = set[Line]()
    for turns in {line.turns for lines in pages for line in lines}:
        alike = [[line for line in lines if line.turns == turns] for lines in pages]
        for lines in _without_heads(_without_printers_marks(alike), step):
            kept.update(_without_line_numbers(lines))
    return [[line for line in lines if line in kept] for lines in pages]


def _without_printers_marks(pages: list[list[Line]]) -> list[list[Line]]:
    """Crop marks and the file's name stand alike on every page, outside even the heads."""
    fewest = max(2, 0.9 * sum(map(bool, pages)))
    # A bare number is left to show that the head beside it is one.
    common = {each for each, count in _wordings(pages).items() if each and count >= fewest}
    if not common:
        return pages
    keys = [{n: (round(n.y), n.wording) for n in lines if n.wording in common} for lines in pages]
    everywhere = Counter(key for page in keys for key in set(page.values()))
    kept = []
    for lines, key in zip(pages, keys, strict=True):
        own = [n.y for n in lines if n not in key or everywhere[key[n]] < fewest or n.hyphen]
        foot, top = min(own, default=-inf), max(own, default=inf)
        kept.append([n for n in lines if foot - 2 * n.size <= n.y <= top + 2 * n.size])
    return kept


def _wordings(pages: list[list[Line]]) -> Counter[str]:
    return Counter([line.wording for lines in pages for line in lines])


def _without_line_numbers(lines: list[Line]) -> list[Line]:
    def is_beside_a_line(number: Line) -> bool:
        return any(abs(n.y - number.y) < n.size / 2 and not NUMBER.fullmatch(n.text) for n in lines)

    return [line for line in lines if not (NUMBER.fullmatch(line.text) and is_beside_a_line(line))]


def _without_heads(pages: list[list[Line]], step: float) -> list[list[Line]]:
    if not any(pages):
        return pages
    size, everywhere = median([line.size for lines in pages for line in lines]), _wordings(pages)
    for at_top in (True, False):
        open_pages = pages
        for _ in range(_ROWS_IN_A_MARGIN):
            places = defaultdict(list)
            for lines in filter(None, open_pages):
                row = _outer_row(lines, at_top, step)
                places[round(row.lines[0].y / 2)].append(row)
            is_outermost = at_top and open_pages is pages
            margins = {
                line
                for rows in places.values()
                for row in _margins(rows, everywhere, size, is_outermost)
                for line in row.lines
            }
            kept = [[line for line in lines if line not in margins] for lines in pages]
            open_pages = [new for new, old in zip(kept, pages, strict=True) if len(new) < len(old)]
            pages = kept
    hidden = set[Line]()
    for page, following in pairwise(filter(None, pages)):
        foot, top = (_outer_row(page, False, step).lines, _outer_row(following, True, step).lines)
        pairs = chain(product(foot, top), product(top, foot))
        hidden.update(part for part, line in pairs if _is_cut_off(part, line))
    return [[line for line in lines if line not in hidden] for lines in pages]


def _is_cut_off(part: Line, line: Line) -> bool:
    """Chromium draws a letter that reaches over a page's edge on both pages, hidden on one."""
    is_short = len(part.text) < len(line.text) / 3
    return (
        is_short and line.left + 2 * line.size < part.left < line.right and part.text in line.text
    )


def _outer_row(lines: list[Line], at_top: bool, step: float) -> _Row:
    inward = sorted(lines, key=attrgetter("y"), reverse=at_top)
    y, size = inward[0].y, inward[0].size
    row = [line for line in lines if abs(line.y - y) < size / 2]
    is_apart = len(row) < len(lines) and abs(inward[len(row)].y - y) > APART * step * size
    return _Row(row, "".join(line.wording for line in row), is_apart)


def _margins(rows: list[_Row], everywhere: Counter[str], size: float, at_top: bool) -> list[_Row]:
    """Which of the rows that stand at one height on their pages are no part of the text."""
    here = Counter(line.wording for row in rows for line in row.lines)
    alike = Counter(row.wording for row in rows)

    def could_be(row: _Row) -> bool:
        return not any((line.hyphen and row.wording) or line.starts_raised for line in row.lines)

    def is_sure(row: _Row) -> bool:
        first = row.lines[0]
        numbers = re.findall(r"\d+", " ".join(line.text for line in row.lines))
        if not row.wording:
            return bool(numbers) or row.is_apart
        names_its_page = first.page > 1 and str(first.page) in numbers[:1] + numbers[-1:]
        if names_its_page and at_top and row.is_apart and first.size < 1.1 * size:
            return True
        # A refrain recurs too, but anywhere on the page.
        elsewhere = min(everywhere[n.wording] - here[n.wording] for n in row.lines)
        if row.is_apart or numbers:
            return alike[row.wording] >= 2 + elsewhere // 2
        return alike[row.wording] >= 3 + 3 * elsewhere

    possible = list(filter(could_be, rows))
    sure = list(filter(is_sure, possible))
    # Heads change with the chapter, but keep their place, which the text never reaches.
    apart = [row for row in possible if row.is_apart and row.lines[0].size < 1.25 * size]
    if at_top and len(apart) >= max(3, 0.9 * len(rows)):
        return possible
    return possible if len(sure) >= max(2, 0.6 * len(rows)) else sure
