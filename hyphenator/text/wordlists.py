"""Lists of hyphenated words, as people, patgen, Paratext and XLingPaper write them."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from ..support.errors import HyphenatorError, warn
from ..support.files import PathLike, display_name, read_bytes
from .countlists import content_lines
from .decoding import decode, split_lines
from .spelling import SOFT_HYPHEN

PARATEXT_HEADER = "#Hyphenated Word List"
PARATEXT_SETTING = re.compile(r'\w+\s*=\s*".*"')

_REVIEW_HEADER = "# Hyphenator"
# Beside one of these, a hyphen is part of the spelling.
_CLEAR_MARK = re.compile(f"[=·‧•|{SOFT_HYPHEN}]")
_ANY_MARK = re.compile(f"[-‐‑–.*=·‧•|{SOFT_HYPHEN}]+")
_PAIR = re.compile(r"([^\s=:]+)[\s=:]+(\S+)")
_COLUMN = re.compile(r"[\t,;]")
_COLUMN_TITLE = re.compile(
    r"(?:(?:hyphenated|syllabified|correct) ?)?"
    r"(?:words?|(?:word ?)?forms?|entry|entries|examples?|text"
    r"|hyphenation|syllabification|syllables|breaks|reference|split|phonemes|pronunciation)?",
    re.IGNORECASE,
)


class Entry(NamedTuple):
    parts: tuple[str, ...]
    file: str
    line: int
    shown: str = ""  # for messages, where the parts are not as the user wrote them

    def __str__(self) -> str:
        return self.shown or "-".join(self.parts)


def read_entries(
    path: PathLike,
    *,
    encoding: str | None = None,
    unapproved: bool = False,
    phonemes: bool = False,
    letters: str = "",
) -> list[Entry]:
    """With `phonemes`, each part is symbols with spaces between them."""
    name = display_name(path)
    data = read_bytes(path)
    if data.startswith(b"PK\3\4"):
        from .tables import word_rows

        # A row whose last cell was emptied is one that its reader was not sure of.
        rows = (
            "\t".join(row.cells) if row.cells[-1:] != [""] else "" for row in word_rows(data, name)
        )
        text = "\n".join(rows)
    else:
        text = decode(data, name, encoding)
    text = unicodedata.normalize("NFC", text)
    # Signs that are letters here hide behind private code points, so as not to be read as breaks.
    marks = "".join(sign for sign in letters if sign in "0123456789:" or _ANY_MARK.match(sign))
    stand_ins = "".join(chr(0xF0000 + n) for n in range(len(marks)))
    hide, restore = str.maketrans(marks, stand_ins), str.maketrans(stand_ins, marks)
    if marks and not text.lstrip().startswith("<") and not is_paratext_list(text):
        text = text.translate(hide)
    if phonemes:
        found = _phoneme_entries(text, name)
    elif text.lstrip().startswith("<"):
        found = _xml_entries(text, name, unapproved)
    elif is_paratext_list(text):
        found = paratext_entries(text, unapproved)
        if not unapproved and PARATEXT_HEADER not in text:
            warn(
                "read as Paratext's list, where only entries with a * count; see `--unapproved`",
                name,
            )
    else:
        found = _plain_entries(text, name)
    entries = [
        Entry(tuple(kept), name, line)
        for line, parts in found
        if (kept := [part.translate(restore) for part in parts if part])
    ]
    if not entries:
        approved = is_paratext_list(text) or "hyphenationApproved" in text
        remedy = (
            "none is approved; add `--unapproved`" if approved else "write one a line, like hy-phen"
        )
        raise HyphenatorError(f"no hyphenated words found; {remedy}", name)
    return entries


def is_paratext_list(text: str) -> bool:
    return (
        PARATEXT_HEADER in text[:500]
        or re.search(r"(?:^|[\r\n])\*[^\s=]+=", text[:100_000]) is not None
    )


_Found = Iterator[tuple[int, list[str]]]


def _around_hard_hyphens(line: int, entry: str) -> _Found:
    for word in re.split(r"[-‐‑\s]", entry):
        yield line, _CLEAR_MARK.split(word)


def paratext_entries(text: str, unapproved: bool) -> _Found:
    for number, line in content_lines(split_lines(text)):
        if (unapproved or line.startswith("*")) and not PARATEXT_SETTING.fullmatch(line):
            yield from _around_hard_hyphens(number, line.lstrip("*"))


def _xml_entries(text: str, name: str, unapproved: bool) -> _Found:
    from .xmlparsing import parse_xml

    root, _ = parse_xml(text, name)
    for item in root.iter("item"):
        if unapproved or item.get("hyphenationApproved", "").lower() == "true":
            yield from _around_hard_hyphens(_line(item.sourceline), item.get("hyphenation", ""))
    for element in root.iter("word" if root.tag == "exceptions" else "correctSyllabification"):
        yield _line(element.sourceline), _ANY_MARK.split((element.text or "").strip())


def _line(number: object) -> int:
    return number if isinstance(number, int) else 0


def _bare(entry: str) -> str:
    return _ANY_MARK.sub("", entry).replace(" ", "").casefold()


def _marked_cells(text: str) -> list[tuple[int, str]]:
    """The column that repeats another with breaks added, or else has the most; less its title."""
    rows = [
        (number, [cell.strip('" \xa0') for cell in _COLUMN.split(line.partition(" #")[0])])
        for number, line in content_lines(split_lines(text))
    ]
    marked: Counter[int] = Counter()
    repeating: Counter[int] = Counter()
    for _, row in rows[:500]:
        for column, cell in enumerate(row):
            if _ANY_MARK.search(cell.strip(".0123456789")):
                marked[column] += 1
                repeating[column] += [*map(_bare, row)].count(_bare(cell)) > 1
    if len(marked) > 1 and not repeating.total() and "\t" not in text:  # a list with commas
        return [(number, cell) for number, row in rows for cell in row if cell]
    column = max(sorted(+repeating or marked), key=(+repeating or marked).__getitem__, default=0)
    cells = [(number, cell) for number, row in rows if (cell := row[min(column, len(row) - 1)])]
    # Above the column's title there may be the table's, which is a phrase.
    for place, (number, cell) in enumerate(cells[: 0 if text.startswith(_REVIEW_HEADER) else 2]):
        row = dict(rows[:2]).get(number, [])
        is_unlike_the_rest = (
            repeating.total() and len(row) > 1 and [*map(_bare, row)].count(_bare(cell)) < 2
        )
        if _COLUMN_TITLE.fullmatch(cell) or (is_unlike_the_rest and not _ANY_MARK.search(cell)):
            return cells[place + 1 :]
        if " " not in cell or _ANY_MARK.search(cell):
            break
    return cells


def _phoneme_entries(text: str, name: str) -> _Found:
    cells = [(number, f" {' '.join(cell.split())} ") for number, cell in _marked_cells(text)]
    if not any(" - " in cell for _, cell in cells):
        raise HyphenatorError(
            "no breaks found; with `--phonemes`, write words like K AE M - P ER", name
        )
    for number, cell in cells:
        yield number, [part.strip() for part in cell.split(" - ")]


def _plain_entries(text: str, name: str) -> _Found:
    is_tex = "\\hyphenation" in text
    cells = _marked_cells(re.sub(r"\\hyphenation\s*\{|\}", "", text))
    cells = [(number, _after_its_word(cell)) for number, cell in cells]
    clear = sum(_CLEAR_MARK.search(cell) is not None for _, cell in cells)
    dashed = sum("-" in cell and not _CLEAR_MARK.search(cell) for _, cell in cells)
    # patgen's output marks a found break with *, a missed one with - and a false one with a dot.
    weights = re.compile("[0-9.]" if any("*" in cell[1:] for _, cell in cells) else "[0-9]")
    skipped = []
    for number, cell in cells:
        words = weights.sub("", cell).split()
        if (
            len(words) > 1
            and not is_tex
            and 2 * sum(bool(_ANY_MARK.search(each.strip(".-"))) for each in words) <= len(words)
        ):
            skipped.append(number)
            continue
        for word in words:
            if clear > 3 * dashed or _CLEAR_MARK.search(word):
                yield from _around_hard_hyphens(number, word)
            else:
                yield number, _ANY_MARK.split(word)
    if skipped:
        warn(
            f"skipped {len(skipped)} line(s) that are not one hyphenated word; "
            "for symbols with spaces between them, add `--phonemes`",
            name,
            skipped[0],
        )


def _after_its_word(cell: str) -> str:
    """`table = ta-ble` holds one entry."""
    pair = _PAIR.fullmatch(cell)
    return (
        pair[2] if pair and _ANY_MARK.search(pair[2]) and _bare(pair[1]) == _bare(pair[2]) else cell
    )
