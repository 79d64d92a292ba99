"""Lists of hyphenated words, as people, patgen, Paratext and XLingPaper write them."""

import re
import unicodedata
from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import Any, NamedTuple

from ..support.errors import HyphenatorError, warn
from ..support.files import PathLike, display_name, read_bytes
from ..support.translation import N_
from ..support.unpacking import ZIP_SIGNATURE
from . import ownsheets, verdicts
from .columns import ANY_MARK, CLEAR_MARKS, SURE_TITLE, Cell, bare, is_marked, marked_cells
from .countlists import content_lines
from .decoding import decode, split_lines
from .delimited import Row, delimited_rows, find_delimiter
from .entries import (
    Found,
    Role,
    entries_of,
    phoneme_entries,
    plain_entries,
    spells_with_dots,
    with_hard_hyphens,
    with_usual_dots,
)
from .listed import Kind, Listed
from .records import Record, Verdict
from .spreadsheets import Sheet, is_spreadsheet, read_sheets
from .texlists import hyphenation_lines, without_comments

PARATEXT_HEADER = "#Hyphenated Word List"
PARATEXT_SETTING = re.compile(r'\w+\s*=\s*".*";?')

NOTHING_FOUND = N_("no hyphenated words found; write one a line, like hy-phen")

_LIBREOFFICE_HEADER = re.compile(r"OOoUserDict1\s+(?:\w+:[^\r\n]*\s+)*+---")  # of a user's words
# After a semicolon, one word or a hyphenated one may be a cell beside an empty one.
_OTHER_COMMENT = re.compile(
    r"(?<![^\r\n]) *(?:;+ *\w+(?: \w+)+[.:]? *(?![^\r\n])|(?:--+|==+) [^\r\n]*)| //[^\t\r\n]*"
)
# With none of these, a text is one word a line, with hyphens for breaks.
_BEYOND_PLAIN = re.compile(rf'[^\S\r\n]|[0-9,;:"#%/`<\[}}\\\ufeff‐‑–.*{CLEAR_MARKS}]')


def read_entries(path: PathLike, **how: Any) -> list[Record]:
    """For a use that does not ask who read them. It takes the keywords of `read_list`."""
    records = read_list(read_bytes(path), display_name(path), **how).records
    if not (found := [each for each in records if each.approves or each.teaches]):
        raise HyphenatorError(NOTHING_FOUND, display_name(path))
    return found


def read_list(
    data: bytes,
    name: str,
    *,
    encoding: str | None = None,
    unapproved: bool = False,
    phonemes: bool = False,
    letters: str = "",
    role: Role = Role.OTHER,
) -> Listed:
    """With `phonemes`, each part is symbols with spaces between them."""
    reading = _Reading(name, unapproved, phonemes, letters, role)
    if ownsheets.is_page(data):
        message = N_(
            "this is the page of questions, which holds no answers; open it where it was "
            "answered, press “Save my answers”, and use that file"
        )
        raise HyphenatorError(message, name)
    if is_spreadsheet(data, name):
        sheets = read_sheets(data, name)
        rows = [row for sheet in sheets for row in sheet.rows]
        text = "\n".join("\t".join(row.cells) for row in rows)
        listed = _of_our_table(sheets[0].rows if sheets else [], [], reading) or Listed(
            [
                entry
                for sheet in _sheets_with_entries(sheets, role)
                for entry in _sheet_entries(sheet, reading)
            ]
        )
    elif data.startswith(ZIP_SIGNATURE):
        from .tables import layout_of

        rows, paragraphs, comments, untouched = layout_of(data, name)
        text = _as_text(rows) if rows else "\n".join(paragraphs)
        ours = _of_our_table(rows, paragraphs, reading, untouched, comments)
        listed = ours or _of_text(text, reading)
    else:
        from .rtf import is_rtf, rtf_lines

        text = rtf_lines(data, name) if is_rtf(data) else decode(data, name, encoding)
        listed = _of_text(text, reading)
    if not listed.rows and listed.kind is not Kind.SHEET:
        raise _nothing_found(text, reading)
    is_list = role is Role.EXAMPLES and listed.kind is Kind.LIST and len(listed.rows) > 1
    if is_list and not any(each.parts[1:] for each in listed.rows):
        message = N_(
            "no word of this list has a break, so each was taken for one that is never divided; "
            "mark breaks with a hyphen, like hy-phen"
        )
        warn(message, name)
    return listed


class _Reading(NamedTuple):
    name: str
    unapproved: bool
    phonemes: bool
    letters: str
    role: Role


def _composed(text: str) -> str:
    return unicodedata.normalize("NFC", text)


