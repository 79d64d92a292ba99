"""The word lists of Paratext and FLEx, read as a corpus."""

import re
from collections.abc import Iterator

from .decoding import split_lines
from .delimited import delimited_rows
from .wordlists import PARATEXT_HEADER, paratext_entries

_WORD_LIST = re.compile(rf"{PARATEXT_HEADER}|Wordforms[\t,;]|(?:<\?xml[^>]*>\s*)?<wordlist>")


def listed_words(text: str, name: str) -> Iterator[tuple[str, int]]:
    """The words and counts of a list from Paratext or FLEx, as a corpus."""
    if text.lstrip().startswith("<"):
        from .xmlparsing import parse_xml

        items = parse_xml(text, name)[0].iter("item")
        return ((item.get("word", ""), count_in(item.get("count", ""))) for item in items)
    if PARATEXT_HEADER in text[:500]:
        return (("".join(parts), 1) for _, parts in paratext_entries(text, unapproved=True))
    lines = split_lines(text.lstrip())
    titles, *rows = delimited_rows(lines, lines[0][len("Wordforms")])
    if "NumberInCorpus" not in titles.cells:
        return ((row.cell(0), 1) for row in rows)
    column = titles.cells.index("NumberInCorpus")
    return ((row.cell(0), count_in(row.cell(column))) for row in rows)


def is_word_list(start: str) -> bool:
    return _WORD_LIST.match(start.lstrip()) is not None


def count_in(cell: str) -> int:
    return int(cell) if cell.isdecimal() and len(cell) < 19 else 1
