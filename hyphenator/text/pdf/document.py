"""Opening a PDF with pdfium, and the lines of each page."""

import io
import threading
from collections.abc import Iterable
from contextlib import closing

import pypdfium2  # type: ignore[import-untyped]
from pypdfium2 import raw

from ...support.errors import HyphenatorError
from ...support.processes import in_another_process
from ...support.progress import track
from ...support.translation import N_
from .glyphs import Glyphs, upright_text
from .lines import Line, LineReader
from .unpacking import check_unpacked_size, too_large

# pdfium must not be entered by two threads, even for different files.
_LOCK = threading.Lock()
_HEAD_START = 60  # pages that are read in the time that another process takes to start and reply
_MOST_SIGNS_ON_A_PAGE = 1_000_000
# These draw a hyphen that they add by itself, and a typed one together with its word.
_DRAW_ADDED_HYPHENS_APART = ("LibreOffice", "OpenOffice", "Collabora")


def read_pages(data: bytes, name: str) -> list[list[Line]]:
    check_unpacked_size(data, name)
    try:
        with _LOCK, closing(pypdfium2.PdfDocument(data)) as document:
            if raw.FPDF_GetSecurityHandlerRevision(document.raw) >= 0:
                check_unpacked_size(_decrypted(document), name)
            return _in_two_halves(document, data, name)
    except pypdfium2.PdfiumError as error:
        if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
            raise HyphenatorError(
                N_("this PDF is encrypted; save it with no password"), name
            ) from None
        raise HyphenatorError(N_("this PDF is damaged; save or download it again"), name) from None


def _in_two_halves(document: pypdfium2.PdfDocument, data: bytes, name: str) -> list[list[Line]]:
    """Another process reads the second half of a long book, since threads cannot share pdfium."""
    count = len(document)
    if count < 2 * _HEAD_START:
        return _read(document, track(range(count), N_("Reading")), name)
    middle = (count + _HEAD_START) // 2
    first, second = range(middle), range(middle, count)
    with in_another_process(_read_alone, data, second) as result:
        pages = _read(document, track(first, N_("Reading")), name)
        return pages + (result() or _read(document, track(second, N_("Reading")), name))


def _read_alone(data: bytes, numbers: range) -> list[list[Line]]:
    return _read(pypdfium2.PdfDocument(data), numbers, "")


def _read(document: pypdfium2.PdfDocument, numbers: Iterable[int], name: str) -> list[list[Line]]:
    producer = _producer(document)
    reader = LineReader(any(each in producer for each in _DRAW_ADDED_HYPHENS_APART))
    return [_read_page(document, number, reader, name) for number in numbers]


def _decrypted(document: pypdfium2.PdfDocument) -> bytes:
    """A file that only forbids copying opens with no password. Its streams stay packed here."""
    copy = io.BytesIO()
    document.save(copy, flags=raw.FPDF_REMOVE_SECURITY)
    return copy.getvalue()


def _producer(document: pypdfium2.PdfDocument) -> str:
    try:
        return str(document.get_metadata_value("Producer"))
    except UnicodeError:
        return ""


def _read_page(
    document: pypdfium2.PdfDocument, number: int, reader: LineReader, name: str
) -> list[Line]:
    with closing(document[number]) as page, closing(upright_text(page)) as text:
        if text.count_chars() > _MOST_SIGNS_ON_A_PAGE:
            raise too_large(name)
        return reader.lines(Glyphs(page, text), number + 1)
