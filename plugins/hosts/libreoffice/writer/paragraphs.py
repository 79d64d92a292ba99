"""A paragraph as a string, and the way from an offset in it back into the document."""

from __future__ import annotations

import re
import unicodedata
from bisect import bisect_left, bisect_right
from functools import cached_property, lru_cache
from typing import NamedTuple

from .office import Uno, tag_of

# Writer keeps three languages for all text, and a letter's script chooses among them.
WESTERN, ASIAN, COMPLEX = SLOTS = ("CharLocale", "CharLocaleAsian", "CharLocaleComplex")
OBJECT = "\ufffc"

_HEADING = re.compile(r"Heading( \d+)?|Title|Subtitle|.* Heading", re.IGNORECASE)
_OBJECTS = ("TextField", "Footnote", "LineBreak", "TextFieldStartEnd")
NESTING = ("InContentMetadata", "ContentControl")
_CITATION = re.compile(r"\s*(ADDIN|CSL_|ZOTERO_|Mendeley|Citavi|JR_cite|JABREF_)", re.IGNORECASE)
_FURTHEST_STEP = 0x7FFF


class Run(NamedTuple):
    """Text with one formatting. One with no portion stands for something that is not text."""

    start: int
    text: str
    portion: Uno
    is_locked: bool  # a tracked change, a field or a citation, which must not gain or lose a sign

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    def cursor_at(self, offset: int) -> Uno:
        cursor = self.portion.getText().createTextCursorByRange(self.portion.getStart())
        go_right(cursor, offset - self.start)
        return cursor


def go_right(cursor: Uno, signs: int, select: bool = False) -> None:
    """Unlike the rest of UNO, a cursor counts code points."""
    for done in range(0, signs, _FURTHEST_STEP):
        cursor.goRight(min(signs - done, _FURTHEST_STEP), select)


class Spans:
    """What is open at a place in the text. It may have begun in an earlier paragraph."""

    def __init__(self) -> None:
        self._changes: dict[str, str] = {}
        self._citations: set[str] = set()
        self._fields = 0

    @classmethod
    def ending_in(cls, portions: list[tuple[str, Uno]]) -> Spans:
        """The tracked changes that began earlier, for a paragraph that is read by itself."""
        spans, begun = cls(), set()
        for kind, portion in portions:
            if kind == "Redline" and not portion.IsCollapsed:
                if portion.IsStart:
                    begun.add(portion.RedlineIdentifier)
                elif portion.RedlineIdentifier not in begun:
                    spans._changes[portion.RedlineIdentifier] = portion.RedlineType
        return spans

    def follow(self, kind: str, portion: Uno) -> None:
        if kind == "Redline" and not portion.IsCollapsed:
            if portion.IsStart:
                self._changes[portion.RedlineIdentifier] = portion.RedlineType
            else:
                self._changes.pop(portion.RedlineIdentifier, None)
        elif kind in ("ReferenceMark", "Bookmark") and not portion.IsCollapsed:
            mark = portion.getPropertyValue(kind)
            if mark and _CITATION.match(name := mark.getName()):
                (self._citations.add if portion.IsStart else self._citations.discard)(name)
        elif kind in ("TextFieldStart", "TextFieldEnd"):
            self._fields = max(self._fields + (1 if kind == "TextFieldStart" else -1), 0)

    @property
    def is_deleted(self) -> bool:
        return "Delete" in self._changes.values()

    @property
    def is_locked(self) -> bool:
        return bool(self._changes or self._citations or self._fields)


