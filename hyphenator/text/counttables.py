"""Words and their counts in the columns of a CSV file or a sheet."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from .countlists import GROUPED_DIGITS, warn_of_skipped
from .delimited import SAMPLE_ROWS, Row

_WHOLE = re.compile(rf"(?!0.[0-9])({GROUPED_DIGITS}|[0-9]{{1,18}})(?:[.,]0{{1,2}})?")
_FRACTIONAL = re.compile(r"[0-9]{1,18}(?:[.,][0-9]{1,20})?(?:[eE][-+]?[0-9]{1,2})?")
_WORD = re.compile(r"[^\s]{1,300}(?: [^\s0-9]{1,300}){0,3}")
_COUNT_TITLE = re.compile(
    r"(?:(?:word|raw|total)[ _]?)?(?:counts?|freq\.?|frequency|occurrences|NumberInCorpus)", re.I
)
_WORD_TITLE = re.compile(r"(?:head)?words?|(?:word ?)?forms?|entry", re.I)
_SUM_TITLE = re.compile(r"(?:grand )?total:?|sum(?:a|me)?:?", re.I)
_MOST_TITLE_ROWS = 5
_WIDEST = 50


class CountColumns(NamedTuple):
    word: int
    frequency: int
    header_line: int | None = None


def count_of(cell: str) -> int | None:
    if cell.isdecimal() and len(cell) < 19:
        return int(cell)
    if whole := _WHOLE.fullmatch(cell):
        return int(re.sub(r"\D", "", whole[1]))
    if _FRACTIONAL.fullmatch(cell):
        return min(round(float(cell.replace(",", "."))), 10**18)
    return None


def _is_word(cell: str) -> bool:
    return _WORD.fullmatch(cell) is not None and any(map(str.isalpha, cell))


def find_columns(rows: list[Row]) -> CountColumns | None:
    """None for a table of running text."""
    rows = rows[:SAMPLE_ROWS]
    starts = (
        place
        for place, row in enumerate(rows[: _MOST_TITLE_ROWS + 1])
        if any(map(_is_word, row.cells)) and any(count_of(cell) is not None for cell in row.cells)
    )
    # A title may hold a number too, so the first likely row need not be the first entry.
    return next(filter(None, (_columns_of(rows[:start], rows[start:]) for start in starts)), None)


def _columns_of(above: list[Row], body: list[Row]) -> CountColumns | None:
    width = min(max(len(row.cells) for row in body), _WIDEST)

    def holding(test: Callable[[str], object]) -> list[int]:
        return [
            column
            for column in range(width)
            if sum(bool(test(row.cell(column))) for row in body) >= 0.8 * len(body)
        ]

    def titled(title: re.Pattern[str], columns: Iterable[int]) -> list[int]:
        return [n for n in columns if any(title.fullmatch(row.cell(n)) for row in above)]

    numbers = holding(lambda cell: count_of(cell) is not None)
    words = titled(_WORD_TITLE, range(width)) or holding(_is_word)
    if not words:
        return None
    word = words[0]
    if named := titled(_COUNT_TITLE, range(width)):
        is_used = any(count_of(row.cell(named[0])) is not None for row in body)
        header = next(row for row in above if _COUNT_TITLE.fullmatch(row.cell(named[0])))
        return CountColumns(word, named[0], header.number) if is_used else None
    numbers = [column for column in holding(_WHOLE.fullmatch) or numbers if column != word]
    if not numbers or _is_prose(body, word):
        return None
    if after := [column for column in numbers if column > word]:
        return CountColumns(word, after[0])
    # Phrases after a number are verses or numbered sentences.
    has_phrases = sum(" " in row.cell(word) for row in body) > 0.2 * len(body)
    return None if has_phrases else CountColumns(word, numbers[-1])


def _is_prose(rows: list[Row], word: int) -> bool:
    """Verses repeat the name of their book, and are longer than glosses."""
    spaces = sum(max(cell.count(" ") for cell in row.cells) for row in rows) / len(rows)
    repeats = len({row.cell(word) for row in rows}) <= (len(rows) + 1) / 2
    return spaces > 5 or (spaces > 1 and repeats)


def read_counts(rows: Iterable[Row], columns: CountColumns, name: str) -> Iterator[tuple[str, int]]:
    started, skipped, total, entries = False, [], 0, 0
    for row in rows:
        word, count = row.cell(columns.word), count_of(row.cell(columns.frequency))
        if count == total and entries > 1 and _SUM_TITLE.fullmatch(word):
            continue
        if word and count is not None:
            started, total, entries = True, total + count, entries + 1
            yield word, count
        elif started:
            skipped.append(row.number)
        started = started or row.number == columns.header_line
    warn_of_skipped(skipped, name)


def has_bare_thousands(rows: list[Row], columns: CountColumns) -> bool:
    """`the,1,200` among rows like `cat,7`, which no CSV writer makes."""
    tails = [row.cells[columns.frequency :] for row in rows]
    longer = [",".join(tail) for tail in tails if len(tail) > 1]
    return 0 < len(longer) < len(tails) and all(map(_WHOLE.fullmatch, longer))
