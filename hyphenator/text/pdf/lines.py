"""The lines of a page, each with its text and its place."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, fields
from itertools import pairwise
from operator import attrgetter

import numpy as np
import regex

from ..spelling import SOFT_HYPHEN
from .arranging import ACCENTS, LOWERED, RAISED, RIGHT_TO_LEFT, arranged
from .glyphs import SOME_HYPHEN, Glyphs
from .numbers import with_numbers_apart, wording_of
from .spans import ALL_HYPHENS, Span, parted_at_gutters, spans_of
from .superscripts import SUPERSCRIPT, raised_by_their_font

_NARROWEST_HYPHEN = 0.15  # of the font's size
_PLAIN_ENOUGH = 100  # hyphens of a font, to show that the file gives the added ones no other name
# pdfium guesses spaces and line ends badly around these, and in spaced capitals before a hyphen.
_NEEDS_ARRANGING = regex.compile(
    rf"[\n\p{{Mn}}\p{{Me}}\p{{bc=R}}\p{{bc=AL}}{regex.escape(''.join(ACCENTS))}]"
)
_SPACED_HYPHEN = re.compile(" [-\x02](?! )")
_RAISED_HYPHEN = re.compile(rf"{RAISED}(?<=[{re.escape(ALL_HYPHENS)}].)\s*$")
_DOT = regex.compile("[.,]")
_LIGATURE_OR_SHAPE = regex.compile("[\ufb00-\ufdff\ufe70-\ufefc]+")
_SURROGATES = regex.compile("[\ud800-\udfff]+")


@dataclass(eq=False, slots=True)
class Line:
    text: str  # a soft hyphen that was printed is a plain one here
    page: int
    left: float
    right: float
    y: float
    size: float
    starts_raised: bool  # as a footnote does
    prints_soft_hyphen: bool = False  # within the line, so the name says nothing at its end
    hyphen: str = ""  # the sign that ends it, as the file names it
    hyphen_font: bytes = b""
    hyphen_is_typed: bool = False  # by the way in which it was drawn
    turns: int = 0  # quarter turns on the paper. Positions compare only between lines turned alike.
    marked: str = ""  # if it has raised signs: the text, with RAISED after each
    wording: str = ""  # what a running head repeats from page to page

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        """Several times quicker to send to another process than a dataclass's usual form."""
        return Line, _FIELDS(self)

    @property
    def width(self) -> float:
        return self.right - self.left

    def overlaps(self, other: "Line") -> bool:
        return self.left < other.right and other.left < self.right

    def is_flush_with(self, other: "Line") -> bool:
        return min(abs(self.left - other.left), abs(self.right - other.right)) < self.size / 2

    def has_size_of(self, other: "Line") -> bool:
        return abs(self.size - other.size) <= 0.04 * self.size


_FIELDS = attrgetter(*(each.name for each in fields(Line)))


class LineReader:
    """For the pages of one file."""

    def __init__(self, added_hyphens_are_apart: bool) -> None:
        self._added_hyphens_are_apart = added_hyphens_are_apart
        self._names = Counter[tuple[bytes, str]]()  # that each font has given to its hyphens

    def lines(self, glyphs: Glyphs, page: int) -> list[Line]:
        rightward = int(glyphs.where(RIGHT_TO_LEFT).sum())
        from_right = rightward > 0 and 2 * rightward > sum(map(str.isalpha, glyphs.text))
        spans = spans_of(glyphs)
        spans = with_numbers_apart(
            glyphs, spans if from_right else parted_at_gutters(glyphs, spans)
        )
        lines, hidden = [], {}
        for line, last in _lines(glyphs, spans, page, from_right) if spans else ():
            lines.append(line)
            if line.hyphen and glyphs.text[last] in ALL_HYPHENS:
                line.hyphen_font = glyphs.font(last)
                if self._added_hyphens_are_apart and not from_right:
                    line.hyphen_is_typed = not glyphs.is_drawn_apart(last)
                    line.hyphen = "-" if line.hyphen_is_typed else SOFT_HYPHEN
            if line.hyphen == SOME_HYPHEN:
                line.hyphen, hidden[line] = "-", last
        self._name_hyphens(glyphs, hidden)
        return [line for line in lines if line.text]

    def _name_hyphens(self, glyphs: Glyphs, hidden: dict[Line, int]) -> None:
        """Asking is slow, so a font that has only had plain ones is asked once a page."""
        firsts = list({line.hyphen_font: line for line in reversed(hidden)}.values())
        for lines in (firsts, [line for line in hidden if line not in firsts]):
            asked = [
                line for line in lines if lines is firsts or not self._is_plain(line.hyphen_font)
            ]
            for line, sign in zip(
                asked, glyphs.true_hyphens([hidden[each] for each in asked]), strict=True
            ):
                line.hyphen = sign
                self._names[line.hyphen_font, sign] += 1

    def _is_plain(self, font: bytes) -> bool:
        return self._names[font, "-"] >= _PLAIN_ENOUGH and not self._names[font, SOFT_HYPHEN]


