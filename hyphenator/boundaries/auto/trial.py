"""Comparing learners on a fifth of the examples, after they have learned from the rest."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field, replace
from typing import Self

from ...text.spelling import Breaks
from ..protocol import Syllabifier, TrainingData
from ..supervision import minimums_shown
from .evidence import Evidence

_HELD_OUT_EVERY = 5


@dataclass(frozen=True)
class Trial:
    """Two with the same `terms` are equal, and have the same winner."""

    terms: Hashable
    evidence: Evidence = field(compare=False)
    data: TrainingData = field(compare=False)  # without the examples that are held out
    held_out: Mapping[str, Breaks] = field(compare=False)

    @classmethod
    def of(cls, evidence: Evidence, data: TrainingData) -> Self:
        examples = data.settled or data.examples
        held_out = dict(list(examples.items())[::_HELD_OUT_EVERY])
        rest = {word: breaks for word, breaks in examples.items() if word not in held_out}
        names = frozenset(word for word in examples if word in data.names)
        settings = data.hints, data.minimums, data.options.get("min_confidence")
        terms = id(evidence), tuple(examples.items()), names, settings
        return cls(terms, evidence, replace(data, examples=rest), held_out)

    def words_right(self, learner: Syllabifier) -> int:
        left, right = minimums_shown(self.held_out)
        answers = learner.syllabify(list(self.held_out))
        return sum(
            tuple(gap for gap in answer if left <= gap <= len(word) - right) == breaks
            for (word, breaks), answer in zip(self.held_out.items(), answers, strict=True)
        )
