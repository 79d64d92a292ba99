"""The sheets of .xlsx, .xlsb, .xls and .ods files."""

import re
import zipfile
from collections.abc import Iterable
from pathlib import PurePath
from typing import TYPE_CHECKING, NamedTuple

from ...support.errors import HyphenatorError, Label
from ...support.translation import N_
from ...support.unpacking import ZIP_SIGNATURE, GuardedZip
from ..delimited import Row
from .cells import Allowance, Table, encrypted

if TYPE_CHECKING:
    from .xlsx import Package

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_SUFFIXES = (".xlsx", ".xlsm", ".xltx", ".xltm", ".xlsb", ".xls", ".xlt", ".ods", ".ots")
_ODS_TYPE = b"application/vnd.oasis.opendocument.spreadsheet"
_WORKBOOK_PART = re.compile(r"(?:.*[/\\])?workbook\d*\.(?:xml|bin)", re.IGNORECASE)
_DIRECTORY_ENTRY = 128  # bytes, the first of which hold a stream's name


class Sheet(NamedTuple):
    name: str  # for messages
    rows: list[Row]


def may_be_spreadsheet(head: bytes) -> bool:
    return head.startswith((ZIP_SIGNATURE, _COMPOUND_FILE))


def is_spreadsheet(data: bytes, name: str) -> bool:
    """By content, and by name where the content is out of reach."""
    if not may_be_spreadsheet(data):
        return False
    is_named_so = PurePath(name).suffix.lower() in _SUFFIXES
    if data.startswith(_COMPOUND_FILE):
        # A Word file or a presentation may have a workbook inside it.
        is_other = _has_stream(data, "WordDocument", "PowerPoint Document")
        return not is_other and (is_named_so or _has_stream(data, "Workbook", "Book"))
    try:
        with GuardedZip(data, name) as archive:
            return _is_ods(archive, is_named_so) or _is_excel(archive, is_named_so)
    except Exception:
        return is_named_so or _ODS_TYPE in data[:200]


def read_sheets(data: bytes, name: str) -> list[Sheet]:
    """Those that are not empty, with numbers as values, whatever their display format."""
    try:
        tables = [table for table in _tables(data, name) if table.rows]
    except HyphenatorError:
        raise
    except Exception:  # zipfile and the parsers answer damage with errors of every kind
        raise HyphenatorError(
            N_("this spreadsheet is damaged; save it again as .xlsx or .ods"), name
        ) from None
    return [
        Sheet(Label.of_part(name, title) if len(tables) > 1 else name, rows)
        for title, rows in tables
    ]


def _tables(data: bytes, name: str) -> Iterable[Table]:
    from . import ods, xlsx

    if data.startswith(_COMPOUND_FILE):
        if _has_stream(data, "EncryptedPackage"):
            raise encrypted(name)
        return _binary_tables(data, name)
    with GuardedZip(data, name) as archive:
        Allowance(name).spend(0, sum(part.file_size for part in archive.infolist()))
        if _is_ods(archive, is_named_so=True):
            return ods.tables(archive, Allowance(name))
        package = xlsx.Package(archive)
        if not package.workbook.endswith(".bin"):
            return xlsx.tables(package, Allowance(name))
        return _binary_tables(data, name, package)


def _binary_tables(data: bytes, name: str, xlsb: "Package | None" = None) -> Iterable[Table]:
    """The other formats must not depend on its compiled library."""
    try:
        from . import binary
    except ImportError:
        message = N_(
            "the part of Hyphenator that reads .xls and .xlsb files does not load on this "
            "computer; save the spreadsheet as .xlsx or .ods"
        )
        raise HyphenatorError(message, name) from None
    if xlsb:
        binary.check_xlsb(xlsb, Allowance(name))
    return binary.tables(data, Allowance(name))


def _has_stream(data: bytes, *names: str) -> bool:
    wanted = b"|".join(f"{name}\0".encode("utf-16-le") for name in names)
    found = re.finditer(wanted, data, re.IGNORECASE)
    return any(each.start() % _DIRECTORY_ENTRY == 0 for each in found)


def _is_ods(archive: zipfile.ZipFile, is_named_so: bool) -> bool:
    if "mimetype" not in archive.namelist():
        return is_named_so and "content.xml" in archive.namelist()
    with archive.open("mimetype") as part:
        return part.read(len(_ODS_TYPE)) == _ODS_TYPE


def _is_excel(archive: zipfile.ZipFile, is_named_so: bool) -> bool:
    parts = archive.namelist()
    if "mimetype" in parts or "word/document.xml" in parts:
        return False
    return is_named_so or any(map(_WORKBOOK_PART.fullmatch, parts))
