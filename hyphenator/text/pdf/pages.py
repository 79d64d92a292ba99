"""The lines of a PDF's pages, in the order in which they were drawn.

That is the order of reading in most files. pdfminer's own guess from positions takes the wide
spaces of narrow columns for gutters, and so parts a broken word from its end.
"""

import io
import logging
import unicodedata
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from pdfminer.converter import PDFPageAggregator
from pdfminer.layout import LTChar, LTFigure
from pdfminer.pdfdocument import PDFEncryptionError
from pdfminer.pdfinterp import PDFPageInterpreter, PDFResourceManager
from pdfminer.pdfpage import PDFPage

from ...support.errors import HyphenatorError

# As shares of the font's size. Kerning stays below the first, and raised accents below the second.
_NARROWEST_SPACE = 0.13
_SMALLEST_LINE_STEP = 0.6

# Without a handler, its remarks on every odd font would be printed.
logging.getLogger("pdfminer").addHandler(logging.NullHandler())


class _Letter(NamedTuple):
    glyph: LTChar
    text: list[str]  # with its combining marks, which may be drawn anywhere near it


def read_pages(data: bytes, name: str) -> list[str]:
    resources = PDFResourceManager()
    device = PDFPageAggregator(resources)
    interpreter = PDFPageInterpreter(resources, device)
    pages = []
    try:
        for page in PDFPage.get_pages(io.BytesIO(data)):
            interpreter.process_page(page)
            pages.append("".join(_spaced(_glyphs(device.get_result()))))
    except PDFEncryptionError:
        raise HyphenatorError("this PDF is encrypted; save it with no password", name) from None
    except Exception:  # pdfminer answers damage with errors of every kind
        raise HyphenatorError("this PDF is damaged; save or download it again", name) from None
    return pages


def _glyphs(container: Iterable[object]) -> Iterator[LTChar]:
    for item in container:
        if isinstance(item, LTChar):
            yield item
        elif isinstance(item, LTFigure):
            yield from _glyphs(item)


def _spaced(glyphs: Iterable[LTChar]) -> Iterator[str]:
    letters: list[_Letter] = []
    latest = None
    for glyph in glyphs:
        text = glyph.get_text()
        if latest and text and unicodedata.category(text[0]).startswith("M"):
            latest.text.append(text)
        elif text:
            latest = _Letter(glyph, [text])
            letters.insert(_place_of(glyph, letters), latest)
    for place, letter in enumerate(letters):
        if place:
            yield _between(letters[place - 1].glyph, letter.glyph)
        yield from letter.text


def _place_of(glyph: LTChar, letters: list[_Letter]) -> int:
    """LibreOffice draws the letters that it takes from another font after the rest of the line."""
    place = len(letters)
    if not glyph.upright or unicodedata.bidirectional(glyph.get_text()[0]) != "L":
        return place
    middle = (glyph.x0 + glyph.x1) / 2
    while place and (before := letters[place - 1].glyph).x0 > middle:
        if _between(before, glyph) == "\n":
            break
        place -= 1
    return place


def _between(first: LTChar, second: LTChar) -> str:
    across = max(second.x0 - first.x1, first.x0 - second.x1)
    step, size = abs(second.matrix[5] - first.matrix[5]), max(first.height, second.height)
    if abs(second.matrix[1]) > abs(second.matrix[0]):  # turned on its side
        across = max(second.y0 - first.y1, first.y0 - second.y1)
        step, size = abs(second.matrix[4] - first.matrix[4]), max(first.width, second.width)
    if step > _SMALLEST_LINE_STEP * size:
        return "\n"
    return " " if across > _NARROWEST_SPACE * size else ""
