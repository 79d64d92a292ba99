"""The elements of a page as a tree for selectors, with those that a browser supplies."""

import html
from collections import Counter, defaultdict
from xml.etree.ElementTree import Element, SubElement

from ..markup.xmlfile import END, START, TEXT
from .nesting import IMPLIED_ENDS, IMPLIED_STARTS, LOOK_BACK, VOID
from .tokens import Token, tokens

NAMESPACES = {"epub": "http://www.idpf.org/2007/ops", "xml": "http://www.w3.org/XML/1998/namespace"}

_XHTML = "{http://www.w3.org/1999/xhtml}"
_OF_HEAD = frozenset("base link meta script style title".split())
# A parent and a child, and what a browser puts between them.
_BETWEEN = {
    ("table", "tr"): ["tbody"],
    **{("table", cell): ["tbody", "tr"] for cell in ("td", "th")},
    **{(rows, cell): ["tr"] for rows in ("thead", "tbody", "tfoot") for cell in ("td", "th")},
}


class Tree:
    def __init__(self, text: str, is_xml: bool) -> None:
        self.root = Element(_XHTML + "html")
        # For each element, the offsets at which its own texts and word breaks start.
        self.contents: defaultdict[Element, list[int]] = defaultdict(list)
        self.starts: dict[Element, int] = {}  # the offset of each one's start tag
        self._is_xml = is_xml
        self._frame = {
            "html": self.root,
            **{name: SubElement(self.root, _XHTML + name) for name in ("head", "body")},
        }
        self._stack = [("body", self._frame["body"])]
        self._open_names: Counter[str] = Counter()
        for token in tokens(text, is_xml):
            parent = self._stack[-1][1]
            if token.kind == TEXT or token.name == "wbr":
                self.contents[parent].append(token.start)
                parent.text = parent.text or text[token.start : token.end].strip()
            elif token.kind == START:
                self._start(token)
            elif token.kind == END and self._open_names[token.name]:
                self._close(token.name)
        for name, offset in IMPLIED_STARTS.items():
            self.starts.setdefault(self._frame[name], offset)

    def _start(self, token: Token) -> None:
        name, attributes = token.name, _attributes(token)
        if name in self._frame:
            self._frame[name].attrib = attributes | self._frame[name].attrib
            self.starts.setdefault(self._frame[name], token.start)
            return
        if not self._is_xml:
            self._imply(name)
        body = self._frame["body"]
        in_head = name in _OF_HEAD and not (len(body) or body.text)
        element = self._open(name, self._frame["head"] if in_head else self._stack[-1][1])
        element.attrib, self.starts[element] = attributes, token.start
        is_foreign = self._is_xml or self._open_names["svg"] or self._open_names["math"]
        if name in VOID or (is_foreign and token.rest.endswith("/")):
            self._close(name)

    def _imply(self, name: str) -> None:
        if name in IMPLIED_ENDS:
            ended, shields = IMPLIED_ENDS[name]
            for outer, _ in self._stack[:-LOOK_BACK:-1]:
                if outer in shields:
                    break
                if outer in ended:
                    self._close(outer)
        for missing in _BETWEEN.get((self._stack[-1][0], name), ()):
            self._open(missing, self._stack[-1][1])

    def _open(self, name: str, parent: Element) -> Element:
        element = SubElement(parent, _XHTML + name)
        self._stack.append((name, element))
        self._open_names[name] += 1
        return element

    def _close(self, name: str) -> None:
        closed = None
        while closed != name:
            closed = self._stack.pop()[0]
            self._open_names[closed] -= 1


def _attributes(token: Token) -> dict[str, str]:
    """A prefixed one has two names, since style sheets write both epub|type and epub\\:type."""
    found = {}
    for name, value in token.attributes().items():
        found[name] = html.unescape(value)
        prefix, _, local = name.partition(":")
        if prefix in NAMESPACES:
            found[f"{{{NAMESPACES[prefix]}}}{local}"] = found[name]
    return found
