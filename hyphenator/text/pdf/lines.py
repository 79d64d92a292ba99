"""The lines of a page, in the order in which they were drawn.

That is the order of reading in most files. A guess from positions alone takes the wide spaces of
narrow columns for gutters. pdfium's own line ends come at raised signs too and miss some columns.
"""

import unicodedata
from collections import Counter
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import regex

from ..rejoining import HYPHENS
from ..spelling import SOFT_HYPHEN
from .arranging import ACCENTS, LOWERED, RIGHT_TO_LEFT, arranged
from .glyphs import SOME_HYPHEN, Glyphs
from .numbers import with_numbers_apart

# As shares of the font's size. Raised signs stay below the first.
_SMALLEST_LINE_STEP, _RAISED, _NARROWEST_HYPHEN = 0.6, 0.2, 0.15
_BESIDE_A_MARGIN, _GUTTER = 0.8, 1.3  # from the start of the last glyph before the gap
_ALL_HYPHENS = HYPHENS + SOME_HYPHEN
_MARKS = regex.compile(r"[\p{Mn}\p{Me}]+")
# pdfium guesses spaces and line ends badly around these, and in spaced capitals before a hyphen.
_NEEDS_ARRANGING = regex.compile(
    rf" [-\x02](?! )|[\n\p{{Mn}}\p{{Me}}\p{{bc=R}}\p{{bc=AL}}{regex.escape(''.join(ACCENTS))}]"
)
_LIGATURE_OR_SHAPE = regex.compile("[\ufb00-\ufdff\ufe70-\ufefc]+")
_SURROGATES = regex.compile("[\ud800-\udfff]+")
_LETTER = regex.compile(r"\p{L}")

_Span = np.ndarray  # the indices of a line's signs, without its spaces


@dataclass(eq=False, slots=True)
class Line:
    text: str  # a soft hyphen that was printed is a plain one here
    page: int
    left: float
    right: float
    y: float
    size: float
    starts_raised: bool  # as a footnote does
    prints_soft_hyphen: bool  # within the line, so the name says nothing at its end
    hyphen: str = ""  # the sign that ends it, as the file names it
    hyphen_font: bytes = b""
    hyphen_is_typed: bool = False  # by the way in which it was drawn
    turns: int = 0  # quarter turns on the paper. Positions compare only between lines turned alike.

    @property
    def has_letters(self) -> bool:
        return _LETTER.search(self.text) is not None

    def overlaps(self, other: "Line") -> bool:
        return self.left < other.right and other.left < self.right

    def has_size_of(self, other: "Line") -> bool:
        return abs(self.size - other.size) <= 0.04 * self.size


def read_lines(glyphs: Glyphs, page: int, added_hyphens_are_apart: bool) -> list[Line]:
    from_right = 2 * len(RIGHT_TO_LEFT.findall(glyphs.text)) > sum(map(str.isalpha, glyphs.text))
    lines, hidden = [], {}
    for span in with_numbers_apart(glyphs, _parted_at_gutters(glyphs, _spans(glyphs), from_right)):
        line = _line(glyphs, span, page, from_right)
        line.turns = int(glyphs.turns[span[0]])
        if not line.text:
            continue
        lines.append(line)
        last = int(span[-1])
        if line.hyphen and glyphs.text[last] in _ALL_HYPHENS:
            line.hyphen_font = glyphs.font(last)
            if added_hyphens_are_apart and not from_right:
                line.hyphen_is_typed = not glyphs.is_drawn_apart(last)
                line.hyphen = "-" if line.hyphen_is_typed else SOFT_HYPHEN
        if line.hyphen == SOME_HYPHEN:
            hidden[line] = last
    for line, sign in zip(hidden, glyphs.true_hyphens(hidden.values()), strict=True):
        line.hyphen = sign
    return lines


def _spans(glyphs: Glyphs) -> list[_Span]:
    is_sign = ~np.isin(glyphs.codes, (9, 10, 13, 32, 0xA0))
    is_placed = is_sign & (glyphs.codes != ord("¯"))  # TeX sets it far down, to underline a letter
    for marks in _MARKS.finditer(glyphs.text):
        is_placed[marks.start() : marks.end()] = False
    placed, signs = np.flatnonzero(is_placed), np.flatnonzero(is_sign)
    if not len(placed):
        return []
    steps, advances = np.abs(np.diff(glyphs.y[placed])), np.diff(glyphs.x[placed])
    starts = []
    for place in np.flatnonzero(steps > 0.5).tolist():
        before, after = placed[place : place + 2].tolist()
        smaller, larger = sorted((glyphs.size(before), glyphs.size(after)))
        goes_back = advances[place] < -2 * larger
        if steps[place] > _SMALLEST_LINE_STEP * (smaller if goes_back else larger):
            # A mark may come before its letter, at the start of a right-to-left line.
            starts.append(glyphs.text.rfind("\n", before, after) + 1 or after)
    return np.split(signs, np.searchsorted(signs, starts))


