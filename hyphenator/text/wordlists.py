"""Lists of hyphenated words, as people, patgen, Paratext and XLingPaper write them."""

import re
import unicodedata
from typing import NamedTuple

import regex

from ..support.errors import HyphenatorError, warn
from ..support.files import PathLike, display_name, read_bytes
from ..support.translation import N_
from .columns import ANY_MARK, SURE_TITLE, Cell, bare, is_marked, marked_cells
from .countlists import content_lines
from .decoding import decode, split_lines
from .delimited import Row, delimited_rows, find_delimiter
from .entries import Entry as Entry
from .entries import Found, Role, around_hard_hyphens, entries_of, phoneme_entries, plain_entries
from .spelling import SOFT_HYPHEN
from .spreadsheets import Sheet, is_spreadsheet, read_sheets
from .texlists import hyphenation_lines, without_comments

PARATEXT_HEADER = "#Hyphenated Word List"
PARATEXT_SETTING = re.compile(r'\w+\s*=\s*".*"')

REVIEW_HEADER = "# Hyphenator"
REVIEW_KEY_START = "hyphenator-"  # under which a review page has the browser keep its answers
REVIEW_PAGE_SIGN = f'"key": "{REVIEW_KEY_START}'.encode()
INSTRUCTIONS = 1500  # signs, at most, above a table of words
_INNER_CAPITAL = regex.compile(r"\b\w+\p{Lu}\w*")
_LIBREOFFICE_HEADER = re.compile(r"OOoUserDict1\s+(?:\w+:[^\r\n]*\s+)*+---")  # of a user's words
# After a semicolon, one word or a hyphenated one may be a cell beside an empty one.
_OTHER_COMMENT = re.compile(
    r"(?<![^\r\n]) *(?:;+ *\w+(?: \w+)+[.:]? *(?![^\r\n])|(?:--+|==+) [^\r\n]*)| //[^\t\r\n]*"
)
# With none of these, a text is one word a line, with hyphens for breaks.
_BEYOND_PLAIN = re.compile(rf'[^\S\r\n]|[0-9,;:"#%/`<\[}}\\\ufeff‐‑–.*=·‧•|{SOFT_HYPHEN}]')


def read_entries(
    path: PathLike,
    *,
    encoding: str | None = None,
    unapproved: bool = False,
    phonemes: bool = False,
    letters: str = "",
    role: Role = Role.OTHER,
) -> list[Entry]:
    """With `phonemes`, each part is symbols with spaces between them."""
    name = display_name(path)
    data = read_bytes(path)
    reading = _Reading(name, unapproved, phonemes, letters, role)
    if is_spreadsheet(data, name):
        sheets = _sheets_with_entries(read_sheets(data, name), role)
        entries = [entry for sheet in sheets for entry in _sheet_entries(sheet, reading)]
        text = " ".join(cell for sheet in sheets for row in sheet.rows for cell in row.cells)
    else:
        text = unicodedata.normalize("NFC", _text_of(data, name, encoding))
        entries = _text_entries(text, reading)
    if not entries:
        raise _nothing_found(text, reading)
    return _with_sure_words(entries, text)


class _Reading(NamedTuple):
    name: str
    unapproved: bool
    phonemes: bool
    letters: str
    role: Role


def _text_of(data: bytes, name: str, encoding: str | None) -> str:
    from .rtf import is_rtf, rtf_lines

    if data.startswith(b"PK\3\4"):
        return _word_file_text(data, name)
    return rtf_lines(data, name) if is_rtf(data) else decode(data, name, encoding)


def _nothing_found(text: str, reading: _Reading) -> HyphenatorError:
    if not (is_paratext_list(text) or "hyphenationApproved" in text):
        message = N_("no hyphenated words found; write one a line, like hy-phen")
    elif reading.role is Role.EXCEPTIONS:
        message = N_("no hyphenated words found; none is approved; approve some in Paratext")
    else:
        message = N_("no hyphenated words found; none is approved; add `--unapproved`")
    return HyphenatorError(message, reading.name)


def _with_sure_words(entries: list[Entry], text: str) -> list[Entry]:
    """Power-Point is one word where another column, or a quotation, has PowerPoint."""
    solid = set(_INNER_CAPITAL.findall(text)) if text != text.lower() else ()
    if not solid:
        return entries
    return [
        entry._replace(may_be_compound=False) if "".join(entry.parts) in solid else entry
        for entry in entries
    ]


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


def _sheets_with_entries(sheets: list[Sheet], role: Role) -> list[Sheet]:
    chosen = [
        sheet
        for sheet in sheets
        if any(is_marked(cell) for row in sheet.rows for cell in row.cells)
    ]
    for sheet in sheets:
        if chosen and sheet not in chosen:
            warn(N_("skipped, because no word on this sheet has a break"), sheet.name)
    return sheets if role is Role.EXCEPTIONS and not chosen else chosen


