"""The alphabet of a corpus: vowels and multigraphs, each found with the other's help."""

from collections.abc import Iterable, Sequence
from functools import cache

from ..text.spelling import graphemes
from .hints import Hints
from .letters import Alphabet, Letters
from .multigraphs import consonant_pairs, inseparable_pairs, long_vowels
from .vowels import base_letter, classify

# More words add time, names and typing errors, but no new facts about the letters.
_WORDS_STUDIED = 10_000
_NEARLY_ALL = 0.9


def stated_kinds(words: Sequence[str], hints: Hints) -> dict[str, bool]:
    """Which letters the user has made vowels, or consonants.

    Stated vowels that serve nearly every word are the whole list, with their accented forms.
    """
    stated = {**dict.fromkeys(hints.consonants, False), **dict.fromkeys(hints.vowels, True)}
    if not hints.vowels:
        return stated
    letters = [set(graphemes(word)) for word in words]
    others = set().union(*letters) - set(stated)
    vowel_like = set(hints.vowels) | {each for each in others if base_letter(each) in hints.vowels}
    if sum(not vowel_like.isdisjoint(word) for word in letters) > _NEARLY_ALL * len(words):
        return dict.fromkeys(sorted(others - vowel_like), False) | stated
    return stated


def discover_alphabet(words: Sequence[str], hints: Hints) -> Alphabet:
    """`words` are distinct, commonest first."""
    sample = words[:_WORDS_STUDIED]
    stated = stated_kinds(sample, hints)
    units = set(hints.units())

    @cache
    def spelled(multigraphs: Letters) -> list[Letters]:
        return list(map(Alphabet(multigraphs=multigraphs).letters, sample))

    def read() -> list[Letters]:
        return spelled(tuple(sorted(units)))

    def admit(found: Iterable[str]) -> set[str]:
        new = {each for each in found if not any(map(each.__contains__, hints.not_multigraphs))}
        units.update(new)
        return new

    admit(inseparable_pairs(read()))
    vowels = classify(read(), stated)
    # Twice, for trigraphs such as tz'.
    consonants = admit(consonant_pairs(read(), vowels))
    consonants |= admit(consonant_pairs(read(), vowels))
    if consonants:
        settled = consonants | set(graphemes("".join(consonants))) - vowels
        vowels = classify(read(), {**dict.fromkeys(settled, False), **stated})
    vowels |= admit(long_vowels(read(), vowels))
    vowels |= {each for each in units - consonants - set(stated) if set(graphemes(each)) <= vowels}
    everything = read() + list(
        map(Alphabet(multigraphs=tuple(units)).letters, words[len(sample) :])
    )
    present = {letter for word in everything for letter in word}
    unstudied = present - {letter for word in read() for letter in word} - set(stated)
    vowels |= {letter for letter in unstudied if base_letter(letter) in vowels}
    return Alphabet.of(everything, vowels, units & (present | set(hints.multigraphs)))
