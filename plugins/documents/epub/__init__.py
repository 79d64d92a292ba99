"""EPUB 2 and 3."""

import posixpath
import re
from collections.abc import Iterator
from urllib.parse import unquote

from hyphenator.documents.flow import Flow
from hyphenator.documents.formats import Source, Writer
from hyphenator.support.translation import N_
from hyphenator.support.unpacking import ZIP_SIGNATURE
from hyphenator.text.xmlparsing import Element

from ..html import open_html
from ..html.reader import read_html
from ..html.styles import Styles
from ..markup.container import Container
from ..markup.selection import Selection
from ..markup.textfile import rough_text
from ..markup.xmlfile import XmlFile

SUFFIXES = (".epub",)
SELECTS = True

_ENCRYPTION = "META-INF/encryption.xml"
_LINKING_SUFFIXES = (".xhtml", ".html", ".htm", ".xml", ".opf", ".ncx", ".smil", ".svg")
# A CFI that only counts elements is safe.
_CFI_WITH_OFFSET = re.compile(r'epubcfi\((?:\[[^\]<>]*\]|[^\[)"<>:])*+:[0-9]')


def recognises(head: bytes) -> bool:
    return head.startswith(ZIP_SIGNATURE) and b"application/epub+zip" in head[:200]


def read(source: Source, flow: Flow) -> Writer:
    container = Container(source)
    container.is_signed = "META-INF/signatures.xml" in container
    locked = _encrypted_members(container)
    selection = Selection(source)
    done: set[str] = set()
    for rootfile in XmlFile(container.source("META-INF/container.xml")).root.iter("{*}rootfile"):
        path = rootfile.get("full-path", "")
        if (
            rootfile.get("media-type", "application/oebps-package+xml")
            != "application/oebps-package+xml"
        ):
            continue
        package = XmlFile(container.source(path)).root
        sheets = [
            container.source(member).data for member in _items(container, package, path, "text/css")
        ]
        styles = Styles()
        styles.add_sheet(b"\n".join(sheets).decode("utf-8", "replace"))
        language = (package.findtext(".//{*}language") or "").strip() or None
        for member in _items(container, package, path, "application/xhtml+xml"):
            if member in locked:
                raise container.encrypted()
            if member not in done:
                done.add(member)
                file = open_html(container.source(member), is_xml=True)
                container.watch(member, file)
                read_html(
                    file, flow, styles.copy(), is_xml=True, language=language, selection=selection
                )
    flow.caveats += selection.caveats(N_("element"))
    if linking := next(_members_with_offsets(container), None):
        flow.caveats.append(
            N_(
                "{file} has CFI links that count characters, and breaks shift their targets; "
                "link to ids instead, or make the links again",
                file=linking,
            )
        )
    return container.write


def _members_with_offsets(container: Container) -> Iterator[str]:
    for member in container:
        if member.lower().endswith(_LINKING_SUFFIXES):
            text = rough_text(container.source(member).data)
            if "epubcfi" in text and _CFI_WITH_OFFSET.search(unquote(text)):
                yield member


def _items(container: Container, package: Element, path: str, media_type: str) -> Iterator[str]:
    """Not the table of contents, which readers show in menus of their own."""
    for item in package.iterfind("{*}manifest/{*}item"):
        member = posixpath.normpath(
            posixpath.join(posixpath.dirname(path), unquote(item.get("href", "")))
        )
        is_menu = "nav" in item.get("properties", "").split()
        if item.get("media-type") == media_type and member in container and not is_menu:
            yield member


def _encrypted_members(container: Container) -> set[str]:
    """Fonts are often obfuscated in a book that is otherwise open."""
    if _ENCRYPTION not in container:
        return set()
    references = XmlFile(container.source(_ENCRYPTION)).root.iter("{*}CipherReference")
    return {unquote(reference.get("URI", "")) for reference in references}
