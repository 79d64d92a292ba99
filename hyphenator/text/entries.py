"""What one line or cell of a list says: its words, and where each breaks."""

import re
from collections.abc import Iterable, Iterator
from enum import Enum, auto
from sys import intern

from ..support.errors import HyphenatorError, warn
from ..support.translation import N_
from .columns import ANY_MARK, CLEAR_MARKS, Cell, bare, differ_in_case
from .records import HARD_HYPHEN, Record, Verdict

_CLEAR_MARK = re.compile(f"[{CLEAR_MARKS}]")
_DOT_OF_SPELLING = re.compile("(?i)(?<=l)·(?=l)|(?<=[ns])·(?=h)")  # Catalan's and Gascon's
_NON_BREAKING = "‑"
_PAIR = re.compile(r"([^\s=:]+)[\s=:]+(\S+)")
# After a word with its breaks: a note in brackets, or one that a dash or a colon sets off.
_NOTED = re.compile(r"([^\s,;:]+)(?:\s+[(\[]|\s+[-–—]\s|:\s)([^?]*)")
_DIGIT = re.compile("[0-9]")
_LONGEST_PHRASE = 4  # words; more are a sentence, unless all are names
_DIGITS_SHOWN = 20


class Role(Enum):
    """What a list is read for, which decides what a line may mean and what advice will help."""

    EXAMPLES = auto()
    EXCEPTIONS = auto()
    OTHER = auto()


Found = Iterator[tuple[int, list[str]]]


def spellings_of(records: Iterable[Record], mark: str = "") -> list[str]:
    """Each word as it was written, with `mark` at its breaks."""
    return [mark.join(each.parts) for each in records]


_AFFIX = re.compile(r"\w[\w-]*(?:-\*?|\*)|\*?-\w[\w-]*")  # meng-, meng-* or -kan


def entries_of(found: Found, name: str) -> list[Record]:
    # A long list has the same syllables over and over, and one copy of each will do.
    return [
        Record(kept, Verdict.ANSWER, name, line)
        for line, parts in found
        if (kept := tuple(map(intern, filter(None, parts))))
    ]


def with_hard_hyphens(line: int, entry: str) -> Found:
    """Of an entry whose breaks have a clear mark."""
    for word in re.sub("[‐‑]", "-", entry).split():
        if word := word.strip("-"):
            hidden = _DOT_OF_SPELLING.sub("\0", word)
            yield line, [part.replace("\0", "·") for part in _CLEAR_MARK.split(hidden)]


def with_usual_dots(cells: list[Cell]) -> list[Cell]:
    """Among hyphens, no-vel•la is typed for no-vel·la."""
    if not any("•" in cell.text or "‧" in cell.text for cell in cells):
        return cells
    usual = [Cell(line, re.sub("[•‧]", "·", text)) for line, text in cells]
    return usual if spells_with_dots(usual) and any("-" in text for _, text in cells) else cells


def spells_with_dots(cells: list[Cell]) -> bool:
    """As in no-vel·la. A list that marks its breaks with dots has them elsewhere too."""
    text = "\n".join(cell.text for cell in cells)
    return 0 < len(_DOT_OF_SPELLING.findall(text)) == text.count("·")


def phoneme_entries(cells: list[Cell], name: str, role: Role) -> list[Record]:
    if cells and re.fullmatch(r"(?i)words?|entry|entries|examples?|reference", cells[0].text):
        cells = cells[1:]
    cells = [Cell(number, f" {' '.join(cell.split())} ") for number, cell in cells]
    needed = " " if role is Role.EXCEPTIONS else " - "  # exceptions may all be whole
    if not any(needed in cell.strip() for _, cell in cells):
        raise HyphenatorError(
            N_("no breaks found; for phonemes, write words like K AE M - P ER"), name
        )
    found = ((number, [part.strip() for part in cell.split(" - ")]) for number, cell in cells)
    return entries_of(found, name)


def plain_entries(cells: list[Cell], name: str, role: Role, is_tex: bool) -> list[Record]:
    if not is_tex:
        cells = _without_notes(cells, role)
    cells = [Cell(number, cell.replace(",", " ").replace(";", " ")) for number, cell in cells]
    if not is_tex:
        cells = [Cell(number, _after_its_word(cell)) for number, cell in cells]
    words = list(_words(_without_digits(cells, name), name, role, is_tex))
    if role is Role.EXCEPTIONS:
        _warn_of_affixes(cells, name)
    clear = sum(_CLEAR_MARK.search(word) is not None for _, word in words)
    dashed = sum(
        "-" in word.replace(HARD_HYPHEN, "") and not _CLEAR_MARK.search(word) for _, word in words
    )
    hard = [HARD_HYPHEN, *["="] * is_tex]  # LuaTeX reads = so
    if dashed >= sum(_NON_BREAKING in word for _, word in words):
        hard.append(_NON_BREAKING)
    joint = re.compile("|".join(map(re.escape, hard)))

    def parts(word: str) -> list[str]:
        if (clear > 3 * dashed and not is_tex) or _CLEAR_MARK.search(word):
            return _CLEAR_MARK.split(re.sub("[‐‑]", "-", word).strip("-"))
        return ANY_MARK.split(word)

    def joined(compound: str) -> list[str]:
        words = ("\n".join(filter(None, parts(word))) for word in joint.split(compound))
        return "-".join(filter(None, words)).split("\n")

    return entries_of(((number, joined(compound)) for number, compound in words), name)


