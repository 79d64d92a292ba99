"""XML of any vocabulary: TEI, DocBook, USX, XLingPaper."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from lxml import etree

from hyphenator.documents.causes import NOT_PROSE as UNDIVIDED
from hyphenator.documents.causes import UNSELECTED
from hyphenator.documents.flow import Flow, Mark, Place
from hyphenator.documents.formats import Source, Writer
from hyphenator.support.errors import HyphenatorError, warn
from hyphenator.support.translation import N_
from hyphenator.support.unpacking import ZIP_SIGNATURE
from hyphenator.text.decoding import preview
from hyphenator.text.xmlparsing import Element

from ..idml import icml
from ..markup.container import Container
from ..markup.xmlfile import CDATA, END, START, XML_LANG, XmlFile, local_name, namespace
from ..usfm import HEADINGS, NOT_PROSE, NOTE_PARTS
from ..usfm.keys import LOOKED_UP, is_key
from .vocabulary import Vocabulary, declared_languages, vocabulary_of

SUFFIXES = (".xml", ".tei", ".usx", ".dbk", ".dita", ".fb2", ".fb2.zip", ".nxml")
SELECTS = True
FRAGMENT = r"</[\w:.-]+>|<[\w:.-]+\s[^<>]*=[^<>]*>"

_OFFICE = ("schemas.openxmlformats.org", "schemas.microsoft.com/office", "purl.oclc.org/ooxml")
_BOOK = re.compile(r"(?i)(?:^|/)(?!\._)[^/]*\.fb2$")  # macOS adds a ._ file for each
_NAME = re.compile(r"[^\W\d][\w.-]*(?::[^\W\d][\w.-]*)?")


class _Context(NamedTuple):
    place: Place
    protected: bool = False
    skipped: bool = False
    mixed: bool = False  # the element has text of its own between its children
    edge: str = "paragraph"


def recognises(head: bytes) -> bool:
    if icml.recognises(head):
        return False
    if head.startswith(ZIP_SIGNATURE):
        name = head[30:][: int.from_bytes(head[26:28], "little")]  # of the first member
        return name.lower().endswith(b".fb2")
    text = preview(head).lstrip()
    return text.startswith("<?xml") and not re.search(r"<html[\s>]|<office:document\s", text)


def read(source: Source, flow: Flow) -> Writer:
    if not (source.data.startswith(ZIP_SIGNATURE) or source.name.lower().endswith(".zip")):
        return _read(source, XmlFile(source), flow)
    container = Container(source)
    books = [member for member in container if _BOOK.search(member)]
    if not books:
        raise container.damaged(N_("{part} is missing", part="*.fb2"))
    for member in books:
        part = replace(container.source(member), encoding=source.encoding)
        container.watch(member, file := XmlFile(part))
        _read(part, file, flow)
    return container.write


def _read(source: Source, file: XmlFile, flow: Flow) -> Writer:
    if any(host in namespace(file.root) for host in _OFFICE):
        raise HyphenatorError(N_("this is Word's own XML; save the document as .docx"), source.name)
    if file.root.get("DOMVersion"):
        # Fonts and styles are named in element text, which must not be taken for prose.
        return icml.read(source, flow)
    only, skip = _select(file, source.only), _select(file, source.skip)
    mark = Mark.plain(file.escaped_marker())
    vocabulary, languages = vocabulary_of(file.root), declared_languages(file.root)
    stack = [_Context(Place(breakable=not source.only, cause=UNSELECTED))]
    for kind, element, start, end in file.events():
        context = stack[-1]
        if kind == START:
            inner = _enter(element, context, vocabulary, element in only, element in skip)
            if code := languages.get(element.get("lang", "")):
                inner = inner._replace(place=inner.place._replace(language=code))
            stack.append(inner)
            _edge(stack[-1], flow)
        elif kind == END:
            _edge(stack.pop(), flow)
        elif context.protected and local_name(element) in vocabulary.data:
            flow.add_unreadable()
        elif kind == CDATA or context.protected:
            # CDATA nearly always holds code or markup.
            flow.add_code(file.part.source[start:end])
        else:
            file.add_characters(flow, start, end, context.place, mark)
    return file.write


def _enter(
    element: Element, outer: _Context, vocabulary: Vocabulary, chosen: bool, skipped: bool
) -> _Context:
    name = local_name(element)
    # USX is USFM in XML, with the marker as the style.
    style = (
        element.get("style", "").rstrip("0123456789") if name in ("para", "char", "note") else ""
    )
    is_looked_up = is_key(style, bool(element.get("lemma", "").strip()))
    skipped |= outer.skipped or is_looked_up
    place = Place(
        element.get(XML_LANG, element.get("lang", outer.place.language)),
        outer.place.heading or name in vocabulary.headings or style in HEADINGS,
        (outer.place.breakable or chosen) and not skipped,
        cause=LOOKED_UP if is_looked_up else outer.place.cause,
    )
    if name in vocabulary.whole and not chosen:
        place = place.kept_whole(UNDIVIDED)
    mixed = any((text or "").strip() for text in (element.text, *(child.tail for child in element)))
    protected = (
        outer.protected
        or name in vocabulary.protected
        or name in vocabulary.data
        or style in NOT_PROSE
        or element.get("style") == "id"
    )
    is_empty = not element.text and not len(element)
    if style in NOTE_PARTS:
        edge = "word"
    elif name in vocabulary.inline or element.get("break") == "no":
        edge = "none"
    elif name in vocabulary.blocks or not (outer.mixed or is_empty):
        edge = "paragraph"
    elif name in vocabulary.word_ends or is_empty:
        edge = "word"
    else:
        edge = "none"
    return _Context(place, protected, skipped, mixed, edge)


def _edge(context: _Context, flow: Flow) -> None:
    if context.edge == "paragraph":
        flow.end_paragraph()
    elif context.edge == "word":
        flow.end_word()


def _select(file: XmlFile, selectors: Sequence[str]) -> set[Element]:
    chosen: set[Element] = set()
    for selector in selectors:
        if _NAME.fullmatch(selector):
            found = list(file.root.iter("{*}" + selector.rpartition(":")[2]))
        else:
            found = _by_xpath(file, selector)
        if not found:
            warn(
                N_(
                    "no element matches {selector}; in an XPath, write the default namespace as _:",
                    selector=selector,
                ),
                file.name,
            )
        chosen.update(found)
    return chosen


def _by_xpath(file: XmlFile, path: str) -> list[Element]:
    prefixes = {
        prefix or "_": uri
        for each in file.root.iter(etree.Element)
        for prefix, uri in each.nsmap.items()
        if uri
    }
    try:
        result = file.root.getroottree().xpath(path, namespaces=prefixes)
    except (etree.XPathError, ValueError) as error:
        raise HyphenatorError(
            N_(
                "{path}: neither an element name nor a valid XPath ({error})",
                path=path,
                error=error,
            )
        ) from None
    if not isinstance(result, list) or not all(isinstance(each, Element) for each in result):
        raise HyphenatorError(
            N_("{path}: this XPath must select elements, not text or attributes", path=path)
        )
    return [each for each in result if isinstance(each, Element)]
