"""Which signs make up a language's words, and the folded form in which words are compared."""

import unicodedata
from collections.abc import Container
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import regex

from ..support.errors import HyphenatorError

SOFT_HYPHEN = "\xad"
APOSTROPHES = "'’ʼ"
JOINERS = "\u200c\u200d\u2060\ufeff"

Breaks = tuple[int, ...]


class Minimums(NamedTuple):
    """The fewest letters before a break, and after it."""

    left: int
    right: int


_GRAPHEME = regex.compile(r"\X")
_DIACRITIC = regex.compile(r"[\p{M}&&\p{Script=Inherited}]", regex.V1)
_INVISIBLE = regex.compile(f"[{JOINERS}\\p{{Variation_Selector}}]")
_MAY_JOIN = regex.compile(r"[\P{GCB=Other}--\p{GCB=LV}--\p{GCB=LVT}--\n]", regex.V1)
_LIGATURES = {code: unicodedata.normalize("NFKC", chr(code)) for code in range(0xFB00, 0xFB07)}
# Python lowers İ to two code points; TeX and LibreOffice to one.
_BEFORE_LOWERING = {**_LIGATURES, ord("İ"): "i"}
# Pattern files give these a meaning of their own.
_RESERVED = regex.compile(r"[\d\s\p{C}.%\\{}#^~$&_/-]")


def graphemes(word: str) -> list[str]:
    return _GRAPHEME.findall(word) if has_clusters(word) else list(word)


def has_clusters(text: str) -> bool:
    """Whether some grapheme of `text` may be longer than one code point."""
    return not text.isascii() and _MAY_JOIN.search(text) is not None


def is_diacritic(sign: str) -> bool:
    return _DIACRITIC.match(sign) is not None


def count_letters(text: str) -> int:
    """Length for the minimums: an accent is no letter, the vowel sign of an abugida is one."""
    return len(text) - (0 if text.isascii() else len(_DIACRITIC.findall(text)))


def pieces(word: str, breaks: Breaks) -> list[str]:
    return [word[start:end] for start, end in zip((0, *breaks), (*breaks, len(word)), strict=True)]


def breaks_between(parts: list[str]) -> Breaks:
    ends, end = [], 0
    for part in parts[:-1]:
        end += len(part)
        ends.append(end)
    return tuple(ends)


@dataclass(frozen=True)
class Spelling:
    """Where an apostrophe is a letter, and which other signs are letters beyond Unicode's."""

    apostrophe_inside: bool = False
    apostrophe_first: bool = False
    apostrophe_last: bool = False
    extra_letters: str = ""

    def __post_init__(self) -> None:
        if reserved := _RESERVED.search(self.extra_letters):
            raise HyphenatorError(
                f"{reserved[0]!r} cannot be an extra letter, because pattern files reserve it; "
                "write that sound with a Unicode letter (such as ʔ, ꞌ or ˗)"
            )

    def fold(self, word: str) -> str:
        """Lower case, NFC, one apostrophe, no ligatures and nothing invisible."""
        if word.isascii():
            return word.lower()
        return _INVISIBLE.sub("", self._fold_visible(word))

    def _fold_visible(self, word: str) -> str:
        lower = unicodedata.normalize("NFC", word).translate(_BEFORE_LOWERING).lower()
        if self.apostrophe_inside:
            lower = lower.replace("’", "'").replace("ʼ", "'")
        return unicodedata.normalize("NFC", lower)

    def fold_with_gaps(self, word: str, known: Container[str]) -> tuple[str, dict[int, int]]:
        """The folded word, and for each gap in it that may break, the same gap in `word`.

        Accents and invisible signs outside `known` are passed over, so that a stress mark
        does not move the breaks.
        """
        folded, gaps, offset = "", {}, 0
        for grapheme in graphemes(word):
            if folded and word[offset - 1] not in JOINERS and grapheme[0] not in JOINERS:
                gaps[len(folded)] = offset
            for sign, optional in _signs(self, grapheme):
                if not optional or sign in known:
                    folded += sign
            offset += len(grapheme)
        if word.endswith("Σ") and len(folded) > 1:
            folded = folded[:-1] + "ς"
        return folded, gaps


@lru_cache(maxsize=1 << 14)
def _signs(spelling: Spelling, grapheme: str) -> tuple[tuple[str, bool], ...]:
    return tuple(
        (sign, is_diacritic(sign) or _INVISIBLE.match(sign) is not None)
        for sign in spelling._fold_visible(grapheme)
    )
