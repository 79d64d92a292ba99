"""Spelling out a line from where its glyphs stand, when the order of drawing will not do.

LibreOffice draws the letters of a second font after the others, TeX's oldest fonts draw an accent
as a glyph of its own, and right-to-left text is drawn from either end.
"""

import unicodedata
from bisect import bisect
from collections.abc import Container
from dataclasses import dataclass
from operator import itemgetter

import regex

from ..spelling import SOFT_HYPHEN
from .glyphs import SOME_HYPHEN, UNKNOWN, Glyphs

ACCENTS = dict(
    zip(
        "´ˆ^˜~¨¯ˉ˘˙˚˝ˇ¸˛`",
        "\u0301\u0302\u0302\u0303\u0303\u0308\u0304\u0304\u0306\u0307\u030a\u030b\u030c\u0327"
        "\u0328\u0300",
        strict=True,
    )
)
_WHEN_LOWERED = {".": "\u0323", ",": "\u0326", "¯": "\u0331", "ˉ": "\u0331"}
_BELOW = "\u0323\u0326\u0327\u0328\u0331"
RIGHT_TO_LEFT = regex.compile(r"[\p{bc=R}\p{bc=AL}]")
RAISED = "\0"  # marks the sign before it; the text of a page never has it
_HIDDEN = SOFT_HYPHEN + SOME_HYPHEN
_KASHIDA = "\u0640"
_LAM_FIRST = regex.compile("ل[اأإآ]|الله")
# As shares of the font's size. Kerning stays below the first.
_NARROWEST_SPACE, LOWERED, _THICKEST_STROKE = 0.15, 0.1, 0.16
_FROM_LEFT = regex.compile("[LD](?:[LDNP]*L)?(?:P?D)*")
_FROM_RIGHT = regex.compile("R(?:[RDNP]*R)?")


@dataclass(slots=True)
class _Glyph:
    text: str
    index: int
    origin: float
    left: float
    right: float
    marks: str = ""


def arranged(
    glyphs: Glyphs, start: int, end: int, size: float, from_right: bool, raised: Container[int]
) -> str:
    """from_right: whether most of the page is read from the right. raised: the signs to mark."""
    has_rtl = RIGHT_TO_LEFT.search(glyphs.text, start, end) is not None
    drawn = _whole_glyphs(glyphs, start, end)
    if has_rtl:
        for glyph in drawn:
            if glyph.text == _KASHIDA or _is_stroke(glyphs, glyph, size):
                glyph.text = ""
    signs, reach = [], None
    for glyph in _with_marks(glyphs, drawn, size, has_rtl):
        if reach is not None and glyph.left - reach > _NARROWEST_SPACE * size:
            signs.append(" ")
        reach = glyph.right if reach is None else max(reach, glyph.right)
        if glyph.text:
            signs.append(glyph.text + glyph.marks + RAISED * (glyph.index in raised))
    return "".join(_in_reading_order(signs, from_right) if has_rtl else signs)


def _is_mark(sign: str) -> bool:
    return unicodedata.category(sign) in ("Mn", "Me")


def _whole_glyphs(glyphs: Glyphs, start: int, end: int) -> list[_Glyph]:
    """The signs of a ligature or cluster share an origin."""
    drawn: list[_Glyph] = []
    lefts: dict[int, list[float]] = {}
    seen: dict[tuple[float, float], int] = {}
    origins = zip(glyphs.x[start:end].tolist(), glyphs.y[start:end].tolist(), strict=True)
    places = zip(origins, glyphs.extents(start, end), strict=True)
    for index, (origin, (left, right)) in enumerate(places, start):
        sign = glyphs.text[index]
        if sign.isspace() and left == right:  # pdfium's guess
            continue
        if origin in seen and _goes_on(glyph := drawn[seen[origin]], sign, left, right):
            lefts.setdefault(seen[origin], [glyph.left]).append(left)
            glyph.text += sign
            glyph.left, glyph.right = min(glyph.left, left), max(glyph.right, right)
        else:
            seen[origin] = len(drawn)
            drawn.append(_Glyph(sign, index, origin[0], left, right))
    for place, of_signs in lefts.items():
        if RIGHT_TO_LEFT.search(drawn[place].text):
            drawn[place].text = _from_the_right(drawn[place].text, of_signs)
    for glyph in drawn:
        if glyph.origin < glyph.left and not _is_mark(glyph.text[0]):
            glyph.left = glyph.origin  # The box of ActualText has no room at its sides.
    return _without_repeats(drawn)


def _from_the_right(signs: str, lefts: list[float]) -> str:
    """pdfium turns the letters of one glyph round with the rest, unless it is a known ligature."""
    if _LAM_FIRST.fullmatch(signs):
        return signs
    turned = sorted(zip(lefts, signs, strict=True), key=itemgetter(0))[::-1]
    return "".join(sorted((sign for _, sign in turned), key=_is_mark))


