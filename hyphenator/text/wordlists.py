"""Lists of hyphenated words, as people, patgen, Paratext and XLingPaper write them."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from ..support.errors import HyphenatorError, warn
from ..support.files import PathLike, display_name, read_bytes
from ..support.translation import N_
from .columns import ANY_MARK, SURE_TITLE, Cell, bare, is_marked, marked_cells
from .countlists import content_lines
from .decoding import decode, split_lines
from .delimited import Row, delimited_rows, find_delimiter
from .spelling import SOFT_HYPHEN
from .spreadsheets import Sheet, is_spreadsheet, read_sheets

PARATEXT_HEADER = "#Hyphenated Word List"
PARATEXT_SETTING = re.compile(r'\w+\s*=\s*".*"')

REVIEW_HEADER = "# Hyphenator"
INSTRUCTIONS = 1500  # signs, at most, above a table of words
# Beside one of these, a hyphen is part of the spelling.
_CLEAR_MARK = re.compile(f"[=·‧•|{SOFT_HYPHEN}]")
_PAIR = re.compile(r"([^\s=:]+)[\s=:]+(\S+)")
# With none of these, a text is one word a line, with hyphens for breaks.
_BEYOND_PLAIN = re.compile(rf'[^\S\r\n]|[0-9,;:"#%/`<}}\\\ufeff‐‑–.*=·‧•|{SOFT_HYPHEN}]')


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
    text = ""
    if is_spreadsheet(data, name):
        entries = [
            entry
            for sheet in _sheets_with_breaks(read_sheets(data, name))
            for entry in _cell_entries(
                marked_cells(_composed(sheet.rows), letters, may_be_list=False),
                sheet.name,
                phonemes,
                letters,
            )
        ]
    else:
        is_word_file = data.startswith(b"PK\3\4")
        text = _word_file_text(data, name) if is_word_file else decode(data, name, encoding)
        text = unicodedata.normalize("NFC", text)
        entries = _text_entries(text, name, unapproved, phonemes, letters)
    if not entries:
        approved = is_paratext_list(text) or "hyphenationApproved" in text
        if approved:
            raise HyphenatorError(
                N_("no hyphenated words found; none is approved; add `--unapproved`"), name
            )
        raise HyphenatorError(N_("no hyphenated words found; write one a line, like hy-phen"), name)
    return entries


def is_review_table(data: bytes, name: str, length: int) -> bool:
    """Whether a Word file with so much text is just rows of a word and, last, its hyphenation."""
    from .tables import word_rows

    rows = [row.cells for row in word_rows(data, name)]
    filled = [cells for cells in rows if len(cells) < 2 or cells[-1]]
    is_all = length - sum(len(cell) + 1 for cells in rows for cell in cells) < INSTRUCTIONS
    return is_all and 2 * sum(map(_repeats_its_word, filled)) > len(filled) - 1 > 0


def _repeats_its_word(cells: list[str]) -> bool:
    return len(cells) > 1 and bare(cells[0]) == bare(cells[-1])


def _word_file_text(data: bytes, name: str) -> str:
    from .tables import word_rows

    rows = [row.cells for row in word_rows(data, name)]
    # A quotation between a word and its hyphenation may hold any sign.
    if any(len(cells) > 2 and is_marked(cells[-1]) and _repeats_its_word(cells) for cells in rows):
        rows = [[cells[0], cells[-1]] if len(cells) > 2 else cells for cells in rows]
    # A row whose last cell was emptied is one that its reader was not sure of.
    return "\n".join("\t".join(cells) if cells[-1:] != [""] else "" for cells in rows)


def _sheets_with_breaks(sheets: list[Sheet]) -> list[Sheet]:
    chosen = [
        sheet
        for sheet in sheets
        if any(is_marked(cell) for row in sheet.rows for cell in row.cells)
    ]
    for sheet in sheets:
        if chosen and sheet not in chosen:
            warn(N_("skipped, because no word on this sheet has a break"), sheet.name)
    return chosen


def _composed(rows: list[Row]) -> list[Row]:
    return [
        Row(row.number, [unicodedata.normalize("NFC", cell) for cell in row.cells])
        for row in rows
        if not row.filled()[0].startswith("# ")
    ]


def _text_entries(
    text: str, name: str, unapproved: bool, phonemes: bool, letters: str
) -> list[Entry]:
    if text.startswith(REVIEW_HEADER):  # its comments quote a book, which may hold any sign
        text = re.sub(r"(?<=[\r\n])#[^\r\n]*", "#", text)
    if not phonemes:
        if "-" not in letters and not _BEYOND_PLAIN.search(text):
            return _word_a_line(text, name)
        if text.lstrip().startswith("<"):
            return _entries(_xml_entries(text, name, unapproved), name)
        if is_paratext_list(text):
            if not unapproved and PARATEXT_HEADER not in text:
                warn(
                    N_(
                        "read as Paratext's list, where only entries with a * count; see "
                        "`--unapproved`"
                    ),
                    name,
                )
            return _entries(paratext_entries(text, unapproved), name)
    is_tex = "\\hyphenation" in text
    if is_tex:
        text = re.sub(r"\\hyphenation\s*\{|\}", "", text).replace("\t", " ")
    lines = split_lines(text)
    delimiter = find_delimiter(lines)
    rows = list(delimited_rows(lines, delimiter))
    if text.startswith(REVIEW_HEADER) and all(len(row.cells) == 1 for row in rows):
        cells = [Cell(row.number, row.cells[0]) for row in rows]
    else:
        cells = marked_cells(rows, letters, may_be_list=delimiter != "\t")
    return _cell_entries(cells, name, phonemes, letters, is_tex)


def _word_a_line(text: str, name: str) -> list[Entry]:
    entries = [
        Entry(parts, name, number)
        for number, line in enumerate(split_lines(text), 1)
        if (parts := tuple(filter(None, line.split("-"))))
    ]
    return entries[1:] if entries and SURE_TITLE.fullmatch(str(entries[0])) else entries


def _cell_entries(
    cells: list[Cell], name: str, phonemes: bool, letters: str, is_tex: bool = False
) -> list[Entry]:
    # Signs that are letters here hide behind private code points, so as not to be read as breaks.
    marks = "".join(sign for sign in letters if sign in "0123456789:" or ANY_MARK.match(sign))
    stand_ins = "".join(chr(0xF0000 + n) for n in range(len(marks)))
    hide, restore = str.maketrans(marks, stand_ins), str.maketrans(stand_ins, marks)
    if marks:
        cells = [Cell(cell.line, cell.text.translate(hide)) for cell in cells]
    found = _phoneme_entries(cells, name) if phonemes else _plain_entries(cells, name, is_tex)
    if marks:
        found = ((line, [part.translate(restore) for part in parts]) for line, parts in found)
    return _entries(found, name)


def _entries(found: "_Found", name: str) -> list[Entry]:
    return [
        Entry(kept, name, line) for line, parts in found if (kept := tuple(filter(None, parts)))
    ]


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


def starred_in(text: str, name: str) -> list[Entry]:
    """The approved entries of a project's own list, of which there may be none."""
    text = unicodedata.normalize("NFC", text).replace(paratext_marker(text), "=")
    return _entries(paratext_entries(text, unapproved=False), name)


