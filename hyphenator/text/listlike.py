"""Telling a list of hyphenated words from running text."""

import re

import regex

from .columns import CLEAR_MARKS
from .spelling import SOFT_HYPHEN
from .texlists import without_comments

_SEEN_MARKS = CLEAR_MARKS.replace(SOFT_HYPHEN, "")  # running text may have soft hyphens
_MARKED = regex.compile(rf"[\p{{L}}\p{{M}}'’] ?[-‐‑–.*{_SEEN_MARKS}][\p{{L}}'’]")
_LINES_JUDGED = 2000
_LONGEST_NOTE = 20  # words
INSTRUCTIONS = 1500  # signs, at most, above a list or a table of words


def is_hyphenated_list(text: str) -> bool:
    """Short lines, many of them with a break. A table gives a line for each of its cells."""
    lines = text[: 100 * _LINES_JUDGED].splitlines()
    lines = [without_comments(line) for line in lines if not line.startswith("#")]
    lines = [entry for line in lines for entry in _entries_in(line) if any(map(str.isalpha, entry))]
    words = [line for line in lines if len(line.split()) <= 4 and not re.search("@|//", line)]
    marked = sum(_MARKED.search(line) is not None for line in words)
    # Short words have no break, and in ordinary spelling few of the long ones have a hyphen.
    is_long = sum(len(line.strip()) > 5 or bool(_MARKED.search(line)) for line in words)
    listed, everything = sum(map(len, words)), sum(map(len, lines))
    is_prose = len(words) < 0.8 * len(lines) or everything - listed > max(listed, INSTRUCTIONS)
    return not is_prose and marked > 0.35 * is_long


def _entries_in(line: str) -> list[str]:
    """A line may hold several entries, or one with a note after it."""
    words = line.replace(",", " ").replace(";", " ").split()
    marked = [_MARKED.search(word) is not None for word in words]
    if 2 * sum(marked) > len(words) or (any(marked) and line.count(",") >= len(words) - 1):
        return words
    # A sentence may begin with a compound too, but most lines of a text do not.
    return words[:1] if marked[:1] == [True] and len(words) <= _LONGEST_NOTE else [line]
