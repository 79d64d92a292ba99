"""Finding the hyphenated words in a table, among other columns and below its titles."""

import re
from collections import Counter, defaultdict
from typing import NamedTuple

import regex

from ..support.errors import HyphenatorError, warn
from ..support.translation import N_
from . import ownsheets
from .counttables import count_of
from .delimited import SAMPLE_ROWS, Row
from .records import HARD_HYPHEN
from .spelling import SOFT_HYPHEN

# Beside one of these, a hyphen is part of the spelling. Some lists number their breaks: ➊ and ❶.
CLEAR_MARKS = f"=·‧•|{SOFT_HYPHEN}➊-➓❶-❿"
ANY_MARK = re.compile(f"[-‐‑–.*{CLEAR_MARKS}]+")
# Unlike "text" or "entry", nobody lists one of these as a word without breaks.
SURE_TITLE = re.compile(
    r"(?:hyphenated|syllabified)(?:[ _]?(?:words?|forms?))?|correct[ _]\w+"
    r"|(?:correct)?(?:hyphenation|syllabification)s?|syllables|phonemes|pronunciation"
    rf"|{ownsheets.HYPHENATION.pattern}",
    re.IGNORECASE,
)
_TITLE = re.compile(
    rf"{SURE_TITLE.pattern}|(?:head)?words?|(?:word ?)?forms?|entry|entries|examples?|text|breaks"
    r"|reference|split|count|frequency|gloss|meaning|definition|translation|notes?|comments?"
    rf"|category|pos|id|{ownsheets.WORD.pattern}",
    re.IGNORECASE,
)
_INNER_SIGN = regex.compile(r"(?<=\S)[^\p{L}\p{M}\s'’](?=\S)")
_MOST_TITLE_ROWS = 6


class Cell(NamedTuple):
    line: int
    text: str


def bare(entry: str) -> str:
    return ANY_MARK.sub("", entry.replace(HARD_HYPHEN, "")).replace(" ", "").casefold()


def differ_in_case(entries: list[str]) -> bool:
    """Like Stau-be-cken and staub-ecken, which are two entries and no word with its breaks."""
    spellings = {ANY_MARK.sub("", entry) for entry in entries}
    return len(spellings) > 1 and all(map(ANY_MARK.search, entries))


def is_marked(cell: str, letters: str = "") -> bool:
    """Whether most of its words show a break, unlike a date or a sentence."""
    if letters:
        cell = "".join("a" if sign in letters and not sign.isdigit() else sign for sign in cell)
    words = cell.split()
    marked = sum(ANY_MARK.search(word.strip(".0123456789")) is not None for word in words)
    return any(map(str.isalpha, cell)) and (2 * marked > len(words) or bool({"-", "="} & {*words}))


def _repeats_another(row: Row, column: int) -> bool:
    return [*map(bare, row.cells)].count(bare(row.cell(column))) > 1


def marked_cells(rows: list[Row], name: str, letters: str, may_be_list: bool) -> list[Cell]:
    """The column that repeats another with breaks added, or else has the most; less its titles.

    With `may_be_list`, the rows may be no table, but words with commas between them.
    """
    sample = rows[:SAMPLE_ROWS]
    if all(len(row.filled()) == 1 for row in rows):
        rows = [Row(row.number, row.filled()) for row in rows]
        return _column(rows[_first_entry(rows[:SAMPLE_ROWS], 0, False) :], 0)
    marked: Counter[int] = Counter()
    repeating: Counter[int] = Counter()
    for row in sample:
        spellings = defaultdict[str, list[str]](list)
        for cell in row.cells:
            spellings[bare(cell)].append(cell)
        for column, cell in enumerate(row.cells):
            if is_marked(cell, letters):
                marked[column] += 1
                same = spellings[bare(cell)]
                repeating[column] += len(same) > 1 and not differ_in_case(same[:2])
    titled = Counter(
        {
            column: marked[column]
            for row in sample[:_MOST_TITLE_ROWS]
            for column, cell in enumerate(row.cells)
            if SURE_TITLE.fullmatch(cell)
        }
    )
    if not repeating.total() and (unknown := _unknown_mark(sample, letters)):
        message = N_(
            "{entry} is divided with {mark}, which is not known as a break; use a hyphen instead",
            entry=unknown[0].text[:70],
            mark=unknown[1],
        )
        raise HyphenatorError(message, name, unknown[0].line)
    scores = +repeating or +titled or marked
    column = max(sorted(scores), key=scores.__getitem__, default=0)
    start = _first_entry(sample, column, repeating.total() > 0)
    has_no_main_column = len(marked) > 1 or (len(rows) == 1 and not marked)
    if may_be_list and has_no_main_column and not repeating.total() and not start:
        return [Cell(row.number, cell) for row in rows for cell in row.filled()]
    return _column(_true_to_their_words(rows[start:], column, name), column)


