"""An XML file seen twice: as lxml's tree, for meaning, and as source offsets, for editing."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from lxml import etree

from hyphenator.documents.formats import Source
from hyphenator.text.xmlparsing import Element, parse_xml

from .textfile import TextFile, xml_encoding

XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
START, END, TEXT, CDATA = "start", "end", "text", "cdata"

_QUOTED = r""""[^"]*+"|'[^']*+'"""
_COMMENT_OR_INSTRUCTION = r"<!--.*?-->|<\?.*?\?>"
DOCTYPE = (
    rf"""<!DOCTYPE(?:[^\[>"']++|{_QUOTED})*+"""
    rf"""(?:\[(?:{_COMMENT_OR_INSTRUCTION}|{_QUOTED}|[^\]"'])*+\]\s*)?>"""
)
_TOKEN = re.compile(
    rf"""(?P<text>[^<]+)|(?P<end></[^>]*>)|(?P<start><[^!?](?:[^>"']++|{_QUOTED})*+>)"""
    rf"|(?P<cdata><!\[CDATA\[.*?\]\]>)|{_COMMENT_OR_INSTRUCTION}|{DOCTYPE}",
    re.DOTALL,
)


class Event(NamedTuple):
    kind: str
    element: Element  # for text, the one that holds it
    start: int
    end: int


def local_name(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def namespace(element: Element) -> str:
    return str(element.tag).rpartition("}")[0][1:]


def attribute(element: Element | None, name: str) -> str | None:
    """An attribute by its local name, whatever namespace this version of the format uses."""
    if element is not None:
        for key, value in element.items():
            if str(key).rpartition("}")[2] == name:
                return str(value)
    return None


class XmlFile(TextFile):
    def __init__(self, source: Source) -> None:
        super().__init__(source, xml_encoding(source) or "utf-8")
        self.root, self.entities = parse_xml(self.part.source, self.name)

    def events(self) -> Iterator[Event]:
        """An empty element gives its start and then its end, both with its whole span."""
        elements = self.root.iter(etree.Element)
        open_elements: list[Element] = []
        text = self.part.source
        for token in _TOKEN.finditer(text):
            kind, (start, end) = token.lastgroup, token.span()
            if kind == START:
                element = next(elements)
                yield Event(START, element, start, end)
                if text[end - 2] == "/":
                    yield Event(END, element, start, end)
                else:
                    open_elements.append(element)
            elif kind == END:
                yield Event(END, open_elements.pop(), start, end)
            elif kind and open_elements:
                yield Event(kind, open_elements[-1], start, end)
