"""What Obsidian, MyST, MkDocs and Docusaurus take for syntax in the middle of prose."""

import re

from .roles import Role, Roles

_LINE = r"^[ \t>]*"
_SYNTAX = re.compile(
    "|".join(
        [
            # Obsidian: a block's id, and a comment.
            r"(?<!\S)\^[\w-]+[ \t]*$",
            r"(?s:%%.*?%%)",
            # MyST: a directive's option with its further lines, a target, and a comment.
            rf"{_LINE}:[\w-]+:(?:[ \t].*)?$(?:\n[ \t]+\S.*)*",
            rf"{_LINE}\(.+\)=[ \t]*$",
            rf"{_LINE}%.*",
            # MkDocs: a block of files to include, a single one, and keys to press.
            rf"{_LINE}-+8<-+[ \t]*\n(?s:.*?){_LINE}-+8<-+[ \t]*$",
            r"-+8<-+.*",
            r"\+\+[\w-]+(?:\+[\w-]+)*\+\+",
            # Docusaurus: a script's statement, which runs to the end of its paragraph.
            r"""^(?:import .*["'{]|export (?:const|let|var|default|function)\b).*(?:\n.*\S.*)*""",
        ]
    ),
    re.MULTILINE,
)
_ABBREVIATION = re.compile(r"\*\[([^\]\n]*\w[^\]\n]*)\] ?:")


def mark_site_syntax(text: str, roles: Roles) -> None:
    for found in _SYNTAX.finditer(text):
        roles.mark(*found.span(), Role.OUTSIDE)
    # A defined word gets its tooltip only where it is spelled as in the definition.
    for term in {each.strip() for each in _ABBREVIATION.findall(text)}:
        for found in re.finditer(rf"\b{re.escape(term)}(?!\w)", text):
            roles.mark(*found.span(), Role.FIXED)
