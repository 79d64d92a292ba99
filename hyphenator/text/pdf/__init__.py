"""The text of a PDF, as a corpus."""

import re

from ...support.errors import HyphenatorError, warn
from ..rejoining import rejoin
from .cleaning import whole_letters, without_margins
from .typeset import PrintedHyphen, Typeset, read_typeset

__all__ = ["PrintedHyphen", "Typeset", "is_pdf", "pdf_text", "read_typeset"]

# pdfminer writes a glyph that has no character as (cid:12).
_UNKNOWN_GLYPH = re.compile(r"\(cid:\d+\)|[\0-\x08\x0e-\x1f\ue000-\uf8ff]")
_UNKNOWN = "\ufffd"


def is_pdf(head: bytes) -> bool:
    return head[:100].lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"%PDF-")


def pdf_text(data: bytes, name: str) -> str:
    from .pages import read_pages

    pages = read_pages(data, name)
    blank = sum(not page.strip() for page in pages)
    text = _UNKNOWN_GLYPH.sub(_UNKNOWN, "\n".join(without_margins(pages)))
    # A word with an unknown glyph is left out whole, also where it is broken over two lines.
    words = rejoin(whole_letters(re.sub(f"(?<={_UNKNOWN})-\n|-\n(?={_UNKNOWN})", "", text))).split()
    readable = [word for word in words if _UNKNOWN not in word]
    if len(readable) < len(words) / 2:
        raise HyphenatorError(
            "this PDF has no usable text, because its fonts have no Unicode map; "
            "use the document it was made from, or run OCR on it",
            name,
        )
    if not any(sign.isalpha() for word in readable for sign in word):
        raise HyphenatorError(
            "this PDF has no usable text, so it may be a scan; run OCR on it first", name
        )
    if lost := len(words) - len(readable):
        warn(f"left out {lost} word(s) with signs that the PDF's fonts do not name", name)
    if blank > len(pages) / 2:
        warn(f"{blank} of {len(pages)} pages have no text; if they are scans, run OCR", name)
    return " ".join(readable)
