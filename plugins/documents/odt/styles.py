"""What OpenDocument's styles pass on to text."""

import re
from collections.abc import Iterable, Iterator
from functools import cache

from hyphenator.text.xmlparsing import Element

from ..markup.selection import style_key
from ..markup.xmlfile import attribute

Properties = dict[str, str]

_CODE_STYLES = ("Preformatted_20_Text", "Source_20_Text", "Teletype")
_TITLE_STYLES = ("Title", "Subtitle", "Heading")
# LibreOffice shows these under names that it does not write in the file.
_SHOWN_AS = {
    "Standard": "Default Paragraph Style",
    "Text_20_body": "Body Text",
    "Text_20_body_20_indent": "Body Text, Indented",
    "Quotations": "Block Quotation",
    "Citation": "Quotation",
}
_ESCAPED_SIGN = re.compile(r"_([0-9a-f]{2,4})_")


def _own_properties(style: Element | None) -> Properties:
    text = style.find("{*}text-properties") if style is not None else None
    found = {}
    for kind in ("", "-complex", "-asian"):
        parts = [attribute(text, name + kind) for name in ("language", "script", "country")]
        spelled = "-".join(part for part in parts if part and part != "none") if parts[0] else None
        if tag := attribute(text, "rfc-language-tag" + kind) or spelled:
            found["language" + kind] = tag
    if (
        not (attribute(text, "text-position") or "0").startswith("0")
        or attribute(text, "display") == "none"
    ):
        found["apart"] = "raised, lowered or hidden"
    return found


class Styles:
    """Of two styles with one name, the one from the later container stands."""

    def __init__(self, containers: Iterable[Element]) -> None:
        self._styles: dict[tuple[str | None, str | None], Element] = {}
        self.defaults: Properties = {}
        for container in containers:
            for style in container.iterchildren("{*}style"):
                self._styles[attribute(style, "family"), attribute(style, "name")] = style
            for style in container.iterchildren("{*}default-style"):
                if attribute(style, "family") == "paragraph":
                    self.defaults = _own_properties(style)
        self.resolved = cache(self._resolve)
        self.names = cache(self._names)

    def _lineage(self, family: str, name: str | None) -> Iterator[tuple[str, Element | None]]:
        """A style, and then those that it inherits from."""
        seen = set()
        while name and name not in seen:
            seen.add(name)
            style = self._styles.get((family, name))
            yield name, style
            name = attribute(style, "parent-style-name")

    def _names(self, family: str, first: str | None) -> frozenset[str]:
        """All by which a user may mean text in this style."""
        names: list[str | None] = []
        for name, style in self._lineage(family, first):
            spelled = _ESCAPED_SIGN.sub(lambda code: chr(int(code[1], 16)), name)
            names += [name, attribute(style, "display-name") or spelled, _SHOWN_AS.get(name)]
        return frozenset(style_key(name) for name in names if name)

    def _resolve(self, family: str, first: str | None) -> Properties:
        properties: Properties = {}
        for name, style in self._lineage(family, first):
            properties = _own_properties(style) | properties
            if name in _CODE_STYLES + _TITLE_STYLES:
                properties["code" if name in _CODE_STYLES else "heading"] = name
        return properties