def _parted_at_gutters(glyphs: Glyphs, spans: list[_Span], from_right: bool) -> list[_Span]:
    """Columns that are drawn row by row, and notes or numbers in the margin beside a line."""
    if from_right or not spans:
        return spans
    size = float(np.median([glyphs.size(int(span[len(span) // 2])) for span in spans[::4]]))

    def at(index: int) -> int:
        return round(float(glyphs.x[index]) * 4)

    starts = Counter(at(span[0]) for span in spans)
    fewest = max(4, 0.3 * len(spans))
    is_at_margin = np.zeros(len(glyphs.x), bool)
    for margin in (start for start, count in starts.items() if count >= fewest):
        is_at_margin |= np.round(glyphs.x * 4) == margin
    least = np.where(is_at_margin, _BESIDE_A_MARGIN, _GUTTER) * size
    gaps = [(np.flatnonzero(np.diff(glyphs.x[s]) > least[s[1:]]) + 1).tolist() for s in spans]
    edges = starts + Counter(
        at(span[place]) for span, places in zip(spans, gaps, strict=True) for place in places
    )
    hyphens = {at(span[-1]) for span in spans if glyphs.text[span[-1]] in _ALL_HYPHENS}

    def is_edge(index: int) -> bool:
        return edges[at(index)] >= fewest

    def ends_its_line(last: int, following: int) -> bool:
        return glyphs.text[last] in _ALL_HYPHENS and (
            at(last) in hyphens or abs(glyphs.size(following) - glyphs.size(last)) > 0.1 * size
        )

    parted, rows = [], Counter[int]()
    for span, places in zip(spans, gaps, strict=True):
        cuts = [
            place
            for place in places
            if is_edge(span[place]) or ends_its_line(int(span[place - 1]), int(span[place]))
        ]
        if not cuts:
            parted.append(span)
            continue
        parts = [p for p in np.split(span, cuts) if _LETTER.search(glyphs.text, p[0], p[-1] + 1)]
        rows.update(at(part[0]) for part in parts[1:] if is_edge(part[0]))
        parted += parts or [span]
    gutters = [edge for edge, count in rows.items() if count >= 0.5 * len(spans)]
    return sorted(parted, key=lambda span: sum(at(span[0]) >= edge for edge in gutters))


def _line(glyphs: Glyphs, span: _Span, page: int, from_right: bool) -> Line:
    start, end, xs, ys = int(span[0]), int(span[-1]) + 1, glyphs.x[span], glyphs.y[span]
    y = float(np.sort(ys)[len(ys) // 2])
    level = span[ys == y].tolist()
    size = sorted(glyphs.size(level[len(level) * place // 4]) for place in (1, 2, 3))[1]
    text = glyphs.text[start:end]
    if SOFT_HYPHEN in text[:-1]:
        text = _with_printed_soft_hyphens(glyphs, start, end, size)
    prints_soft_hyphen = text != glyphs.text[start:end]
    # A space that stands past the next sign is a wrong guess.
    goes_back = (xs[1:] < xs[:-1]).any() or (xs[1:] < glyphs.x[span[1:] - 1] - 0.01).any()
    has_dot_below = any(glyphs.text[n] in ".," for n in span[y - ys > LOWERED * size].tolist())
    if goes_back or has_dot_below or _NEEDS_ARRANGING.search(text):
        text = arranged(glyphs, start, end, size, from_right)
    starts_raised = bool(ys[0] - y > _RAISED * size) and glyphs.size(start) < 0.9 * size
    if starts_raised:
        text = regex.sub(r"^\d+(?=\p{L})", r"\g<0> ", text)
    text = text.strip()
    hyphen = text[-1] if text and text[-1] in _ALL_HYPHENS else ""
    if hyphen in (SOFT_HYPHEN, SOME_HYPHEN):
        text = text.rstrip(SOFT_HYPHEN + SOME_HYPHEN) + "-"
    left, right = float(xs.min()), float(xs.max()) + size / 3
    return Line(_plain(text), page, left, right, y, size, starts_raised, prints_soft_hyphen, hyphen)


def _with_printed_soft_hyphens(glyphs: Glyphs, start: int, end: int, size: float) -> str:
    """Some fonts give their hyphen this name. One that is not printed takes no room."""
    signs = list(glyphs.text[start:end])
    advances = np.diff(glyphs.x[start:end])
    has_room = (advances[:-1] > 0) & (advances[1:] > _NARROWEST_HYPHEN * size)
    for place in np.flatnonzero(has_room & (glyphs.codes[start + 1 : end - 1] == 0xAD)).tolist():
        signs[place + 1] = "-"
    return "".join(signs)


def _plain(text: str) -> str:
    text = text.replace(SOFT_HYPHEN, "").replace(SOME_HYPHEN, "-")
    if not text.isascii():
        text = _SURROGATES.sub(_paired, text)
        text = _LIGATURE_OR_SHAPE.sub(lambda found: unicodedata.normalize("NFKC", found[0]), text)
    return " ".join(unicodedata.normalize("NFC", text).split())


def _paired(halves: regex.Match[str]) -> str:
    """pdfium gives a letter beyond U+FFFF as two halves, backwards in right-to-left text."""
    units = halves[0]
    if units[0] >= "\udc00":
        units = "".join(high + low for low, high in list(pairwise(units))[::2])
    return units.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")
