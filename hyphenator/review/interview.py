"""Asking a speaker one word at a time, and learning after each answer."""

from collections.abc import Sequence
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from ..alphabet.letters import Alphabet
from ..boundaries import default_method
from ..boundaries.protocol import Chooser, Learner, Question, TrainingData
from ..boundaries.supervision import parted_multigraphs
from ..model.answers import Answers, breaks_of
from ..model.language import Finder, Language
from ..model.learned import LearnedModel
from ..patterns.patternset import PatternSet
from ..support.errors import HyphenatorError, holding_warnings
from ..text.records import Record, Verdict
from ..text.spelling import Breaks, pieces, printable
from ..training.inputs import Inputs
from ..training.pipeline import make_model
from .conventions import WORDS_STUDIED, conventions, instances
from .selection import asked_words, open_words, pool_for

_MOST_EXAMPLES = 999  # past these, learning from all after each answer would take too long
_WAIT = 2  # other questions before it is asked again
_LITTLE_GAIN = 0.003
_STREAK = 10
_JUDGED = 12  # of the last answers: enough to notice a slip, or a run of right guesses
MANY_WORDS = 300  # past which learning from one more takes long enough to notice


class _Judgement(NamedTuple):
    was_guessed: bool = False
    was_surprising: bool = False


class Session:
    def __init__(self, inputs: Inputs, studied: Learner | None = None) -> None:
        """`studied` has studied the same corpus already."""
        if inputs.corpus.symbols:
            raise HyphenatorError("an interview needs a model of letters, not one of `--phonemes`")
        self._start = inputs
        # The house's. A guess must show them, or its answer would undo them.
        self.rules = PatternSet([])
        self._said: list[tuple[Record, _Judgement]] = []
        self._spellings = open_words(inputs.answers, inputs.written, inputs.corpus.minimums)
        # Only its words and its minimums are used.
        self.language = Language(
            inputs.tag, inputs.spelling, PatternSet([], *inputs.corpus.minimums)
        )
        with holding_warnings() as self._caveats:
            self._first = studied or default_method().untaught(inputs.data)
        self._studied: dict[tuple[str, ...], Learner] = {(): self._first}
        self._choosers: dict[int, Chooser] = {}

    @property
    def log(self) -> list[Record]:
        """What was said since it began."""
        return [record for record, _ in self._said]

    @cached_property
    def inputs(self) -> Inputs:
        return self._start.after(self.log)

    @property
    def answers(self) -> dict[str, Breaks]:
        """Those of the log."""
        return Answers(self.log, self._start.spelling).lessons

    @property
    def data(self) -> TrainingData:
        return self.inputs.data

    @property
    def alphabet(self) -> Alphabet:
        return self._learner.orthography.alphabet

    def _unlearn(self, record: Record) -> None:
        """Learning waits until it is needed, so that many changes cost no more than one."""
        is_lesson = record.teaches or record.verdict is Verdict.WITHDRAWN
        for name in ("inputs", "_best", *["_learner"] * is_lesson):
            vars(self).pop(name, None)

    def _studied_for(self, data: TrainingData) -> Learner:
        # The letters are studied again only if the answers divide a multigraph.
        parted = tuple(parted_multigraphs(self._first.orthography.alphabet, data))
        if parted not in self._studied:
            with holding_warnings():
                self._studied[parted] = self._first.untaught(data)
        return self._studied[parted]

    @cached_property
    def _learner(self) -> Learner:
        data = self.data
        if len(data.examples) <= _MOST_EXAMPLES:
            return self._studied_for(data).with_examples(data)
        return self._studied_for(data).in_haste(data, self.answers, self._from_many)

    @cached_property
    def _from_many(self) -> Learner | None:
        data = self._start.data
        return self._first.with_examples(data) if len(data.examples) > _MOST_EXAMPLES else None

    @cached_property
    def _best(self) -> Question | None:
        learner, answers = self._learner, self.inputs.answers
        if (key := id(learner.orthography)) not in self._choosers:
            pool = pool_for(self._start.data, list(self._spellings), 200)
            self._choosers[key] = learner.chooser(pool)
        chosen = self._choosers[key].choose(
            learner.weights, list(answers.lessons)[-_MOST_EXAMPLES:], 1, asked_words(answers)
        )
        return chosen[0] if chosen else None

    def repeat(self) -> str | None:
        """An earlier word whose answer went against all else, once."""
        asked = self._start.spelling.fold_all([each.word for each in self.log])
        due = zip(asked[:-_WAIT] if self._best else asked, self._said, strict=False)
        doubted = (word for word, (_, how) in due if how.was_surprising and asked.count(word) == 1)
        return next(doubted, None)

    def next_word(self) -> str | None:
        word = self.repeat() or (self._best and self._best.word)
        return self._written(word) if word else None

    def _written(self, word: str) -> str:
        return self._spellings.get(word) or str(self._start.spelling.unfold(word))

    def is_settled(self) -> bool:
        given = [how for record, how in self._said if record.teaches]
        has_streak = len(given) >= _STREAK and all(how.was_guessed for how in given[-_STREAK:])
        return not self.repeat() and (
            has_streak or not self._best or self._best.gain < _LITTLE_GAIN
        )

    def guesses(self, words: Sequence[str]) -> list[Breaks]:
        """The full best guess for folded words."""
        return self._as_given(words, self._learner.best_guesses(words))

    def _printed(self, words: Sequence[str]) -> list[Breaks]:
        return self._as_given(words, self._learner.for_page(words, self._start.corpus.minimums))

    def _as_given(self, words: Sequence[str], guesses: Sequence[Breaks]) -> list[Breaks]:
        answers = self.inputs.answers
        found = map(answers.approved.get, words, map(answers.lessons.get, words, guesses))
        return [
            printable(word, breaks, *self._start.corpus.minimums)
            for word, breaks in zip(words, found, strict=True)
        ]

    def breaks(self, entries: Sequence[str]) -> list[Breaks]:
        return self.language.breaks_by(self._ruled(self._printed), entries, self._letters)

    def best_guesses(self, entries: Sequence[str]) -> list[Breaks]:
        return self.language.breaks_by(self._ruled(self.guesses), entries, self._letters)

    def _ruled(self, find: Finder) -> Finder:
        def ruled(words: Sequence[str]) -> list[Breaks]:
            found, said = find(words), self.inputs.answers.approved
            pairs = zip(words, found, self.rules.ruled(words, found), strict=True)
            minimums = self._start.data.minimums
            return [
                own if word in said else printable(word, new, *minimums) for word, own, new in pairs
            ]

        return ruled if self.rules.rules else find

    @cached_property
    def _letters(self) -> set[str]:
        return set("".join(self._start.data.counts))

    def say(self, record: Record, is_judged: bool = True) -> None:
        """Any number of answers that are not judged for a slip cost one relearning."""
        is_judged &= record.verdict is Verdict.ANSWER
        self._said.append((record, self._judged(record) if is_judged else _Judgement()))
        self._unlearn(record)

    def _judged(self, record: Record) -> _Judgement:
        spelling, minimums = self._start.spelling, self.data.minimums
        word, breaks = spelling.fold(record.word), breaks_of(record, spelling)
        return _Judgement(
            printable(word, breaks, *minimums) == self.guesses([word])[0],
            self._learner.is_surprised(word, breaks, minimums),
        )

    def undo(self) -> str | None:
        if not self._said:
            return None
        self._unlearn(record := self._said.pop()[0])
        return self._written(self._start.spelling.fold(record.word))

    def follow(self, log: Sequence[Record]) -> None:
        """Make this its log, by the fewest steps back and forth."""
        while self.log != list(log[: len(self._said)]):
            self.undo()
        judged = 1 if len(self._start.log) + len(log) > MANY_WORDS else _JUDGED
        for number in range(len(self._said), len(log)):
            self.say(log[number], number >= len(log) - judged)

    def spelled_answers(self) -> list[str]:
        entries = ["-".join(pieces(*each)) for each in self.answers.items()]
        return list(self._start.spelling.unfold(entries))

    def conventions(self) -> list[str]:
        """Those that an example or the user's own statement has settled."""
        data, writing = self.data, self._learner.orthography
        told = {each.topic for each in instances(writing, list(data.examples), data.minimums)}
        words = [word for word in islice(data.counts, WORDS_STUDIED) if word not in data.names]
        found = [
            each
            for each in instances(writing, words, data.minimums)
            if each.topic in {*told, *data.hints.conventions}
        ]
        shown = list(dict.fromkeys(each.word for each in found))
        sentences = conventions(found, dict(zip(shown, self.guesses(shown), strict=True)))
        return list(self._start.spelling.unfold(list(sentences.values())))

    def taught(self) -> Learner:
        """With no haste, however many examples there are."""
        data = self.data
        is_few = len(data.examples) <= _MOST_EXAMPLES
        return self._learner if is_few else self._studied_for(data).with_examples(data)

    def finish(self) -> LearnedModel:
        return make_model(self.inputs, self.taught(), self._caveats)


def already_studied(model: LearnedModel) -> Learner | None:
    """Its method, unless the corpus must be studied anew for what it lacks, or for its warnings."""
    method = model.syllabifier
    if isinstance(method, Learner) and not (method.orthography.is_format_1 or model.warnings):
        return method
    return None