def _of_text(text: str, reading: _Reading) -> Listed:
    text = _composed(text)
    if listed := verdicts.read_verdicts(text, reading.name):
        return listed
    if ownsheets.is_list(text):
        return _of_our_lists(text, reading)
    if ownsheets.is_table(text):
        from .sheets import unstacked

        lines = split_lines(text)
        for rows in (list(delimited_rows(lines, find_delimiter(lines))), unstacked(lines)):
            if listed := _of_our_table(rows, [], reading):
                return listed
    return Listed(_text_entries(text, reading))


def _of_our_table(
    rows: list[Row],
    paragraphs: list[str],
    reading: _Reading,
    untouched: Collection[tuple[int, int]] = (),
    comments: Mapping[int, list[str]] | None = None,
) -> Listed | None:
    lines = [_composed(each) for each in (*paragraphs, *("\t".join(row.cells) for row in rows))]
    # The guesses stand below the table, and are long.
    if not ownsheets.is_table("\n".join(each for each in lines if ownsheets.GUESSES not in each)):
        return None
    from .sheets import SheetReader, headings_in, supposed_headings

    rows = [Row(row.number, list(map(_composed, row.cells))) for row in rows]
    if not (headings := headings_in(rows) or supposed_headings(rows, ownsheets.Guesses(lines))):
        return None
    above = lines[
        : len(paragraphs) + sum(row.number <= headings.number and row != headings for row in rows)
    ]
    below = [each for each in lines[len(above) :] if ownsheets.GUESSES in each]
    words = [row for row in rows if not any(ownsheets.GUESSES in cell for cell in row.cells)]
    return SheetReader(reading.name, above + below, reading.letters).of_table(
        headings, words, untouched, comments or {}
    )


def _of_our_lists(text: str, reading: _Reading) -> Listed:
    """Where several were pasted into one file, each says for itself how far it was read."""
    lines = split_lines(text)
    starts = [n for n, line in enumerate(lines) if ownsheets.READ_TO in line and "#" in line[:3]]
    if len(starts) < 2:
        return _of_our_list(text, reading)
    parts = [
        _of_our_list("\n".join([""] * start + lines[start:end]), reading)
        for start, end in pairwise([0, *starts[1:], len(lines)])
    ]
    read = frozenset(each.line for part in parts for each in part.records if each.approves)
    rows = [row for part in parts for row in part.rows]
    return replace(parts[0], rows=rows, ticked=read, read_to=None, guesses=None)


def _of_our_list(text: str, reading: _Reading) -> Listed:
    """Its comments quote a book, and so may hold any sign."""
    from .sheets import SheetReader, with_plain_hyphens

    lines, tag = split_lines(text), ownsheets.tag_in(text)
    # A spreadsheet saves a line in quotes, and with empty cells after it.
    found = list(content_lines(without_comments(each).strip('",;\t') for each in lines))
    cells = [Cell(number, line.partition(" #")[0]) for number, line in found]
    header = next(filter(str.strip, lines))
    if verdicts.WRITER in header:  # of a release that did not say which words were only accepted
        return Listed(_cell_entries(cells, reading), Kind.WRITER, tag, knows_guesses=False)
    comments = [line for line in lines if line.lstrip('\ufeff "').startswith("#")]
    is_sheet = "):" in header or ownsheets.READ_TO in header or ownsheets.Guesses(comments)
    if not is_sheet:  # saved by the page or the terminal, where each word is read
        return Listed(_cell_entries(cells, reading), tag=tag)
    if cells and (asked := _asking_above(cells, lines, comments)):
        comments[comments.index(asked)] += cells.pop(0).text
    split = {
        n: with_plain_hyphens(line, reading.letters).split(None, 1) or [""] for n, line in cells
    }
    records = _cell_entries([Cell(number, each[0]) for number, each in split.items()], reading)
    notes = {number: line.partition(" #")[2].strip() for number, line in found}
    notes |= {number: each[1] for number, each in split.items() if each[1:]}
    return SheetReader(reading.name, comments, reading.letters).of_list(records, notes)


def _asking_above(cells: list[Cell], lines: list[str], comments: list[str]) -> str | None:
    """The line that asks how far it was read, if the reply has slipped to the line below."""
    first, *others = cells
    above = next(filter(str.strip, reversed(lines[: first.line - 1])), "")
    if not (above in comments and above.strip(' _\t",;').endswith(ownsheets.READ_TO)):
        return None
    is_word = ownsheets.Guesses(comments).parts(first.text.replace("-", ""))
    is_repeated = any(bare(each.text) == bare(first.text) for each in others)
    is_count = Listed([]).line_of(first.text) is not None or first.text.isdecimal()
    return above if is_repeated or (is_count and not is_word) else None


