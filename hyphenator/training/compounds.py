"""Entries that are several words in a text, like O’Sullivan and Mercedes-Benz."""

import re
from collections.abc import Callable, Iterator
from itertools import compress, pairwise

from ..text.entries import Entry, spellings_of
from ..text.spelling import APOSTROPHES, Spelling

_QUOTES = APOSTROPHES + "‘"
_WORD = 5  # letters; a shorter piece is more likely a syllable


def as_words(
    files: list[list[Entry]], spelling: Spelling, is_in_corpus: Callable[[str], bool]
) -> list[list[Entry]]:
    """Each file's entries, with one for each word that a text would show.

    Mercedes-Benz looks just like Java-Script, so it is taken both ways, unless the corpus has it
    as one word. A half that has an entry of its own keeps that.
    """
    cuts = _punctuation(spelling)
    words = [_cut_all(file, cuts) for file in files]
    halves = [
        [
            half
            for entry in _not_in_lower_case(file)
            if (own := _halves(entry)) and not is_in_corpus(_folded(entry, spelling))
            for half in own
        ]
        for file in words
    ]
    if not any(halves):
        return words
    listed = {_folded(entry, spelling) for file in words for entry in file}
    return [
        file + [half for half in more if _folded(half, spelling) not in listed]
        for file, more in zip(words, halves, strict=True)
    ]


def _folded(entry: Entry, spelling: Spelling) -> str:
    return spelling.fold("".join(entry.parts))


def _punctuation(spelling: Spelling) -> re.Pattern[str]:
    """The apostrophes that are no part of a word."""
    signs = {*_QUOTES} - {*spelling.extra_letters}
    if not spelling.apostrophe_inside:
        return re.compile("|".join(signs) or "(?!)")
    places = [*signs - {*APOSTROPHES}]
    edge = "|".join(signs - {"ʼ"}) or "(?!)"
    places += [f"^(?:{edge})"] * (not spelling.apostrophe_first)
    places += [f"(?:{edge})$"] * (not spelling.apostrophe_last)
    return re.compile("|".join(places) or "(?!)")


def _cut_all(entries: list[Entry], cuts: re.Pattern[str]) -> list[Entry]:
    text = "".join(spellings_of(entries))
    if not any(sign in text for sign in _QUOTES):
        return entries
    return [word for entry in entries for word in _cut(entry, cuts)]


def _not_in_lower_case(entries: list[Entry]) -> Iterator[Entry]:
    return compress(entries, (not word.islower() for word in spellings_of(entries)))


def _cut(entry: Entry, cuts: re.Pattern[str]) -> Iterator[Entry]:
    words = cuts.split("-".join(entry.parts))
    if len(words) == 1:
        yield entry
        return
    for word in words:
        parts = tuple(filter(None, word.split("-")))
        if len("".join(parts)) > 1:
            yield entry._replace(parts=parts, shown=str(entry))


def _halves(entry: Entry) -> list[Entry]:
    """The words between the hyphens that stand before a capital, and their long pieces."""
    parts = entry.parts
    joints = [
        place
        for place in range(1, len(parts) * entry.may_be_compound)
        if parts[place][0].isupper()
        and not (parts[place - 1].isupper() and "".join(parts[place:]).isupper())
    ]
    spans = pairwise([0, *joints, len(parts)]) if joints else ()
    halves = [parts[start:end] for start, end in spans]
    # In Stratford-upon-Avon, the hyphen before a small letter is hard too.
    words = [(part,) for half in halves if len(half) > 1 for part in half if len(part) >= _WORD]
    found = (each for each in (*halves, *words) if len("".join(each)) > 1)
    return [entry._replace(parts=each, shown=str(entry)) for each in found]
