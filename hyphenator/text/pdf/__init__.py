"""Reading a PDF: its text as a corpus, and its printed hyphens for proofreading."""

from .hyphens import PrintedHyphen
from .typeset import Typeset, read_typeset

__all__ = ["PrintedHyphen", "Typeset", "is_pdf", "pdf_text", "read_typeset"]


def is_pdf(head: bytes) -> bool:
    return head[:100].lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"%PDF-")


def pdf_text(data: bytes, name: str) -> str:
    return read_typeset(data, name).text
