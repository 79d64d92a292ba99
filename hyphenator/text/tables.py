"""The paragraphs and the rows of tables in Word and LibreOffice files."""

import zipfile
import zlib
from collections.abc import Callable, Iterator
from typing import NamedTuple

from ..support.errors import HyphenatorError
from ..support.translation import N_
from ..support.unpacking import GuardedZip
from .delimited import Row
from .spelling import SOFT_HYPHEN
from .xmlparsing import Element, parse_xml

STRUCK = "\u0336"  # stands for text that has a line through it

_WORD_PART, _WRITER_PART = "word/document.xml", "content.xml"
_WORD_COMMENTS = "word/comments.xml"
_WORD_SIGNS = {"noBreakHyphen": "-", "softHyphen": SOFT_HYPHEN, "tab": " ", "br": " ", "p": " "}
# The elements of a cell in our table: before it had sizes for every script, and now, both ways.
_AS_WRITTEN = (
    "r rPr noProof sz rtl t",
    "r rPr noProof sz szCs rtl t",
    "pPr bidi r rPr noProof sz szCs rtl t",
)
_WRITER_SPACES = ("s", "tab", "line-break", "p", "h")


class Layout(NamedTuple):
    rows: list[Row]
    paragraphs: list[str]  # outside the tables
    comments: dict[int, list[str]]  # by row
    # The row and column of each cell that is still just as a sheet of ours is written.
    untouched: frozenset[tuple[int, int]] = frozenset()


def layout_of(data: bytes, name: str) -> Layout:
    """As if tracked changes were accepted, which python-docx does not do."""
    try:
        with GuardedZip(data, name) as archive:
            is_writers = _WRITER_PART in archive.namelist()
            part = archive.read(_WRITER_PART if is_writers else _WORD_PART)
            root = parse_xml(part.decode("utf-8-sig"), name)[0]
            comments = _word_comments(archive, name)
    except (zipfile.BadZipFile, zlib.error, KeyError, EOFError, RuntimeError, ValueError):
        raise HyphenatorError(
            N_("this is no whole Word file; save it again as .docx"), name
        ) from None
    if is_writers:
        struck = _struck_styles(root)
        rows = list(root.iter("{*}table-row"))
        return _layout(
            root, rows, "{*}table-cell", lambda each: _writer_text(each, struck), _annotations
        )
    rows = [row for row in root.iter("{*}tr") if row.find("{*}trPr/{*}del") is None]
    untouched = frozenset(
        (number, column)
        for number, row in enumerate(rows, 1)
        for column, cell in enumerate(row.iter("{*}tc"))
        if " ".join(_local(each.tag) for each in cell.iterfind("{*}p//{*}*")) in _AS_WRITTEN
    )

    def comments_on(row: Element) -> list[str]:
        return [
            comments.get(_attribute(each, "id"), "") for each in row.iter("{*}commentReference")
        ]

    return _layout(root, rows, "{*}tc", _word_text, comments_on)._replace(untouched=untouched)


def _word_comments(archive: GuardedZip, name: str) -> dict[str, str]:
    if _WORD_COMMENTS not in archive.namelist():
        return {}
    root = parse_xml(archive.read(_WORD_COMMENTS).decode("utf-8-sig"), name)[0]
    return {_attribute(n, "id"): "".join(_word_text(n)).strip() for n in root.iter("{*}comment")}


def _annotations(row: Element) -> list[str]:
    paragraphs = row.iterfind(".//{*}annotation//{*}p")
    return ["".join(_writer_text(each, set())).strip() for each in paragraphs]


def _layout(
    root: Element,
    rows: list[Element],
    cell: str,
    text: Callable[[Element], Iterator[str]],
    comments_on: Callable[[Element], list[str]],
) -> Layout:
    def whole(element: Element) -> str:
        return "".join(text(element)).strip()

    asides = (cell, "{*}tracked-changes", "{*}annotation")
    paragraphs = [
        whole(each)
        for each in root.iter("{*}p", "{*}h")
        if next(each.iterancestors(*asides), None) is None
    ]
    cells = [Row(n, list(map(whole, row.iter(cell)))) for n, row in enumerate(rows, 1)]
    return Layout(cells, paragraphs, dict(enumerate(map(comments_on, rows), 1)))


def _local(name: object) -> str:
    return str(name).rpartition("}")[2]


def _attribute(element: Element, name: str) -> str:
    return next((str(value) for key, value in element.items() if _local(key) == name), "")


def _word_text(element: Element) -> Iterator[str]:
    for child in element.iterchildren("{*}*"):
        name = _local(child.tag)
        if name == "t":
            yield child.text or ""
        elif name == "r" and _is_struck(child):
            yield STRUCK * bool("".join(_word_text(child)).strip())
        elif name not in ("del", "moveFrom", "pPr"):
            yield _WORD_SIGNS.get(name, "")
            yield from _word_text(child)


def _is_struck(run: Element) -> bool:
    lines = [*run.findall("{*}rPr/{*}strike"), *run.findall("{*}rPr/{*}dstrike")]
    return any(_attribute(each, "val") not in ("0", "false", "off") for each in lines)


def _struck_styles(root: Element) -> set[str]:
    return {
        _attribute(style, "name")
        for style in root.iter("{*}style")
        for each in style.iter("{*}text-properties")
        if _attribute(each, "text-line-through-style") not in ("", "none")
    }


def _writer_text(element: Element, struck: set[str]) -> Iterator[str]:
    if _attribute(element, "style-name") in struck:
        yield STRUCK * bool("".join(map(str, element.itertext())).strip())
        return
    yield element.text or ""
    for child in element.iterchildren("{*}*"):
        if (name := _local(child.tag)) != "annotation":
            yield " " * (name in _WRITER_SPACES)
            yield from _writer_text(child, struck)
        yield child.tail or ""
