"""What OpenDocument's styles pass on to text."""

from collections.abc import Iterable
from functools import cache

from hyphenator.text.xmlparsing import Element

from ..markup.xmlfile import attribute

Properties = dict[str, str]

_CODE_STYLES = ("Preformatted_20_Text", "Source_20_Text", "Teletype")
_TITLE_STYLES = ("Title", "Subtitle", "Heading")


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

    def _resolve(self, family: str, name: str | None) -> Properties:
        properties: Properties = {}
        seen = set()
        while name and name not in seen:
            seen.add(name)
            style = self._styles.get((family, name))
            properties = _own_properties(style) | properties
            if name in _CODE_STYLES + _TITLE_STYLES:
                properties["code" if name in _CODE_STYLES else "heading"] = name
            name = attribute(style, "parent-style-name")
        return properties
