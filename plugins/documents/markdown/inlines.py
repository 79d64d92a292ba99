"""Syntax within the lines of prose."""

import regex

from .blocks import Blocks
from .roles import Role, Roles

_SAME_PARAGRAPH = r"(?!\n[ \t>]*\n)"
_ANY = rf"(?:{_SAME_PARAGRAPH}.)"
_ESCAPE = r"(?P<escape>\\[^\w\s]|\\_)"
_CODE = rf"(?P<ticks>`++){_ANY}+?(?<!`)(?P=ticks)(?!`)"
_TAG = r"""</?[^\W\d](?:=\s*"[^"]*+"|=\s*'[^']*+'|[^<>])*+>"""
_DESTINATION = (
    rf"""(?<=\])(?P<round>\((?:\\.|(?<=\s)"(?:\\.|[^"]){{0,999}}+"|(?<=\s)'(?:\\.|[^']){{0,999}}+'"""
    rf"(?=\s*\))|<[^<>\n]*+>|(?&round)|{_SAME_PARAGRAPH}[^()])*+\))"
)
_SHARED = (
    rf"(?P<markup>{_DESTINATION}|{_TAG}|<!--.*?-->)|(?<=\])\({_ANY}*+"
    r"|<\?.*?\?>|<!\[CDATA\[.*?\]\]>|<![A-Za-z][^>]*+>|<[^\s<>]++>"
)
_BRACES = r"(?P<curly>\{(?:\\.|[^{}]|(?&curly))*+\})"
_COMMONMARK = regex.compile(rf"{_ESCAPE}|{_CODE}|(?P<stray>`++)|{_SHARED}", regex.DOTALL)
# These may reach across paragraphs, and so may begin where CommonMark sees no prose.
_DIALECTS = regex.compile(
    "|".join(
        [
            r"(?P<fence>```+|~~~+)[^\n`]*\n.*?(?P=fence)[`~]*",
            _CODE,
            r"(?i:<(?P<raw>code|pre|script|style|textarea|kbd|samp|var|tt|math|svg|h[1-6])"
            r"(?=[\s>])(?![^<>]*/>).*?(?:</(?P=raw)\s*>|\Z))",
            # Text in another language would get wrong breaks.
            r"<(?P<tag>\w++)[^<>]*\blang=(?P<nested>(?:<(?P=tag)\b(?&nested)|.)*?</(?P=tag)>)",
            r"(?P<colons>:::++)[^\n]*\blang=.*?(?:\n[ \t>]*(?P=colons)[ \t]*\n|\Z)",
            r"\$\$.+?\$\$",
            rf"\$(?!\s)(?:\\text\{{[^}}]*+\}}|\\.|{_SAME_PARAGRAPH}[^$])++(?<!\s)\$(?!\d)",
            r"\$ [^$\n`]++(?<= )\$(?![\w\\])",
            rf"\\\({_ANY}*?\\\)|\\\[{_ANY}*?\\\]",
            r"\\begin\s*\{(?P<env>[^{}]++)\}(?P<body>(?:\\begin\{(?P=env)\}(?&body)|.)*?"
            r"(?:\\end\s*\{(?P=env)\}|\Z))",
            r"\\start(?P<context>[a-z]++).*?\\stop(?P=context)",
            # Only TeX knows how many arguments a command takes.
            r"(?P<command>\\\p{L}++)(?:\*?\s*+(?:(?&curly)|\[[^\]]*+\]))*+",
            r"\{\{[<%]\s*(?P<short>[\w-]++).*?\{\{[<%]\s*/\s*(?P=short)\s*[>%]\}\}",
            r"\{%-?\s*(?P<liquid>(?!if|for|unless)\w++).*?\{%-?\s*end(?P=liquid)\s*-?%\}",
            r"\{\{.*?\}\}|\{%.*?%\}|<%.*?%>",
            _BRACES,
            _ESCAPE,
            _SHARED,
        ]
    ),
    regex.DOTALL,
)
_SIGNS = {
    Role.FIXED: regex.compile(
        # The rest of a line of TeX, Roman list numbers, and Pandoc's longer abbreviations.
        r"\\\p{L}.*(?:\n.*?\w\b)?|(?i:\b[ivxlcdm]++\)|^[ \t>]*[ivxlcdm]++\.)|\b(?:aetat|univ)\.",
        regex.MULTILINE,
    ),
    Role.ENTITY: regex.compile(r"&(?!shy;)#?\w++;"),
    Role.OPAQUE: regex.compile(
        r"(?<![\w.+-])(?:[\w.+-]*+@|[\w.+-]++:(?=[^\s*_\]])|www\.)[^\s<]++"
        r"|:[\w+-]++(?=:)|(?<![\w&])#\w[\w/-]*+"
    ),
    Role.MARKUP: regex.compile(r"[*_~^]++|==|\[\^[^\s\]]++\]"),
}
_BRACKET = regex.compile(r"[\[\]]|\n[ \t>]*\n")
_INNERMOST = regex.compile(r"\[((?:\\.|[^\[\]])++)\](:)?", regex.DOTALL)
_TARGET = regex.compile(r"\(|\[\s*+[^\]^]")


def mark_inlines(text: str, blocks: Blocks, roles: Roles) -> None:
    signs = list(text)
    for start, end in blocks.code:
        signs[start:end] = "\n" * len(text[start:end])
    without_code = "".join(signs)
    spans = [found for span in blocks.inline for found in _COMMONMARK.finditer(text, *span)]
    for found in [*spans, *_DIALECTS.finditer(without_code)]:
        start, end = found.span()
        if found["escape"]:
            roles.mark(start, start + 1, Role.MARKUP)
        else:
            roles.mark(start, end, Role.MARKUP if found["markup"] else Role.OPAQUE)
        signs[start:end] = " " * (end - start)
    masked = "".join(signs)
    _mark_brackets(text, masked, blocks.headings, roles)
    for role, pattern in _SIGNS.items():
        for found in pattern.finditer(without_code if role == Role.FIXED else masked):
            roles.mark(*found.span(), role)


def _mark_brackets(text: str, masked: str, headings: list[str], roles: Roles) -> None:
    """Whatever stands in brackets may be a label, unless it is clearly the text of a link."""
    labels = {_key(found[1]) for found in _INNERMOST.finditer(text) if found[2]}
    titles = "\n".join(map(_key, headings))
    for found in _INNERMOST.finditer(text):
        if _key(found[1]) in labels:
            roles.mark(*found.span(), Role.FIXED)
    opened: list[int] = []
    for found in _BRACKET.finditer(masked):
        if found[0] == "[":
            opened.append(found.start())
        elif found[0] != "]":
            opened.clear()
        elif opened:
            start, end = opened.pop(), found.end()
            before, inside = text[start - 1 : start], text[start + 1 : end - 1]
            roles.mark(start, start + 1, Role.MARKUP)
            roles.mark(start if before == "]" else end - 1, end, Role.MARKUP)
            is_link = _TARGET.match(text, end) and before != "!" and "@" not in inside
            if (
                not is_link
                or inside.startswith("[")
                or (text[end] == "[" and _key(inside) in titles)
            ):
                roles.mark(start, end, Role.FIXED)


def _key(label: str) -> str:
    return "".join(filter(str.isalnum, label.casefold()))
