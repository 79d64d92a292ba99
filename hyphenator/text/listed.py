"""What a file of answers holds."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from itertools import takewhile

from .ownsheets import Guesses
from .records import Record, Verdict

_MOST_CHANGED = 0.25
_ALL = ("all", "todas", "todos", "todo", "tous", "toutes", "tout", "tudo", "semua")


class Kind(StrEnum):
    LIST = "list"
    SHEET = "sheet"
    WRITER = "writer"
    PARATEXT = "paratext"
    MODEL = "model"
    PROJECT = "project"


@dataclass(frozen=True)
class Listed:
    rows: Sequence[Record]  # on a sheet, one that is still our guess is UNREAD
    kind: Kind = Kind.LIST
    tag: str = ""
    read_to: int | None = None  # the last line that was read, if a sheet says so
    ticked: frozenset[int] = frozenset()  # lines that were marked as right one by one
    # If not, every row is UNREAD until `beside` has told which of them were changed.
    knows_guesses: bool = True
    left_out: Sequence[Record] = ()  # rows that were not clear, which still count as places
    guesses: Guesses | None = None

    @property
    def places(self) -> list[Record]:
        """Every row that the reader saw."""
        return sorted([*self.rows, *self.left_out], key=lambda each: each.line)

    @property
    def records(self) -> list[Record]:
        if self.kind is not Kind.SHEET:
            return list(self.rows)
        last = self.read_to or 0
        return [
            each._replace(verdict=Verdict.ANSWER)
            if each.verdict is Verdict.UNREAD and (each.line <= last or each.line in self.ticked)
            else each
            for each in self.rows
        ]

    @property
    def unread(self) -> list[Record]:
        return [each for each in self.records if each.verdict is Verdict.UNREAD]

    def as_export(self, matches: Iterable[Sequence[bool]]) -> "Listed":
        """Given which rows each model prints just so. The closest one wrote the list."""
        rows = [each._replace(verdict=Verdict.UNREAD) for each in self.rows]
        closest = max(matches, key=sum, default=[False] * len(rows))
        return Listed(rows, Kind.SHEET, knows_guesses=False).beside(lambda _: closest)

    def beside(
        self, are_guesses: Callable[[Sequence[Record]], Sequence[bool]], is_its_model: bool = False
    ) -> "Listed":
        """For a sheet that does not hold its guesses: a model tells what they were.

        One that disagrees with much of the sheet is not the model that it was made from.
        """
        if self.knows_guesses:
            return self
        found = are_guesses(self.rows)
        if not is_its_model and len(found) - sum(found) > max(_MOST_CHANGED * len(found), 1):
            return self
        rows = [
            each._replace(verdict=Verdict.ANSWER)
            if each.verdict is Verdict.UNREAD and not is_guess
            else each
            for each, is_guess in zip(self.rows, found, strict=True)
        ]
        return replace(self, rows=rows, knows_guesses=True)

    def line_of(self, mark: str) -> int | None:
        """Of the last word that was read: the word itself, its number, or "all"."""

        def letters(text: str) -> str:
            return "".join(filter(str.isalpha, text.casefold()))

        places, mark = self.places, mark.strip(" _.")
        lines = [0, *(each.line for each in places)]
        if mark.isdecimal() and len(mark) < 9:
            return lines[int(mark)] if int(mark) < len(lines) else None
        if mark.casefold() == _ALL[0]:
            return lines[-1]
        # A word of the sheet comes before "all" in another language.
        if own := [each.line for each in places if letters(each.word) == letters(mark)]:
            return own[0]
        if self.guesses and (earlier := self.guesses.before(mark.replace("-", ""))):  # deleted
            return max((r.line for r in takewhile(lambda r: earlier(r.word), self.rows)), default=0)
        return lines[-1] if letters(mark) in _ALL else None