def _sheet_entries(sheet: Sheet, reading: _Reading) -> list[Entry]:
    def tidy(cell: str) -> str:
        has_comments = not (reading.phonemes or "%" in reading.letters)
        return unicodedata.normalize(
            "NFC", without_comments(cell) if has_comments else cell
        ).strip()

    rows = [
        Row(row.number, cells)
        for row in sheet.rows
        if not row.filled()[0].startswith(("# ", "% ")) and any(cells := [*map(tidy, row.cells)])
    ]
    marked = marked_cells(rows, reading.letters, may_be_list=False)
    return _cell_entries(marked, reading._replace(name=sheet.name))


def _text_entries(text: str, reading: _Reading) -> list[Entry]:
    name, letters = reading.name, reading.letters
    if text.startswith(REVIEW_HEADER):  # its comments quote a book, which may hold any sign
        text = re.sub(r"(?<=[\r\n])#[^\r\n]*", "#", text)
    if header := _LIBREOFFICE_HEADER.match(text):
        text = re.sub(r"[^\r\n]", "", header[0]) + text[header.end() :]
    if not reading.phonemes:
        if "-" not in letters and not _BEYOND_PLAIN.search(text):
            return _word_a_line(text, name)
        if text.lstrip().startswith("<"):
            return entries_of(_xml_entries(text, name, reading.unapproved), name)
        if listed := hyphenation_lines(text):
            cells = [Cell(number, line) for number, line in content_lines(listed)]
            return _cell_entries(cells, reading, is_tex=True)
        if "%" not in letters:
            text = without_comments(text)
        text = _OTHER_COMMENT.sub("", text)
        if is_paratext_list(text):
            if not reading.unapproved and PARATEXT_HEADER not in text:
                _warn_of_stars(reading)
            return entries_of(paratext_entries(text, reading.unapproved), name)
    lines = split_lines(text)
    delimiter = find_delimiter(lines)
    rows = list(delimited_rows(lines, delimiter))
    if text.startswith(REVIEW_HEADER) and all(len(row.cells) == 1 for row in rows):
        cells = [Cell(row.number, row.cells[0]) for row in rows]
    else:
        cells = marked_cells(rows, letters, may_be_list=delimiter != "\t")
    return _cell_entries(cells, reading)


def _warn_of_stars(reading: _Reading) -> None:
    if reading.role is Role.EXCEPTIONS:
        message = N_("read as Paratext's list, where only entries with a * count")
    else:
        message = N_(
            "read as Paratext's list, where only entries with a * count; see `--unapproved`"
        )
    warn(message, reading.name)


def _word_a_line(text: str, name: str) -> list[Entry]:
    found = ((number, line.split("-")) for number, line in enumerate(split_lines(text), 1))
    entries = entries_of(found, name, may_be_compound=True)
    return entries[1:] if entries and SURE_TITLE.fullmatch(str(entries[0])) else entries


def _cell_entries(cells: list[Cell], reading: _Reading, is_tex: bool = False) -> list[Entry]:
    # Signs that are letters here hide behind private code points, so as not to be read as breaks.
    marks = "".join(
        sign for sign in reading.letters if sign in "0123456789:" or ANY_MARK.match(sign)
    )
    stand_ins = "".join(chr(0xF0000 + n) for n in range(len(marks)))
    hide, restore = str.maketrans(marks, stand_ins), str.maketrans(stand_ins, marks)
    if marks:
        cells = [Cell(cell.line, cell.text.translate(hide)) for cell in cells]
    if reading.phonemes:
        entries = phoneme_entries(cells, reading.name, reading.role)
    else:
        entries = plain_entries(cells, reading.name, reading.role, is_tex)
    if not marks:
        return entries
    return [
        entry._replace(parts=tuple(part.translate(restore) for part in entry.parts))
        for entry in entries
    ]


def is_paratext_list(text: str) -> bool:
    return (
        PARATEXT_HEADER in text[:500]
        or re.search(r"(?:^|[\r\n])\*[^\s=]+=", text[:100_000]) is not None
    )


def paratext_entries(text: str, unapproved: bool) -> Found:
    for number, line in content_lines(split_lines(text)):
        if (unapproved or line.startswith("*")) and not PARATEXT_SETTING.fullmatch(line):
            yield from around_hard_hyphens(number, line.lstrip("*"))


def starred_in(text: str, name: str) -> list[Entry]:
    """The approved entries of a project's own list, of which there may be none."""
    text = unicodedata.normalize("NFC", text).replace(paratext_marker(text), "=")
    return entries_of(paratext_entries(text, unapproved=False), name)


def paratext_marker(text: str) -> str:
    setting = re.search(r'SoftHyphen\s*=\s*"(.+)"', text)
    return setting[1] if setting else "="


def _xml_entries(text: str, name: str, unapproved: bool) -> Found:
    from .xmlparsing import parse_xml

    root, _ = parse_xml(text, name)
    for item in root.iter("item"):
        if unapproved or item.get("hyphenationApproved", "").lower() == "true":
            yield from around_hard_hyphens(_line(item.sourceline), item.get("hyphenation", ""))
    for element in root.iter("word" if root.tag == "exceptions" else "correctSyllabification"):
        yield _line(element.sourceline), ANY_MARK.split((element.text or "").strip())


def _line(number: object) -> int:
    return number if isinstance(number, int) else 0
