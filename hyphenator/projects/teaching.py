"""What a model makes of the lessons. Nothing here can go stale: it is asked for by its inputs."""

from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from ..boundaries.auto import cuts_of
from ..boundaries.auto.unsupervised import study
from ..model.learned import LearnedModel, require_learned
from ..review.interview import Session
from ..support.errors import holding_warnings
from ..training.stored import inputs_of, restated
from .sources import Source
from .wordbook import Lessons, folded
from .work import Kind, Letters, Reply

# Only so many are replayed one by one: enough to notice a slip, or a run of right guesses.
_REPLAYED = 12
_MANY = 300  # words, past which learning from one more takes long enough to notice


class Basis(NamedTuple):
    source: Source
    letters: Letters
    for_print: bool


def session_of(basis: Basis, lessons: Lessons) -> Session:
    """For reading only, and until the next call."""
    return _pupil(basis).after(lessons)


@lru_cache(2)
def compiled(basis: Basis, lessons: Lessons) -> LearnedModel:
    with holding_warnings():
        return _pupil(basis).after(lessons, judges=False).finish()


def is_slow(lessons: Lessons) -> bool:
    return len(lessons.examples) + len(lessons.steps) > _MANY


def is_untaught(basis: Basis, lessons: Lessons) -> bool:
    """Whether the source's own patterns still hold."""
    start = require_learned(basis.source.language, "teaching")
    return (
        not (basis.letters or lessons.steps)
        and bool(start.patterns.lines)
        and basis.for_print == bool(start.settings.get("for_print"))
        and dict(lessons.examples) == start.examples
    )


class _Pupil:
    """Takes one session from the lessons that it has had to those that are asked for."""

    def __init__(self, basis: Basis) -> None:
        start = require_learned(basis.source.language, "teaching")
        self._tag = start.tag
        self._inputs = restated(
            inputs_of(start), {**dict(basis.letters), "for_print": basis.for_print}
        )
        evidence = cuts.evidence if (cuts := cuts_of(start.syllabifier)) else None
        if not evidence or basis.letters or evidence.is_format_1 or start.warnings:
            with holding_warnings():
                evidence = study(self._inputs.data)
        self._evidence = evidence
        self._reached: tuple[Session, Lessons] | None = None
        self._fixed = 0  # steps that the session was given at its start, and cannot undo

    def after(self, lessons: Lessons, judges: bool = True) -> Session:
        # If this is cancelled halfway, the next call starts afresh.
        reached, self._reached = self._reached, None
        session, had = reached or self._begun(lessons)
        shared = _shared_start(had.steps, lessons.steps)
        distance = len(had.steps) + len(lessons.steps) - 2 * shared
        if had.examples != lessons.examples or shared < self._fixed or distance > _REPLAYED:
            session, had = self._begun(lessons)
            shared = self._fixed
        for _ in had.steps[shared:]:
            session.undo()
        # With many words, only the last answer is judged, and none before patterns are compiled.
        judged = len(lessons.steps) - judges if is_slow(lessons) else 0
        for number, (kind, entry) in enumerate(lessons.steps[shared:], shared):
            if kind is Kind.SKIP:
                session.skip(entry)
            elif number < judged:
                session.take(entry.split("-"))
            else:
                session.answer(entry.split("-"))
        self._reached = session, lessons
        return session

    def _begun(self, lessons: Lessons) -> tuple[Session, Lessons]:
        early, inputs = lessons.steps[: -1 if is_slow(lessons) else -_REPLAYED], self._inputs
        answers = [folded(entry, inputs.spelling) for kind, entry in early if kind is Kind.ANSWER]
        examples = dict([*lessons.examples, *answers])
        unseen = {word: 1 for word in examples if word not in inputs.data.counts}
        data = replace(inputs.data, counts={**inputs.data.counts, **unseen}, examples=examples)
        session = Session(self._tag, replace(inputs, data=data), (), self._evidence)
        for kind, word in early:
            if kind is Kind.SKIP:
                session.skip(word)
        self._fixed = len(early)
        return session, lessons._replace(steps=early)


_pupil = lru_cache(2)(_Pupil)


def _shared_start(first: tuple[Reply, ...], second: tuple[Reply, ...]) -> int:
    pairs = enumerate(zip(first, second, strict=False))
    return next((n for n, (a, b) in pairs if a != b), min(len(first), len(second)))