def paratext_marker(text: str) -> str:
    setting = re.search(r'SoftHyphen\s*=\s*"(.+)"', text)
    return setting[1] if setting else "="


def _xml_entries(text: str, name: str, unapproved: bool) -> _Found:
    from .xmlparsing import parse_xml

    root, _ = parse_xml(text, name)
    for item in root.iter("item"):
        if unapproved or item.get("hyphenationApproved", "").lower() == "true":
            yield from _around_hard_hyphens(_line(item.sourceline), item.get("hyphenation", ""))
    for element in root.iter("word" if root.tag == "exceptions" else "correctSyllabification"):
        yield _line(element.sourceline), ANY_MARK.split((element.text or "").strip())


def _line(number: object) -> int:
    return number if isinstance(number, int) else 0


def _phoneme_entries(cells: list[Cell], name: str) -> _Found:
    if cells and re.fullmatch(r"(?i)words?|entry|entries|examples?|reference", cells[0].text):
        cells = cells[1:]
    cells = [Cell(number, f" {' '.join(cell.split())} ") for number, cell in cells]
    if not any(" - " in cell for _, cell in cells):
        raise HyphenatorError(
            N_("no breaks found; with `--phonemes`, write words like K AE M - P ER"), name
        )
    for number, cell in cells:
        yield number, [part.strip() for part in cell.split(" - ")]


def _plain_entries(cells: list[Cell], name: str, is_tex: bool) -> _Found:
    cells = [
        Cell(number, _after_its_word(cell.replace(",", " ").replace(";", " ")))
        for number, cell in cells
    ]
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
            and 2 * sum(bool(ANY_MARK.search(each.strip(".-"))) for each in words) <= len(words)
        ):
            skipped.append(number)
            continue
        for word in words:
            if clear > 3 * dashed or _CLEAR_MARK.search(word):
                yield from _around_hard_hyphens(number, word)
            else:
                yield number, ANY_MARK.split(word)
    if skipped:
        warn(
            N_(
                "skipped {count} line(s) that are not one hyphenated word; for symbols with "
                "spaces between them, add `--phonemes`",
                count=len(skipped),
            ),
            name,
            skipped[0],
        )


def _after_its_word(cell: str) -> str:
    """`table = ta-ble` holds one entry."""
    pair = _PAIR.fullmatch(cell)
    return pair[2] if pair and ANY_MARK.search(pair[2]) and bare(pair[1]) == bare(pair[2]) else cell
