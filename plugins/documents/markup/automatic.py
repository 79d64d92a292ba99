"""A word processor's own hyphenation, which adds the marked language's breaks to ours."""

import re

from hyphenator.documents.causes import AUTO_HYPHENATION
from hyphenator.documents.flow import Flow
from hyphenator.documents.formats import Source

from .xmlfile import START, XmlFile, attribute, local_name

_OFF = ("0", "false", "off")
_HYPHENATE = re.compile(r"""(\s(?:[\w.-]+:)?hyphenate\s*=\s*["'])true""")


def settle_word(settings: XmlFile, source: Source, flow: Flow) -> None:
    for event in settings.events():
        is_switch = event.kind == START and local_name(event.element) == "autoHyphenation"
        if is_switch and (attribute(event.element, "val") or "1") not in _OFF:
            tag = settings.part.source[event.start : event.end]
            name = re.split(r"[\s/>]", tag)[0]
            prefix = name[1:].removesuffix("autoHyphenation")
            off = f'{name} {prefix}val="0"{"/>" if tag.endswith("/>") else ">"}'
            _settle(settings, event.start, event.end, off, source, flow)


def settle_writer(file: XmlFile, source: Source, flow: Flow) -> None:
    """Each style has a switch of its own."""
    for event in file.events() if _HYPHENATE.search(file.part.source) else ():
        if event.kind == START and local_name(event.element) == "text-properties":
            tag = file.part.source[event.start : event.end]
            if (off := _HYPHENATE.sub(r"\1false", tag)) != tag:
                _settle(file, event.start, event.end, off, source, flow)


def _settle(file: XmlFile, start: int, end: int, off: str, source: Source, flow: Flow) -> None:
    if source.stops_auto_hyphenation:
        file.part.edits.append((start, end, off))
    else:
        flow.caveats.append(AUTO_HYPHENATION)
