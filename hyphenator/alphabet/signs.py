"""Signs of tone, length, palatalisation and the glottal stop. None of them is a syllable."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Collection, Mapping
from itertools import filterfalse

import regex

from ..text.spelling import POSSIBLE_LETTERS
from .prior import GLOTTAL_STOPS, Usual, usual
from .spelled import EDGE, Spelled

_FEWEST_WORDS = 5
_RUN = re.compile(f"([{re.escape(POSSIBLE_LETTERS)}]+)")
# Unicode names these as modifier letters, though it does not count them as letters.
_MODIFIER = regex.compile(r"[\p{Sk}--\p{Latin_1_Supplement}--\p{ASCII}]", regex.V1)
_TONE = regex.compile(r"[\p{N}ˆˇˉˊˋˍˎˏ˘˙˥-˩\ua700-\ua71f]")
_MOST_DIGITS = 7  # more than any system of tones has: these are numbers


def find_extra_letters(tokens: Mapping[str, int]) -> str:
    """Digits and symbols that stand inside words. Verse numbers and footnote marks do not."""
    inner: defaultdict[str, set[str]] = defaultdict(set)
    attached: Counter[str] = Counter()
    for token in filter(_RUN.search, filterfalse(str.isalpha, tokens)):
        parts = _RUN.split(token)
        attached.update(set("".join(parts[1::2])))
        for before, run, after in zip(parts[0::2], parts[1::2], parts[2::2], strict=False):
            # A missing space leaves a capital after the sign, or a word on either side.
            is_glued = before in tokens and after in tokens and len(before + after) > 4
            if before and after and not after[0].isupper() and not is_glued:
                for sign in run:
                    inner[sign].add(token.lower())
    least = max(_FEWEST_WORDS, len(tokens) / 1000)
    found = {sign for sign, count in attached.items() if count >= 3 and _MODIFIER.match(sign)}
    found |= {sign for sign, words in inner.items() if len(words) >= max(least, attached[sign] / 5)}
    digits = {sign for sign in found if sign.isdigit()}
    return "".join(sorted(found - digits if len(digits) > _MOST_DIGITS else found))


def trailing_signs(words: Spelled, vowels: Collection[str]) -> list[str]:
    """Those that belong to the letter before them. The others may begin a syllable."""
    counts = words.counts
    signs = {
        each
        for each in counts
        if len(each) == 1 and each not in vowels and usual(each) is Usual.SIGN
    }
    opening: Counter[str] = Counter()
    for (before, sign, after), count in words.triples.items():
        # A glottal stop written 7 stands between vowels, and a tone does only by chance.
        if (before == EDGE != after) or (before in vowels and after in vowels):
            opening[sign] += count
    return sorted(
        sign
        for sign in signs - GLOTTAL_STOPS
        if opening[sign] < _opening_share(sign) * counts[sign]
    )


def _opening_share(sign: str) -> float:
    if sign in "ːˑ꞉:":  # length
        return 2
    is_modifier = unicodedata.category(sign) in ("Lm", "Sk", "No", "Ll") and not sign.isascii()
    return 0.7 if is_modifier and sign not in "ˈˌⁿᵐᵑ" else 0.3


def tone_signs(words: Spelled, vowels: Collection[str], signs: Collection[str]) -> list[str]:
    """Trailing signs that are at home after vowels, and so end a syllable after a consonant."""
    balance: Counter[str] = Counter()
    for (before, sign), count in words.pairs.items():
        if sign in signs and before not in signs:
            balance[sign] += count if before in vowels else -count
    return [sign for sign in signs if balance[sign] >= 0 and _TONE.match(sign)]
