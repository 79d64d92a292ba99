"""Finding the words that are divided at line ends now, the doubted ones first.

Only the view's cursor knows where a line ends, and moving it is slow. So a paragraph is looked at
only when no other could hold a more doubted word.
"""

from __future__ import annotations

import heapq
import re
import time
from itertools import chain
from typing import Iterator, NamedTuple

from .correcting import is_settled
from .office import Uno
from .paragraphs import Paragraph
from .words import HARD_HYPHENS, SOFT_HYPHEN, fold
from .workbench import Steps, Word, Workbench

# After this many seconds, the most doubted word so far is good enough.
_PATIENCE = 0.8
_COUNTING = 0.15  # seconds at each later word, until a long book has been counted
_PUNCTUATION = re.compile(r"[\s\d!-&(-/:-@\[-`{-~¡«»¿\u2010-\u2018\u201a-\u203a،؛؟।॥]+")


class Division(NamedTuple):
    word: Word
    offset: int  # in the paragraph, where the next line starts

    @property
    def halves(self) -> tuple[str, str]:
        text, word = self.word.paragraph.text, self.word
        head, tail = text[word.start : self.offset], text[self.offset : word.end]
        return head.replace(SOFT_HYPHEN, ""), tail.replace(SOFT_HYPHEN, "")


class Left(NamedTuple):
    """The distinct words that are still to be shown."""

    words: int
    doubted: int
    is_all: bool  # or else only a part of the document has been counted


class Search:
    def __init__(self, bench: Workbench) -> None:
        self._bench = bench
        self.has_met_hyphenation = False
        self._sources: list[Uno] = []
        self._texts: list[str] = []
        # Minus the greatest doubt that a paragraph may still hold, and its number.
        self._waiting: list[tuple[int, int]] = []
        self._shown: set[tuple[str, str]] = set()
        # By paragraph, for those that have been counted: whether each divided word is doubted.
        self._counted: dict[int, dict[tuple[str, str], bool]] = {}
        self._doubts = {
            tag: {fold(word, tag): doubt for word, doubt in bench.dictionaries.doubts(tag).items()}
            for tag in bench.dictionaries.our_tags
        }
        self._open_doubts: dict[str, int] = {}
        answered = bench.corrections.folded_words()
        for word, doubt in chain.from_iterable(each.items() for each in self._doubts.values()):
            if word not in answered:
                key = _loosely(word)
                self._open_doubts[key] = max(doubt, self._open_doubts.get(key, 0))

    def doubt(self, word: Word) -> int:
        own = self._bench.dictionaries.family(word.tag)[0]
        return self._doubts.get(own, {}).get(fold(word.letters, word.tag), 0)

    def _read(self) -> Steps[None]:
        document = self._bench.document
        for source in chain(document.paragraphs(), document.margin_paragraphs()):
            self._sources.append(source)
            self._texts.append(_loosely(source.getString()))
            self._wait(len(self._sources) - 1)
            yield 0

    def _wait(self, number: int) -> None:
        text, doubts = self._texts[number], self._open_doubts
        words = {word.strip("'") for word in _PUNCTUATION.split(text)} if doubts else ()
        if text:
            most = max((doubts.get(word, 0) for word in words), default=0)
            heapq.heappush(self._waiting, (-most, number))

    def reflowed(self, word: Word) -> None:
        """Other words may be divided now, wherever this one stands."""
        key, waiting = _loosely(word.letters), {number for _, number in self._waiting}
        for number, text in enumerate(self._texts):
            if key in text:
                self._counted.pop(number, None)
                if number in waiting:
                    self._waiting = [each for each in self._waiting if each[1] != number]
                    heapq.heapify(self._waiting)
                self._wait(number)

    def next(self) -> Steps[Division | None]:
        deadline = time.monotonic() + _PATIENCE
        counts_until = deadline - _PATIENCE + _COUNTING if self._sources else deadline
        if not self._sources:
            yield from self._read()
        best: tuple[tuple[int, int], Division] | None = None
        while self._waiting:
            if best and (best[0] <= self._waiting[0] or time.monotonic() > deadline):
                break
            bound, number = self._waiting[0]
            found = yield from self._most_doubted(number, -bound)
            heapq.heappop(self._waiting)
            if found:
                rank = -self.doubt(found.word), number
                heapq.heappush(self._waiting, rank)
                if not best or rank <= best[0]:
                    best = rank, found
        if not best:
            return None
        word = best[1].word
        self._shown.add(_key(word))
        self._open_doubts.pop(_loosely(word.letters), None)
        yield from self._count(max(counts_until, time.monotonic() + _COUNTING / 3))
        return best[1]

    def _count(self, deadline: float) -> Steps[None]:
        for number, source in enumerate(self._sources):
            if number in self._counted:
                continue
            if time.monotonic() > deadline:
                return
            found = {}
            if _is_hyphenated(source) and self._texts[number]:
                paragraph = Paragraph(source)
                for offset in self._line_ends(paragraph):
                    if division := self._open_division(paragraph, offset):
                        found[_key(division.word)] = self.doubt(division.word) > 0
                    yield 1
            self._counted[number] = found

    def left(self) -> Left:
        divided = (each for found in self._counted.values() for each in found.items())
        doubts = {word: is_doubted for word, is_doubted in divided if word not in self._shown}
        return Left(len(doubts), sum(doubts.values()), len(self._counted) == len(self._sources))

    def _most_doubted(self, number: int, bound: int) -> Steps[Division | None]:
        source, found = self._sources[number], None
        done = 1 - len(self._waiting) / len(self._sources)
        yield done
        if not _is_hyphenated(source):
            return None
        self.has_met_hyphenation = True
        paragraph = Paragraph(source)
        for offset in self._line_ends(paragraph):
            if division := self._open_division(paragraph, offset):
                if not found or self.doubt(division.word) > self.doubt(found.word):
                    found = division
                if self.doubt(found.word) >= bound:
                    break
            yield done
        return found

    def _line_ends(self, paragraph: Paragraph) -> Iterator[int]:
        controller, source = self._bench.document.controller, paragraph.source
        controller.select(source.getStart())
        cursor, text, last = controller.getViewCursor(), source.getText(), None
        while True:
            cursor.gotoEndOfLine(False)
            place = cursor.getStart()
            # The cursor cannot enter hidden text, and stays outside it.
            if place.getText() != text or text.compareRegionStarts(place, source.getEnd()) <= 0:
                return
            if text.compareRegionStarts(last or source.getStart(), place) < (1 if last else 0):
                return
            yield paragraph.offset_of(place)
            last = place
            cursor.goRight(1, False)

    def _open_division(self, paragraph: Paragraph, offset: int) -> Division | None:
        bench, before = self._bench, paragraph.text[offset - 1 : offset]
        if not before.strip() or before in HARD_HYPHENS:
            return None
        word = bench.word_at(paragraph, offset)
        if not word or not word.start < offset < word.end:
            return None
        # A word that is wider than its column is cut anywhere, with no hyphen.
        if before != SOFT_HYPHEN and not bench.breaker.gaps(word.letters, word.tag):
            return None
        division = Division(word, offset)
        is_shown = _key(word) in self._shown
        return None if is_shown or is_settled(bench, word, division.halves[0]) else division


def _is_hyphenated(source: Uno) -> bool:
    return bool(source.ParaIsHyphenation or SOFT_HYPHEN in source.getString())


def _key(word: Word) -> tuple[str, str]:
    return word.tag, fold(word.letters, word.tag)


def _loosely(text: str) -> str:
    """Folded for any language."""
    return fold(text).replace("ı", "i").strip("'")
