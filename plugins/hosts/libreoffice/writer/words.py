"""A word and its pieces: comparing them, typing them, and their other spellings."""

from __future__ import annotations

import re
import unicodedata
from itertools import accumulate, product
from typing import Iterable, Iterator, Sequence

SOFT_HYPHEN = "\xad"
HARD_HYPHENS = "-‐‑"
_JOINERS = "\u200c\u200d\u2060"
_MARKS = "-=·|‐‑–" + SOFT_HYPHEN
_DOTLESS_LANGUAGES = ("tr", "az", "crh", "gag")


def _is_dotless(tag: str) -> bool:
    return tag.partition("-")[0] in _DOTLESS_LANGUAGES


def lower(text: str, tag: str = "") -> str:
    text = unicodedata.normalize("NFC", text)
    return text.replace("I", "ı" if _is_dotless(tag) else "i").replace("İ", "i").lower()


def _upper(text: str, tag: str) -> str:
    return (text.replace("i", "İ") if _is_dotless(tag) else text).upper()


def fold(text: str, tag: str = "") -> str:
    """The form in which words are compared, whatever their case, accents' form and apostrophe."""
    return lower(text.replace(SOFT_HYPHEN, ""), tag).replace("’", "'").replace("ς", "σ")


def utf16_length(text: str) -> int:
    """As UNO counts."""
    return len(text) + sum(sign > "\uffff" for sign in text)


def from_utf16(text: str, units: int) -> int:
    return len(text.encode("utf-16-le", "replace")[: 2 * units].decode("utf-16-le", "ignore"))


def letter_count(text: str) -> int:
    return sum(not unicodedata.combining(sign) for sign in text)


def can_break(word: str, gap: int) -> bool:
    """Inside the word, and not beside a hyphen or between a letter and its mark."""
    if not 0 < gap < len(word) or unicodedata.category(word[gap]).startswith("M"):
        return False
    return set(word[gap - 1 : gap + 1]).isdisjoint(HARD_HYPHENS + _JOINERS)


def split(word: str, gaps: Sequence[int]) -> list[str]:
    return [word[start:end] for start, end in zip((0, *gaps), (*gaps, len(word)))]


def gaps_of(pieces: Sequence[str]) -> list[int]:
    return list(accumulate(map(len, pieces[:-1])))


def gaps_like(word: str, pieces: Sequence[str], tag: str) -> list[int]:
    """Where `word` breaks, given the pieces of another spelling of it."""
    heads = {fold("".join(pieces[:count]), tag) for count in range(1, len(pieces))}
    return [
        gap for gap in range(len(word)) if can_break(word, gap) and fold(word[:gap], tag) in heads
    ]


def shown(pieces: Sequence[str]) -> str:
    """A word that has a hyphen of its own needs another sign for its breaks."""
    return ("-" if set("".join(pieces)).isdisjoint(HARD_HYPHENS) else "=").join(pieces)


def typed_pieces(word: str, typed: str, tag: str) -> list[str] | None:
    """The pieces of `word` that the user means, or None if a letter differs or is cut apart."""
    wanted = fold(word, tag)
    pieces = [""]
    for sign in typed.strip():
        if sign in _MARKS and not wanted.startswith(fold("".join(pieces), tag) + sign):
            pieces.append("")
        else:
            pieces[-1] += sign
    pieces = [each for each in pieces if each]
    gaps = gaps_like(word, pieces, tag)
    if fold("".join(pieces), tag) != wanted or len(gaps) != len(pieces) - 1:
        return None
    return split(word, gaps)


def spellings(pieces: Sequence[str], tag: str, known: Iterable[str] = ()) -> set[tuple[str, ...]]:
    """In lower case, capitalised, in capitals and as `known`; with each accent and apostrophe."""
    word = "".join(pieces)
    small = lower(word, tag)
    first = next((place for place, sign in enumerate(small) if sign.upper() != sign), 0)
    capital = _upper(small[first], tag) if _is_dotless(tag) else small[first].title()
    cases = (word, small, small[:first] + capital + small[first + 1 :], _upper(small, tag), *known)
    texts = {word}
    for case, is_composed, apostrophe in product(cases, (True, False), "'’"):
        text = unicodedata.normalize("NFC" if is_composed else "NFD", case)
        texts.add(re.sub("['’]", apostrophe, text))
    # The capital of ß is SS, which differs from it even when folded.
    capitals = [_upper(lower(each, tag), tag) for each in pieces]
    models = {fold("".join(capitals), tag): capitals, fold(word, tag): pieces}
    return {
        tuple(split(text, gaps_like(text, models[fold(text, tag)], tag)))
        for text in texts
        if fold(text, tag) in models
    }


def plain_words(pieces: Iterable[str]) -> Iterator[str]:
    """Written like hy-phen, and cut where LibreOffice joins what a model takes for two words."""
    for part in re.split(f"[{HARD_HYPHENS}.]", "=".join(pieces)):
        # A verse number may touch its word.
        if word := re.sub(r"^[\d=]+", "", part).strip("="):
            yield word.replace("=", "-")
