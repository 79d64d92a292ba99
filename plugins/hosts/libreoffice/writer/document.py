"""A Writer document: all of its paragraphs, and those that are selected."""

from __future__ import annotations

import re
from functools import cached_property
from typing import Iterable, Iterator

from .office import Uno, is_a
from .paragraphs import NESTING, Paragraph, is_heading_style
from .translation import Refusal, _

_MARGINS = [
    part + "Text" + side for part in ("Header", "Footer") for side in ("", "Left", "Right", "First")
]


def paragraphs_in(text: Uno) -> Iterator[Uno]:
    """With those of its tables."""
    for element in text.createEnumeration():
        if element.supportsService("com.sun.star.text.TextTable"):
            for name in element.getCellNames():
                yield from paragraphs_in(element.getCellByName(name))
        else:
            yield element


def _ungrouped(shapes: Iterable[Uno]) -> Iterator[Uno]:
    for shape in shapes:
        if is_a(shape, "drawing.GroupShape"):
            yield from _ungrouped(map(shape.getByIndex, range(shape.getCount())))
        elif is_a(shape, "drawing.Shape"):
            yield shape


def _in_shape(shape: Uno) -> Iterator[Uno]:
    """A Word file's text boxes are shapes, and not among the frames."""
    for each in _ungrouped([shape]):
        if getattr(each, "TextBox", False):
            # Its own paragraphs are a stand-in for those that Writer lays out.
            yield from paragraphs_in(each.getText())


def _has_drawn_text(shapes: Iterable[Uno]) -> bool:
    """Writer keeps no Undo for our changes to such text, and cannot tell where its lines end."""
    return any(
        is_a(each, "drawing.Text") and not getattr(each, "TextBox", False) and each.getString()
        for each in _ungrouped(shapes)
    )


def _drawn_text_advice() -> str:
    return _(
        "This menu cannot reach text in drawn shapes, such as those of Insert > Text Box. Move "
        "that text into a frame, from Insert > Frame."
    )


def _with_attached(paragraphs: Iterator[Uno]) -> Iterator[Uno]:
    """Each paragraph, and those of its notes and frames."""
    for paragraph in paragraphs:
        yield paragraph
        anchors = [paragraph]
        for portion in paragraph.createEnumeration():
            if portion.TextPortionType == "Footnote":
                yield from paragraphs_in(portion.Footnote)
            elif portion.TextPortionType == "Frame":
                anchors.append(portion)
        for anchor in anchors:
            for content in anchor.createContentEnumeration("com.sun.star.text.TextContent"):
                is_frame = is_a(content, "text.TextFrame")
                yield from _with_attached(
                    paragraphs_in(content) if is_frame else _in_shape(content)
                )


def _column_and_row(cell: str) -> tuple[tuple[int, str], int]:
    column, row = re.split(r"(\d+)", cell)[:2]
    return (len(column), column), int(row)


def _ranges(selection: Uno) -> Iterator[Uno]:
    """Only Select All leads out of a table, and the whole document counts as no selection."""
    for each in selection:
        if each.getString() and (each.getEnd().TextTable or not each.getStart().TextTable):
            yield each


def is_protected(paragraph: Uno) -> bool:
    section = paragraph.TextSection
    while section and not section.IsProtected:
        section = section.getParentSection()
    text = paragraph.getText()
    return bool(
        section or getattr(text, "IsProtected", False) or getattr(text, "ContentProtected", False)
    )


