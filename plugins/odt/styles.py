"""The language that OpenDocument's styles pass on to text."""

from collections.abc import Iterable, Iterator

from hyphenator.text.xmlparsing import Element

from ..markup.xmlfile import attribute

_CODE_STYLES = frozenset(["Preformatted_20_Text", "Source_20_Text", "Teletype"])


def _language_of(style: Element) -> str | None:
    properties = style.find("{*}text-properties")
    parts = [attribute(properties, name) for name in ("language", "script", "country")]
    spelled = "-".join(part for part in parts if part and part != "none") if parts[0] else None
    return attribute(properties, "rfc-language-tag") or spelled or None


class Styles:
    """Of two styles with one name, the one from the later container stands."""

    def __init__(self, containers: Iterable[Element]) -> None:
        self._styles: dict[tuple[str | None, str | None], Element] = {}
        self.default_language = None
        for container in containers:
            for style in container.iterchildren("{*}style"):
                self._styles[attribute(style, "family"), attribute(style, "name")] = style
            for style in container.iterchildren("{*}default-style"):
                if attribute(style, "family") == "paragraph":
                    self.default_language = _language_of(style)

    def _lineage(self, family: str, name: str | None) -> Iterator[str]:
        seen = set()
        while name and name not in seen:
            seen.add(name)
            yield name
            name = attribute(self._styles.get((family, name)), "parent-style-name")

    def language(self, family: str, name: str | None) -> str | None:
        styles = (self._styles.get((family, each)) for each in self._lineage(family, name))
        return next(
            filter(None, (_language_of(style) for style in styles if style is not None)), None
        )

    def is_code(self, family: str, name: str | None) -> bool:
        return not _CODE_STYLES.isdisjoint(self._lineage(family, name))

    def is_title(self, name: str | None) -> bool:
        return any(
            each in ("Title", "Subtitle", "Heading") for each in self._lineage("paragraph", name)
        )
