"""The customs in which languages differ most, and which a corpus does not show."""

from .sounds import consonant_kind

VOWEL_PAIRS, DOUBLED, S_FIRST = "vowel_pairs", "doubled_letters", "s_before_consonant"
STOP_LIQUID, NASAL_STOP, COMPOUNDS = "stop_and_liquid", "nasal_and_stop", "compounds"
TOPICS = (VOWEL_PAIRS, DOUBLED, S_FIRST, STOP_LIQUID, NASAL_STOP, COMPOUNDS)
TOGETHER, APART = CHOICES = "together", "apart"


def pair_topic(first: str, second: str) -> str | None:
    """The convention, if any, that speaks of two neighbouring consonants."""
    if first == second:
        return DOUBLED
    kinds = consonant_kind(first), consonant_kind(second)
    if kinds[0] == "s":
        return S_FIRST
    if (kinds[0] == "stop" or first in "fфφ") and kinds[1] in ("l", "r"):
        return STOP_LIQUID
    return NASAL_STOP if kinds == ("nasal", "stop") else None
