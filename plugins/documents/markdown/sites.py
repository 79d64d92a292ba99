"""What Obsidian, MyST, MkDocs and Docusaurus take for syntax in the middle of prose."""

import re

from .roles import Role, Roles

_LINE = r"^[ \t>]*"
_KEY = r"""(?:[\w-]+|"[^"\n]+"|'[^'\n]+')"""
_SYNTAX = re.compile(
    "|".join(
        [
            # Obsidian: a block's id, and a comment.
            r"(?<!\S)\^[\w-]+[ \t]*$",
            r"(?s:%%.*?%%)",
            # Its Dataview plugin: a field that queries look up.
            r"\((?=[^()\n]*\w:: )[^()\n]*\)|^(?=[^(\[\n]*\w:: ).*",
            # Its Tasks plugin: how a task recurs, its id, and what it waits for.
            r"(?<=[-*+] \[.\] )[^\n🔁🆔⛔🏁]*[🔁🆔⛔🏁].*",
            # MyST: an option or a field with its further lines, and options in YAML.
            rf"{_LINE}:\w[^:\n]*:(?:[ \t].*)?$(?:\n[ \t]+\S.*)*",
            rf"{_LINE}:::.*\n[ \t>]*---+[ \t]*\n(?s:.*?){_LINE}---+[ \t]*$",
            # A target, an equation's label, a comment, and the break between a notebook's cells.
            rf"{_LINE}\(.+\)=[ \t]*$",
            r"(?<=\$\$)[ \t]*\([^()\n]+\)[ \t]*$",
            rf"{_LINE}(?:%|\+\+\+ ).*",
            # MkDocs: a block of files to include, a single one, and keys to press.
            rf"{_LINE}-+8<-+[ \t]*\n(?s:.*?){_LINE}-+8<-+[ \t]*$",
            r"-+8<-+.*",
            rf"\+\+{_KEY}(?:\+{_KEY})*\+\+",
            # A block's indented options, a tab's title, and a page's metadata with no rules.
            rf"{_LINE}(?::::|///).*\n[ \t]+[\w-]+:(?!\S).*(?:\n[ \t]+\S.*)*",
            rf"{_LINE}===[+!]+ .*",
            r"\A(?:[a-z][a-z0-9_-]*:(?!\S).*\n(?: {4}.*\n)*)+",
            # Docusaurus: a script's statement, which runs to the end of its paragraph.
            r"(?:\A|^[ \t]*\n)(?:import|export) .*(?:\n.*\S.*)*",
            r"""^(?:import .*["'{]|export (?:const|let|var|default|function)\b).*(?:\n.*\S.*)*""",
            # A directive that is no container, and code in a component.
            rf"{_LINE}::\w.*|(?<![\w:]):[a-z][\w-]*(?=[\[{{])",
            r"<CodeBlock\b(?![^<>]*/>)(?s:.*?)</CodeBlock>",
        ]
    ),
    re.MULTILINE,
)
# MyST's other directives hold code, file names or keys, and anyone may add more.
_HOLD_PROSE = (
    "admonition attention caution danger error hint important note seealso tip todo warning "
    "deprecated versionadded versionchanged figure figure-md table list-table epigraph highlights "
    "pull-quote topic sidebar margin aside container compound div only card dropdown grid "
    "grid-item grid-item-card tab-set tab-item"
).split()
_OTHER_DIRECTIVE = re.compile(
    rf"(?m){_LINE}(?P<fence>:::++)[ \t]*\{{(?!(?:{'|'.join(_HOLD_PROSE)})\}})\w[\w:-]*\}}"
    rf"(?s:.*?)(?:{_LINE}(?P=fence):*[ \t]*$|\Z)"
)
_TERM = re.compile(r"(?m)^.+(?=\n(?:[ \t]*\n)?[ \t>]*[:~][ \t])")
_ABBREVIATION = re.compile(r"\*\[([^\]\n]*\w[^\]\n]*)\] ?:")


def mark_site_syntax(text: str, roles: Roles) -> None:
    for found in (*_SYNTAX.finditer(text), *_OTHER_DIRECTIVE.finditer(text)):
        roles.mark(*found.span(), Role.OUTSIDE)
    # MyST links to the terms of a glossary by their spelling.
    if glossary := re.search(r"\{[^{}\n]*\.glossary\b", text):
        for found in _TERM.finditer(text, glossary.end()):
            roles.mark(*found.span(), Role.FIXED)
    # A defined word gets its tooltip only where it is spelled as in the definition.
    for term in {each.strip() for each in _ABBREVIATION.findall(text)}:
        for found in re.finditer(rf"\b{re.escape(term)}(?!\w)", text):
            roles.mark(*found.span(), Role.FIXED)
