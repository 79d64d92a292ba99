"""The alphabet of a corpus: vowels and multigraphs, each found with the other's help."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ..text.spelling import graphemes
from .hints import Hints
from .letters import Alphabet, Letters
from .multigraphs import consonant_pairs, inseparable_pairs, long_vowels
from .prior import Usual, base_letter, usual
from .signs import tone_signs, trailing_signs
from .spelled import Spelled
from .vowels import classify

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
    vowel_like = set(hints.vowels) | {
        each
        for each in others
        if base_letter(each) in hints.vowels
        or (
            base_letter(each) != each
            and usual(each) is Usual.VOWEL
            and base_letter(each) not in others
        )
    }
    if sum(not vowel_like.isdisjoint(word) for word in letters) > _NEARLY_ALL * len(words):
        return dict.fromkeys(sorted(others - vowel_like), False) | stated
    return stated


def discover_alphabet(words: Sequence[str], hints: Hints) -> Alphabet:
    """`words` are distinct, commonest first."""
    stated = stated_kinds(words[:_WORDS_STUDIED], hints)
    units = set(hints.units())
    plain = Spelled(words[:_WORDS_STUDIED])
    likely = {each for each in plain.counts if stated.get(each, usual(each) is Usual.VOWEL)}
    signs = sorted(
        {*trailing_signs(plain, likely), *hints.signs} - {*hints.vowels, *hints.consonants}
    )
    # The letters are judged without their signs.
    without_signs = str.maketrans("", "", "".join(signs))
    sample = [bare for word in words[:_WORDS_STUDIED] if (bare := word.translate(without_signs))]
    readings: dict[Letters, Spelled] = {} if signs else {(): plain}

    def read() -> Spelled:
        if (multigraphs := tuple(sorted(units))) not in readings:
            readings[multigraphs] = Spelled(sample, Alphabet(multigraphs=multigraphs))
        return readings[multigraphs]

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
    # Where it is no vowel, Cyrillic's hard sign is a sign like the soft one.
    signs += sorted({"ъ"} & set("".join(sample)) - vowels - set(stated) - set(signs))
    reader = Alphabet(multigraphs=tuple(units), signs=tuple(signs))
    present = Spelled(words, reader).counts
    bare_letters = set(map(reader.without_signs, present))
    unstudied = bare_letters - {*read().counts, *stated, ""}
    is_usual = all(usual(each) is not Usual.CONSONANT for each in vowels)
    vowels |= {
        each
        for each in unstudied
        if base_letter(each) in vowels or (is_usual and usual(each) is Usual.VOWEL)
    }
    vowels |= {letter for letter in present if reader.without_signs(letter) in vowels}
    alphabet = Alphabet.counted(present, vowels, units & (bare_letters | set(hints.multigraphs)))
    return replace(alphabet, signs=tuple(signs), tones=tuple(tone_signs(plain, vowels, signs)))
