"""OpenDocument text, zipped or flat."""

import re
from functools import cache

from hyphenator.documents.flow import Flow, Mark, Place
from hyphenator.documents.formats import Source, Writer
from hyphenator.text.decoding import preview
from hyphenator.text.xmlparsing import Element

from ..markup.container import ZIP_SIGNATURE, Container
from ..markup.xmlfile import END, START, TEXT, XmlFile, attribute
from .styles import Styles

SUFFIXES = (".odt", ".ott", ".fodt")

_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_PARAGRAPHS = (_TEXT + "p", _TEXT + "h")
_SPANS = tuple(_TEXT + name for name in ("span", "a", "meta"))
_INVISIBLE = re.compile(
    r"\}(?:bookmark.*|.*-mark(?:-start|-end)?|soft-page-break|change.*|annotation.*)$"
)
_NOT_PROSE = re.compile(r"\}(?:tracked-changes|annotation)$")


def recognises(head: bytes) -> bool:
    if head.startswith(ZIP_SIGNATURE):
        return b"application/vnd.oasis.opendocument.text" in head[:200]
    text = preview(head).lstrip()
    return text.startswith("<") and re.search(r"<office:document\s", text) is not None


def read(source: Source, flow: Flow) -> Writer:
    if recognises(source.data[:8192]) and not source.data.startswith(ZIP_SIGNATURE):
        file = XmlFile(source)
        _read_text(file, file.root, flow)
        return file.write
    container = Container(source)
    manifest = "META-INF/manifest.xml"
    if manifest in container and b"encryption-data" in container.source(manifest).data:
        raise container.encrypted()
    container.is_signed = "META-INF/documentsignatures.xml" in container
    members = ["content.xml", "styles.xml"] if "styles.xml" in container else ["content.xml"]
    files = {member: XmlFile(container.source(member)) for member in members}
    for member, file in files.items():
        container.watch(member, file)
        _read_text(file, files[members[-1]].root, flow)
    return container.write


def _read_text(file: XmlFile, common_styles: Element, flow: Flow) -> None:
    styles = Styles(
        [*common_styles.iterfind("{*}styles"), *file.root.iterfind("{*}automatic-styles")]
    )
    mark = Mark.plain(file.escaped_marker())

    @cache
    def place_in(tag: str, name: str | None, outer: Place | None) -> Place | None:
        is_paragraph = tag in _PARAGRAPHS
        family = "paragraph" if is_paragraph else "text"
        if is_paragraph:
            outer = Place(styles.default_language, tag.endswith("h") or styles.is_title(name))
        if outer is None or styles.is_code(family, name):
            return None
        return outer._replace(language=styles.language(family, name) or outer.language)

    # None stands where text is no prose: outside paragraphs, and in fields and code.
    places: list[Place | None] = [None]
    passing: Element | None = None
    for kind, element, start, end in file.events():
        tag = element.tag
        if passing is not None:
            passing = None if kind == END and element is passing else passing
        elif kind == START and _NOT_PROSE.search(tag):
            passing = element
        elif kind in (START, END):
            is_prose = tag in _PARAGRAPHS or tag in _SPANS
            if kind == END:
                places.pop()
            else:
                places.append(
                    place_in(tag, attribute(element, "style-name"), places[-1])
                    if is_prose
                    else None
                )
            if kind == END and tag in _PARAGRAPHS:
                flow.end_paragraph()
            elif tag not in _SPANS and not _INVISIBLE.search(tag):
                flow.end_word()
        elif kind == TEXT and (place := places[-1]):
            file.add_characters(flow, start, end, place, mark)
        elif tag in _PARAGRAPHS or tag in _SPANS:
            flow.add_unreadable()
