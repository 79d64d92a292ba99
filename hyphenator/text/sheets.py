"""Reading a sheet that has come back: what is clear is taken, and what is not is named."""

import re
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from ..support.errors import HyphenatorWarning, release, warn
from ..support.translation import N_
from . import ownsheets
from .columns import ANY_MARK
from .delimited import Row
from .listed import Kind, Listed
from .ownsheets import Guesses
from .records import Record, Verdict
from .tables import STRUCK

_TICK = re.compile(r"(?i)[✓✔☑✅√]\ufe0f?|(?:ok|okay|yes|sí|si|oui|sim|ya)[.!]?")
# In the heading of a column that the reader has added.
_SAYS_RIGHT = re.compile(
    r"(?i)[✓✔]|\b(?:ok|not[ae]s?|comm?ent\w*|remar\w+|catatan|status|right|correc?t[oa]?|benar|good"
    r"|bien|bom|check(?:ed)?|approved|read|revisad[oa]|vérifié)\b"
)
_SAYS_WRONG = re.compile(r"(?i)\b(?:not?|não|pas|tidak|belum|wrong|to)\b")
# Word turns a hyphen between spaces into a dash.
_SPACED_MARK = re.compile(r"\s*(?:[‐‑–—−]|-)+\s*")
_MOST_NAMED = 20


def with_plain_hyphens(entry: str, letters: str) -> str:
    """Every sign that may mark a break as a hyphen. A sheet's words have no hyphen of their own."""
    entry = _SPACED_MARK.sub("-", entry.replace(STRUCK, "").strip())
    marks = {sign for sign in entry if sign not in letters and ANY_MARK.match(sign)}
    return re.sub("-+", "-", entry.translate(dict.fromkeys(map(ord, marks), "-"))).strip("-")


def _parts(word: str, cell: str) -> tuple[str, ...] | None:
    """The word divided as in the cell, if that has its letters. Word may have added a capital."""
    parts = with_plain_hyphens(cell, word).split("-")
    if _plain("".join(parts)) != _plain(word) or sum(map(len, parts)) != len(word):
        return None
    signs = iter(word)
    return tuple("".join(next(signs) for _ in part) for part in parts)


def _plain(word: str) -> str:
    return re.sub("[’‘ʼ]", "'", word.lower())


def headings_in(rows: Sequence[Row]) -> Row | None:
    def has(row: Row, heading: re.Pattern[str]) -> bool:
        return any(map(heading.fullmatch, row.cells))

    return next(
        (row for row in rows if has(row, ownsheets.WORD) and has(row, ownsheets.HYPHENATION)), None
    )


def supposed_headings(rows: Sequence[Row], guesses: Guesses) -> Row | None:
    """For a table that has lost them. The answers stand where most rows repeat their word."""
    repeats = Counter(
        column
        for row in rows
        for column, cell in enumerate(row.cells)
        if column and cell and _parts(row.cells[0], cell)
    )
    if not repeats:
        return None
    [(answer, _)] = repeats.most_common(1)
    cells = ["Word", *["In the book"] * (answer > 1), *[""] * (answer - 2), "Hyphenation"]
    first = next(
        row
        for row in rows
        if guesses.parts(row.cell(0))
        or (row.cell(answer) and _parts(row.cell(0), row.cell(answer)))
    )
    return Row(first.number - 1, cells)


def unstacked(lines: Sequence[str]) -> list[Row]:
    """The rows of a table that was saved as text with one cell a line."""
    cells = [each.strip() for each in lines]
    first, last = (
        next((n for n, cell in enumerate(cells) if heading.fullmatch(cell)), 0)
        for heading in (ownsheets.WORD, ownsheets.HYPHENATION)
    )
    if (width := last - first + 1) < 2:
        return []
    ends = (n for n in range(last, len(cells)) if ownsheets.GUESSES in cells[n])
    end = next(ends, len(cells))
    starts = [*range(first), *range(first, end - width + 1, width), *range(end, len(cells))]
    return [Row(n + 1, cells[n : n + (width if first <= n < end else 1)]) for n in starts]


