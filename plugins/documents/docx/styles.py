"""The language, heading level and hyphenation switch that Word's styles pass on to text."""

import re
from collections.abc import Iterator
from functools import cache

from hyphenator.documents.causes import NOT_PROSE
from hyphenator.documents.flow import Place
from hyphenator.documents.scripts import ScriptLanguages
from hyphenator.support.translation import N_
from hyphenator.text.xmlparsing import Element

from ..markup.selection import Selection, style_key
from ..markup.xmlfile import attribute, local_name

Properties = dict[str, str]

_OFF = ("0", "false", "off")
_SUPPRESS = "suppressAutoHyphens"
_LANGUAGES = ("val", "bidi", "eastAsia")
# Word parts runs for many reasons, as around each word that it does not know. Only these show.
_LOOKS = ("rStyle", "b", "i", "u", "smallCaps", "color", "sz")
_BODY_LEVEL = "9"
_CODE_STYLES = ("html preformatted", "html code", "source code", "verbatim char")
_CODE = "code"  # as the value of _SUPPRESS
_SUPPRESSED = N_(
    "most of the text stays whole, as its paragraphs or their style have “Don't hyphenate” ticked; "
    "untick it in Word, under Paragraph, Line and Page Breaks, and keep automatic hyphenation off"
)


def _own_properties(holder: Element | None) -> Properties:
    """What one w:pPr or w:rPr says, without its tracked earlier states."""
    found = {}
    for child in holder.iterchildren("{*}*") if holder is not None else ():
        name = local_name(child)
        if name == "lang":
            found.update({key: tag for key in _LANGUAGES if (tag := attribute(child, key))})
        elif name in (
            _SUPPRESS,
            "outlineLvl",
            "rtl",
            "cs",
            "vertAlign",
            "vanish",
            "pStyle",
            *_LOOKS,
        ):
            found[name] = attribute(child, "val") or "1"
    return found


class Styles:
    def __init__(self, root: Element | None, selection: Selection) -> None:
        self._selection = selection
        self._why_unselected = cache(self._select)
        self._styles: dict[str | None, Element] = {}
        self._defaults: Properties = {}
        self._default_style = None
        self._resolved = cache(self._resolve)
        if root is None:
            return
        for holder in root.iterfind("{*}docDefaults/*/*"):
            self._defaults |= _own_properties(holder)
        # LibreOffice sets this on the defaults of every file, to mean no automatic hyphenation.
        self._defaults.pop(_SUPPRESS, None)
        for style in root.iterfind("{*}style"):
            self._styles[attribute(style, "styleId")] = style
            if (
                attribute(style, "type") == "paragraph"
                and (attribute(style, "default") or "0") not in _OFF
            ):
                self._default_style = attribute(style, "styleId")

    def _lineage(self, style_id: str | None) -> Iterator[tuple[str | None, Element]]:
        """A style, and then those that it is based on."""
        seen: set[str | None] = {None}
        while style_id not in seen and (style := self._styles.get(style_id)) is not None:
            seen.add(style_id)
            yield style_id, style
            style_id = attribute(style.find("{*}basedOn"), "val")

    def _select(self, paragraph_style: str | None, run_style: str | None) -> str | None:
        styles = [*self._lineage(paragraph_style)]
        for style_id, style in self._lineage(run_style):
            styles.append((style_id, style))
            # Word shows the character half of a linked style under the paragraph style's name.
            if (link := attribute(style.find("{*}link"), "val")) in self._styles:
                styles.append((link, self._styles[link]))
        names = [paragraph_style, run_style]
        for style_id, style in styles:
            names += [style_id, attribute(style.find("{*}name"), "val")]
            names += (attribute(style.find("{*}aliases"), "val") or "").split(",")
        return self._selection.cause(frozenset(style_key(name) for name in names if name))

    def _resolve(self, first: str | None) -> Properties:
        properties: Properties = {}
        for style_id, style in self._lineage(first):
            own = _own_properties(style.find("{*}pPr")) | _own_properties(style.find("{*}rPr"))
            name = attribute(style.find("{*}name"), "val") or ""
            if re.fullmatch(r"heading [1-9]|title|subtitle", name.lower()):
                own.setdefault("outlineLvl", "0")
            if name.lower() in _CODE_STYLES:
                own.setdefault(_SUPPRESS, _CODE)
            if style_id == self._default_style or name == "Normal":
                own.pop(_SUPPRESS, None)
            properties = own | properties
        return properties

    def of_paragraph(self, paragraph: Element) -> Properties:
        own = _own_properties(paragraph.find("{*}pPr"))
        return self._defaults | self._resolved(own.get("pStyle", self._default_style)) | own

    def of_run(self, run: Element, paragraph: Properties) -> tuple[Place, str]:
        """Its place, and a layer that no word crosses: raised, lowered or hidden."""
        own = _own_properties(run.find("{*}rPr"))
        properties = paragraph | self._resolved(own.get("rStyle")) | own
        # Word takes all of such a run for complex script, whatever its letters.
        is_complex_script = any(properties.get(key, "0") not in _OFF for key in ("rtl", "cs"))
        others = ScriptLanguages(properties.get("bidi"), properties.get("eastAsia"))
        unselected = self._why_unselected(
            paragraph.get("pStyle", self._default_style), own.get("rStyle")
        )
        place = Place(
            others.complex if is_complex_script else properties.get("val"),
            properties.get("outlineLvl", _BODY_LEVEL) != _BODY_LEVEL,
            by_script=None if is_complex_script else others,
            style=hash(tuple(map(properties.get, _LOOKS))),
        ).kept_whole(unselected)
        if (switch := properties.get(_SUPPRESS, "0")) not in _OFF:
            place = place.kept_whole(NOT_PROSE if switch == _CODE else _SUPPRESSED)
        is_hidden = properties.get("vanish", "0") not in _OFF
        return place, "hidden" if is_hidden else properties.get("vertAlign", "baseline")
