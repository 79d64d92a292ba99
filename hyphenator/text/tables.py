"""The rows of tables in Word files."""

import io
import zipfile
import zlib
from collections.abc import Iterator

from ..support.errors import HyphenatorError
from ..support.translation import N_
from .delimited import Row
from .spelling import SOFT_HYPHEN
from .xmlparsing import Element, parse_xml

_LARGEST_PART = 256 << 20
_WORD_SIGNS = {"noBreakHyphen": "-", "softHyphen": SOFT_HYPHEN, "tab": " ", "br": " "}


def word_rows(data: bytes, name: str) -> list[Row]:
    """As if tracked changes were accepted, which python-docx does not do."""
    try:
        with (
            zipfile.ZipFile(io.BytesIO(data)) as archive,
            archive.open("word/document.xml") as part,
        ):
            root = parse_xml(part.read(_LARGEST_PART).decode("utf-8-sig"), name)[0]
    except (zipfile.BadZipFile, zlib.error, KeyError, EOFError, RuntimeError, ValueError):
        raise HyphenatorError(
            N_("this is no whole Word file; save it again as .docx"), name
        ) from None
    rows = [row for row in root.iter("{*}tr") if row.find("{*}trPr/{*}del") is None]
    cells = [list(row.iter("{*}tc")) for row in rows] or [[each] for each in root.iter("{*}p")]
    return [
        Row(n, ["".join(_word_text(cell)).strip() for cell in row])
        for n, row in enumerate(cells, 1)
    ]


def _word_text(element: Element) -> Iterator[str]:
    for child in element.iterchildren("{*}*"):
        name = str(child.tag).rpartition("}")[2]
        if name == "t":
            yield child.text or ""
        elif name not in ("del", "moveFrom", "pPr"):
            yield _WORD_SIGNS.get(name, " " * (name == "p"))
            yield from _word_text(child)
