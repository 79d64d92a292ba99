"""Which lines are prose: CommonMark's paragraphs, less what other dialects make of them."""

import re
from itertools import accumulate
from typing import NamedTuple

from .roles import Role, Roles

_FRONT_MATTER = re.compile(
    r"\s*(?:---\w*[ \t]*\n.*?^(?:---|\.\.\.)[ \t]*$|\+\+\+[ \t]*\n.*?^\+\+\+|\{\s*\".*?^\}"
    r"|(?:%|(?i:title|authors?|date):)[^\n]*(?:\n[ \t]*\S[^\n]*)*)",
    re.DOTALL | re.MULTILINE,
)
_LANGUAGE = re.compile(r"""(?m)^lang *[:=] *["']?([a-z]{2,3}(?:-[A-Za-z0-9]+)*)["']? *$""")
# What opens a quotation, an item, a definition or a note.
_OPENER = r"(?:>|[-+*:~](?=\s)|\(?[\w#@-]{1,9}[.)](?=\s)|\[\^[^\]\n]*\]:)"
_PREFIX = rf"(?:[ \t]*+{_OPENER})*+"
_HEADING = re.compile(rf"(?m)^{_PREFIX}[ \t]*#.*|^.*\n[ \t>]*(?:=+|-+)[ \t]*$")
_SYNTAX_LINE = re.compile(
    rf"(?m)^{_PREFIX}(?:[ \t]*(?::::|!!!|\?\?\?|///|=== |\[![\w-]+\]).*"
    r"|[ \t]*\*?\[(?!\^)[^\]]{1,999}\]:.*(?:\n[ \t]*\S.*)*)"
    rf"|^(?:[ \t]*+{_OPENER})+?(?: {{5}}| *\t[ \t]).*"
)
_RULE = re.compile(rf"{_PREFIX}[ \t]*-[- \t]*|[ \t>]*-[- \t]*")
_TABLE_RULE = re.compile(rf"{_PREFIX}(?=.*[-=])(?=.*[|+])[-=+|: \t]+|[ \t>:~]*-+[ \t]+-[- \t]*")
# Pandoc fills a tab up to the next stop, which a break would move.
_BEFORE_TAB = re.compile(r"(?m)^.*\t")
_TITLE = re.compile(r"[*_]*[^\W\d_]")


class Blocks(NamedTuple):
    inline: list[tuple[int, int]]
    code: list[tuple[int, int]]
    headings: list[str]


def declared_language(text: str) -> str | None:
    front = _FRONT_MATTER.match(text)
    found = _LANGUAGE.search(front[0]) if front else None
    return found[1] if found else None


def mark_blocks(text: str, roles: Roles) -> Blocks:
    lines = text.split("\n")
    starts = [0, *accumulate(len(line) + 1 for line in lines)]
    blocks = _mark_commonmark(text, starts, roles)
    if front := _FRONT_MATTER.match(text):
        roles.mark(*front.span(), Role.OUTSIDE)
    for found in _HEADING.finditer(text):
        roles.mark(*found.span(), Role.FIXED)
        blocks.headings.append(found[0])
    for found in _BEFORE_TAB.finditer(text):
        roles.mark(*found.span(), Role.FIXED)
    for found in _SYNTAX_LINE.finditer(text):
        roles.mark(*found.span(), Role.OUTSIDE)
    for first, last in _tables(lines):
        roles.mark(starts[first], starts[last], Role.FIXED)
    return blocks


def _mark_commonmark(text: str, starts: list[int], roles: Roles) -> Blocks:
    from markdown_it import MarkdownIt

    blocks, position, opener = Blocks([], [], []), 0, ""
    for token in MarkdownIt("commonmark").disable("inline").parse(text):
        first, last = token.map or (0, 0)
        start, end = starts[first], starts[last] - 1
        if token.type in ("fence", "code_block"):
            # For Pandoc, tildes and unclosed fences do not interrupt a paragraph.
            is_closed = token.markup.startswith("`") and text[start:end].count(token.markup) > 1
            if is_closed or start != position + 1:
                blocks.code.append((start, end))
        elif token.type == "inline":
            blocks.inline.append((start, end))
            roles.mark(position, start, Role.OUTSIDE)
            position = end
            if opener == "heading_open":  # a break would change its anchor
                roles.mark(start, end, Role.FIXED)
            for number, line in enumerate(token.content.split("\n"), first):
                if line.startswith(("    ", "\t")):  # Pandoc may see code here
                    roles.mark(starts[number], starts[number + 1], Role.FIXED)
        opener = token.type
    roles.mark(position, len(text), Role.OUTSIDE)
    return blocks


def _tables(lines: list[str]) -> list[tuple[int, int]]:
    """Pandoc finds columns by position, and sets even a pipe table's widths by line length.

    YAML further down a document looks like a table with a rule above and below.
    """
    blank = [not line.strip(" \t>") for line in lines] + [True, True]
    spans, opened, reached = [], None, 0
    for n, line in enumerate(lines):
        is_rule = "--" in line and _RULE.fullmatch(line)
        if opened is not None and blank[n + 1] and (is_rule or line.strip() == "..."):
            spans.append((opened, n + 1))
            opened = None
        elif opened is None and is_rule and not blank[n + 1]:
            is_underline = blank[n - 2] and not blank[n - 1] and _TITLE.match(lines[n - 1])
            opened = None if is_underline else n
        elif opened is not None and is_rule:
            spans.append((opened, n + 1))
        if n >= reached and _TABLE_RULE.fullmatch(line):
            first, reached = n, blank.index(True, n)
            while not blank[first - 1]:
                first -= 1
            spans.append((first, reached))
    return spans
