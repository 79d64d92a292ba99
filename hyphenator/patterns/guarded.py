"""Patterns that leave no piece of any word without a nucleus: the usual cuts, then exceptions."""

from collections.abc import Sequence

import numpy as np

from ..text.words import Array
from .automaton import Automaton
from .batch import pack, signs_of, within_minimums
from .census import Census
from .defaults import DefaultCuts
from .generate import add_exceptions
from .guards import guards_for
from .inventing import by_analogy, joined
from .nuclei import Stretches, SyllableShape
from .rivals import Rivals
from .size import MOST_LINES, dictionary_lines, within_size
from .targets import Targets
from .teacher import Lessons, Teacher

_MOST_PAIRS = 50_000  # of vowel and consonant, which the guarantee spells out; no alphabet has more
_WORTH = 2.5e-6  # the share of new words that a pattern of the usual cuts should serve
_USUAL_LINES = 0.4 * MOST_LINES
_ANALOGIES, _PER_WORD, _PER_EXCEPTION = 100_000, 2, 30
_LONG_WORD = 10  # signs; longer words teach more each, so fewer are needed
_JOINS, _JOINS_A_WORD = 40_000, 40
# A small corpus has too few analogies to keep an exception from spreading.
_FEW_WORDS_JOINS, _JOINS_SAVED = 25_000, 5  # the second for each real word


def can_guard(shape: SyllableShape) -> bool:
    return bool(shape.peaks) and len(shape.peaks) * len(shape.consonants) < _MOST_PAIRS


def guarded_patterns(words: Sequence[str], teacher: Teacher) -> list[str]:
    own = teacher.answers(pack([word for word in words if word not in teacher.examples]))
    real = Lessons.plain(teacher.examples).then(own)
    guards = guards_for(teacher.shape, signs_of(real.batch))
    stretches = Stretches(real.batch, teacher.shape)
    breaks = stretches.sound(real.breaks & (Automaton(guards).levels(real.batch) == 0))
    census = Census(real.batch, stretches, breaks, teacher)
    usual, rivals = _usual_cuts(census, teacher)
    invented = teacher.guesses(
        np.append(_invented(real, census, teacher), pack(teacher.likely_words)[1:])
    )
    targets = _targets(teacher.in_print(real).then(invented), teacher, guards, len(real.batch))
    return within_size(
        lambda targets, least_gain: add_exceptions([*usual, *guards], targets, rivals, least_gain),
        targets,
        len(teacher.examples),
    )


def _usual_cuts(census: Census, teacher: Teacher) -> tuple[list[str], Rivals]:
    for doublings in range(10):
        defaults = DefaultCuts(census, teacher, _WORTH * 2**doublings)
        if dictionary_lines(lines := defaults.patterns()) <= _USUAL_LINES:
            break
    return lines, Rivals(teacher.shape, defaults.onsets)


def _invented(real: Lessons, census: Census, teacher: Teacher) -> Array:
    if teacher.margins:
        # It looks at whole words, so the more exceptions it makes, the more lifelike ones it takes.
        by_words = _PER_WORD * census.words * min(1, _LONG_WORD * census.words / len(real.batch))
        count = min(_ANALOGIES, int(by_words), _PER_EXCEPTION * census.exceptions)
        joins = min(_JOINS_A_WORD * census.words, _FEW_WORDS_JOINS - _JOINS_SAVED * census.words)
        more = joined(real.batch, real.breaks, max(joins, 0))
        return np.append(by_analogy(real.batch, count), more[1:])
    count = min(_JOINS, _JOINS_A_WORD * census.words)
    return joined(
        real.batch, real.breaks, count if teacher.made_up is None else teacher.made_up // 2
    )


def _targets(lessons: Lessons, teacher: Teacher, guards: list[str], real: int) -> Targets:
    batch, breaks, weights = lessons
    stretches = Stretches(batch, teacher.shape)
    counted = within_minimums(batch, *teacher.minimums) & (weights > 0)
    counted &= Automaton(guards).levels(batch) == 0
    wanted = stretches.sound(breaks & counted)
    # A break too near the edge to show would still ban its neighbours.
    counted |= stretches.holding(wanted)
    binding = counted.copy()
    binding[real:] = False
    return Targets(batch, wanted, counted, binding, weights, stretches.reach())
