"""InDesign's IDML packages."""

from hyphenator.documents.flow import Flow
from hyphenator.documents.formats import Source, Writer
from hyphenator.support.unpacking import ZIP_SIGNATURE

from ..markup.container import Container
from ..markup.xmlfile import XmlFile
from .story import read_stories
from .styles import Styles

SUFFIXES = (".idml",)
SELECTS = True

_PACKAGING = "{http://ns.adobe.com/AdobeInDesign/idml/1.0/packaging}"
_DESIGN_MAP = "designmap.xml"
_SIGNS = (b"application/vnd.adobe.indesign-idml-package", _DESIGN_MAP.encode())


def recognises(head: bytes) -> bool:
    return head.startswith(ZIP_SIGNATURE) and any(sign in head for sign in _SIGNS)


def read(source: Source, flow: Flow) -> Writer:
    container = Container(source)

    def opened(member: str) -> XmlFile:
        file = XmlFile(container.source(member))
        container.watch(member, file)
        return file

    design_map = opened(_DESIGN_MAP)

    def listed(kind: str) -> list[str]:
        return [each.get("src", "") for each in design_map.root.iterfind(_PACKAGING + kind)]

    resources = [
        XmlFile(container.source(member)).root
        for member in listed("Styles") + listed("Preferences")
        if member in container
    ]
    # The map may hold any part itself, in place of a reference to it.
    styles = Styles([design_map.root, *resources], source)
    read_stories([design_map, *map(opened, dict.fromkeys(listed("Story")))], styles, flow)
    container.is_signed = "META-INF/signatures.xml" in container
    return container.write