def _lines(
    glyphs: Glyphs, spans: list[Span], page: int, from_right: bool
) -> Iterator[tuple[Line, int]]:
    """Each with the index of its last sign. They are measured all at once, which is far quicker."""
    signs, counts = np.concatenate(spans), np.array([len(span) for span in spans])
    firsts, owners = np.cumsum(counts) - counts, np.repeat(np.arange(len(spans)), counts)
    xs, ys = glyphs.x[signs], glyphs.y[signs]
    y = ys[np.lexsort((ys, owners))[firsts + (counts - 1) // 2]]
    heights = ys - y[owners]
    on_line = np.bincount(owners[heights == 0])
    quartiles = np.cumsum(on_line) - on_line + np.outer((1, 2, 3), on_line) // 4
    size = np.sort(glyphs.sizes(signs[heights == 0][quartiles.ravel()].tolist()).reshape(3, -1), 0)[
        1
    ]
    # A space that stands past the next sign is a wrong guess.
    is_odd = (xs < np.roll(xs, 1)) | (xs < glyphs.x[signs - 1] - 0.01)
    is_odd[firsts] = False
    is_odd |= glyphs.where(_DOT)[signs] & (-heights > LOWERED * size[owners])
    high = np.flatnonzero(heights > SUPERSCRIPT * size[owners])
    raised = set(
        signs[high[glyphs.sizes(signs[high].tolist()) < 0.9 * size[owners[high]]]].tolist()
    )
    starts, ends = signs[firsts], signs[firsts + counts - 1] + 1
    raised |= raised_by_their_font(glyphs, starts, ends, size)
    special = np.append(0, np.cumsum(glyphs.where(_NEEDS_ARRANGING)))
    is_unordered = np.logical_or.reduceat(is_odd, firsts) | (special[ends] > special[starts])
    lefts, rights = np.minimum.reduceat(xs, firsts), np.maximum.reduceat(xs, firsts) + size / 3
    facts = (starts, ends, is_unordered, glyphs.turns[starts], lefts, rights, y, size)
    for start, end, is_mixed, turns, left, right, height, scale in zip(
        *(each.tolist() for each in facts), strict=True
    ):
        text = drawn = glyphs.text[start:end]
        own = raised and {at for at in raised if start <= at < end}
        if own and from_right and RIGHT_TO_LEFT.search(text):  # it may be drawn from either end
            starts_raised = max(glyphs.x[list(own)]) + scale / 3 >= right
        else:
            starts_raised = start in own
        line = Line("", page, left, right, height, scale, starts_raised, turns=turns)
        if SOFT_HYPHEN in text[:-1]:
            text = _with_printed_soft_hyphens(glyphs, start, end, line.size)
            line.prints_soft_hyphen = text != drawn
        if is_mixed or _SPACED_HYPHEN.search(text):
            text = arranged(glyphs, start, end, line.size, from_right, own)
        elif own:
            text = "".join(sign + RAISED * (at in own) for at, sign in enumerate(text, start))
        _set_text(line, text)
        yield line, end - 1


def _set_text(line: Line, text: str) -> None:
    if line.starts_raised:
        text = regex.sub(rf"^[\d{RAISED}]+(?=\p{{L}})", r"\g<0> ", text)
    ends_raised = RAISED in text and _RAISED_HYPHEN.search(text)
    text = text.strip().removesuffix(RAISED) if ends_raised else text.strip()
    line.hyphen = text[-1] if text and text[-1] in ALL_HYPHENS else ""
    if line.hyphen in (SOFT_HYPHEN, SOME_HYPHEN):
        text = text.rstrip(SOFT_HYPHEN + SOME_HYPHEN) + "-"
    line.text = _plain(text.replace(RAISED, ""))
    line.marked = _plain(text) if RAISED in text else ""
    line.wording = wording_of(line.text)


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
        text = unicodedata.normalize("NFC", text)
    return " ".join(text.split())


def _paired(halves: regex.Match[str]) -> str:
    """pdfium gives a letter beyond U+FFFF as two halves, backwards in right-to-left text."""
    units = halves[0]
    if units[0] >= "\udc00":
        units = "".join(high + low for low, high in list(pairwise(units))[::2])
    return units.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")