class SheetReader:
    def __init__(self, name: str, around: Sequence[str], letters: str) -> None:
        """`around` are the lines that hold no word: the instructions and the guesses."""
        self._name, self._around, self._letters = name, around, letters
        self._guesses = Guesses(around)
        self._rows: list[Record] = []
        self._left_out: list[Record] = []
        self._ticked: set[int] = set()
        self._untouched: set[int] = set()  # where there are no guesses to tell
        self._added: set[int] = set()  # lines that may hold a word of the reader's own
        self._strange: list[str] = []  # pasted in, or their guesses were deleted
        self._unclear: list[HyphenatorWarning] = []

    def of_table(
        self,
        headings: Row,
        rows: Sequence[Row],
        untouched: Collection[tuple[int, int]],
        comments: Mapping[int, Sequence[str]],
    ) -> Listed:
        word, place, answer = (
            next((n for n, cell in enumerate(headings.cells) if heading.fullmatch(cell)), -1)
            for heading in (ownsheets.WORD, ownsheets.PLACE, ownsheets.HYPHENATION)
        )
        if not self._guesses:
            self._untouched = {line for line, column in untouched if column == answer}
        unclear = _unclear_headings(headings, rows)
        beside = self._remarks_around()
        for row in rows:
            if row.number > headings.number and row.cells != headings.cells and row.filled():
                others = (n for n in range(len(row.cells)) if n not in (word, place, answer))
                notes = [_as_note(row.cells[n], unclear.get(n, "")) for n in others]
                asides = [*comments.get(row.number, ()), *beside.get(_plain(row.cell(word)), ())]
                notes += [each for each in asides if not self._is_guess(row.cell(word), each)]
                self._read_row(row.number, row.cell(word), row.cell(answer), notes)
        return self._listed()

    def _remarks_around(self) -> dict[str, list[str]]:
        """For each word, the lines outside the table that divide it otherwise than we did."""
        found: dict[str, list[str]] = {}
        for line in self._around:
            for run in line.partition(ownsheets.READ_TO)[0].split():
                word = (entry := run.strip('.,;:!?()“”«»"')).replace("-", "")
                if word != entry and not self._is_guess(word, entry):
                    found.setdefault(_plain(word), []).append(line)
        return found

    def _is_guess(self, word: str, entry: str) -> bool:
        return (guess := self._guesses.parts(word)) is not None and guess == _parts(word, entry)

    def of_list(self, records: Sequence[Record], notes: dict[int, str]) -> Listed:
        """A list has each word only once, so its guesses are all that shows a slip in a letter."""
        own = [each for each in records if self._guesses.parts(each.word)]
        if self._guesses.are_all:  # so that any other word is the reader's own
            self._added = {each.line for each in records}
        lacks_some = len({each.word.casefold() for each in own}) < len(self._guesses)
        for each in records:
            is_outside = own and not own[0].line <= each.line <= own[-1].line
            is_greeting = is_outside and len(each.parts) == 1 and not lacks_some
            if is_greeting and not self._guesses.parts(each.word):
                message = N_(
                    "{entry} was not taken, as it has no hyphen and stands outside the list; if "
                    "it is an answer, put it among the other words",
                    entry=str(each)[:70],
                )
                self._name_row(each.line, message)
            elif lacks_some and not self._guesses.parts(each.word):
                message = N_(
                    "{entry} was not taken, as it is no word of this sheet; check its letters",
                    entry=str(each)[:70],
                )
                self._leave_out(each.line, each.word, message)
            else:
                self._take(each.line, each.parts, [notes.get(each.line, "")])
        return self._listed()

    def _read_row(self, line: int, first: str, cell: str, notes: list[str]) -> None:
        if not first.replace(STRUCK, "") and not cell.replace(STRUCK, ""):
            return
        if not first:  # a word of the reader's own
            self._added.add(line)
            first = cell = with_plain_hyphens(cell, self._letters)
        word = with_plain_hyphens(first, self._letters).replace("-", "")
        guess, given = self._guesses.parts(word), _parts(word, cell)
        if not word:  # the row was struck out, but for its guess
            return
        is_ticked = _TICK.fullmatch(cell.replace(STRUCK, "").strip()) and not given
        if is_ticked and guess:
            given, notes = guess, [*notes, cell.replace(STRUCK, "").strip()]
        elif not given and (ticked := _without_tick(cell)) and (given := _parts(word, ticked[0])):
            notes = [*notes, ticked[1]]
        # A correction in another column is clear, if it is the row's only one.
        found = {each: _parts(word, each) for each in (first, *notes) if each != word}
        corrections = {*filter(None, found.values())} - {given}
        if len(corrections) == 1 and (not given or guess in (given, None)):
            self._add(line, corrections.pop(), Verdict.ANSWER)
        elif corrections:
            message = N_("{word} was not taken, as its row divides it in two ways; keep one")
            self._not_taken(line, word, message.format(word=word))
        elif given:
            self._take(line, given, [each for each in notes if not found.get(each)])
        elif not cell:
            self._add(line, (word,), Verdict.NOT_SURE)
        elif not cell.replace(STRUCK, "").strip():
            message = N_("{word} was not taken, as it is struck out; write it with its hyphens")
            self._not_taken(line, word, message.format(word=word))
        else:
            message = N_(
                "{word} was not taken, as its cell says “{cell}”; write the word there, with its "
                "hyphens",
                word=word[:70],
                cell=cell.replace(STRUCK, "")[:70],
            )
            self._leave_out(line, word, message)

    def _take(self, line: int, parts: tuple[str, ...], notes: Sequence[str]) -> None:
        word = "".join(parts)
        guess = parts if line in self._untouched else self._guesses.parts(word)
        notes = [each for each in notes if each]
        remarks = [each for each in notes if not _TICK.fullmatch(each)]
        is_changed = parts != guess and self._knows_guesses
        if self._guesses and not guess and line not in self._added:
            self._strange.append(word)
            is_changed = False
        if remarks and parts == guess:
            message = N_(
                "{word} was not taken, as it is unchanged but has the note “{note}”; correct it, "
                "or delete the note",
                word=word,
                note=remarks[0][:70],
            )
            self._leave_out(line, word, message)
            return
        if notes and not remarks:
            self._ticked.add(line)
        self._add(line, parts, Verdict.ANSWER if is_changed else Verdict.UNREAD)

    @property
    def _knows_guesses(self) -> bool:
        return bool(self._guesses or self._untouched)

    def _add(self, line: int, parts: tuple[str, ...], verdict: Verdict) -> None:
        self._rows.append(Record(parts, verdict, self._name, line))

    def _not_taken(self, line: int, word: str, message: str) -> None:
        self._add(line, (word,), Verdict.NOT_SURE)
        self._name_row(line, message)

    def _leave_out(self, line: int, word: str, message: str) -> None:
        self._left_out.append(Record((word,), Verdict.UNREAD, self._name, line))
        self._name_row(line, message)

    def _name_row(self, line: int, message: str) -> None:
        self._unclear.append(HyphenatorWarning(message, self._name, line))

    def _listed(self) -> Listed:
        release(*self._unclear[:_MOST_NAMED])
        if rest := self._unclear[_MOST_NAMED:]:
            message = N_("{count} more row(s) were not clear, and were not taken", count=len(rest))
            warn(message, self._name, rest[0].line)
        if self._strange:
            message = N_(
                "it does not record our guess for {count} word(s), like {word}, so they count as "
                "unchanged; say that they were read, or give them in a list of their own",
                count=len(self._strange),
                word=self._strange[0][:70],
            )
            warn(message, self._name)
        tag = ownsheets.tag_in("\n".join(self._around))
        listed = Listed(
            self._rows,
            Kind.SHEET,
            tag,
            None,
            frozenset(self._ticked),
            self._knows_guesses,
            self._left_out,
            self._guesses,
        )
        after = "\n".join(self._around).partition(ownsheets.READ_TO)[2]
        mark, *below = (each.strip(' _\t",;') for each in after.split("\n"))
        if not mark:  # it may have slipped to the line below, unless that is a comment of ours
            slipped = next(filter(None, below), "#")
            return replace(listed, read_to=None if slipped[0] == "#" else listed.line_of(slipped))
        if (line := listed.line_of(mark)) is None:
            message = N_(
                "it says that it was read up to “{mark}”, which is none of its words",
                mark=mark[:70],
            )
            warn(message, self._name)
        return replace(listed, read_to=line)


def _unclear_headings(headings: Row, rows: Sequence[Row]) -> dict[int, str]:
    """By column, those under which a tick may mean "wrong". Nobody marks most rows so."""

    def is_mostly_ticked(column: int) -> bool:
        return 2 * sum(bool(_TICK.fullmatch(row.cell(column))) for row in rows) > len(rows)

    return {
        column: heading
        for column, heading in enumerate(headings.cells)
        if _SAYS_WRONG.search(heading)
        or not (_SAYS_RIGHT.search(heading) or is_mostly_ticked(column))
    }


def _as_note(cell: str, unclear_heading: str) -> str:
    """With its heading, a tick is a remark like any other. OK is clear under any heading."""
    is_unclear = unclear_heading and _TICK.fullmatch(cell) and not cell.lower().startswith("ok")
    return f"{unclear_heading} {cell}" if is_unclear else cell


def _without_tick(cell: str) -> tuple[str, str] | None:
    entry, _, last = cell.rpartition(" ")
    return (entry, last) if entry and _TICK.fullmatch(last) else None
