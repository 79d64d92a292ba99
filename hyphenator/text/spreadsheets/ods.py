"""OpenDocument spreadsheets, whose repeated cells are counted before they are made."""

import zipfile
from collections.abc import Iterable, Iterator

from ..delimited import Row
from ..xmlparsing import Element, parse_xml
from .cells import Allowance, Table, as_text, encrypted, number_text

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_SPACES = {f"{_TEXT}{name}" for name in ("s", "tab", "line-break")}


def tables(archive: zipfile.ZipFile, allowance: Allowance) -> list[Table]:
    parts = archive.namelist()
    manifest = archive.read("META-INF/manifest.xml") if "META-INF/manifest.xml" in parts else b""
    if b"encryption-data" in manifest:
        raise encrypted(allowance.name)
    root, _ = parse_xml(archive.read("content.xml").decode("utf-8-sig"), allowance.name)
    return [
        Table(table.get(f"{_TABLE}name", ""), list(_rows(table, allowance)))
        for table in root.iterfind(f"{_OFFICE}body/{_OFFICE}spreadsheet/{_TABLE}table")
    ]


def _repeats(element: Element, what: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{what}-repeated") or "1"), 1)


def _rows(table: Element, allowance: Allowance) -> Iterator[Row]:
    number = 1
    for row in table.iter(f"{_TABLE}table-row"):
        times = _repeats(row, "rows")
        cells: list[str] = []
        column = 0
        for cell in row.iterchildren(f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell"):
            width = _repeats(cell, "columns")
            # Empty cells run to the sheet's edge, so they are made only before a filled one.
            if text := _cell(cell):
                allowance.spend(times * (column + width - len(cells)), times * width * len(text))
                cells += [""] * (column - len(cells)) + [text] * width
            column += width
        if cells:
            yield from (Row(number + n, cells) for n in range(times))
        number += times


def _cell(cell: Element) -> str:
    kind = cell.get(f"{_CALC}value-type") or cell.get(f"{_OFFICE}value-type")
    if kind in ("date", "time", "error"):
        return ""
    if kind != "string" and (value := cell.get(f"{_OFFICE}value")):
        return number_text(value)
    shown = " ".join("".join(_text(each)) for each in cell.iterchildren(f"{_TEXT}p", f"{_TEXT}h"))
    return as_text(shown or cell.get(f"{_OFFICE}string-value"))


def _text(element: Element) -> Iterable[str]:
    yield " " if element.tag in _SPACES else element.text or ""
    for child in element:
        if str(child.tag).startswith(_TEXT):
            yield from _text(child)
        yield child.tail or ""