def _warn_of_affixes(cells: list[Cell], name: str) -> None:
    for each in (Cell(line, word) for line, text in cells for word in text.split()):
        if _AFFIX.fullmatch(each.text):
            message = N_(
                "{entry} holds for that one word alone; for the beginning or the end of words, "
                "state a house rule; give those with `--house`",
                entry=each.text[:70],
            )
            warn(message, name, each.line)


def _without_notes(cells: list[Cell], role: Role) -> list[Cell]:
    """A note may be a gloss. One with a question mark or another entry is left to be named."""

    def entry(cell: str, is_usual: bool) -> str:
        first, _, rest = cell.partition(" ")
        noted = _NOTED.fullmatch(cell)
        first, rest = noted.groups() if noted else (first.rstrip(",;"), rest)
        is_note = (
            (noted or is_usual) and "?" not in rest and not any(map(_is_divided, rest.split()))
        )
        return first if is_note and _is_divided(first) else cell

    spaced = sum(" " in cell for _, cell in cells)
    if not spaced:
        return cells
    # A few words after an exception, or with commas between them, are more entries.
    plain = sum(entry(cell, "," not in cell) != cell for _, cell in cells)
    is_usual = role is not Role.EXCEPTIONS and plain > max(len(cells) / 2, 1)
    return [Cell(number, entry(cell, is_usual)) for number, cell in cells]


def _is_divided(word: str) -> bool:
    return ANY_MARK.search(word.strip(".-–*()[],;")) is not None


def _after_its_word(cell: str) -> str:
    """`table = ta-ble` holds one entry."""
    pair = _PAIR.fullmatch(cell)
    is_repeated = pair and ANY_MARK.search(pair[2]) and bare(pair[1]) == bare(pair[2])
    return pair[2] if pair and is_repeated and not differ_in_case([pair[1], pair[2]]) else cell


def _without_digits(cells: list[Cell], name: str) -> list[Cell]:
    """In patgen's lists they are weights. In a few words of any other, they are slips."""
    # patgen's output marks a found break with *, a missed one with - and a false one with a dot.
    is_patgens = any("*" in cell[1:] for _, cell in cells)
    slips = [
        Cell(number, word)
        for number, cell in cells
        if _DIGIT.search(cell)
        for word in filter(_has_stray_digit, cell.split())
    ]
    if not is_patgens and len(slips) <= max(len(cells) // 2, 2):
        for number, word in slips[:_DIGITS_SHOWN]:
            message = N_(
                "{entry} has a digit, and was read as {read}; correct it",
                entry=word[:70],
                read=_DIGIT.sub("", word)[:70],
            )
            warn(message, name, number)
        if rest := slips[_DIGITS_SHOWN:]:
            warn(N_("{count} more entries have a digit", count=len(rest)), name, rest[0].line)
    weights = re.compile("[0-9.]") if is_patgens else _DIGIT
    return [Cell(number, weights.sub("", cell)) for number, cell in cells]


def _has_stray_digit(word: str) -> bool:
    """Unlike a count, or the number in a name like COVID-19."""
    letters = re.sub("-[0-9]+$", "", word) if word[0].isupper() else word
    return bool(_DIGIT.search(letters)) and any(map(str.isalpha, letters))


def _words(cells: list[Cell], name: str, role: Role, is_tex: bool) -> Iterable[Cell]:
    skipped = []
    for number, cell in cells:
        words = cell.split()
        if len(words) < 2 or is_tex or _are_all_entries(words, role):
            yield from (Cell(number, word) for word in words)
        else:
            skipped.append(Cell(number, cell))
    if not skipped:
        return
    if role is Role.EXAMPLES and any(_are_symbols(cell.split()) for _, cell in skipped):
        message = N_(
            "skipped {count} line(s) that are not one hyphenated word; for symbols with "
            "spaces between them, add `--phonemes`",
            count=len(skipped),
        )
    else:
        message = N_(
            "skipped {count} line(s) that are not one hyphenated word; write one a line, like "
            "hy-phen",
            count=len(skipped),
        )
    warn(message, name, skipped[0].line)


def _are_symbols(words: list[str]) -> bool:
    return "-" in words or all(len(word) < 3 for word in words)


def _are_all_entries(words: list[str], role: Role) -> bool:
    """Rather than a word with its gloss, or a sentence."""
    if 2 * sum(bool(ANY_MARK.search(each.strip(".-"))) for each in words) > len(words):
        return True
    if _are_symbols(words):
        return False
    is_name = [any(map(str.isupper, each)) for each in words]
    is_phrase = role is Role.EXCEPTIONS or (is_name[0] and is_name[-1])
    return all(is_name) or (is_phrase and len(words) <= _LONGEST_PHRASE)