class Paragraph:
    def __init__(self, source: Uno, spans: Spans | None = None) -> None:
        self.source = source
        self.runs: list[Run] = []
        # Those that mark a point and no text, by offset.
        self.bookmarks: dict[int, list[Uno]] = {}
        portions = _portions(source)
        self._read(portions, spans or Spans.ending_in(portions), False)
        self.text = "".join(run.text for run in self.runs)
        self._starts = [run.start for run in self.runs]
        self._tags: dict[tuple[int, str], str] = {}
        self._forbids: dict[int, bool] = {}

    def _read(self, portions: list[tuple[str, Uno]], spans: Spans, is_nested: bool) -> None:
        for kind, portion in portions:
            start = self.runs[-1].end if self.runs else 0
            if kind == "Text" and spans.is_deleted:
                self.runs.append(Run(start, "", None, True))
            elif kind == "Text":
                if text := portion.getString():
                    self.runs.append(Run(start, text, portion, is_nested or spans.is_locked))
            elif kind in NESTING:
                self._read(_portions(portion.getPropertyValue(kind)), spans, True)
            elif kind in _OBJECTS or kind.startswith("TextField") or _is_inline(kind, portion):
                self.runs.append(Run(start, OBJECT, None, False))
            elif kind == "Bookmark" and portion.IsCollapsed and portion.Bookmark:
                self.bookmarks.setdefault(start, []).append(portion.Bookmark)
            spans.follow(kind, portion)

    def run_at(self, offset: int) -> Run:
        return self.runs[bisect_right(self._starts, offset) - 1]

    def is_locked(self, start: int, end: int) -> bool:
        """Deleted text counts if it so much as touches."""
        return any(
            start < run.end and run.start < end if run.text else start <= run.start <= end
            for run in self._locked
        )

    @cached_property
    def _locked(self) -> list[Run]:
        return [run for run in self.runs if run.is_locked]

    def language(self, run: Run, slot: str) -> str:
        if (run.start, slot) not in self._tags:
            self._tags[run.start, slot] = tag_of(run.portion.getPropertyValue(slot))
        return self._tags[run.start, slot]

    def forbids_breaks(self, run: Run) -> bool:
        if run.start not in self._forbids:
            name, portion = "CharNoHyphenation", run.portion
            # Versions that ignore this setting have it on by default.
            is_on = getattr(portion, name, False) and not portion.getPropertyDefault(name)
            self._forbids[run.start] = bool(is_on)
        return self._forbids[run.start]

    @cached_property
    def chunks(self) -> list[tuple[int, str]]:
        """The stretches between spaces and objects, each with its start."""
        return [(each.start(), each[0]) for each in re.finditer(rf"[^\s{OBJECT}]+", self.text)]

    def chunk_at(self, offset: int) -> tuple[int, str]:
        """The one that touches this place, or an empty one."""
        before = bisect_left(self.chunks, (offset + 1, ""))
        start, chunk = self.chunks[before - 1] if before else (offset, "")
        return (start, chunk) if offset <= start + len(chunk) else (offset, "")

    def offset_of(self, place: Uno) -> int:
        text = self.source.getText()
        runs = [run for run in self.runs if run.portion]
        low, high = 0, len(runs)
        while low < high:
            middle = (low + high) // 2
            if text.compareRegionStarts(runs[middle].portion, place) >= 0:
                low = middle + 1
            else:
                high = middle
        if not low:
            return 0
        run = runs[low - 1]
        if text.compareRegionEnds(run.portion, place) >= 0:
            return run.end
        cursor = run.cursor_at(run.start)
        cursor.gotoRange(place, True)
        return run.start + len(cursor.getString())

    def places(self, start: int, end: int) -> tuple[Uno, Uno]:
        """In the document, before and after some of the text."""
        return self.run_at(start).cursor_at(start), self.run_at(end - 1).cursor_at(end)


def _portions(source: Uno) -> list[tuple[str, Uno]]:
    """Each with its kind."""
    return [(each.TextPortionType, each) for each in source.createEnumeration()]


def _is_inline(kind: str, portion: Uno) -> bool:
    """A picture or frame that stands in the line like a letter."""
    return kind == "Frame" and portion.getText().compareRegionStarts(portion, portion.getEnd()) != 0


def is_heading_style(name: str) -> bool:
    return _HEADING.fullmatch(name) is not None and name != "Table Heading"


class Scripts:
    """Which of the three languages applies to some text."""

    def __init__(self, iterator: Uno) -> None:
        self._iterator = iterator
        self._slot_of = lru_cache(maxsize=None)(self._ask)

    def _ask(self, letter: str) -> str | None:
        return dict(enumerate(SLOTS, 1)).get(self._iterator.getScriptType(letter, 0))

    def slot(self, text: str) -> str | None:
        """That of its first letter which has one."""
        letters = (sign for sign in text if unicodedata.category(sign).startswith("L"))
        return next(filter(None, map(self._slot_of, letters)), None)
