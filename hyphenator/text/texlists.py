"""TeX's ways in lists of words: `%` comments, and `\\hyphenation{...}`."""

import re

from .decoding import split_lines

# In a table, a percent sign may start a cell, follow a number or stand between quotes.
_COMMENT = re.compile(r'^([^"%]*?)(?<![0-9(,;])%(?![,;)])[^\t]*$')
_COMMAND = r"\\(?:babel|pg)?hyphenation\s*(?:\[[^\]]*\]\s*)?\{"
_GROUP = re.compile(_COMMAND + r"((?:[^{}]++|\{[^{}]*+\})*+)\}?")


def without_comments(text: str) -> str:
    if "%" not in text:
        return text
    return "\n".join(_COMMENT.sub(r"\1", line) for line in split_lines(text))


def hyphenation_lines(text: str) -> list[str] | None:
    """Each line with its listed words alone, or None if there is no such command."""
    if not re.search(_COMMAND, text):
        return None
    text = "\n".join(re.sub(r"(?<!\\)%.*", "", line) for line in split_lines(text))
    groups = list(_GROUP.finditer(text))
    if not groups:
        return None
    # With no other command, it is no document, and what stands outside is listed too.
    is_list = "\\" not in _GROUP.sub("", text)
    kept, end = [], 0
    for group in groups:
        outside, command = text[end : group.start()], text[group.start() : group.start(1)]
        kept += [outside if is_list else _line_ends(outside), _line_ends(command), group[1], " "]
        end = group.end()
    return "".join([*kept, text[end:] * is_list]).split("\n")


def _line_ends(text: str) -> str:
    return " " + "\n" * text.count("\n")
