"""Excel's binary workbooks, .xls and .xlsb, read by calamine."""

import io
import re
from collections.abc import Iterator

from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetTypeEnum

from ..delimited import Row
from .cells import Allowance, Table, as_text, encrypted, too_large
from .xlsx import Package

# The record that opens a workbook, perhaps one for write protection, and then the password's.
_ENCRYPTED_XLS = re.compile(rb"(?s)\x09\x08\x10\0\0\x06\x05\0.{12}(?:\x86\0\0\0)?\x2f\0")
# The kinds of record in an .xlsb file.
_ROW, _VALUES, _SHARED_VALUE, _SHARED_STRING = 0, range(2, 12), 7, 19


def tables(data: bytes, allowance: Allowance) -> list[Table]:
    try:
        with CalamineWorkbook.from_filelike(io.BytesIO(data)) as book:
            return [
                Table(sheet.name, _rows(book, number, allowance))
                for number, sheet in enumerate(book.sheets_metadata)
                if sheet.typ == SheetTypeEnum.WorkSheet
            ]
    except CalamineError as error:
        # Given bytes, calamine calls an encrypted .xls a file of no known format.
        if isinstance(error, PasswordError) or _ENCRYPTED_XLS.search(data):
            raise encrypted(allowance.name) from None
        if "limit exceeded" in str(error):
            raise too_large(allowance.name) from None
        raise
    except BaseException as error:
        # A panic in Rust is no `Exception`, and its class cannot be imported.
        if type(error).__name__ == "PanicException":
            raise ValueError(str(error)) from None
        raise


def _rows(book: CalamineWorkbook, number: int, allowance: Allowance) -> list[Row]:
    sheet, rows = book.get_sheet_by_index(number, load_merged_cells=False), []
    allowance.spend(sheet.height * sheet.width, 0)
    for line, values in enumerate(sheet.to_python(), 1 + (sheet.start or (0, 0))[0]):
        cells = list(map(as_text, values))
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            allowance.spend(0, sum(map(len, cells)))
            rows.append(Row(line, cells))
    return rows


def check_xlsb(package: Package, allowance: Allowance) -> None:
    """calamine copies a shared string into each cell, and fills the rectangle between cells."""
    strings = _records(package, package.linked("sharedStrings"))
    lengths = dict(enumerate(len(body) // 2 for kind, body in strings if kind == _SHARED_STRING))
    for part in (link.part for link in package.links.values() if link.kind == "worksheet"):
        row, rows, columns = 0, set(), set()
        for kind, body in _records(package, part):
            if kind == _ROW:
                row = _number(body, 0)
            elif kind in _VALUES:
                rows.add(row)
                columns.add(_number(body, 0))
                if kind == _SHARED_VALUE:
                    allowance.spend(0, lengths.get(_number(body, 8), 0))
        if rows:
            allowance.spend((max(rows) - min(rows) + 1) * (max(columns) - min(columns) + 1), 0)


def _number(body: bytes, start: int) -> int:
    return int.from_bytes(body[start : start + 4], "little")


def _records(package: Package, part: str) -> Iterator[tuple[int, bytes]]:
    if part not in package.parts:
        return
    with package.open(part) as stream:
        data, place = stream.read(), 0
    while place < len(data):
        kind, place = _packed_number(data, place)
        size, place = _packed_number(data, place)
        yield kind, data[place : place + size]
        place += size


def _packed_number(data: bytes, start: int) -> tuple[int, int]:
    """Seven bits to a byte, whose eighth says that another follows. Also where it ends."""
    number = length = 0
    for length, byte in enumerate(data[start : start + 4], 1):
        number |= (byte & 0x7F) << 7 * (length - 1)
        if byte < 0x80:
            break
    return number, start + length
