"""The sheets of .xlsx and .ods files."""

import io
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import PurePath
from typing import TYPE_CHECKING, NamedTuple

from ..support.errors import HyphenatorError, Label
from ..support.translation import N_
from .delimited import Row

if TYPE_CHECKING:
    from .xmlparsing import Element

_ZIP = b"PK\3\4"
_OLD_OR_ENCRYPTED = b"\xd0\xcf\x11\xe0"
_ODS_TYPE = b"application/vnd.oasis.opendocument.spreadsheet"
_LARGEST_UNPACKED = 256 << 20
_MOST_CELLS = 20_000_000
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_ODS_SPACES = {f"{_TEXT}{name}" for name in ("s", "tab", "line-break")}


class Sheet(NamedTuple):
    name: str  # for messages
    rows: list[Row]


def may_be_spreadsheet(head: bytes) -> bool:
    return head.startswith((_ZIP, _OLD_OR_ENCRYPTED))


def is_spreadsheet(data: bytes, name: str) -> bool:
    """By content, and by name where the content is out of reach."""
    if not may_be_spreadsheet(data):
        return False
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return "xl/workbook.xml" in archive.namelist() or _is_ods(archive)
    except Exception:
        suffix = PurePath(name).suffix.lower()
        return suffix in (".xlsx", ".xlsm", ".xls", ".ods") or _ODS_TYPE in data[:200]


def read_sheets(data: bytes, name: str) -> list[Sheet]:
    """Those that are not empty, with numbers as values, whatever their display format."""
    if data.startswith(_OLD_OR_ENCRYPTED):
        raise HyphenatorError(
            N_("this is an old .xls or an encrypted file; save it as .xlsx with no password"), name
        )
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(part.file_size for part in archive.infolist()) > _LARGEST_UNPACKED:
                raise _too_large(name)
            sheets = _ods_sheets(archive, name) if _is_ods(archive) else _xlsx_sheets(data, name)
    except HyphenatorError:
        raise
    except Exception:  # zipfile and openpyxl answer damage with errors of every kind
        raise HyphenatorError(
            N_("this spreadsheet is damaged; save it again as .xlsx or .ods"), name
        ) from None
    sheets = [sheet for sheet in sheets if sheet.rows]
    return [Sheet(name, sheets[0].rows)] if len(sheets) == 1 else sheets


def _is_ods(archive: zipfile.ZipFile) -> bool:
    if "mimetype" not in archive.namelist():
        return False
    with archive.open("mimetype") as part:
        return part.read(len(_ODS_TYPE)) == _ODS_TYPE


def _too_large(name: str) -> HyphenatorError:
    return HyphenatorError(
        N_(
            "it unpacks past the limit of {megabytes} MB or {cells:,} cells, like a zip bomb; "
            "save the list alone as CSV",
            megabytes=_LARGEST_UNPACKED >> 20,
            cells=_MOST_CELLS,
        ),
        name,
    )


class _Allowance:
    """Repeated cells and shared strings let a small file stand for a huge table."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._cells = self._characters = 0

    def spend(self, cells: int, characters: int) -> None:
        self._cells += cells
        self._characters += characters
        if self._cells > _MOST_CELLS or self._characters > _LARGEST_UNPACKED:
            raise _too_large(self._name)


def _as_text(value: object) -> str:
    if isinstance(value, bool):  # what a spreadsheet makes of the words "true" and "false"
        return str(value).lower()
    if isinstance(value, int | float):
        # Never three decimals, which would read as thousands.
        return f"{value:.4f}".removesuffix(".0000")
    return " ".join(value.split()) if isinstance(value, str) else ""


def _xlsx_sheets(data: bytes, name: str) -> list[Sheet]:
    from openpyxl import load_workbook

    allowance = _Allowance(name)
    sheets = []
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", module="openpyxl")  # about styles and extensions
        book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
        for sheet in book.worksheets:
            # Some programs state a size that leaves rows out.
            sheet.reset_dimensions()
            rows = []
            for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
                cells = list(map(_as_text, values))
                allowance.spend(len(cells) + 1, sum(map(len, cells)))
                if any(cells):
                    rows.append(Row(number, cells))
            sheets.append(Sheet(Label.of_part(name, sheet.title), rows))
    return sheets


def _ods_sheets(archive: zipfile.ZipFile, name: str) -> list[Sheet]:
    from .xmlparsing import parse_xml

    parts = archive.namelist()
    manifest = archive.read("META-INF/manifest.xml") if "META-INF/manifest.xml" in parts else b""
    if b"encryption-data" in manifest:
        raise HyphenatorError(N_("this spreadsheet is encrypted; save it with no password"), name)
    root, _ = parse_xml(archive.read("content.xml").decode("utf-8-sig"), name)
    allowance = _Allowance(name)
    return [
        Sheet(
            Label.of_part(name, table.get(f"{_TABLE}name", "")), list(_ods_rows(table, allowance))
        )
        for table in root.iterfind(f"{_OFFICE}body/{_OFFICE}spreadsheet/{_TABLE}table")
    ]


def _repeats(element: "Element", what: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{what}-repeated", "1")), 1)


def _ods_rows(table: "Element", allowance: _Allowance) -> Iterator[Row]:
    number = 1
    for row in table.iter(f"{_TABLE}table-row"):
        times = _repeats(row, "rows")
        cells: list[str] = []
        column = 0
        for cell in row.iterchildren(f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell"):
            width = _repeats(cell, "columns")
            # Empty cells run to the sheet's edge, so they are made only before a filled one.
            if text := _ods_cell(cell):
                allowance.spend(times * (column + width - len(cells)), times * width * len(text))
                cells += [""] * (column - len(cells)) + [text] * width
            column += width
        if cells:
            yield from (Row(number + n, cells) for n in range(times))
        number += times


def _ods_cell(cell: "Element") -> str:
    if (value := cell.get(f"{_OFFICE}value")) is not None:
        return _as_text(float(value))
    if cell.get(f"{_OFFICE}value-type") in ("date", "time"):
        return ""
    return _as_text(" ".join("".join(_ods_text(each)) for each in cell.iterchildren(f"{_TEXT}p")))


def _ods_text(element: "Element") -> Iterable[str]:
    yield " " if element.tag in _ODS_SPACES else element.text or ""
    for child in element:
        if str(child.tag).startswith(_TEXT):
            yield from _ods_text(child)
        yield child.tail or ""
