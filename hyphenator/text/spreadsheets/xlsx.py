"""Excel's XML workbooks, Transitional and Strict.

Only the values are read, so no fault in a style, a chart or a stated size matters. calamine
fills the whole rectangle between a sheet's cells, and so refuses one with a value in a far corner.
"""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property, lru_cache
from typing import IO, NamedTuple
from urllib.parse import unquote

from lxml import etree

from ...support.errors import warn
from ...support.translation import N_
from ..delimited import Row
from ..xmlparsing import Element
from .cells import Allowance, Table, as_text, number_text

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_DATE_FORMATS = {*map(str, [*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)])}
_FORMAT_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]')


class Link(NamedTuple):
    kind: str
    part: str


class Package:
    """Parts are named in lower case with forward slashes, however their writer spelled them."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self.parts = {_part_name(each.filename): each for each in archive.infolist()}

    def open(self, part: str) -> IO[bytes]:
        return self._archive.open(self.parts[part])

    def elements(self, part: str, *names: str) -> Iterator[Element]:
        """In any namespace. Each is dropped when the next is asked for."""
        tags = [f"{{*}}{name}" for name in names]
        with self.open(part) as stream:
            for _, element in etree.iterparse(stream, tag=tags, resolve_entities=False):
                yield element
                element.clear()
                while element.getprevious() is not None:
                    del element.getparent()[0]

    def _links_of(self, part: str) -> dict[str, Link]:
        folder, name = posixpath.split(part)
        listing, links = posixpath.join(folder, "_rels", f"{name}.rels"), {}
        for each in self.elements(listing, "Relationship") if listing in self.parts else ():
            target = each.get("Target", "").replace("\\", "/")
            beside = _part_name(posixpath.join(folder, target))
            kind = each.get("Type", "").rpartition("/")[2].lower()
            links[each.get("Id", "")] = Link(
                kind, beside if beside in self.parts else _part_name(target)
            )
        return links

    def _first(self, links: dict[str, Link], kind: str, *usual: str) -> str:
        linked = [link.part for link in links.values() if link.kind == kind.lower()]
        return next((part for part in (*linked, *usual) if part in self.parts), "")

    @cached_property
    def workbook(self) -> str:
        usual = ("xl/workbook.xml", "xl/workbook.bin")
        return self._first(self._links_of(""), "officeDocument", *usual)

    @cached_property
    def links(self) -> dict[str, Link]:
        """The workbook's, by their ids."""
        return self._links_of(self.workbook)

    def linked(self, kind: str) -> str:
        """The workbook's one part of this kind, if it has it."""
        return self._first(self.links, kind, f"xl/{kind.lower()}{self.workbook[-4:]}")


def _part_name(path: str) -> str:
    return posixpath.normpath("/" + unquote(path).replace("\\", "/")).lstrip("/").lower()


def tables(package: Package, allowance: Allowance) -> list[Table]:
    reader, found = _SheetReader(package, allowance), []
    for sheet in package.elements(package.workbook, "sheet"):
        link = package.links.get(sheet.xpath("string(@*[local-name() = 'id'])"))  # type: ignore[arg-type]
        title = sheet.get("name", "")
        if link and link.kind == "worksheet" and link.part in package.parts:
            found.append(Table(title, reader.rows(link.part)))
        elif link and link.kind == "worksheet":
            warn(N_("the sheet {title} is missing from the file", title=title), allowance.name)
    if reader.uncalculated:
        warn(
            N_(
                "{count} formula(s) have no saved result, and were read as empty; open the file "
                "in a spreadsheet program and save it again",
                count=reader.uncalculated,
            ),
            allowance.name,
        )
    return found


class _SheetReader:
    def __init__(self, package: Package, allowance: Allowance) -> None:
        self._package, self._allowance = package, allowance
        part = package.linked("sharedStrings")
        self._strings = list(map(_rich_text, package.elements(part, "si"))) if part else []
        self._date_styles = _date_styles(package)
        self._unpacking = Allowance(allowance.name)
        self.uncalculated = 0

    def rows(self, part: str) -> list[Row]:
        """Without the columns that are empty throughout."""
        filled, number = [], 0
        # Many sheets may name the same part.
        self._unpacking.spend(0, self._package.parts[part].file_size)
        for row in self._package.elements(part, "row"):
            number = int(stated) if (stated := row.get("r", "")).isdecimal() else number + 1
            if cells := dict(self._cells(row)):
                self._allowance.spend(0, sum(map(len, cells.values())))
                filled.append((number, cells))
        columns = sorted({column for _, cells in filled for column in cells})
        widths = {column: width for width, column in enumerate(columns, 1)}
        self._allowance.spend(sum(widths[max(cells)] for _, cells in filled), 0)
        return [
            Row(number, [cells.get(column, "") for column in columns[: widths[max(cells)]]])
            for number, cells in filled
        ]

    def _cells(self, row: Element) -> Iterator[tuple[int, str]]:
        column = 0
        for cell in row.iterchildren("{*}c"):
            column = _column(cell.get("r", "").rstrip("$0123456789")) or column + 1
            if len(cell) and (text := self._text(cell)):
                yield column, text

    def _text(self, cell: Element) -> str:
        kind, inner = cell.get("t"), {str(each.tag).rpartition("}")[2]: each for each in cell}
        if "is" in inner:
            return _rich_text(inner["is"])
        value = (inner["v"].text or "").strip() if "v" in inner else ""
        if not value:
            self.uncalculated += "f" in inner and not (kind == "str" and "v" in inner)
            return ""
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return as_text(value in ("1", "true"))
        if kind in ("str", "inlineStr"):
            return _unescaped(value)
        is_no_word = kind in ("e", "d") or cell.get("s") in self._date_styles
        return "" if is_no_word else number_text(value)


@lru_cache(1 << 10)
def _column(letters: str) -> int:
    signs = reversed(letters.lstrip("$").upper()[:4])
    return sum((ord(sign) - ord("A") + 1) * 26**place for place, sign in enumerate(signs))


def _rich_text(string: Element) -> str:
    """Without the guide to pronunciation that Japanese text may have."""
    etree.strip_elements(string, "{*}rPh")
    return _unescaped("".join(run.text or "" for run in string.iter("{*}t")))


def _unescaped(text: str) -> str:
    if "_x" in text:
        halves = _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text)
        text = halves.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")
    return as_text(text)


def _date_styles(package: Package) -> set[str]:
    """A date is stored as a number, which must not pass for a word's count."""
    formats = dict.fromkeys(_DATE_FORMATS, "d")
    with suppress(KeyError, etree.XMLSyntaxError):
        for listing in package.elements(package.linked("styles"), "numFmts", "cellXfs"):
            for each in listing.iterchildren("{*}numFmt"):
                code = each.get("formatCode", "").lower().replace("standard", "")
                formats[each.get("numFmtId", "")] = _FORMAT_LITERAL.sub("", code)
            if styles := list(listing.iterchildren("{*}xf")):
                codes = (formats.get(style.get("numFmtId", ""), "") for style in styles)
                return {str(n) for n, code in enumerate(codes) if re.search("[dmyhs]", code)}
    return set()
