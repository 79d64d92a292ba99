"""HTML's tokens with their offsets, which no parser that builds a tree keeps."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..markup.xmlfile import CDATA, DOCTYPE, END, START, TEXT

RAW = "raw"

_RAW_TEXT = frozenset("script style title textarea xmp iframe noembed noframes".split())
# A quote counts only at the start of a value, and an unclosed tag swallows the rest.
_IN_TAG = r"""(?:[^>=]++|=\s*+(?:"[^"]*+"?|'[^']*+'?|[^\s>]*+))*+"""
_TOKEN = re.compile(
    rf"<(?P<slash>/?)(?P<name>[A-Za-z][^\s/>]*+)(?P<rest>{_IN_TAG})>?"
    r"|<!--(?:-?>|.*?(?:--!?>|\Z))"
    r"|(?P<cdata><!\[CDATA\[.*?(?:\]\]>|\Z)|<\?(?:php|=).*?(?:\?>|\Z)|<%[^<]{0,999}?%>"
    r"|\{\{[^{}<]{0,999}\}\}|\{%[^{}<]{0,999}%\})"
    # Only near the start is a declaration searched for an internal subset.
    rf"|(?=<!D)(?<![\s\S]{{2000}}){DOCTYPE}|<[!?/][^>]*+>?",
    re.DOTALL,
)
_ATTRIBUTE = re.compile(r"""([^\s/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?""")
_IN_SCRIPT = re.compile(r"<!--|-->|</?script[\s/>]", re.IGNORECASE)


class Token(NamedTuple):
    kind: str
    start: int
    end: int
    name: str = ""
    rest: str = ""

    def attributes(self) -> dict[str, str]:
        found = reversed(_ATTRIBUTE.findall(self.rest))
        return {name.lower(): double or single or bare for name, double, single, bare in found}


def tokens(text: str, is_xml: bool) -> Iterator[Token]:
    """Comments and declarations are left out. CDATA also stands for template code."""
    position = 0
    while match := _TOKEN.search(text, position):
        if position < match.start():
            yield Token(TEXT, position, match.start())
        position = match.end()
        if match["cdata"]:
            yield Token(CDATA, *match.span())
        elif match["name"]:
            name = match["name"].lower().rpartition(":")[2] if is_xml else match["name"].lower()
            yield Token(END if match["slash"] else START, *match.span(), name, match["rest"])
            closes_itself = is_xml and match["rest"].endswith("/")
            if name in _RAW_TEXT and not match["slash"] and not closes_itself:
                end = _raw_text_end(text, position, match["name"])
                yield Token(RAW, position, end, name)
                position = end
    if position < len(text):
        yield Token(TEXT, position, len(text))


def _raw_text_end(text: str, start: int, name: str) -> int:
    if name.lower() != "script":
        closing = re.compile(rf"</{re.escape(name)}[\s/>]", re.IGNORECASE).search(text, start)
        return closing.start() if closing else len(text)
    # Within <!-- -->, a script may write a whole <script></script> of its own.
    in_comment = nested = False
    for match in _IN_SCRIPT.finditer(text, start):
        if match[0] in ("<!--", "-->"):
            in_comment = match[0] == "<!--"
            nested &= in_comment
        elif match[0][1] != "/":
            nested = in_comment
        elif nested:
            nested = False
        else:
            return match.start()
    return len(text)
