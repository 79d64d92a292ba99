"""Which signs of a page make up each line, in the order in which they were drawn.

That is the order of reading in most files. A guess from positions alone takes the wide spaces of
narrow columns for gutters. pdfium's own line ends come at raised signs too and miss some columns.
"""

from collections import Counter
from itertools import pairwise
from statistics import median

import numpy as np
import regex

from ..rejoining import HYPHENS
from .glyphs import SOME_HYPHEN, Glyphs

Span = np.ndarray  # the indices of a line's signs, without its spaces

ALL_HYPHENS = HYPHENS + SOME_HYPHEN
_LETTER = regex.compile(r"\p{L}")

# These are shares of the font's size. A gap runs from the start of the last glyph before it.
_SMALLEST_LINE_STEP = 0.6  # raised signs stay below it
_BESIDE_A_MARGIN = 0.8  # a gap that parts a line, where it ends at a column's edge
_GUTTER = 1.3  # a gap that may part it anywhere
_OTHER_SIZE = 0.1
_ALIGNED = 0.25  # the least share of a page's lines that begin at one column's edge
_SPACE = regex.compile("[\t\n\r \xa0]")
_HYPHEN = regex.compile(f"[{regex.escape(ALL_HYPHENS)}]")
# TeX sets a macron far down, to underline a letter.
_OFF_THE_LINE = regex.compile(r"[\p{Mn}\p{Me}¯]")


def spans_of(glyphs: Glyphs) -> list[Span]:
    is_sign = ~glyphs.where(_SPACE)
    placed, signs = np.flatnonzero(is_sign & ~glyphs.where(_OFF_THE_LINE)), np.flatnonzero(is_sign)
    if not len(placed):
        return []
    steps, advances = np.abs(np.diff(glyphs.y[placed])), np.diff(glyphs.x[placed])
    moves = np.flatnonzero(steps > 0.5)
    sizes = [glyphs.sizes(placed[moves + each].tolist()) for each in (0, 1)]
    smaller, larger = np.minimum(*sizes), np.maximum(*sizes)
    goes_back = advances[moves] < -2 * larger
    ends = moves[steps[moves] > _SMALLEST_LINE_STEP * np.where(goes_back, smaller, larger)]
    # A mark may come before its letter, at the start of a right-to-left line.
    pairs = zip(placed[ends].tolist(), placed[ends + 1].tolist(), strict=True)
    starts = [glyphs.text.rfind("\n", before, after) + 1 or after for before, after in pairs]
    bounds = [0, *np.searchsorted(signs, starts).tolist(), len(signs)]
    return [signs[start:end] for start, end in pairwise(bounds)]


def parted_at_gutters(glyphs: Glyphs, spans: list[Span]) -> list[Span]:
    """Columns that are drawn row by row, and notes or numbers in the margin beside a line."""
    if not spans:
        return spans
    size = median(glyphs.sizes([int(span[len(span) // 2]) for span in spans[::4]]).tolist())
    at = np.rint(glyphs.x * 4).astype(int)  # near enough to tell what is aligned
    signs, sizes = np.concatenate(spans), np.array([len(span) for span in spans])
    firsts, xs, places = np.cumsum(sizes) - sizes, glyphs.x[signs], at[signs]
    starts, fewest = Counter(places[firsts].tolist()), max(4, _ALIGNED * len(spans))
    margins = sorted(start for start, count in starts.items() if count >= fewest)
    is_at_margin = np.isin(places, margins, kind="sort")  # a table is slower for so few
    least = np.where(is_at_margin, _BESIDE_A_MARGIN, _GUTTER) * size
    is_after_gap = np.diff(xs, prepend=0) > least
    is_after_gap[firsts] = False
    edges = starts + Counter(places[is_after_gap].tolist())
    aligned = [edge for edge, count in edges.items() if count >= fewest]
    is_edge = np.isin(places, aligned, kind="sort")
    # Between a note and an indented line, the column's edge lies inside the gap.
    is_edge |= np.diff(np.searchsorted(margins, places + 1, "right"), prepend=0) > 0
    is_cut = (is_after_gap & is_edge) | _after_last_hyphens(glyphs, signs, firsts, at, size)
    begins = np.repeat(np.where(is_at_margin[firsts], xs[firsts], -np.inf), sizes)
    is_outside = xs < begins - _GUTTER * size  # a note in the left margin, drawn after its line
    is_cut[1:] |= is_outside[1:] & ~is_outside[:-1]
    if not is_cut.any():
        return spans
    parted, rows = [], Counter[int]()
    for span, first in zip(spans, firsts.tolist(), strict=True):
        cuts = np.flatnonzero(is_cut[first : first + len(span)])
        parts = [p for p in np.split(span, cuts) if _LETTER.search(glyphs.text, p[0], p[-1] + 1)]
        rows.update(at[part[0]] for part in parts[1:] if edges[at[part[0]]] >= fewest)
        parted += parts if parts and len(cuts) else [span]
    gutters = [edge for edge, count in rows.items() if count >= 0.5 * len(spans)]
    return sorted(parted, key=lambda span: sum(at[span[0]] >= edge for edge in gutters))


def _after_last_hyphens(
    glyphs: Glyphs, signs: np.ndarray, firsts: np.ndarray, at: np.ndarray, size: float
) -> np.ndarray:
    """A mask of the `signs` that begin something else, after a hyphen that ends its own line.

    Such a hyphen stands where other lines have theirs, or before type of another size.
    """
    is_hyphen = glyphs.where(_HYPHEN)[signs]
    lasts = np.append(firsts[1:], len(signs)) - 1
    is_apart = np.append(np.diff(signs) > 1, False)  # pdfium has put a space after it
    is_apart[lasts] = False
    is_after = np.zeros(len(signs), bool)
    if not len(inner := np.flatnonzero(is_hyphen & is_apart)):
        return is_after
    own, following = (glyphs.sizes(signs[inner + each].tolist()) for each in (0, 1))
    is_aligned = np.isin(at[signs[inner]], at[signs[lasts[is_hyphen[lasts]]]])
    is_after[inner[is_aligned | (np.abs(own - following) > _OTHER_SIZE * size)] + 1] = True
    return is_after
