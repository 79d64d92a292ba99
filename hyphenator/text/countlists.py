"""Word frequency lists: a word and its count on each line, in no regular table."""

import re
from collections.abc import Iterable, Iterator

from ..support.errors import warn
from ..support.translation import N_
from .delimited import COMMENT_STARTS

GROUPED_DIGITS = r"[0-9]{1,3}(?:[,. '’\xa0\u202f][0-9]{3}){1,5}"
_COUNT = rf"[\"']?(?P<count>{GROUPED_DIGITS}|[0-9]{{1,18}})(?:[.,]0{{1,2}})?[\"']?"
_WORD = r"(?P<word>(?![0-9]+[\s,;|])[^\s,;|]{1,300}(?: [^\s,;|0-9]{1,300}){0,3}?)"
_SEPARATOR = r"(?: {0,99}[\t,;|][ \t]{0,99}| +)"
# Short further columns. A long one would be a verse after its reference.
_MORE = r"(?: {0,9}[\t,;|] {0,9}[^\s,;|]{0,40}+(?: [^\s,;|]{1,40}+)?){0,20}+"
_LAYOUTS = (
    re.compile(rf"{_WORD}{_SEPARATOR}{_COUNT}{_MORE}"),
    re.compile(rf"[0-9]+\.?{_SEPARATOR}{_WORD}{_SEPARATOR}{_COUNT}{_MORE}"),  # with a rank
    re.compile(rf"{_COUNT}{_SEPARATOR}(?P<word>[^\s,;|]{{1,300}})[\t,;|]*"),
)
# A title and a header row may come before the first entry.
_LEAD_IN = 3


def content_lines(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    """Numbered and trimmed lines, without blank ones, empty rows and comments."""
    for number, raw in enumerate(lines, 1):
        line = raw.strip().lstrip("\ufeff")
        if line.strip(',;\t" ') and not line.startswith(COMMENT_STARTS):
            yield number, line


def find_layout(first_lines: list[str]) -> re.Pattern[str] | None:
    """How the lines hold words and counts, or None for running text."""
    sample = [line[:1000] for _, line in content_lines(first_lines[:400])]
    for layout in _LAYOUTS:
        fits = [layout.fullmatch(line) is not None for line in sample]
        lead_in = fits.index(True) if any(fits) else len(fits) + _LEAD_IN + 1
        if lead_in <= _LEAD_IN and sum(fits) >= max(lead_in, 0.8 * (len(fits) - lead_in)):
            return layout
    return None


def read_counts(
    lines: Iterable[str], layout: re.Pattern[str], name: str
) -> Iterator[tuple[str, int]]:
    started, skipped = False, []
    for number, line in content_lines(lines):
        if entry := layout.fullmatch(line):
            started = True
            count = entry["count"]
            yield entry["word"], int(count if count.isdigit() else re.sub(r"\D", "", count))
        elif started:
            skipped.append(number)
    warn_of_skipped(skipped, name)


def warn_of_skipped(skipped: list[int], name: str) -> None:
    if skipped:
        warn(
            N_("skipped {count} line(s) that are not a word and a count", count=len(skipped)),
            name,
            skipped[0],
        )
