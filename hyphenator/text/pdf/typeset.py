"""A PDF's text, and the hyphens that were printed at the ends of its lines."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import accumulate

from ...support.errors import HyphenatorError, warn
from ...support.translation import N_
from .hyphens import LooseEnd, PrintedHyphen

# pdfium takes glyphs that are merely numbered (a1, a2) for the ornaments that have such names.
_DINGBATS = re.compile(" [\u2700-\u27bf]")


@dataclass(frozen=True)
class Typeset:
    text: str  # with its words rejoined
    hyphens: list[PrintedHyphen]
    pages: int
    ends: Sequence[int] = ()  # for each hyphen, where its run of signs ends in the text
    loose_ends: Sequence[LooseEnd] = ()


def read_typeset(
    data: bytes, name: str, is_word: Callable[[str], bool] = lambda word: False
) -> Typeset:
    """is_word: whether a word is known from elsewhere, which helps to tell the hard hyphens."""
    from .divisions import read_divisions
    from .document import read_pages
    from .glyphs import UNKNOWN

    pages = read_pages(data, name)
    words, hyphens, loose = read_divisions(pages, is_word)
    # A word with an unknown glyph is left out whole, also where it is divided.
    readable = [word for word in words if UNKNOWN not in word]
    text = " ".join(readable)
    if len(readable) - len(_DINGBATS.findall(f" {text}")) < len(words) / 2:
        raise HyphenatorError(
            N_(
                "this PDF has no usable text, because its fonts have no Unicode map; use the "
                "document it was made from, or run OCR on it"
            ),
            name,
        )
    if not any(sign.isalpha() for word in readable for sign in word):
        raise HyphenatorError(
            N_("this PDF has no usable text, so it may be a scan; run OCR on it first"), name
        )
    if lost := len(words) - len(readable):
        warn(
            N_("left out {count} word(s) with signs that the PDF's fonts do not name", count=lost),
            name,
        )
    if (blank := pages.count([])) > len(pages) / 2:
        warn(
            N_(
                "{blank} of {pages} pages have no text; if they are scans, run OCR",
                blank=blank,
                pages=len(pages),
            ),
            name,
        )
    loose += [LooseEnd(h.page, h.line, h.text) for h in hyphens if UNKNOWN in h.head + h.tail]
    hyphens = [hyphen for hyphen in hyphens if UNKNOWN not in hyphen.head + hyphen.tail]
    ends = list(accumulate([0 if UNKNOWN in word else len(word) + 1 for word in words]))
    places = [ends[each.token] - 1 for each in hyphens]
    return Typeset(text, hyphens, len(pages), places, sorted(loose))
