"""Where LibreOffice sees words, and where it would break them."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Iterator, NamedTuple

from .dictionaries import Dictionaries
from .office import Office, Uno, locale_of, named
from .words import can_break, from_utf16, letter_count, utf16_length

_DICTIONARY_WORD = 2
_LONGEST_WORD = 500
_SETTINGS = ("HyphMinLeading", "HyphMinTrailing", "HyphMinWordLength")


class Limits(NamedTuple):
    """The fewest letters before a break, after it, and in a word that has one."""

    left: int
    right: int
    length: int


LOOSEST = Limits(2, 2, 4)


class Breaker:
    def __init__(self, office: Office, dictionaries: Dictionaries) -> None:
        self._dictionaries, self._hyphenator = dictionaries, dictionaries.hyphenator
        self._iterator = office.create("i18n.BreakIterator")
        self._user_words = office.create("linguistic2.DictionaryList")
        settings = office.create("linguistic2.LinguProperties")
        self._shortest = settings.getPropertyValue("HyphMinWordLength")
        # The hyphenator knows its settings by their handles, not by their names.
        known = settings.getPropertySetInfo()
        handles = [known.getPropertyByName(name).Handle for name in _SETTINGS]
        self._settings = lru_cache(lambda limits: tuple(map(named, _SETTINGS, limits, handles)))

    def limits_of(self, paragraph: Uno) -> Limits:
        return Limits(
            max(paragraph.ParaHyphenationMaxLeadingChars, 2),
            max(paragraph.ParaHyphenationMaxTrailingChars, 2),
            getattr(paragraph, "ParaHyphenationMinWordLength", 0) or self._shortest,
        )

    def words_in(self, chunk: str, tag: str) -> Iterator[tuple[int, int]]:
        """The start and end of each word in text that has no space."""
        if chunk.isascii() and chunk.isalpha():
            yield 0, len(chunk)
            return
        locale, place, length = locale_of(tag or "en-US"), 0, utf16_length(chunk)
        while place < length:
            found = self._iterator.getWordBoundary(chunk, place, locale, _DICTIONARY_WORD, True)
            start, end = (from_utf16(chunk, each) for each in (found.startPos, found.endPos))
            word = re.sub(r"[.-]+$", "", chunk[start:end])
            if found.endPos > place and any(map(str.isalpha, word)):
                yield start, start + len(word)
            place = max(found.endPos, place + 1)

    def gaps(self, word: str, tag: str, limits: Limits = LOOSEST) -> list[int]:
        """By the user's dictionaries or else the patterns. `word` has no soft hyphens."""
        if not tag or not limits.length <= len(word) <= _LONGEST_WORD:
            return []
        locale, settings = locale_of(tag), self._settings(limits)
        is_astral = utf16_length(word) > len(word)
        if is_astral or self._dictionaries.may_respell(tag):
            gaps = list(self._one_by_one(word, locale, settings))
        elif not (found := self._hyphenator.createPossibleHyphens(word, locale, settings)):
            gaps = []
        elif "[" in found.getPossibleHyphens():  # a user's own respelling
            gaps = list(self._one_by_one(word, locale, settings))
        else:
            gaps = [place + 1 for place in found.getHyphenationPositions()]
        # Beyond U+FFFF, patterns answer in letters, and a user's dictionary in UTF-16.
        if is_astral and self._user_words.queryDictionaryEntry(word, locale, True, False):
            gaps = [from_utf16(word, gap) for gap in gaps]
        return within(word, sorted(set(gaps)), limits)

    def _one_by_one(self, word: str, locale: Uno, settings: tuple[Uno, ...]) -> Iterator[int]:
        """Slow, but it knows a break that respells the word, which no soft hyphen can do."""
        room = utf16_length(word) - 1
        while room > 0 and (found := self._hyphenator.hyphenate(word, locale, room, settings)):
            place = found.getHyphenationPos()
            if not found.isAlternativeSpelling():
                yield place + 1
            room = min(place, room - 1)


def within(word: str, gaps: list[int], limits: Limits) -> list[int]:
    return [
        gap
        for gap in gaps
        if can_break(word, gap)
        and letter_count(word[:gap]) >= limits.left
        and letter_count(word[gap:]) >= limits.right
    ]
