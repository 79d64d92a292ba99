"""A method as the pattern maker sees it: a teacher, whose answers are the lessons to match."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..text.spelling import Breaks, Minimums, has_clusters
from ..text.words import Array
from .batch import chars_of, mask_of, pack, printable_gaps, word_spans, words_of
from .nuclei import SyllableShape
from .targets import UNIT, in_units

Scorer = Callable[[Array], Array]  # for each gap of a batch; above 0 it breaks
Syllabify = Callable[[Sequence[str]], list[Breaks]]

_LONG_WORD = 8  # characters; nearly every such word has a break


class Lessons(NamedTuple):
    batch: Array
    breaks: Array  # a mask
    weights: Array  # how much each gap counts, `in_units`; 0 if not at all

    @classmethod
    def plain(cls, answers: Mapping[str, Breaks]) -> "Lessons":
        batch = pack(list(answers))
        return cls(
            batch, mask_of(batch, list(answers.values())), np.full(len(batch), UNIT, np.uint8)
        )

    def then(self, *others: "Lessons") -> "Lessons":
        parts = zip(self, *([each[1:] for each in other] for other in others), strict=True)
        return Lessons(*map(np.concatenate, parts))

    def at(self, places: Array) -> "Lessons":
        return Lessons(*(each[places] for each in self))


@dataclass(frozen=True)
class Teacher:
    syllabify: Syllabify
    minimums: Minimums
    examples: Mapping[str, Breaks]
    shape: SyllableShape
    scorer: Scorer | None  # quicker than `syllabify`, and tells how much each gap matters
    made_up: int | None  # if the method is slow: how many words and clusters it may be asked about
    likely_words: Sequence[str] = ()  # which the corpus lacks

    def answers(self, batch: Array) -> Lessons:
        """The method's own, whatever the examples say."""
        if self.scorer:
            found = self.scorer(batch)
            return Lessons(batch, found > 0, in_units(np.abs(found)))
        breaks = mask_of(batch, self.syllabify(words_of(batch)))
        return Lessons(batch, breaks, np.full(len(batch), UNIT, np.uint8))

    def guesses(self, batch: Array) -> Lessons:
        """For made-up words."""
        lessons = self.answers(batch)
        if self.scorer or len(batch) < 2:
            return self.in_print(lessons)
        # A long word with no break is one that the method rejects, which says nothing of its parts.
        starts, stops = word_spans(batch)
        is_rejected = ~np.logical_or.reduceat(lessons.breaks, starts) & (
            stops - starts >= _LONG_WORD
        )
        lessons.weights[1:][np.repeat(is_rejected, stops - starts + 1)] = 0
        return self.in_print(lessons)

    def in_print(self, lessons: Lessons) -> Lessons:
        """Without breaks inside a grapheme, or that only an accent keeps from the word's edge."""
        if not has_clusters(chars_of(lessons.batch)):
            return lessons
        return lessons._replace(
            breaks=lessons.breaks & printable_gaps(lessons.batch, *self.minimums)
        )