class Document:
    def __init__(self, controller: Uno) -> None:
        self.controller, self.model = controller, controller.getModel()
        self._is_heading: dict[str, bool] = {}

    @cached_property
    def styles(self) -> Uno:
        return self.model.getStyleFamilies().getByName("ParagraphStyles")

    def ancestry(self, style: str) -> list[str]:
        """The style, its parent, and so on."""
        names = []
        while style and style not in names and self.styles.hasByName(style):
            names.append(style)
            style = self.styles.getByName(style).getParentStyle()
        return names

    def is_heading_style(self, style: str) -> bool:
        if style not in self._is_heading:
            self._is_heading[style] = any(map(is_heading_style, self.ancestry(style)))
        return self._is_heading[style]

    def is_heading(self, paragraph: Uno) -> bool:
        return paragraph.OutlineLevel > 0 or self.is_heading_style(paragraph.ParaStyleName)

    def paragraphs(self) -> Iterator[Uno]:
        """Of the body, notes and frames, with their tables."""
        model = self.model
        yield from paragraphs_in(model.getText())
        for texts in (model.getFootnotes(), model.getEndnotes(), model.getTextFrames()):
            for number in range(texts.getCount()):
                yield from paragraphs_in(texts.getByIndex(number))
        for shape in model.getDrawPage():
            yield from _in_shape(shape)

    def margin_paragraphs(self) -> Iterator[Uno]:
        """Of headers and footers, each once."""
        texts: list[Uno] = []
        for style in self.model.getStyleFamilies().getByName("PageStyles"):
            for name in _MARGINS if style.isInUse() else ():
                if (text := style.getPropertyValue(name)) and text not in texts:
                    texts.append(text)
                    yield from paragraphs_in(text)

    def selected_text(self) -> str:
        """For cells or a frame, some words that stand for theirs."""
        selection = self.controller.getSelection()
        if is_a(selection, "text.TextRanges"):
            return " ".join(each.getString() for each in _ranges(selection))
        return " ".join(each.getString() for each in self._selected())

    def selected_paragraphs(self) -> Iterator[Uno]:
        """Each gives only the portions that are selected."""
        return _with_attached(self._selected())

    def _selected(self) -> Iterator[Uno]:
        selection = self.controller.getSelection()
        if is_a(selection, "text.TextRanges"):
            for each in _ranges(selection):
                yield from paragraphs_in(each)
        elif is_a(selection, "text.TextFrame"):
            yield from paragraphs_in(selection)
        elif is_a(selection, "text.TextTableCursor") and self._has_text_to_copy():
            table = self.controller.getViewCursor().TextTable
            columns, rows = zip(*map(_column_and_row, selection.getRangeName().split(":")))
            for name in table.getCellNames():
                column, row = _column_and_row(name)
                if min(columns) <= column <= max(columns) and min(rows) <= row <= max(rows):
                    yield from paragraphs_in(table.getCellByName(name))

    def _has_text_to_copy(self) -> bool:
        """Select All can leave a table's cursor with no cells, and asking for them would crash."""
        copy = self.controller.getTransferable()
        forms = (each for each in copy.getTransferDataFlavors() if "utf-16" in each.MimeType)
        return any(map(copy.getTransferData, forms))

    def at_cursor(self) -> tuple[Paragraph, int] | None:
        """The paragraph and the offset where the selection starts, if it is in text."""
        selection = self.controller.getSelection()
        if not is_a(selection, "text.TextRanges") or not selection.getCount():
            return None
        place = selection.getByIndex(0).getStart()
        # The text of a content control cannot reach beyond itself.
        text = place.getText()
        while any(is_a(text, "text." + kind) for kind in NESTING):
            text = text.getAnchor().getText()
        cursor = text.createTextCursorByRange(place)
        cursor.gotoStartOfParagraph(False)
        cursor.gotoEndOfParagraph(True)
        paragraph = Paragraph(next(paragraphs_in(cursor)))
        return paragraph, paragraph.offset_of(place)

    def select(self, start: Uno, end: Uno) -> None:
        """`start` is a cursor. The view's own cannot stretch in every text."""
        if start.getText() == end.getText():
            start.gotoRange(end, True)
        self.controller.select(start)

    def unreached(self) -> list[str]:
        """What to say of text that every command leaves out."""
        return [_drawn_text_advice()] if _has_drawn_text(self.model.getDrawPage()) else []

    def require_text_cursor(self) -> None:
        """With a picture or a shape selected, the view cannot tell where lines end."""
        selection = self.controller.getSelection()
        if is_a(selection, "drawing.ShapeCollection") and _has_drawn_text(selection):
            raise Refusal(_drawn_text_advice())
        if not any(is_a(selection, "text." + kind) for kind in ("TextRanges", "TextTableCursor")):
            raise Refusal(_("Put the cursor in a word first."))

    def require_writable(self) -> None:
        if self.model.isReadonly():
            raise Refusal(
                _(
                    "This document is read-only. Choose Edit > Edit Mode, or save a copy, and try "
                    "again."
                )
            )
