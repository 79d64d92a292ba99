"""The rows of CSV and its kin, among which there may be comments and stray quotes."""

import csv
import re
from collections import Counter, deque
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

COMMENT_STARTS = ("#", "%", "//", "```")
SAMPLE_ROWS = 400

_DELIMITERS = "\t;,"
_EXCEL_HINT = re.compile(r'"?sep=(.)"?')
_MOST_LINES_IN_A_ROW = 100


class Row(NamedTuple):
    number: int
    cells: list[str]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]


def find_delimiter(lines: list[str]) -> str:
    """The one that cuts the most rows into the same number of cells."""
    if lines and (hint := _EXCEL_HINT.fullmatch(lines[0])):
        return hint[1]

    def regularity(delimiter: str) -> tuple[int, bool, int]:
        rows = islice(delimited_rows(lines, delimiter), SAMPLE_ROWS)
        widths = Counter(len(row.cells) for row in rows if len(row.filled()) > 1)
        width, count = max(widths.items(), key=lambda item: item[1], default=(0, 0))
        # A tab is seldom part of a cell, even where empty cells at a row's end are left off.
        return (widths.total(), True, width) if delimiter == "\t" else (count, False, width)

    return max(_DELIMITERS, key=regularity)


def delimited_rows(lines: Iterable[str], delimiter: str) -> Iterator[Row]:
    """Trimmed cells, numbered by the line on which their row starts. No row is empty."""
    source = iter(lines)
    ahead: deque[str] = deque()
    number = 0
    while (line := ahead.popleft() if ahead else next(source, None)) is not None:
        number += 1
        line = line.lstrip("\ufeff")
        if line.lstrip().startswith(COMMENT_STARTS) or (
            number == 1 and _EXCEL_HINT.fullmatch(line)
        ):
            continue
        start = number
        if '"' in line:
            ahead.extend(islice(source, _MOST_LINES_IN_A_ROW - len(ahead)))
            cells, further_lines = _quoted_cells([line, *ahead], delimiter)
            for _ in range(further_lines):
                ahead.popleft()
            number += further_lines
        else:
            cells = [cell.strip() for cell in line.partition(" #")[0].split(delimiter)]
        if any(cells):
            yield Row(start, cells)


def _quoted_cells(lines: list[str], delimiter: str) -> tuple[list[str], int]:
    """The first row, and how many lines it takes after its first."""
    reader = csv.reader(
        (line.rstrip(" ") + "\n" for line in lines),
        delimiter=delimiter,
        skipinitialspace=True,
        strict=True,
    )
    try:
        cells = next(reader)
    except (csv.Error, ValueError):
        return _cells_of_one_line(lines[0], delimiter), 0
    taken = lines[: reader.line_num]
    # Two stray quotes, such as ditto marks, must not swallow the whole rows between them.
    if len(taken) > 1 and all(line.count(delimiter) == len(cells) - 1 for line in taken):
        return _cells_of_one_line(lines[0], delimiter), 0
    return [" ".join(cell.split()) for cell in cells], len(taken) - 1


def _cells_of_one_line(line: str, delimiter: str) -> list[str]:
    line = line.partition(" #")[0]
    cells = line.split(delimiter)
    if line.count('"') % 2 == 0 and len(line) < csv.field_size_limit():
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    return [cell.strip().strip('"') for cell in cells]
