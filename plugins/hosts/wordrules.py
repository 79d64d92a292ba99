"""A language's rules as data, for hosts that find and break words with a script of ours.

The expressions restate `hyphenator.text` in the syntax that JavaScript and Rust share, so they
have neither look-around nor set operations.
"""

from collections.abc import Iterable
from typing import Any

from hyphenator.model.language import Language
from hyphenator.patterns.notation import EDGE, by_letters, parse, whole_word
from hyphenator.patterns.patternset import PatternSet
from hyphenator.text.spelling import (
    CLOSING_LETTERS,
    JOINERS,
    SOFT_HYPHEN,
    Spelling,
    graphemes,
    is_diacritic,
    pieces,
)
from hyphenator.text.tags import best_match
from hyphenator.text.words import LONGEST_WORD, MARKED, OPAQUE

_SPOILERS = "_" + SOFT_HYPHEN + OPAQUE + MARKED
# The other variation selectors count as accents.
_INVISIBLE = JOINERS + "\u180b\u180c\u180d\u180f"
_NO_ACCENT = r"\P{M}\P{sc=Inherited}"


def word_rules(language: Language) -> dict[str, Any]:
    """The plain values."""
    return {
        "left": language.patterns.left,
        "right": language.patterns.right,
        "longest": LONGEST_WORD,
        "codes": _language_codes(language.tag),
        "swaps": _swaps(language.spelling),
    }


def pattern_levels(patterns: PatternSet) -> dict[str, tuple[int, ...]]:
    return by_letters([*patterns.lines, *patterns.rules])


def exception_levels(patterns: PatternSet) -> dict[str, tuple[int, ...]]:
    """Keyed by `.word.`"""
    return by_letters(map(whole_word, patterns.exceptions))


def cased_levels(language: Language) -> dict[str, dict[str, tuple[int, ...]]]:
    """Exceptions whose case matters, which outrank the others. Each is keyed by `.word.`, and then
    by the numbers of its capitals among its graphemes, like `0,2`. Any other case takes `""`.
    """

    def levels(word: str, written: str) -> tuple[int, ...]:
        return parse(whole_word("-".join(pieces(word, language.cased_breaks(word, written)))))[1]

    def case(written: str) -> str:
        return ",".join(str(n) for n, each in enumerate(graphemes(written)) if each != each.lower())

    return {
        f"{EDGE}{word}{EDGE}": {
            case(written): levels(word, written)
            for written in (word, *(each.word for each in held))
        }
        for word, held in language.cased.items()
    }


def _language_codes(tag: str) -> list[str]:
    """Every first subtag that `apply` gives to this language, its own first."""
    from langcodes.data_dicts import LANGUAGE_REPLACEMENTS, NORMALIZED_MACROLANGUAGES

    own = tag.partition("-")[0]
    pairs = [*LANGUAGE_REPLACEMENTS.items(), *NORMALIZED_MACROLANGUAGES.items()]
    others = {code for pair in pairs for code in pair if "-" not in code} - {own}
    return [own, *sorted(code for code in others if best_match(code, [tag]) is not None)]


def _swaps(spelling: Spelling) -> dict[str, str]:
    """The signs that fold to something other than their lower case."""
    signs = ["I", "İ", "’", "ʼ", *map(chr, range(0xFB00, 0xFB07)), *spelling.twins]
    return {sign: spelling.fold(sign) for sign in signs if spelling.fold(sign) != sign.lower()}


def _listed(signs: Iterable[str], without: Iterable[str] = ()) -> str:
    """For the inside of a character class."""
    return "".join(
        f"\\x{ord(sign):x}" if sign in "\\/[]^&~" else sign
        for sign in sorted({*signs} - {*without})
    )


def expressions(language: Language) -> dict[str, str]:
    spelling, known = language.spelling, language.patterns.alphabet
    extra = spelling.extra_letters + "".join(spelling.twins.values())
    # Unicode calls ʼ a letter, but it is one only where the other apostrophes are.
    alphabetic = r"\p{L}" if spelling.apostrophe_inside else r"[^\P{L}ʼ]"
    letter = rf"(?:{alphabetic}|[\p{{M}}\p{{Nd}}{_listed(JOINERS + _SPOILERS + extra)}])"
    address_signs = _listed("@\\=#+", extra)
    known_accents = _listed(filter(is_diacritic, known))
    return {
        "token": r"[^\p{White_Space}\x1c-\x1f—]+",
        "word": _word(letter, spelling),
        "letter": letter,
        "spoiler": rf"[^\P{{Nd}}{_listed(extra)}]|[{_listed(_SPOILERS, extra)}]",
        "addressSign": f"[{address_signs}]",
        "joiner": f"[{JOINERS}]",
        "binding": "|".join(
            [f"^[{JOINERS}]", *(f"^{e}" for e in CLOSING_LETTERS if e[0] in known)]
        ),
        "accent": f"[^{_NO_ACCENT}]",
        "ignored": f"[^{_NO_ACCENT}{known_accents}]|[{_listed(_INVISIBLE, known)}]",
    }


def _word(letter: str, spelling: Spelling) -> str:
    if not spelling.apostrophe_inside:
        return f"{letter}+"
    if not (spelling.apostrophe_first or spelling.apostrophe_last):
        return f"{letter}(?:['’]?{letter})*"
    first, last = "['’]?" * spelling.apostrophe_first, "['’]?" * spelling.apostrophe_last
    return f"(?:{first}{letter}{last})+"
