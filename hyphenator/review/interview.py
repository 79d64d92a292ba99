"""Asking a speaker one word at a time, and learning after each answer."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ..alphabet.letters import Alphabet
from ..boundaries.auto import Auto
from ..boundaries.auto.asking import Chooser, Question
from ..boundaries.auto.design import Design
from ..boundaries.auto.evidence import Evidence
from ..boundaries.auto.unsupervised import parted_multigraphs, study
from ..boundaries.protocol import TrainingData
from ..boundaries.svm_hmm import SvmHmm
from ..model.language import Language
from ..model.learned import LearnedModel
from ..patterns.patternset import PatternSet
from ..support.errors import HyphenatorError, holding_warnings
from ..text.spelling import Breaks, pieces, printable
from ..training.examples import fold_answer
from ..training.inputs import Inputs
from ..training.pipeline import compile_model
from .conventions import WORDS_STUDIED, conventions, instances
from .selection import chooser_for, open_words

_MOST_EXAMPLES = 999  # past these, learning from all after each answer would take too long
_SURPRISE = 0.03  # an answer given less chance than this may be a slip
_WAIT = 2  # other questions before it is asked again
_LITTLE_GAIN = 0.003
_STREAK = 10


class _Step(NamedTuple):
    word: str  # folded
    breaks: Breaks | None  # None for a word that was skipped
    was_guessed: bool = False
    was_surprising: bool = False


class Session:
    def __init__(
        self, tag: str, inputs: Inputs, files: Sequence[Path], evidence: Evidence | None = None
    ) -> None:
        if inputs.data.symbols:
            raise HyphenatorError("an interview needs a model of letters, not one of `--phonemes`")
        self._tag, self._inputs, self._files = tag, inputs, files
        self._steps: list[_Step] = []
        self._spellings = open_words(inputs.data, inputs.written, inputs.spelling)
        # Only its words and its minimums are used.
        self.language = Language(tag, inputs.spelling, PatternSet([], *inputs.data.minimums))
        with holding_warnings() as self._caveats:
            self._first = evidence or study(inputs.data)
        self._evidence: dict[tuple[str, ...], Evidence] = {(): self._first}
        self._choosers: dict[int, Chooser] = {}

    @property
    def answers(self) -> dict[str, Breaks]:
        return {step.word: step.breaks for step in self._steps if step.breaks is not None}

    @property
    def data(self) -> TrainingData:
        data, answers = self._inputs.data, self.answers
        unseen = {word: 1 for word in answers if word not in data.counts}
        counts = {**data.counts, **unseen} if unseen else data.counts
        return replace(data, counts=counts, examples={**data.examples, **answers})

    @property
    def alphabet(self) -> Alphabet:
        return self._auto.cuts.evidence.alphabet

    def _unlearn(self) -> None:
        """Learning waits until it is needed, so that many changes cost no more than one."""
        vars(self).pop("_auto", None)
        vars(self).pop("_best", None)

    def _evidence_for(self, data: TrainingData) -> Evidence:
        # The letters are studied again only if the answers divide a multigraph.
        parted = tuple(parted_multigraphs(self._first.alphabet, data))
        if parted not in self._evidence:
            with holding_warnings():
                self._evidence[parted] = study(data)
        return self._evidence[parted]

    @cached_property
    def _auto(self) -> Auto:
        data = self.data
        if len(data.examples) <= _MOST_EXAMPLES:
            return Auto.from_evidence(self._evidence_for(data), data)
        return Auto.in_haste(self._evidence_for(data), data, self.answers, self._tagger)

    @cached_property
    def _tagger(self) -> SvmHmm | None:
        data = self._inputs.data
        is_few = len(data.examples) <= _MOST_EXAMPLES
        return None if is_few else Auto.from_evidence(self._first, data).tagger

    @cached_property
    def _best(self) -> Question | None:
        cuts, data = self._auto.cuts, self._inputs.data
        if id(cuts.evidence) not in self._choosers:
            self._choosers[id(cuts.evidence)] = chooser_for(
                cuts.evidence, data, list(self._spellings), 200
            )
        asked = [step.word for step in self._steps]
        chosen = self._choosers[id(cuts.evidence)].choose(
            cuts.weights, list(self.data.examples)[-_MOST_EXAMPLES:], 1, asked
        )
        return chosen[0] if chosen else None

    def repeat(self) -> str | None:
        """An earlier word whose answer went against all else, once."""
        asked = [step.word for step in self._steps]
        due = self._steps[:-_WAIT] if self._best else self._steps
        doubted = (step.word for step in due if step.was_surprising and asked.count(step.word) == 1)
        return next(doubted, None)

    def next_word(self) -> str | None:
        word = self.repeat() or (self._best and self._best.word)
        return self._written(word) if word else None

    def _written(self, word: str) -> str:
        return self._spellings.get(word) or str(self._inputs.spelling.unfold(word))

    def is_settled(self) -> bool:
        given = [step for step in self._steps if step.breaks is not None]
        has_streak = len(given) >= _STREAK and all(step.was_guessed for step in given[-_STREAK:])
        return not self.repeat() and (
            has_streak or not self._best or self._best.gain < _LITTLE_GAIN
        )

    def guesses(self, words: Sequence[str]) -> list[Breaks]:
        """The full best guess for folded words."""
        return self._as_given(words, self._auto.best_guesses(words))

    def _printed(self, words: Sequence[str]) -> list[Breaks]:
        return self._as_given(words, self._auto.for_page(words, self._inputs.data.minimums))

    def _as_given(self, words: Sequence[str], guesses: Sequence[Breaks]) -> list[Breaks]:
        found = map(self.data.examples.get, words, guesses)
        return [
            printable(word, breaks, *self._inputs.data.minimums)
            for word, breaks in zip(words, found, strict=True)
        ]

    def breaks(self, entries: Sequence[str]) -> list[Breaks]:
        return self.language.breaks_by(self._printed, entries, self._letters)

    def best_guesses(self, entries: Sequence[str]) -> list[Breaks]:
        return self.language.breaks_by(self.guesses, entries, self._letters)

    @cached_property
    def _letters(self) -> set[str]:
        return set("".join(self._inputs.data.counts))

    def answer(self, parts: Sequence[str]) -> None:
        word, breaks = fold_answer(parts, self.language)
        minimums, cuts = self._inputs.data.minimums, self._auto.cuts
        design = Design(cuts.evidence, [word])
        # A break where there can be none, or a second one between two vowels.
        is_odd = len(breaks) > (design.by_site(design.marked({word: breaks})) > 0).sum()
        is_guessed = printable(word, breaks, *minimums) == self.guesses([word])[0]
        self._steps.append(
            _Step(
                word,
                breaks,
                is_guessed,
                bool(is_odd or cuts.unlikely({word: breaks}, minimums, _SURPRISE)),
            )
        )
        self._unlearn()

    def take(self, parts: Sequence[str]) -> None:
        """An answer that is not judged for a slip. Any number of them cost one relearning."""
        self._steps.append(_Step(*fold_answer(parts, self.language)))
        self._unlearn()

    def skip(self, written: str) -> None:
        self._steps.append(_Step(self._inputs.spelling.fold(written), None))
        vars(self).pop("_best", None)

    def undo(self) -> str | None:
        if not self._steps:
            return None
        word = self._steps.pop().word
        self._unlearn()
        return self._written(word)

    def spelled_answers(self) -> list[str]:
        entries = ["-".join(pieces(*each)) for each in self.answers.items()]
        return list(self._inputs.spelling.unfold(entries))

    def conventions(self) -> list[str]:
        """Those that an example or the user's own statement has settled."""
        data, evidence = self.data, self._auto.cuts.evidence
        told = {each.topic for each in instances(evidence, list(data.examples), data.minimums)}
        words = [word for word in islice(data.counts, WORDS_STUDIED) if word not in data.names]
        found = [
            each
            for each in instances(evidence, words, data.minimums)
            if each.topic in {*told, *data.hints.conventions}
        ]
        shown = list(dict.fromkeys(each.word for each in found))
        sentences = conventions(found, dict(zip(shown, self.guesses(shown), strict=True)))
        return list(self._inputs.spelling.unfold(list(sentences.values())))

    def finish(self) -> LearnedModel:
        inputs = replace(
            self._inputs,
            data=self.data,
            earlier=dict(self._inputs.data.examples),
            latest=self.answers,
        )
        is_few = len(inputs.data.examples) <= _MOST_EXAMPLES
        auto = (
            self._auto
            if is_few
            else Auto.from_evidence(self._evidence_for(inputs.data), inputs.data)
        )
        return compile_model(self._tag, "auto", inputs, auto, self._caveats, self._files)
