"""Learning cuts from raw words, and saying so when the corpus does not suit the method."""

from collections.abc import Sequence

from ...errors import warn
from ...letters.alphabet import Alphabet
from ...letters.discovery import discover_alphabet
from ...letters.scripts import ABJAD, ABUGIDA, ALPHABET, SYLLABARY, UNSPACED, script_kind
from ..protocol import Material
from .evidence import Evidence

_ENOUGH_WORDS = 800
_LONGEST_MEAN = 20
_MOST_LETTERS = 400
_REMEDY = "give hyphenated words with --examples"


def study(material: Material) -> Evidence:
    words = _without_names(material)
    script = ALPHABET if material.hints.vowels else script_kind(words)
    if script in (ABUGIDA, SYLLABARY):
        return Evidence(script)
    if script == UNSPACED or len(set("".join(words))) > _MOST_LETTERS:
        warn(
            "this script is written without spaces between words, or has too many signs for an "
            f"alphabet, so words stay whole; let the typesetter break its lines, or {_REMEDY}"
        )
        return Evidence(UNSPACED)
    alphabet = discover_alphabet(list(dict.fromkeys([*words, *material.counts])), material.hints)
    if script == ABJAD:
        is_vowelled = _writes_vowels(words, alphabet)
        outcome = "check the breaks with a speaker" if is_vowelled else "words stay whole"
        warn(
            "this script is an abjad, which leaves most vowels unwritten and is seldom hyphenated, "
            f"so {outcome}; if the language writes all its vowels, list them with --vowels, "
            f"or {_REMEDY}"
        )
        if not is_vowelled:
            return Evidence(ABJAD)
    _warn_of_size(material)
    return Evidence.gather(words, alphabet)


def _without_names(material: Material) -> list[str]:
    """Names bring clusters that the language does not have."""
    common = [word for word in material.counts if word not in material.names]
    return common if 2 * len(common) > len(material.counts) else list(material.counts)


def _writes_vowels(words: Sequence[str], alphabet: Alphabet) -> bool:
    spelled = [alphabet.letters(word) for word in words]
    nuclei = [len(alphabet.nuclei(letters)) for letters in spelled]
    return nuclei.count(0) < 0.02 * len(words) and sum(nuclei) > 0.36 * sum(map(len, spelled))


def _warn_of_size(material: Material) -> None:
    counts = material.counts
    if sum(len(word) * count for word, count in counts.items()) > _LONGEST_MEAN * sum(
        counts.values()
    ):
        warn("the words are so long that spaces seem to be missing; put spaces between the words")
    if len(counts) < _ENOUGH_WORDS:
        warn(
            f"the corpus is too small to trust: {len(counts)} distinct words, "
            f"where {_ENOUGH_WORDS} "
            "or more are needed; add text, check the vowels with `hyphenator inspect`, or "
            + _REMEDY
        )
