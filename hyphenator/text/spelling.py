"""Which signs make up a language's words, and the folded form in which words are compared."""

import json
import re
import unicodedata
from collections.abc import Collection, Container
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import accumulate
from typing import Any, NamedTuple

import regex

from ..support.errors import HyphenatorError
from ..support.translation import N_

SOFT_HYPHEN = "\xad"
APOSTROPHES = "'’ʼ"
JOINERS = "\u200c\u200d\u2060\ufeff"
# Malayalam's chillus and Bengali's khanda ta, as older texts write them. Each ends a syllable, but
# folding drops its joiner, and it then looks like the start of the next.
CLOSING_LETTERS = (*(each + "\u0d4d\u200d" for each in "ണനരറലളകമയഴ"), "ত\u09cd\u200d")
# Tamil's and Sinhala's, and those that never join. Meetei Mayek's marks a cluster of the onset.
SHOWN_VIRAMA = regex.compile(r"[\u0bcd\u0dca\p{InSC=Pure_Killer}--\p{Meetei_Mayek}]", regex.V1)

Breaks = tuple[int, ...]


class Minimums(NamedTuple):
    """The fewest letters before a break, and after it."""

    left: int
    right: int


_BINDING = (*JOINERS, *CLOSING_LETTERS)
_GRAPHEME = regex.compile(r"\X")
_DIACRITIC = regex.compile(r"[\p{M}&&\p{Script=Inherited}]", regex.V1)
_INVISIBLE = regex.compile(f"[{JOINERS}\\p{{Variation_Selector}}]")
_MAY_JOIN = regex.compile(r"[\P{GCB=Other}--\p{GCB=LV}--\p{GCB=LVT}--\n]", regex.V1)
_LIGATURES = {code: unicodedata.normalize("NFKC", chr(code)) for code in range(0xFB00, 0xFB07)}
# Python lowers İ to two code points; TeX and LibreOffice to one.
_BEFORE_LOWERING = {**_LIGATURES, ord("İ"): "i"}
_LOWERS_SPECIALLY = re.compile(f"[{''.join(map(chr, _BEFORE_LOWERING))}]")
_NEVER_LETTERS = regex.compile(r"[\s\p{C}.\\{}-]")
# Pattern files give these a meaning of their own, so folding swaps them for full-width twins.
_RESERVED = "0123456789%#^~$&_/"
_TWINS = {sign: chr(ord(sign) + 0xFEE0) for sign in _RESERVED}
# Not letters to Unicode, but some spellings use them so.
POSSIBLE_LETTERS = "0123456789⁰¹²³⁴⁵⁶⁷⁸⁹₁₂₃₄₅:‘`´^˂˃˄˅˒˓˔˕˖˗˘˙˚˜˞˥˦˧˨˩˪˫˭˯˰˱˲˳˴˵˶˷˸꞉꞊" + "".join(
    map(chr, range(0xA700, 0xA717))
)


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


def printable(word: str, breaks: Breaks, left: int, right: int) -> Breaks:
    """The breaks between graphemes with enough letters on each side, accents not counted."""
    if not has_clusters(word):
        last = len(word) - right
        return tuple([gap for gap in breaks if left <= gap <= last])
    boundaries = set(accumulate(map(len, graphemes(word))))
    return tuple(
        gap
        for gap in breaks
        if gap in boundaries
        and count_letters(word[:gap]) >= left
        and count_letters(word[gap:]) >= right
    )


def pieces(word: str, breaks: Breaks) -> list[str]:
    parts, start = [], 0
    for end in breaks:
        parts.append(word[start:end])
        start = end
    parts.append(word[start:])
    return parts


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
    dotless_i: bool = False  # I is the capital of ı, as in Turkish

    def __post_init__(self) -> None:
        if reserved := _NEVER_LETTERS.search(self.extra_letters):
            raise HyphenatorError(
                N_(
                    "{sign!r} cannot be an extra letter, because words and lists need it; write "
                    "that sound with a Unicode letter (such as ʔ, ꞌ or ˗)",
                    sign=reserved[0],
                )
            )

    @cached_property
    def twins(self) -> dict[str, str]:
        """Each letter that no pattern file can hold, with what it is folded to."""
        return {sign: _TWINS[sign] for sign in self.extra_letters if sign in _TWINS}

    def unfold(self, value: Any) -> Any:
        """Folded text, or JSON of it, with the letters that its writers use."""
        if not self.twins:
            return value
        text = json.dumps(value, ensure_ascii=False)
        return json.loads(text.translate({ord(twin): sign for sign, twin in self.twins.items()}))

    def fold(self, word: str) -> str:
        """Lower case, NFC, one apostrophe, no ligatures and nothing invisible."""
        if word.isascii() and not (self.twins or self.dotless_i):
            return word.lower()
        return _INVISIBLE.sub("", self._fold_visible(word))

    def fold_all(self, words: Collection[str]) -> list[str]:
        """Far faster than one call a word."""
        folded = self.fold("\n".join(words)).split("\n")
        return folded if len(folded) == len(words) else list(map(self.fold, words))

    def lower(self, word: str) -> str:
        word = unicodedata.normalize("NFC", word)
        if _LOWERS_SPECIALLY.search(word):
            word = word.translate(_BEFORE_LOWERING)
        return (word.replace("I", "ı") if self.dotless_i else word).lower()

    def _fold_visible(self, word: str) -> str:
        lower = self.lower(word)
        for sign, twin in self.twins.items():
            lower = lower.replace(sign, twin)
        if self.apostrophe_inside:
            lower = lower.replace("’", "'").replace("ʼ", "'")
        return unicodedata.normalize("NFC", lower)

    def fold_with_gaps(self, word: str, known: Container[str]) -> tuple[str, dict[int, int]]:
        """The folded word, and for each gap in it that may break, the same gap in `word`.

        Accents and invisible signs outside `known` are passed over, so that a stress mark
        does not move the breaks.
        """
        if word.isascii() and word.isalpha():
            return self.fold(word), {gap: gap for gap in range(1, len(word))}
        folded, gaps, offset = "", {}, 0
        for grapheme in graphemes(word):
            is_bound = word[offset - 1] in JOINERS or grapheme.startswith(_BINDING)
            if folded and not is_bound:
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
