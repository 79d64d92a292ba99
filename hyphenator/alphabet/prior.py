"""What Unicode and the IPA say of a letter, before any corpus is read."""

import re
import unicodedata
from enum import Enum
from functools import cache

import regex


class Usual(Enum):
    VOWEL = "vowel"
    CONSONANT = "consonant"
    EITHER = "either"  # like y, and every letter that nothing is known of
    SIGN = "sign"  # of tone, length, palatalisation or a glottal stop


# Base letters, by script. Unicode's names tell the rest.
_VOWELS = frozenset("aeiouæøœıɐɑɒɔɘəɛɜɞɤɨɩɪɯɵɶɷʉʊʌʏↄǝꞷ ыәӕѣѧѩѫѭѹꙋ αεηιουω աեէըիոօև აეიოუ") - {" "}
_EITHER = frozenset("ywʋъўѵŭւ")
_SIGNS = regex.compile(r"[\P{L}\p{Lm}ьꞌ]")
_KNOWN_SCRIPT = regex.compile(r"[\p{Latin}\p{Cyrillic}\p{Greek}\p{Armenian}\p{Georgian}]")
_VOWEL_NAME = re.compile(
    r"LETTER (?:(?!WITH)[A-Z-]+ )*(?:Y?[AEIOU]+|SCHWA|ALPHA|IOTA|UPSILON|OMEGA)"
    r"(?: WITH [A-Z ]+| BAR)?$"
)
_NON_SYLLABIC = frozenset("\u032f")
_SYLLABIC = frozenset("\u0329\u030d")
_LIQUIDS = frozenset("rlрл")
GLOTTAL_STOPS = frozenset("'ʼʻʽʾʿˀˁꞌ‘`´")


def base_letter(letter: str) -> str:
    return unicodedata.normalize("NFD", letter)[0]


@cache
def usual(letter: str) -> Usual:
    """Of a grapheme, or of a multigraph's first."""
    base, marks = base_letter(letter), unicodedata.normalize("NFD", letter)[1:]
    if _SIGNS.match(base):
        return Usual.SIGN
    if letter[0] in "йҋ":
        return Usual.CONSONANT
    if base in _EITHER or letter[0] in _EITHER or not _NON_SYLLABIC.isdisjoint(marks[:1]):
        return Usual.EITHER
    if base in _VOWELS:
        return Usual.VOWEL
    if not _SYLLABIC.isdisjoint(marks):
        return Usual.EITHER
    if regex.match(r"[\p{Armenian}\p{Georgian}]", base):  # whose names, like YI, mislead
        return Usual.CONSONANT
    if _VOWEL_NAME.search(unicodedata.name(base, "")):
        return Usual.VOWEL
    return Usual.CONSONANT if _KNOWN_SCRIPT.match(base) else Usual.EITHER


def is_of_known_script(letter: str) -> bool:
    return _KNOWN_SCRIPT.match(letter) is not None


def is_liquid(letter: str) -> bool:
    return base_letter(letter) in _LIQUIDS
