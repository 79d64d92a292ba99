"""Word documents, Transitional and Strict."""

import posixpath
from collections.abc import Iterator
from urllib.parse import unquote

from hyphenator.documents.flow import Flow
from hyphenator.documents.formats import Source, Writer
from hyphenator.support.errors import HyphenatorError
from hyphenator.support.translation import N_
from hyphenator.support.unpacking import ZIP_SIGNATURE

from ..markup.automatic import settle_word
from ..markup.citations import PLACEHOLDER
from ..markup.container import Container
from ..markup.selection import Selection, style_key
from ..markup.xmlfile import XmlFile, local_name
from .story import read_story
from .styles import Styles

SUFFIXES = (".docx", ".docm", ".dotx", ".dotm")
SELECTS = True

_STORIES = ("header", "footer", "footnotes", "endnotes")


def recognises(head: bytes) -> bool:
    return head.startswith(ZIP_SIGNATURE) and b"word/document" in head


def read(source: Source, flow: Flow) -> Writer:
    container = Container(source)
    package = dict(_relationships(container, ""))
    main = package.get("officeDocument", "word/document.xml")
    body = XmlFile(container.source(main))
    if local_name(body.root) != "document":
        raise HyphenatorError(N_("this is not a Word document; save it as .docx"), source.name)
    related = [
        (kind, member) for kind, member in _relationships(container, main) if member in container
    ]
    style_part = dict(related).get("styles")
    selection = Selection(source, style_key)
    styles = Styles(XmlFile(container.source(style_part)).root if style_part else None, selection)
    for member in dict.fromkeys([main, *(member for kind, member in related if kind in _STORIES)]):
        file = body if member == main else XmlFile(container.source(member))
        container.watch(member, file)
        read_story(file, styles, flow)
    if (part := dict(related).get("settings")) and b"autoHyphenation" in container.source(
        part
    ).data:
        container.watch(part, settings := XmlFile(container.source(part)))
        settle_word(settings, source, flow)
    flow.caveats += selection.caveats(N_("style of text"))
    flow.placeholders = PLACEHOLDER
    container.is_signed = "origin" in package
    return container.write


def _relationships(container: Container, member: str) -> Iterator[tuple[str, str]]:
    folder, name = posixpath.split(member)
    listing = posixpath.join(folder, "_rels", name + ".rels")
    if listing in container:
        for relationship in XmlFile(container.source(listing)).root.iter("{*}Relationship"):
            if relationship.get("TargetMode") != "External":
                target = posixpath.join("/", folder, unquote(relationship.get("Target", "")))
                yield (
                    relationship.get("Type", "").rpartition("/")[2],
                    posixpath.normpath(target)[1:],
                )
