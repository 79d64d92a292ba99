"""A decoded HTML or XML file that can be written back as it was saved."""

import html
import re

from hyphenator.documents.flow import SHY_ENTITY, Flow, Mark, Part, Place
from hyphenator.documents.formats import Source
from hyphenator.support.errors import HyphenatorError
from hyphenator.text.decoding import Encoding, codec_named, marked_encoding, preview
from hyphenator.text.spelling import SOFT_HYPHEN

WORD_BREAK_TAG = "<wbr>"

_XML_DECLARATION = re.compile(r"""\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']+)""")
_REFERENCE = re.compile(r"&(?:#[0-9]+;?|#[xX][0-9a-fA-F]+;?|[^\W\d][\w.:-]*;|[A-Za-z][A-Za-z0-9]*)")


def xml_encoding(source: Source) -> str | None:
    declaration = _XML_DECLARATION.match(preview(source.data))
    return declaration[1] if declaration else None


def rough_text(data: bytes) -> str:
    """For a file that is only consulted, where a stray byte does no harm."""
    encoding = marked_encoding(data) or Encoding()
    return data[len(encoding.bom) :].decode(encoding.codec, "replace")


class TextFile:
    def __init__(self, source: Source, declared: str | None) -> None:
        text, self._encoding = source.decode(declared)
        self.name = source.name
        self.marker = source.marker
        self.part = Part(text)
        self.entities: dict[str, str] = {}
        # A reference is right whichever encoding a reader ends up assuming.
        declares_unicode = (codec_named(declared or "") or "").startswith("utf")
        self._writes_unicode = self._encoding.codec.startswith("utf") and (
            declares_unicode or bool(self._encoding.bom)
        )

    def escaped_marker(self) -> str:
        """The marker as XML text."""
        if self.marker == WORD_BREAK_TAG:
            raise HyphenatorError(
                f"`--marker {WORD_BREAK_TAG}` is for HTML and EPUB only", self.name
            )
        if self.marker == SHY_ENTITY:
            return f"&#{ord(SOFT_HYPHEN)};"
        escaped = html.escape(self.marker, quote=False)
        return (
            escaped
            if self._writes_unicode
            else escaped.encode("ascii", "xmlcharrefreplace").decode()
        )

    def add_characters(self, flow: Flow, start: int, end: int, place: Place, mark: Mark) -> None:
        """Character data, in which references stand for signs."""
        part = self.part
        # Only the last stretch reaches the end of the element.
        inner = Mark.plain(mark.inside) if mark.past_end else mark
        if part.source.find("&", start, end) >= 0:
            for reference in _REFERENCE.finditer(part.source, start, end):
                flow.add_text(part, start, reference.start(), place, inner)
                start = reference.end()
                sign = self._sign(reference[0])
                flow.add_sign(
                    sign, part, reference.start(), start, place, mark if start == end else inner
                )
        flow.add_text(part, start, end, place, mark)

    def _sign(self, reference: str) -> str:
        if len(reference) > 40:
            return ""
        return html.unescape(self.entities.get(reference, reference))

    def write(self) -> bytes:
        return self._encoding.encode(self.part.edited())
