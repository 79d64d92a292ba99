"""Signs of tone, length, palatalisation and the glottal stop. None of them is a syllable."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from itertools import filterfalse, pairwise

import regex

from ..text.spelling import POSSIBLE_LETTERS
from .prior import GLOTTAL_STOPS, Usual, usual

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


def trailing_signs(words: Sequence[Sequence[str]], vowels: Collection[str]) -> list[str]:
    """Those that belong to the letter before them. The others may begin a syllable."""
    counts = Counter(letter for word in words for letter in word)
    signs = {
        each
        for each in counts
        if len(each) == 1 and each not in vowels and usual(each) is Usual.SIGN
    }
    if not signs:
        return []
    opening = Counter(word[0] for word in words if len(word) > 1)
    for word in (word for word in words if not signs.isdisjoint(word)):
        for before, sign, after in zip(word, word[1:], word[2:], strict=False):
            # A glottal stop written 7 stands between vowels, and a tone does only by chance.
            opening[sign] += before in vowels and after in vowels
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


def tone_signs(
    words: Sequence[Sequence[str]], vowels: Collection[str], signs: Collection[str]
) -> list[str]:
    """Trailing signs that are at home after vowels, and so end a syllable after a consonant."""
    balance: Counter[str] = Counter()
    for word in words if signs else ():
        for before, sign in pairwise(word):
            if sign in signs and before not in signs:
                balance[sign] += 1 if before in vowels else -1
    return [sign for sign in signs if balance[sign] >= 0 and _TONE.match(sign)]
