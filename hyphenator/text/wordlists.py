"""Lists of hyphenated words, as people, patgen, Paratext and XLingPaper write them."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from ..errors import HyphenatorError, warn
from ..files import PathLike, display_name
from .countlists import content_lines
from .decoding import read_text, split_lines
from .spelling import SOFT_HYPHEN

PARATEXT_HEADER = "#Hyphenated Word List"
PARATEXT_SETTING = re.compile(r'\w+\s*=\s*".*"')

_REVIEW_HEADER = "# Hyphenator"
# Beside one of these, a hyphen is part of the spelling.
_CLEAR_MARK = re.compile(f"[=·‧•|{SOFT_HYPHEN}]")
_ANY_MARK = re.compile(f"[-‐‑.*=·‧•|{SOFT_HYPHEN}]+")
_WORD_LIST = re.compile(rf"{PARATEXT_HEADER}|Wordforms[\t,;]|(?:<\?xml[^>]*>\s*)?<wordlist>")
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
    path: PathLike, *, encoding: str | None = None, unapproved: bool = False, phonemes: bool = False
) -> list[Entry]:
    """With `phonemes`, each part is symbols with spaces between them."""
    name = display_name(path)
    text = unicodedata.normalize("NFC", read_text(path, encoding))
    if phonemes:
        found = _phoneme_entries(text)
    elif text.lstrip().startswith("<"):
        found = _xml_entries(text, name, unapproved)
    elif is_paratext_list(text):
        found = _paratext_entries(text, unapproved)
    else:
        found = _plain_entries(text, name)
    entries = [
        Entry(tuple(kept), name, line)
        for line, parts in found
        if (kept := list(filter(None, parts)))
    ]
    if not entries:
        approved = is_paratext_list(text) or "hyphenationApproved" in text
        remedy = (
            "none is approved; add --unapproved" if approved else "write one a line, like hy-phen"
        )
        raise HyphenatorError(f"{name}: no hyphenated words found; {remedy}")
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


def _paratext_entries(text: str, unapproved: bool) -> _Found:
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


def _marked_column(text: str) -> list[tuple[int, str]]:
    """The cells of the column with the most breaks, without its title."""
    rows = [(number, _COLUMN.split(line)) for number, line in content_lines(split_lines(text))]
    marked = [
        n
        for _, row in rows[:500]
        for n, cell in enumerate(row)
        if _ANY_MARK.search(cell.strip('".0123456789 '))
    ]
    column = max(sorted(set(marked)), key=marked.count, default=0)
    title_rows = 0 if text.startswith(_REVIEW_HEADER) else 2
    cells = [(number, row[column].strip('" \xa0')) for number, row in rows if column < len(row)]
    return [
        (number, cell)
        for place, (number, cell) in enumerate(cells)
        if cell and not (place < title_rows and _COLUMN_TITLE.fullmatch(cell))
    ]


def _phoneme_entries(text: str) -> _Found:
    for number, cell in _marked_column(text):
        yield number, [part.strip() for part in f" {' '.join(cell.split())} ".split(" - ")]


def _plain_entries(text: str, name: str) -> _Found:
    cells = _marked_column(re.sub(r"\\hyphenation\s*\{|\}", "", text))
    clear = sum(_CLEAR_MARK.search(cell) is not None for _, cell in cells)
    dashed = sum("-" in cell and not _CLEAR_MARK.search(cell) for _, cell in cells)
    # patgen's output marks a found break with *, a missed one with - and a false one with a dot.
    is_patgen_output = any("*" in cell[1:] for _, cell in cells)
    skipped = []
    for number, cell in cells:
        words = re.sub(
            "[0-9.]" if is_patgen_output else "[0-9]", "", cell
        ).split()  # digits are weights
        if len(words) == 2 and _ANY_MARK.sub("", words[1]) == words[0]:
            del words[0]
        if len(words) > 1 and 2 * sum(
            _ANY_MARK.search(word.strip(".-")) is not None for word in words
        ) < len(words):
            skipped.append(number)
            continue
        for word in words:
            if clear > 3 * dashed or _CLEAR_MARK.search(word):
                yield from _around_hard_hyphens(number, word)
            else:
                yield number, _ANY_MARK.split(word)
    if skipped:
        warn(
            f"{name}:{skipped[0]}: skipped {len(skipped)} line(s) that hold a phrase, "
            "not a hyphenated word"
        )


def listed_words(text: str, name: str) -> Iterator[tuple[str, int]]:
    """The words and counts of a list from Paratext or FLEx, as a corpus."""
    if text.lstrip().startswith("<"):
        from .xmlparsing import parse_xml

        items = parse_xml(text, name)[0].iter("item")
        return ((item.get("word", ""), count_in(item.get("count", ""))) for item in items)
    if PARATEXT_HEADER in text[:500]:
        return (("".join(parts), 1) for _, parts in _paratext_entries(text, unapproved=True))
    titles, *rows = (
        line.split(text.lstrip()[len("Wordforms")]) for line in split_lines(text.lstrip())
    )
    column = titles.index("NumberInCorpus") if "NumberInCorpus" in titles else len(titles)
    return ((row[0], count_in(row[column]) if column < len(row) else 1) for row in rows)


def is_word_list(start: str) -> bool:
    return _WORD_LIST.match(start.lstrip()) is not None


def count_in(cell: str) -> int:
    return int(cell) if cell.isdecimal() and len(cell) < 19 else 1
