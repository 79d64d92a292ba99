"""What Unicode says about a corpus's script, which decides whether vowels can be looked for."""

import unicodedata
from collections import Counter
from collections.abc import Sequence
from functools import cache

import regex

from ..text.spelling import SHOWN_VIRAMA

ALPHABET, ABUGIDA, SYLLABARY, ABJAD, UNSPACED = (
    "alphabet",
    "abugida",
    "syllabary",
    "abjad",
    "unspaced",
)


def _scripts(names: str) -> str:
    return "[" + "".join(f"\\p{{{name}}}" for name in names.split()) + "]"


_KINDS = {
    UNSPACED: _scripts("Line_Break=SA Han Hiragana Katakana Yi Javanese Balinese"),
    SYLLABARY: _scripts("Cherokee Canadian_Aboriginal Ethiopic Vai Bamum Mende_Kikakui Hangul"),
    ABJAD: _scripts("Arabic Hebrew Syriac Samaritan Phoenician"),
    ABUGIDA: _scripts(
        "InSC=Consonant InSC=Vowel_Dependent InSC=Vowel_Independent InSC=Virama InSC=Bindu"
    ),
}
_VIRAMA_LAST = regex.compile(r"\p{ccc=Virama}$")
_TAMIL_LIGATURES = ("க்ஷ", "ஸ்ரீ", "ஶ்ரீ")
# With the digits and symbols that serve as letters, like the colon that is typed for a visarga.
_CLOSES_SYLLABLE = regex.compile(r"[\P{L}\p{Lm}\p{InSC=Consonant_Dead}\p{InSC=Avagraha}]")
_FINAL_NAME = regex.compile(r"^CANADIAN SYLLABICS (?:.*FINAL.*|.*\b[^AEIOU -]+)$")


def script_kind(words: Sequence[str]) -> str:
    signs = Counter("".join(words[:5000]))
    for kind, pattern in _KINDS.items():
        if 2 * sum(signs[sign] for sign in regex.findall(pattern, "".join(signs))) > signs.total():
            return kind
    return ALPHABET


def may_part(before: str, after: str) -> bool:
    """Whether two aksharas or syllabic signs are sure to belong to different syllables.

    A consonant with a virama may close one syllable or open the next, so neither side breaks.
    But where the script shows its virama instead of joining letters, it closes one.
    """
    is_joined = _has_virama(before) and not SHOWN_VIRAMA.match(before[-1])
    is_joined |= (before + after).startswith(_TAMIL_LIGATURES)
    return not (_is_final(after) or is_joined or _has_virama(after))


@cache
def _is_final(sign: str) -> bool:
    return bool(_CLOSES_SYLLABLE.match(sign) or _FINAL_NAME.match(unicodedata.name(sign[0], "")))


@cache
def _has_virama(sign: str) -> bool:
    return _VIRAMA_LAST.search(sign) is not None
