"""How likely a break is to be wrong, for any kind of model. All words here are folded."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..boundaries import default_method
from ..boundaries.candidates import Candidates
from ..boundaries.protocol import Learner, TrainingData
from ..model.language import Language
from ..model.learned import LearnedModel, as_learned
from ..patterns.batch import mask_of, pack, word_starts
from ..support.errors import holding_warnings
from ..text.spelling import Breaks
from ..text.words import Array
from ..training.stored import as_read
from .book import Book

_FOLDS = 3  # each third of the sample is guessed by a model that was taught without it
_LESSONS = 400  # words, enough to imitate the habits of ready patterns
_WORDS_STUDIED = 30_000  # of the book, to bound the time
# From a second opinion to the log odds that a break is wrong.
_USUAL = -2.0  # about 1 in 8, where the opinion is undecided
_BY_OPINION = 0.55  # it is only an imitation, so it counts for about half
_IN_A_NAME = 0.7  # twice the odds
_NOT_ALLOWED = 3.0  # a printed hyphen that the patterns forbid is likely wrong


class Judge(ABC):
    has_confidence = False

    def __init__(self, language: Language) -> None:
        self.language = language

    @abstractmethod
    def doubts(self, words: Sequence[str]) -> Array:
        """For each gap of the words' batch, the chance that a break there is wrong."""

    @abstractmethod
    def can_forget(self, word: str) -> bool:
        """Whether it can tell what it would have guessed, had nobody given this word."""

    @abstractmethod
    def unaided(self, words: Sequence[str]) -> Candidates:
        """Those guesses."""

    def doubting(self, words: Sequence[str], breaks: Sequence[Breaks]) -> Candidates:
        batch = pack(words)
        gaps = np.flatnonzero(mask_of(batch, breaks))
        return Candidates.at(words, gaps, self.doubts(words)[gaps], self.language.patterns.minimums)


def judge_for(language: Language, book: Book) -> Judge:
    model = as_learned(language)
    if model and isinstance(model.syllabifier, Learner):
        learner, data = as_read(model)
        if isinstance(learner, Learner) and learner.has_confidence:
            return _OwnConfidence(model, learner, data)
    return _SecondOpinion(language, book)


class _OwnConfidence(Judge):
    has_confidence = True

    def __init__(self, model: LearnedModel, learner: Learner, data: TrainingData) -> None:
        super().__init__(model)
        self._learner, self._data = learner, data

    def doubts(self, words: Sequence[str]) -> Array:
        return self._learner.doubts(words)

    def can_forget(self, word: str) -> bool:
        examples = self._data.examples
        return len(examples) < self._learner.MANY_EXAMPLES or word not in examples

    def unaided(self, words: Sequence[str]) -> Candidates:
        data, parts = self._data, []
        folds = _FOLDS if self._learner.heeds_each_answer and data.examples.keys() & words else 1
        for fold in range(folds):
            some, learner = words[fold::folds], self._learner
            if not data.examples.keys().isdisjoint(some):
                learner = learner.without(data, set(some))
            found = learner.candidates(some, data.minimums)
            parts.append(found._replace(word=found.word * folds + fold))
        return Candidates(*map(np.concatenate, zip(*parts, strict=True)))


class _SecondOpinion(Judge):
    """Patterns say nothing of their doubts. But a break is suspect if it is unlike their others.

    So the default method learns their habits from the book's words, and judges each break.
    """

    def __init__(self, language: Language, book: Book) -> None:
        super().__init__(language)
        self._book = book
        self._bare = replace(language.patterns, exceptions=())

    @cached_property
    def _imitator(self) -> Learner:
        book, patterns = self._book, self.language.patterns
        counts = dict(book.counts.most_common(_WORDS_STUDIED))
        long = [word for word in counts if len(word) > sum(patterns.minimums)]
        words = long[:: len(long) // _LESSONS + 1]
        lessons = dict(zip(words, self._bare.breaks(words), strict=True))
        data = TrainingData(counts, examples=lessons, minimums=patterns.minimums)
        with holding_warnings():
            return default_method().learn(data)

    def doubts(self, words: Sequence[str]) -> Array:
        batch, opinion = pack(words), np.clip(self._imitator.doubts(words), 1e-3, 1 - 1e-3)
        is_name = np.array([False, *(self._book.spellings[word].istitle() for word in words)])
        in_name = is_name[np.searchsorted(word_starts(batch), np.arange(len(batch)), "right")]
        odds = _USUAL + _BY_OPINION * np.log(opinion / (1 - opinion)) + _IN_A_NAME * in_name
        doubts: Array = 1 / (1 + np.exp(-odds - _NOT_ALLOWED * ~self._bare.mask(batch)))
        return doubts

    def can_forget(self, word: str) -> bool:
        model = as_learned(self.language)
        return not (model and word in model.examples and model.syllabifier.LEARNS_FROM_EXAMPLES)

    def unaided(self, words: Sequence[str]) -> Candidates:
        guesses = self._bare.breaks(words)
        if model := as_learned(self.language):
            own = model.syllabifier.syllabify(words)
            guesses = [
                by_method if word in model.examples else by_patterns
                for word, by_method, by_patterns in zip(words, own, guesses, strict=True)
            ]
        return self.doubting(words, guesses)
