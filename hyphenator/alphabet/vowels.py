"""Vowels: Sukhotin finds them, and the usual values of the letters keep him on course.

Left alone, he takes any letter that often touches consonants for a vowel: the `h` of digraphs,
the `s` of clusters. Such a letter seldom stands alone between consonants or carries a word by
itself, and the corpus is more regular when it is counted as a consonant.
"""

from collections.abc import Collection, Mapping

from ..text.spelling import graphemes
from .habits import FEW, Habits, LetterCounts
from .prior import Usual, base_letter, is_of_known_script, usual
from .seeding import first_vowels
from .spelled import Spelled
from .sukhotin import Neighbours, find_vowels, neighbours_of

_MOSTLY = 0.65
_CLEAR_SAVING = 0.8  # nats an occurrence
_SOME_SAVING = 0.5
_COMMON = 0.01  # of all letters
_MOST_LETTERS = 300
_AT_TIMES = 0.1  # a vowel stands alone, unlike a glide, and inside words, unlike a hard sign
_BY_SAVING = 0.1  # the most that a more regular corpus adds to a leaning
_CLOSE_CASE = 0.05  # the leaning, either way, within which a letter's usual value decides


def classify(words: Spelled, stated: Mapping[str, bool]) -> set[str]:
    """The vowels among the letters of distinct words. `stated` letters are not judged."""
    corpus = LetterCounts(words)
    matrix = neighbours_of(words.pairs)
    signs = {each: False for each in corpus.counts if usual(each) is Usual.SIGN}
    settled = {each: kind for each, kind in (signs | dict(stated)).items() if each in corpus.counts}
    found = _from_usual_values(corpus, matrix, settled)
    alternation = _alternation(matrix, found) / max(_alternation(matrix, find_vowels(matrix)), 1)
    known = sum(n for letter, n in corpus.counts.items() if is_of_known_script(letter))
    strangers = {
        base_letter(each) for each in found - set(stated) if usual(each) is Usual.CONSONANT
    }
    if 2 * known < corpus.counts.total() or len(strangers) > 2:
        found = _from_statistics(corpus, matrix, words, settled)
    elif alternation < 0.97 and len(words) > 10 * FEW:
        own = _from_statistics(corpus, matrix, words, settled)
        if alternation < 0.7 or _contradicts(corpus, matrix, own, found):
            found = own
    return {letter for letter in {*found, *stated} if stated.get(letter, True)}


def overruled(words: Spelled, vowels: set[str], stated: Collection[str]) -> list[str]:
    """Consonants that the corpus alone might well have made vowels."""
    corpus = LetterCounts(words)
    found = _leanings(corpus, vowels & set(corpus.counts), stated)
    close = [each for each in found if found[each] > -_CLOSE_CASE and usual(each) is not Usual.SIGN]
    his = find_vowels(neighbours_of(words.pairs)) if close else []
    return [each for each in close if each in his]


def _alternation(matrix: Neighbours, vowels: Collection[str]) -> float:
    """How often a vowel touches a consonant, which Sukhotin tries to make as large as he can."""
    rows = (matrix.get(vowel, {}) for vowel in vowels)
    return sum(count for row in rows for other, count in row.items() if other not in vowels)


def _contradicts(
    corpus: LetterCounts, matrix: Neighbours, own: set[str], expected: set[str]
) -> bool:
    """Whether the corpus clearly parts the usual vowels, as a legacy font's letters would."""
    common = {each for each in expected if corpus.counts[each] > _COMMON * corpus.counts.total()}
    return (
        bool(common - own)
        and _alternation(matrix, own) > _alternation(matrix, expected)
        and corpus.description_length(own) < corpus.description_length(expected)
    )


def _from_usual_values(
    corpus: LetterCounts, matrix: Neighbours, settled: Mapping[str, bool]
) -> set[str]:
    vowels = {each for each in corpus.counts if settled.get(each, usual(each) is Usual.VOWEL)}
    for letter, own in corpus.habits(vowels).items():
        is_glide = own.total > FEW and own.between > 0.4 * own.total and own.alone < own.total / 10
        if is_glide and letter not in settled:
            vowels.discard(letter)
    # One at a time, since each new vowel takes away the grounds for its neighbours.
    while newcomer := (
        _in_disguise(corpus, vowels, settled) or _best_newcomer(corpus, matrix, vowels, settled)
    ):
        vowels.add(newcomer)
    habits = corpus.habits(vowels)
    return vowels | {
        letter
        for letter, own in habits.items()
        if (usual(letter) is Usual.EITHER or usual(base_letter(letter)) is not Usual.VOWEL)
        and letter not in settled
        and base_letter(letter) in vowels
        and own.may_be_vowel(letter)
    }


