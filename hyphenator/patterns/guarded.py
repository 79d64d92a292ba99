"""Patterns that leave no piece of any word without a nucleus: the usual cuts, then exceptions.

Most breaks follow from the cluster alone, so those patterns are written directly (`defaults.py`).
Only the words that go against their cluster's usual cut need a search (`generate.py`).
"""

from collections.abc import Sequence

from ..text.words import Array
from .automaton import Automaton
from .batch import chars_of, pack, within_minimums
from .census import Census
from .defaults import DefaultCuts
from .generate import add_exceptions
from .guards import guards_for
from .inventing import JOINED_A_WORD, as_one, by_analogy, by_joining
from .nuclei import Stretches, SyllableShape
from .rivals import Rivals
from .size import MOST_LINES, dictionary_lines, within_size
from .targets import Targets
from .teacher import Lessons, Teacher

_MOST_PAIRS = 50_000  # of vowel and consonant, which the guarantee spells out; no alphabet has more
_WORTH = 2.5e-6  # a pattern of the usual cuts should serve one new word in 400,000
_USUAL_LINES = 0.4 * MOST_LINES  # which leaves most of a dictionary for the exceptions
_MOST_MADE_UP = 100_000  # words, on which the time depends
_PER_WORD = 2  # enough to meet most clusters in new company
_PER_EXCEPTION = 30  # only exceptions can spread, so a regular language needs few
_SMALL_CORPUS = 5000  # words, below which there are too few analogies, and words are joined too
_JOINED_FOR_MISSING = 5  # made-up words for each real one that the corpus falls short by


def can_guard(shape: SyllableShape) -> bool:
    return bool(shape.vowel_chars) and len(shape.vowel_chars) * len(shape.consonants) < _MOST_PAIRS


def guarded_patterns(words: Sequence[str], teacher: Teacher) -> list[str]:
    own = teacher.answers(pack([word for word in words if word not in teacher.examples]))
    real = Lessons.plain(teacher.examples).then(own)
    guards = guards_for(teacher.shape, chars_of(real.batch))
    stretches = Stretches(real.batch, teacher.shape)
    breaks = stretches.one_in_each(real.breaks & (Automaton(guards).levels(real.batch) == 0))
    census = Census(real.batch, stretches, breaks, teacher)
    usual, rivals = _usual_cuts(census, teacher)
    guesses = teacher.guesses(
        as_one([*_made_up(real, census, teacher), pack(teacher.likely_words)])
    )
    targets = _targets(teacher.in_print(real).then(guesses), teacher, guards, len(real.batch))
    return within_size(
        lambda targets, least_gain: add_exceptions([*usual, *guards], targets, rivals, least_gain),
        targets,
        len(teacher.examples),
    )


def _made_up(real: Lessons, census: Census, teacher: Teacher) -> list[Array]:
    if teacher.made_up is not None:
        return by_analogy(real.batch, teacher.made_up)
    analogies = min(_MOST_MADE_UP, _PER_WORD * census.words, _PER_EXCEPTION * census.exceptions)
    missing = max(_SMALL_CORPUS - census.words, 0)
    joins = min(JOINED_A_WORD * census.words, _JOINED_FOR_MISSING * missing)
    return [*by_analogy(real.batch, analogies), *by_joining(real.batch, real.breaks, joins)]


def _usual_cuts(census: Census, teacher: Teacher) -> tuple[list[str], Rivals]:
    """In a large alphabet, a pattern must serve more words to be worth its line."""
    for doublings in range(10):
        defaults = DefaultCuts(census, teacher, _WORTH * 2**doublings)
        if dictionary_lines(lines := defaults.patterns()) <= _USUAL_LINES:
            break
    return lines, Rivals(teacher.shape, defaults.onsets)


def _targets(lessons: Lessons, teacher: Teacher, guards: list[str], real: int) -> Targets:
    """The first `real` gaps are those of real words."""
    batch, breaks, weights = lessons
    stretches = Stretches(batch, teacher.shape)
    counted = within_minimums(batch, *teacher.minimums) & (weights > 0)
    counted &= Automaton(guards).levels(batch) == 0
    wanted = stretches.one_in_each(breaks & counted)
    # With minimums of 2, `a3s4t4r4a` prints no break in `astra`, but takes away `as-tra`.
    # So every gap of a stretch counts if one of them should break.
    counted |= stretches.holding(wanted)
    binding = counted.copy()
    binding[real:] = False
    return Targets(batch, wanted, counted, binding, weights, stretches.reach())
