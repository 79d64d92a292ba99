"""The prose of a LaTeX source, as a corpus. It is never edited."""

import re
import unicodedata

from hyphenator.documents.flow import Flow
from hyphenator.documents.formats import Source, Writer
from hyphenator.support.errors import HyphenatorError
from hyphenator.support.translation import N_
from hyphenator.text.decoding import preview

SUFFIXES = (".tex", ".ltx")
FRAGMENT = r"\\[a-zA-Z]+\*?\{"

_NOT_PROSE = (
    "verbatim|Verbatim|lstlisting|minted|comment|filecontents|tikzpicture|"
    "equation|align|gather|multline|eqnarray|displaymath|math"
)
_NAMING = (
    "label|[a-zA-Z]*ref|[a-zA-Z]*cite[a-z]*|url|input|include[a-z]*|usepackage|documentclass|"
    "bibliography[a-z]*|end|[a-z]*language|[a-z]*color|"
    "[hv]space|set[a-z]+|[a-z]*pagestyle|index|texttt|hyphenation"
)
_GROUP = r"\{(?:[^{}]++|\{[^{}]*+\})*+\}"
_OPTIONS = r"(?:\[[^\]\n]{0,200}\])*"
_ACCENTS = dict(
    zip(
        "`'^~=u.\"rHvdckb",
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327\u0328\u0331",
        strict=True,
    )
)
_LETTERS = dict(
    zip(
        "ss ae AE oe OE o O aa AA l L i j ng NG dh DH th TH".split(),
        "ßæÆœŒøØåÅłŁıȷŋŊðÐþÞ",
        strict=True,
    )
)
_INSIDE_WORDS = frozenset("emph textit textbf textsc textsl textrm textsf textup underline".split())
_BASE = r"(?:[^\W\d_]|\\[ij]\b ?)"
_TOKEN = re.compile(
    r"(?P<nothing>%[^\r\n]*(?:\r?\n[ \t]*)?|\\[-/]|[{}])"
    rf"|\\begin\{{(?P<environment>(?:{_NOT_PROSE})\*?)\}}.*?(?:\\end\{{(?P=environment)\}}|\Z)"
    r"|\\verb\*?(?P<fence>[^a-zA-Z\s])[^\n]*?(?P=fence)"
    r"|\$\$.*?(?:\$\$|\Z)|\$(?:[^$\\]|\\.)*+\$?|\\\(.*?(?:\\\)|\Z)|\\\[.*?(?:\\\]|\Z)"
    rf"|\\(?:(?:re)?new[a-z]+|providecommand)\*?\s*(?:\\[a-zA-Z]+)?(?:{_OPTIONS}{_GROUP})+"
    rf"|\\begin(?:{_OPTIONS}{_GROUP})+{_OPTIONS}|\\(?:{_NAMING})\*?{_OPTIONS}{_GROUP}"
    rf"""|\\(?P<accent>[`'^~=."]|[urHvdckb](?![a-zA-Z]))\s*"""
    rf"(?:\{{(?P<braced>{_BASE})\}}|(?P<bare>{_BASE}))"
    rf"|\\(?P<command>[a-zA-Z@]+)\*? ?{_OPTIONS}|\\\\{_OPTIONS}|\\.|``|''|[~&]",
    re.DOTALL,
)


def recognises(head: bytes) -> bool:
    return re.search(r"^\s*\\documentclass\b", preview(head), re.MULTILINE) is not None


def read(source: Source, flow: Flow) -> Writer:
    text = source.decode()[0]
    body = re.split(r"(?m)^[^%\n]*?\\begin\{document\}", text, maxsplit=1)[-1]
    flow.add_fixed(unicodedata.normalize("NFC", _TOKEN.sub(_prose, body)))

    def refuse() -> bytes:
        raise HyphenatorError(
            N_("LaTeX hyphenates by itself; use the package from `hyphenator export --to latex`"),
            source.name,
        )

    return refuse


def _prose(token: re.Match[str]) -> str:
    if token["accent"]:
        return (token["braced"] or token["bare"]).strip("\\ ") + _ACCENTS[token["accent"]]
    if token["nothing"] or token["command"] in _INSIDE_WORDS:
        return ""
    return _LETTERS.get(token["command"], " ")