def _best_newcomer(
    corpus: LetterCounts, matrix: Neighbours, vowels: set[str], settled: Collection[str]
) -> str | None:
    """A letter like y needs some evidence to be a vowel, and one like x needs much."""
    habits, shares = corpus.habits(vowels), {}
    for letter, own in habits.items():
        is_open = usual(letter) is Usual.EITHER
        least = (
            max(3, corpus.counts.total() / 5000)
            if is_open
            else max(FEW, corpus.counts.total() / 300)
        )
        if (
            letter not in vowels
            and letter not in settled
            and own.total >= least
            and own.flanked >= (0.42 if is_open else 0.58) * own.total
            and corpus.commonest_before(letter) < 0.6 * own.total  # as the g of ng is
            and own.between <= (0.15 if is_open else 0.05) * own.total
        ):
            shares[letter] = own.flanked / own.total
    for letter in sorted(shares, key=shares.__getitem__, reverse=True):
        saving = corpus.description_length(vowels) - corpus.description_length({*vowels, letter})
        needed = 0.25 if usual(letter) is Usual.CONSONANT else -1 if shares[letter] > 0.55 else 0.1
        is_plain = (
            shares[letter] > 0.7 and corpus.counts[letter] > 3 * _COMMON * corpus.counts.total()
        )
        if saving > needed * corpus.counts[letter] or (is_plain and letter in find_vowels(matrix)):
            return letter
    return None


def _leanings(corpus: LetterCounts, vowels: set[str], settled: Collection[str]) -> dict[str, float]:
    """How strongly the corpus alone would call other letters vowels, where it might at all."""
    if not vowels or len(corpus.counts) > _MOST_LETTERS:
        return {}
    habits, found = corpus.habits(vowels), {}
    for letter, likeness in corpus.company(vowels).items():
        own = habits[letter]
        if (
            letter not in settled
            and likeness > -_BY_SAVING
            and own.total >= max(2 * FEW, _COMMON * corpus.counts.total())
            and own.flanked >= _AT_TIMES * own.total
            and own.enclosed >= _AT_TIMES * own.flanked
        ):
            saving = corpus.description_length(vowels)
            saving -= corpus.description_length({*vowels, letter})
            found[letter] = likeness + _BY_SAVING * max(0, min(saving / own.total, 1))
    return found


def _in_disguise(corpus: LetterCounts, vowels: set[str], settled: Collection[str]) -> str | None:
    """A vowel that often stands beside others is seldom alone, and is known by its company."""
    found = _leanings(corpus, vowels, settled)
    clear = [
        letter
        for letter, leaning in found.items()
        if leaning > _CLOSE_CASE and not corpus.is_part_of_digraphs(letter, vowels)
    ]
    return max(clear, key=found.__getitem__, default=None)


def _from_statistics(
    corpus: LetterCounts, matrix: Neighbours, words: Spelled, settled: Mapping[str, bool]
) -> set[str]:
    known = [letter for letter, is_vowel in settled.items() if is_vowel]
    barred = {letter for letter, is_vowel in settled.items() if not is_vowel}
    seeds = known or first_vowels(list(words), matrix)
    while True:
        vowels = find_vowels(matrix, [each for each in seeds if each not in barred], barred)
        impostor = _worst_impostor(corpus, vowels, known)
        if impostor is None:
            return _lean_on_bases(corpus.habits(set(vowels)), set(vowels))
        barred.add(impostor)


def _worst_impostor(
    corpus: LetterCounts, vowels: list[str], settled: Collection[str]
) -> str | None:
    habits, carried = corpus.habits(set(vowels)), corpus.carried_words(vowels)
    carried_per_nucleus = carried.total() / max(1, sum(habits[each].alone for each in vowels))
    length = corpus.description_length(vowels)
    savings = {}
    for vowel in vowels[1:]:
        own = habits[vowel]
        expected = carried_per_nucleus * own.alone
        carries_none = expected >= 4 and carried[vowel] < expected / 5
        seldom_alone = own.alone < _MOSTLY * own.total
        if vowel in settled or not (carries_none or seldom_alone):
            continue
        saving = length - corpus.description_length(set(vowels) - {vowel})
        needed = _SOME_SAVING if carries_none else _CLEAR_SAVING
        if saving > needed * own.total:
            savings[vowel] = saving
    return max(savings, key=savings.__getitem__, default=None)


def _lean_on_bases(habits: Mapping[str, Habits], vowels: set[str]) -> set[str]:
    """A letter with marks is of its base letter's kind, unless it clearly behaves otherwise."""
    result = set(vowels)
    for letter, own in habits.items():
        base = base_letter(letter)
        if base == letter or base not in habits or len(graphemes(letter)) > 1:
            continue
        if base in vowels and own.may_be_vowel(letter):
            result.add(letter)
        elif base not in vowels and (own.total < FEW or own.alone < _MOSTLY * own.total):
            result.discard(letter)
    return result