def _nothing_found(text: str, reading: _Reading) -> HyphenatorError:
    if not (is_paratext_list(text) or "hyphenationApproved" in text):
        message = NOTHING_FOUND
    elif reading.role is Role.EXCEPTIONS:
        message = N_("no hyphenated words found; none is approved; approve some in Paratext")
    else:
        message = N_("no hyphenated words found; none is approved; add `--unapproved`")
    return HyphenatorError(message, reading.name)


def _repeats_its_word(cells: list[str]) -> bool:
    return len(cells) > 1 and bare(cells[0]) == bare(cells[-1])


def _as_text(table: list[Row]) -> str:
    from .tables import STRUCK

    rows = [[cell.replace(STRUCK, "").strip() for cell in row.cells] for row in table]
    # A quotation between a word and its hyphenation may hold any sign.
    if any(len(cells) > 2 and is_marked(cells[-1]) and _repeats_its_word(cells) for cells in rows):
        rows = [[cells[0], cells[-1]] if len(cells) > 2 else cells for cells in rows]
    return "\n".join("\t".join(cells) for cells in rows)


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


def _sheet_entries(sheet: Sheet, reading: _Reading) -> list[Record]:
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
    marked = marked_cells(rows, sheet.name, reading.letters, may_be_list=False)
    return _cell_entries(marked, reading._replace(name=sheet.name))


def _text_entries(text: str, reading: _Reading) -> list[Record]:
    name, letters = reading.name, reading.letters
    if header := _LIBREOFFICE_HEADER.match(text):
        text = re.sub(r"[^\r\n]", "", header[0]) + text[header.end() :]
    if not reading.phonemes:
        has_affix = reading.role is Role.EXCEPTIONS and re.search(r"(?m)^-|-\r?$", text)
        if "-" not in letters and not (_BEYOND_PLAIN.search(text) or has_affix):
            return _word_a_line(text, name)
        if text.lstrip().startswith("<"):
            return _approved_or_not(partial(_xml_entries, text, name), reading)
        if listed := hyphenation_lines(text):
            cells = [Cell(number, line) for number, line in content_lines(listed)]
            return _cell_entries(cells, reading, is_tex=True)
        if "%" not in letters:
            text = without_comments(text)
        text = _OTHER_COMMENT.sub("", text)
        if is_paratext_list(text):
            if not reading.unapproved and PARATEXT_HEADER not in text:
                _warn_of_stars(reading)
            return _approved_or_not(partial(paratext_entries, text), reading)
    lines = split_lines(text)
    delimiter = find_delimiter(lines)
    rows = list(delimited_rows(lines, delimiter))
    cells = marked_cells(rows, name, letters, may_be_list=delimiter != "\t")
    return _cell_entries(cells, reading)


def _approved_or_not(find: Callable[[bool], Found], reading: _Reading) -> list[Record]:
    """With `unapproved`, Paratext's own guesses are learned from, though nobody has read them."""
    approved = entries_of(find(False), reading.name)
    if not reading.unapproved:
        return approved
    known, everything = set(approved), entries_of(find(True), reading.name)
    return [each if each in known else each._replace(verdict=Verdict.UNREAD) for each in everything]


def _warn_of_stars(reading: _Reading) -> None:
    if reading.role is Role.EXCEPTIONS:
        message = N_("read as Paratext's list, where only entries with a * count")
    else:
        message = N_(
            "read as Paratext's list, where only entries with a * count; see `--unapproved`"
        )
    warn(message, reading.name)


def _word_a_line(text: str, name: str) -> list[Record]:
    found = ((number, line.split("-")) for number, line in enumerate(split_lines(text), 1))
    entries = entries_of(found, name)
    return entries[1:] if entries and SURE_TITLE.fullmatch(str(entries[0])) else entries


def _cell_entries(cells: list[Cell], reading: _Reading, is_tex: bool = False) -> list[Record]:
    cells = with_usual_dots(cells)
    # Signs that are letters here hide behind private code points, so as not to be read as breaks.
    letters = reading.letters + "·" * spells_with_dots(cells)
    marks = "".join(sign for sign in letters if sign in "0123456789:" or ANY_MARK.match(sign))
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
            yield from with_hard_hyphens(number, line.lstrip("*"))


def starred_in(text: str, name: str) -> list[Record]:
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
            yield from with_hard_hyphens(_line(item.sourceline), item.get("hyphenation", ""))
    for element in root.iter("word" if root.tag == "exceptions" else "correctSyllabification"):
        yield _line(element.sourceline), ANY_MARK.split((element.text or "").strip())


def _line(number: object) -> int:
    return number if isinstance(number, int) else 0
