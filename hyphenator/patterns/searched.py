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
from .inventing import JOINED_A_WORD, as_one, by_analogy, by_joining
from .targets import Targets, in_units
from .teacher import Lessons, Teacher

DICTIONARY = 1000  # examples, from which a method has learned a list's whims as well as its rules
_MOST_JOINED = 200_000  # made-up words, where the method takes one word at a time
_MOST_GUIDING = 120_000  # fewer will do where they only guide
_MOST_ANALOGIES = 1_300_000  # for a tagger, which labels a whole batch at once
_ANALOGIES_A_WORD = 14  # more would take longer than learning the tagger
_SURE = 1.2  # the score at which a guess counts for three quarters of a real word


def searched_patterns(words: Sequence[str], teacher: Teacher) -> list[str]:
    """For any method: from its answers on real words and on made-up ones."""
    real, is_dictionary = _real_lessons(words, teacher), len(teacher.examples) >= DICTIONARY
    count = teacher.made_up
    if count is None:
        most = _MOST_GUIDING if is_dictionary else _MOST_JOINED
        count = min(most, JOINED_A_WORD * len({*words, *teacher.examples}))
    lessons = real.then(teacher.guesses(as_one(by_joining(real.batch, real.breaks, count))))
    # A dictionary's whims are not worth following in made-up words, so these only guide.
    return generate(_targets(lessons, teacher, len((real if is_dictionary else lessons).batch)))


def distilled_patterns(words: Sequence[str], teacher: Teacher) -> list[str]:
    """For a tagger, which labels many more words. Where it hesitates, they count little."""
    real = _real_lessons(words, teacher)
    real = real._replace(batch=narrowed(real.batch))
    count = min(_MOST_ANALOGIES, _ANALOGIES_A_WORD * len({*words, *teacher.examples}))
    # Analogies bring no new cluster, and with a short list many are still to come.
    joined = by_joining(real.batch, real.breaks, min(count, _MOST_GUIDING))
    invented = track([*by_analogy(real.batch, count), *joined], N_("Labelling words"))
    lessons = real.then(*map_ahead(partial(_labelled, teacher=teacher), invented, threads=2))
    return generate(_targets(lessons, teacher, len(real.batch)))


def _labelled(batch: Array, teacher: Teacher) -> Lessons:
    assert teacher.scorer
    found = teacher.scorer(batch)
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