def _without_repeats(drawn: list[_Glyph]) -> list[_Glyph]:
    """Typst gives the text of a whole cluster to its letter and again to each shifted mark."""
    kept: list[_Glyph] = []
    for glyph in drawn:
        is_cluster = len(glyph.text) > 1 and any(map(_is_mark, glyph.text[1:]))
        for other in kept[-4:] if is_cluster else ():
            is_alike = other.text.rstrip(_HIDDEN) == glyph.text.rstrip(_HIDDEN)
            if is_alike and _overlap(other, glyph) > 0.5:
                other.text = max(other.text, glyph.text, key=lambda text: SOME_HYPHEN in text)
                other.left, other.right = min(other.left, glyph.left), max(other.right, glyph.right)
                break
        else:
            kept.append(glyph)
    return kept


def _overlap(one: _Glyph, other: _Glyph) -> float:
    """As a share of the narrower."""
    narrower = min(one.right - one.left, other.right - other.left)
    return (min(one.right, other.right) - max(one.left, other.left)) / max(narrower, 0.01)


def _goes_on(glyph: _Glyph, sign: str, left: float, right: float) -> bool:
    """A mark may share the origin of the next letter. The signs of ActualText lie side by side."""
    touches = min(abs(left - glyph.right), abs(right - glyph.left)) < 0.01
    is_same_glyph = (left, right) == (glyph.left, glyph.right)
    if glyph.text in ACCENTS or sign in ACCENTS:
        return touches or sign == SOFT_HYPHEN
    return touches or is_same_glyph or not _is_mark(glyph.text[0])


def _is_stroke(glyphs: Glyphs, glyph: _Glyph, size: float) -> bool:
    """The strokes that stretch justified Arabic often have no character."""
    if glyph.text != UNKNOWN:
        return False
    ink, thickest = glyphs.ink(glyph.index), _THICKEST_STROKE * size
    return ink.top - ink.bottom < thickest and abs(ink.bottom - glyphs.y[glyph.index]) < thickest


def _with_marks(glyphs: Glyphs, drawn: list[_Glyph], size: float, has_rtl: bool) -> list[_Glyph]:
    """From left to right, with each mark and each accent that stands over a letter given to it."""
    letters = [glyph for glyph in drawn if glyph.text[:1].isalpha() and glyph.text not in ACCENTS]
    letters.sort(key=lambda glyph: glyph.left)
    lefts = [glyph.left for glyph in letters]
    kept: list[_Glyph] = []
    for glyph in drawn:
        is_mark = bool(glyph.text) and all(map(_is_mark, glyph.text))
        if not (is_mark or glyph.text in ACCENTS or glyph.text in _WHEN_LOWERED) or not letters:
            kept.append(glyph)
            continue
        ink = glyphs.ink(glyph.index)
        middle = (ink.left + ink.right) / 2
        base = letters[max(0, bisect(lefts, middle) - 1)]
        if is_mark:
            # A mark that the font cannot place hangs a little past its letter.
            follows = kept and not has_rtl and kept[-1].left < middle < kept[-1].right + size / 3
            (kept[-1] if follows and kept[-1].text != " " else base).marks += glyph.text
            continue
        is_lowered = glyphs.y[base.index] - glyphs.y[glyph.index] > LOWERED * size
        accent = (is_lowered and _WHEN_LOWERED.get(glyph.text)) or ACCENTS.get(glyph.text)
        if accent and base.left < middle < base.right and _overlap(base, glyph) > 0.7:
            base.marks = accent + base.marks  # TeX draws the outer accent first.
            if accent not in _BELOW:
                base.text = base.text.replace("ı", "i").replace("ȷ", "j")
        else:
            kept.append(glyph)
    return sorted(kept, key=lambda glyph: glyph.left + glyph.right)


def _in_reading_order(signs: list[str], from_right: bool) -> list[str]:
    """signs: from left to right."""
    kinds = "".join(map(_direction, signs))
    for run in (_FROM_LEFT if from_right else _FROM_RIGHT).finditer(kinds):
        part = signs[run.start() : run.end()]
        signs[run.start() : run.end()] = part[::-1] if from_right else _in_reading_order(part, True)
    return signs[::-1] if from_right else signs


def _direction(sign: str) -> str:
    """Left to right, Right to left, a Digit, Punctuation within a number, or Neutral."""
    kinds = {"L": "L", "R": "R", "AL": "R", "EN": "D", "AN": "D", "CS": "P"}
    return kinds.get(unicodedata.bidirectional(sign[0]), "N")
