"""A nasal that is a syllable by itself, as in Swahili m-tu. Only a speaker can say that one is."""

from collections.abc import Collection, Sequence

from ..text.spelling import Breaks
from .letters import Alphabet
from .sounds import consonant_kind

# A nasal and one of these make one onset, as in mbu-zi.
_VOICED_PARTNERS = {"m": "bv", "n": "dgjz"}


def nasals_among(syllabic: Collection[str]) -> frozenset[str]:
    return frozenset(each for each in syllabic if consonant_kind(each) == "nasal")


def stands_alone(letters: Sequence[str], nasals: Collection[str]) -> bool:
    """Whether these consonants, which come before a vowel, begin with such a nasal."""
    if len(letters) < 2 or letters[0] not in nasals:
        return False
    second = letters[1][0]
    return second not in _VOICED_PARTNERS.get(letters[0], "gɡ") and second not in "wy"


def with_nasals_apart(
    word: str, breaks: Breaks, alphabet: Alphabet, nasals: Collection[str]
) -> Breaks:
    """A word of one vowel always has two syllables: m-bwa."""
    letters, gaps, start = alphabet.letters(word), {*breaks}, 0
    is_short = sum(map(alphabet.is_vowel, letters)) == 1
    for number, letter in enumerate(letters[:-1]):
        pair, end = letters[number : number + 2], start + len(letter)
        is_first_of_short = is_short and not number and letter in nasals and pair[1] not in "wy"
        has_rest = any(map(alphabet.is_vowel, letters[number + 1 :]))
        if (
            has_rest
            and not alphabet.is_vowel(pair[1])
            and (stands_alone(pair, nasals) or is_first_of_short)
        ):
            gaps |= {start, end} - {0}
        start = end
    return tuple(sorted(gaps))
