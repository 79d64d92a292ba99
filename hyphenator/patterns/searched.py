"""Patterns with no guarantee, where every level is searched for."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from ..support.parallel import map_ahead
from ..support.progress import track
from ..support.translation import N_
from ..text.words import Array
from .batch import narrowed, within_minimums
from .generate import generate
from .guards import before_marks
from .inventing import joined
from .targets import Targets, in_units
from .teacher import Lessons, Teacher
from .wandering import wander

DICTIONARY = 1000  # examples
_INVENTED_WORDS, _GUIDING_WORDS, _PER_REAL_WORD = 200_000, 120_000, 40
_WALKS, _WALKS_A_WORD = 1_100_000, 9
_SURE = 1.2  # the margin at which a guess counts for three quarters of a real word


def searched_patterns(words: Sequence[str], teacher: Teacher) -> list[str]:
    """For any method: its answers on the real words, and on their heads and tails joined anew."""
    real, is_dictionary = _real_lessons(words, teacher), len(teacher.examples) >= DICTIONARY
    count = teacher.made_up
    if count is None:
        most = _GUIDING_WORDS if is_dictionary else _INVENTED_WORDS
        count = min(most, _PER_REAL_WORD * len({*words, *teacher.examples}))
    lessons = real.then(teacher.guesses(joined(real.batch, real.breaks, count)))
    # A method that has learned a dictionary's whims is not worth following into every corner.
    return generate(_targets(lessons, teacher, len((real if is_dictionary else lessons).batch)))


def distilled_patterns(words: Sequence[str], teacher: Teacher) -> list[str]:
    """For a tagger, which labels many more words. Where it hesitates, they count little."""
    real = _real_lessons(words, teacher)
    real = real._replace(batch=narrowed(real.batch))
    walks = min(_WALKS, _WALKS_A_WORD * len({*words, *teacher.examples}))
    invented = track(list(wander(real.batch, walks)), N_("Labelling words"))
    lessons = real.then(*map_ahead(partial(_labelled, teacher=teacher), invented, threads=2))
    return generate(_targets(lessons, teacher, len(real.batch)))


def _labelled(batch: Array, teacher: Teacher) -> Lessons:
    assert teacher.margins
    found = teacher.margins(batch)
    return Lessons(batch, found > 0, in_units(np.tanh(np.abs(found) / _SURE)))


def _real_lessons(words: Sequence[str], teacher: Teacher) -> Lessons:
    untaught = [word for word in words if word not in teacher.examples]
    answers = dict(zip(untaught, teacher.syllabify(untaught), strict=True))
    return teacher.in_print(Lessons.plain(answers | dict(teacher.examples)))


def _targets(lessons: Lessons, teacher: Teacher, binding_until: int) -> Targets:
    batch, breaks, weights = lessons
    counted = within_minimums(batch, *teacher.minimums) & ~before_marks(batch) & (weights > 0)
    binding = counted.copy()
    binding[binding_until:] = False
    return Targets(batch, breaks, counted, binding, weights)