def _unknown_mark(rows: list[Row], letters: str) -> tuple[Cell, str] | None:
    """A sign that many rows put into their word. Its words would all be taken for whole ones."""
    found = []
    for row in rows:
        words = {cell.casefold() for cell in row.cells}
        for cell in row.cells:
            signs = {sign for sign in _INNER_SIGN.findall(cell) if sign not in letters}
            if signs and "".join(s for s in cell if s not in signs).casefold() in words:
                found.append((Cell(row.number, cell), min(signs)))
    return found[0] if 3 * len(found) > len(rows) else None


def _true_to_their_words(rows: list[Row], column: int, name: str) -> list[Row]:
    """Where another column has each word as it is spelt, an entry with other letters is a slip."""
    sample = [row for row in rows[:SAMPLE_ROWS] if row.cell(column)]
    repeats = Counter(
        other
        for row in sample
        for other, cell in enumerate(row.cells)
        if other != column and bare(cell) == bare(row.cell(column))
    )
    other, count = max(repeats.items(), key=lambda each: each[1], default=(0, 0))
    if 2 * count <= len(sample):
        return rows
    slips = {
        row.number: row
        for row in rows
        if row.cell(column) and bare(row.cell(other)) not in ("", bare(row.cell(column)))
    }
    if first := next(iter(slips.values()), None):
        message = N_(
            "skipped {count} row(s) whose entry has other letters than its word, like “{entry}” "
            "for {word}; correct them",
            count=len(slips),
            entry=first.cell(column)[:70],
            word=first.cell(other)[:70],
        )
        warn(message, name, first.number)
    return [row for row in rows if row.number not in slips]


def _column(rows: list[Row], column: int) -> list[Cell]:
    def entry(row: Row) -> str:
        if column < len(row.cells):
            return row.cells[column]
        # The end of a short row may be a gloss.
        return row.cells[-1] if len(row.cells) == 1 or is_marked(row.cells[-1]) else ""

    return [Cell(row.number, text) for row in rows if (text := entry(row))]


def _first_entry(rows: list[Row], column: int, is_repeating: bool) -> int:
    is_table = any(len(row.cells) > 1 for row in rows)
    start = 0
    for place, row in enumerate(rows[:_MOST_TITLE_ROWS]):
        cell, filled = row.cell(column), row.filled()
        if _is_header(row, rows[place + 1 :], column, is_repeating):
            start = place + 1
            if _TITLE.fullmatch(cell):
                break
        elif cell and (len(filled) > 1 or is_marked(cell) or not (is_table or " " in cell)):
            break
        elif is_table and len(filled) == 1 and " " in filled[0] and not is_marked(filled[0]):
            start = place + 1 if start == place else start  # the table's title
    return start


def _is_header(row: Row, below: list[Row], column: int, is_repeating: bool) -> bool:
    cell = row.cell(column)
    if not cell or is_marked(cell) or _repeats_another(row, column):
        return False
    if SURE_TITLE.fullmatch(cell):
        return True
    if len(row.filled()) < 2:
        return False
    stands_over_numbers = any(
        title
        and count_of(title) is None
        and sum(count_of(other.cell(n)) is not None for other in below) > 0.6 * len(below)
        for n, title in enumerate(row.cells)
    )
    titles = sum(_TITLE.fullmatch(each) is not None for each in row.cells)
    return is_repeating or stands_over_numbers or titles > 1
