"""The language, heading role and hyphenation switches that InDesign's styles pass on to text."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple
from urllib.parse import unquote

from hyphenator.documents.causes import NOT_PROSE
from hyphenator.documents.flow import Place
from hyphenator.documents.formats import Source
from hyphenator.support.errors import warn
from hyphenator.support.translation import N_
from hyphenator.text.xmlparsing import Element

from ..markup.selection import Selection
from .languages import language_tag
from .names import is_code, is_heading, names_of, spelled

PARAGRAPH, CHARACTER = "ParagraphStyle", "CharacterStyle"

_ROOT_STYLE = "$ID/[No paragraph style]"
_LANGUAGE = "AppliedLanguage"
_PROPERTIES = (_LANGUAGE, "Hyphenation", "NoBreak", "Position")
_TURNED_OFF = N_(
    "most of the text stays whole, as its paragraphs have Hyphenate turned off; turn it on in "
    "InDesign, with [No Language] if InDesign is to add no breaks of its own"
)
_NO_BREAK = N_(
    "most of the text stays whole, as it has No Break turned on; turn that off in InDesign"
)


class Formatting(NamedTuple):
    properties: dict[str, str]
    names: frozenset[str] = frozenset()  # of its styles and all that they are based on
    heading: bool = False
    code: bool = False

    def under(self, other: "Formatting") -> "Formatting":
        return Formatting(
            self.properties | other.properties,
            self.names | other.names,
            self.heading or other.heading,
            self.code or other.code,
        )

    @property
    def hyphenates(self) -> bool:
        return self.properties.get("Hyphenation") not in ("false", "0")

    @property
    def layer(self) -> str:
        """No word crosses into raised or lowered text."""
        return self.properties.get("Position", "Normal")


def _own(element: Element) -> Formatting:
    return Formatting(
        {
            key: value
            for key in _PROPERTIES
            if (value := element.get(key) or element.findtext(f"Properties/{key}"))
        }
    )


def _key(kind: str, reference: str) -> str:
    """A reference may be the style's `Self` or its bare name."""
    return unquote(reference.strip()).removeprefix(kind + "/")


class Styles:
    def __init__(self, roots: Sequence[Element], source: Source) -> None:
        self._source = source
        self._selection = Selection(source, spelled)
        self._styles = {
            (str(style.tag), _key(str(style.tag), style.get("Self", ""))): style
            for root in roots
            for style in root.iter(PARAGRAPH, CHARACTER)
        }
        self._known = {
            name
            for (_, key), style in self._styles.items()
            for name in names_of(key, style.get("Name"))
        }
        self._resolved = cache(self._resolve)
        # TextDefault is for text yet to be typed, so it only stands in for a missing language.
        languages = [each.get(_LANGUAGE, "") for root in roots for each in root.iter("TextDefault")]
        fallback = {_LANGUAGE: languages[0]} if languages else {}
        self.default = Formatting(fallback | self._resolved(PARAGRAPH, _ROOT_STYLE).properties)

    def _resolve(self, kind: str, key: str) -> Formatting:
        formatting = Formatting({})
        seen = {""}
        while key not in seen:
            seen.add(key)
            style = self._styles.get((kind, key))
            formatting = self._describe(kind, key, style).under(formatting)
            key = "" if style is None else _key(kind, style.findtext("Properties/BasedOn") or "")
        self._known |= formatting.names
        return formatting

    @staticmethod
    def _describe(kind: str, key: str, style: Element | None) -> Formatting:
        """A story taken out of its package has the names of its styles and nothing more."""
        names = frozenset(names_of(key, None if style is None else style.get("Name")))
        exports = [] if style is None else style.findall("StyleExportTagMap")
        heading = any(map(is_heading, names)) or any(
            re.fullmatch("[hH][1-6]?", each.get("ExportTag", "")) for each in exports
        )
        return Formatting(
            {} if style is None else _own(style).properties,
            names,
            heading and kind == PARAGRAPH,
            any(map(is_code, names)),
        )

    def of_range(self, kind: str, element: Element, outer: Formatting) -> Formatting:
        style = self._resolved(kind, _key(kind, element.get("Applied" + kind, "")))
        return outer.under(style).under(_own(element))

    def place(self, formatting: Formatting) -> Place:
        language = formatting.properties.get(_LANGUAGE)
        place = Place(language_tag(language) if language else None, formatting.heading)
        if formatting.code:
            return place.kept_whole(NOT_PROSE)
        if formatting.properties.get("NoBreak") in ("true", "1"):
            return place.kept_whole(_NO_BREAK)
        cause = self._selection.cause(formatting.names)
        return place.kept_whole(cause or (None if formatting.hyphenates else _TURNED_OFF))

    def warn_of_unknown_names(self) -> None:
        for name in (*self._source.only, *self._source.skip):
            if spelled(name) not in self._known:
                warn(
                    N_("no paragraph or character style is named {name}", name=name),
                    self._source.name,
                )
