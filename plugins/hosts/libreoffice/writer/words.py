"""A word and its pieces: comparing them, typing them, and their other spellings."""

from __future__ import annotations

import re
import unicodedata
from itertools import accumulate, product
from typing import Iterable, Sequence

SOFT_HYPHEN = "\xad"
HARD_HYPHENS = "-‐‑"
_JOINERS = "\u200c\u200d\u2060\ufeff"
_APOSTROPHES = "'’ʼ"
_INVISIBLE = re.compile(f"[{_JOINERS}\u180b-\u180d\u180f\ufe00-\ufe0f\U000e0100-\U000e01ef]")
_LIGATURES = {code: unicodedata.normalize("NFKC", chr(code)) for code in range(0xFB00, 0xFB07)}
# The marks that all scripts share. Python does not know a sign's script.
_ACCENT = re.compile(
    "[\u0300-\u036f\u0485\u0486\u064b-\u0655\u0670\u0951-\u0954\u1ab0-\u1aff\u1dc0-\u1dff"
    "\u20d0-\u20ff\u3099\u309a\ufe00-\ufe0f\ufe20-\ufe2d]"
)
# Viramas that join the next consonant, in Devanagari, Bengali, Gujarati, Oriya, Telugu, Malayalam.
_LINKERS = "\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d"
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
    """The form in which words are compared. It is the core's, where an apostrophe is a letter."""
    small = lower(text.replace(SOFT_HYPHEN, "").translate(_LIGATURES), tag)
    return _INVISIBLE.sub("", unicodedata.normalize("NFC", re.sub(f"[{_APOSTROPHES}]", "'", small)))


def _fold_start(text: str, tag: str) -> str:
    """Of a word's beginning, where a sigma is not final."""
    return fold(text, tag).replace("ς", "σ")


def utf16_length(text: str) -> int:
    """As UNO counts."""
    return len(text) + sum(sign > "\uffff" for sign in text)


def from_utf16(text: str, units: int) -> int:
    return len(text.encode("utf-16-le", "replace")[: 2 * units].decode("utf-16-le", "ignore"))


def letter_count(text: str) -> int:
    """An accent is no letter, but the vowel sign of an abugida is one."""
    return len(_ACCENT.sub("", text))


def can_break(word: str, gap: int) -> bool:
    """Inside the word, and not beside a hyphen, before a mark or inside a conjunct."""
    if not 0 < gap < len(word) or unicodedata.category(word[gap]).startswith("M"):
        return False
    is_conjunct = word[gap - 1] in _LINKERS and word[gap].isalpha()
    return not is_conjunct and set(word[gap - 1 : gap + 1]).isdisjoint(HARD_HYPHENS + _JOINERS)


def split(word: str, gaps: Sequence[int]) -> list[str]:
    return [word[start:end] for start, end in zip((0, *gaps), (*gaps, len(word)))]


def gaps_of(pieces: Sequence[str]) -> list[int]:
    return list(accumulate(map(len, pieces[:-1])))


def gaps_like(word: str, pieces: Sequence[str], tag: str) -> list[int]:
    """Where `word` breaks, given the pieces of another spelling of it."""
    heads = {_fold_start("".join(pieces[:count]), tag) for count in range(1, len(pieces))}
    return [
        gap
        for gap in range(len(word))
        if can_break(word, gap) and _fold_start(word[:gap], tag) in heads
    ]


def shown(pieces: Sequence[str]) -> str:
    """A word that has a hyphen of its own needs another sign for its breaks."""
    return ("-" if set("".join(pieces)).isdisjoint(HARD_HYPHENS) else "=").join(pieces)


def typed_pieces(word: str, typed: str, tag: str) -> list[str] | None:
    """The pieces of `word` that the user means, or None if a letter differs or is cut apart."""
    wanted = _fold_start(word, tag)
    pieces = [""]
    for sign in typed.strip():
        if sign in _MARKS and not wanted.startswith(_fold_start("".join(pieces), tag) + sign):
            pieces.append("")
        else:
            pieces[-1] += sign
    pieces = [each for each in pieces if each]
    gaps = gaps_like(word, pieces, tag)
    if _fold_start("".join(pieces), tag) != wanted or len(gaps) != len(pieces) - 1:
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
    for case, is_composed, apostrophe in product(cases, (True, False), _APOSTROPHES):
        text = unicodedata.normalize("NFC" if is_composed else "NFD", case)
        texts.add(re.sub(f"[{_APOSTROPHES}]", apostrophe, text))
    # The capital of ß is SS, which differs from it even when folded.
    capitals = [_upper(lower(each, tag), tag) for each in pieces]
    models = {fold("".join(capitals), tag): capitals, fold(word, tag): pieces}
    return {
        tuple(split(text, gaps_like(text, models[fold(text, tag)], tag)))
        for text in texts
        if fold(text, tag) in models
    }
