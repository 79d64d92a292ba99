"""The usual kind of sound of a letter, so that one answer can speak for letters like it."""

import unicodedata
from functools import cache

from ..text.spelling import graphemes
from .prior import base_letter

_KINDS = {
    "stop": "pbtdkgcqɓɗɖʈƙɡпбтдкгґқπβτδκγպբփտդթկգքპბფტდთკგქ",
    "fricative": "fvþðɣɸƒфвхғφχθֆվխღხვ",
    "sibilant": "szxßʃʒсзшжщцчђћџѕζξψσςզշժցձծչճջზშჟცძწჩჭჯ",
    "nasal": "mnŋɲмнңњμνմնმნ",
    "l": "lłлљλլლ",
    "r": "rрρրռრ",
    "glide": "jywʋйјўյ",
    "h": "hɦһհჰ",
}
_KIND_OF = {letter: kind for kind, letters in _KINDS.items() for letter in letters}
_CLOSE_VOWELS = "iuyıɨʉɩʊɪиуыіүιυիიუ"
_STRESS_MARKS = frozenset("\u0300\u0301\u0308")


@cache
def consonant_kind(letter: str) -> str:
    if letter in ("s", "с", "σ", "ս", "ს"):
        return "s"
    if len(graphemes(letter)) > 1:
        return "multigraph"
    if "\u030c" in unicodedata.normalize("NFD", letter) and base_letter(letter) == "c":
        return "sibilant"
    return _KIND_OF.get(letter) or _KIND_OF.get(base_letter(letter), "other")


@cache
def vowel_kind(letter: str) -> str:
    if len(graphemes(letter)) > 1:
        return "long"
    is_marked = not _STRESS_MARKS.isdisjoint(unicodedata.normalize("NFD", letter))
    return "marked " * is_marked + ("close" if base_letter(letter) in _CLOSE_VOWELS else "open")
