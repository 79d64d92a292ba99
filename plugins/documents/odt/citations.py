"""Whether the reader is within something that a citation manager wrote."""

from hyphenator.text.xmlparsing import Element

from ..markup.citations import is_citation_field, is_citation_name
from ..markup.xmlfile import attribute

_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_SECTION = _TEXT + "section"
_MARKS = {
    f"{_TEXT}{mark}-{end}" for mark in ("reference-mark", "bookmark") for end in ("start", "end")
}
# LibreOffice keeps the fields of a Word file so. Their ends have no names.
_FIELD = "{urn:openoffice:names:experimental:ooo-ms-interop:xmlns:field:1.0}fieldmark"
_FIELD_START, _FIELD_END = _FIELD + "-start", _FIELD + "-end"


class Citations:
    def __init__(self) -> None:
        self._names: set[str] = set()
        self._fields: list[bool] = []

    @property
    def is_inside(self) -> bool:
        return bool(self._names) or any(self._fields)

    def follow(self, element: Element, is_start: bool) -> None:
        tag = element.tag
        if tag == _SECTION or tag in _MARKS:
            if is_citation_name(name := attribute(element, "name") or ""):
                opens = is_start if tag == _SECTION else tag.endswith("-start")
                (self._names.add if opens else self._names.discard)(name)
        elif is_start and tag == _FIELD_START:
            values = (attribute(each, "value") for each in element.iterfind("{*}param"))
            self._fields.append(any(map(is_citation_field, values)))
        elif is_start and tag == _FIELD_END:
            del self._fields[-1:]
