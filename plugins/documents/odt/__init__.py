"""OpenDocument text, zipped or flat."""

import re

from hyphenator.documents.causes import CITED
from hyphenator.documents.flow import Flow, Mark, Place
from hyphenator.documents.formats import Source, Writer
from hyphenator.documents.scripts import ScriptLanguages
from hyphenator.support.errors import HyphenatorError
from hyphenator.support.translation import N_
from hyphenator.support.unpacking import ZIP_SIGNATURE
from hyphenator.text.decoding import preview
from hyphenator.text.xmlparsing import Element

from ..markup.automatic import settle_writer
from ..markup.citations import PLACEHOLDER
from ..markup.container import Container
from ..markup.selection import Selection, style_key
from ..markup.xmlfile import END, START, TEXT, XmlFile, attribute, local_name
from .citations import Citations
from .styles import Properties, Styles

SUFFIXES = (".odt", ".ott", ".fodt")
SELECTS = True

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
    selection = Selection(source, style_key)
    is_flat = not source.data.startswith(ZIP_SIGNATURE) and (
        source.name.lower().endswith(".fodt") or recognises(source.data[:8192])
    )
    write = (_read_flat if is_flat else _read_zipped)(source, flow, selection)
    flow.caveats += selection.caveats(N_("style of text"))
    flow.placeholders = PLACEHOLDER
    return write


def _read_flat(source: Source, flow: Flow, selection: Selection) -> Writer:
    if not source.data.strip():
        raise HyphenatorError(N_("the file is empty; copy or save it again"), source.name)
    file = XmlFile(source)
    if local_name(file.root) != "document":
        raise HyphenatorError(N_("this is not an OpenDocument text; save it as .odt"), source.name)
    _read_text(file, file.root, flow, selection)
    settle_writer(file, source, flow)
    return file.write


def _read_zipped(source: Source, flow: Flow, selection: Selection) -> Writer:
    container = Container(source)
    manifest = "META-INF/manifest.xml"
    if manifest in container and b"encryption-data" in container.source(manifest).data:
        raise container.encrypted()
    container.is_signed = "META-INF/documentsignatures.xml" in container
    members = ["content.xml", "styles.xml"] if "styles.xml" in container else ["content.xml"]
    files = {member: XmlFile(container.source(member)) for member in members}
    for member, file in files.items():
        container.watch(member, file)
        _read_text(file, files[members[-1]].root, flow, selection)
        settle_writer(file, source, flow)
    return container.write


def _read_text(file: XmlFile, common_styles: Element, flow: Flow, selection: Selection) -> None:
    styles = Styles(
        [*common_styles.iterfind("{*}styles"), *file.root.iterfind("{*}automatic-styles")]
    )
    mark = Mark.plain(file.escaped_marker())

    # None stands where text is no prose: outside paragraphs, and in fields.
    stack: list[Properties | None] = [None]
    names = [frozenset[str]()]  # of the styles in force, in step with `stack`
    passing: Element | None = None
    citations = Citations()
    for kind, element, start, end in file.events():
        tag = element.tag
        if passing is not None:
            passing = None if kind == END and element is passing else passing
        elif kind == START and _NOT_PROSE.search(tag):
            passing = element
        elif kind in (START, END):
            citations.follow(element, is_start=kind == START)
            if kind == START:
                stack.append(_enter(element, stack[-1], styles))
                names.append(
                    _style_names(element, names[-1], styles) if selection.keys else names[0]
                )
            else:
                names.pop()
            inner = stack[-1] if kind == START else stack.pop()
            if kind == END and tag in _PARAGRAPHS:
                flow.end_paragraph()
            elif "apart" in (inner or ()) or not (tag in _SPANS or _INVISIBLE.search(tag)):
                flow.end_word()
        elif kind == TEXT and (properties := stack[-1]) is not None:
            cause = selection.cause(names[-1]) or (CITED if citations.is_inside else None)
            if "code" in properties:
                flow.add_code(file.part.source[start:end])
            else:
                file.add_characters(flow, start, end, _place(properties).kept_whole(cause), mark)
        elif tag in _PARAGRAPHS or tag in _SPANS:
            flow.add_unreadable()


def _place(properties: Properties) -> Place:
    others = ScriptLanguages(properties.get("language-complex"), properties.get("language-asian"))
    return Place(properties.get("language"), "heading" in properties, by_script=others)


def _style_names(element: Element, outer: frozenset[str], styles: Styles) -> frozenset[str]:
    name = attribute(element, "style-name")
    if element.tag in _PARAGRAPHS:
        return styles.names("paragraph", name or "Standard")
    return outer | styles.names("text", name)


def _enter(element: Element, outer: Properties | None, styles: Styles) -> Properties | None:
    name = attribute(element, "style-name")
    if element.tag in _PARAGRAPHS:
        heading = {"heading": "h"} if element.tag == _TEXT + "h" else {}
        return styles.defaults | heading | styles.resolved("paragraph", name)
    return (
        outer | styles.resolved("text", name)
        if element.tag in _SPANS and outer is not None
        else None
    )
