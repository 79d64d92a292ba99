"""Evaluating models, and comparing methods by cross-validation, on a reference list."""

import random
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from ..boundaries import method_named
from ..boundaries.protocol import TrainingData
from ..boundaries.rules.parser import APPROACHES, RuleParser
from ..boundaries.supervision import minimums_shown
from ..model.answers import Answers, breaks_of
from ..model.language import Language
from ..model.learned import require_learned
from ..support.errors import HyphenatorError, holding_warnings
from ..support.files import PathLike
from ..support.progress import track
from ..text.records import Record
from ..text.spelling import Breaks, Minimums, Spelling, breaks_between, pieces, printable
from ..text.symbols import Symbols
from ..text.wordlists import read_entries
from ..training.examples import as_log
from ..training.options import TrainingOptions
from ..training.reading import read_inputs
from .measures import measure

Divided = dict[str, Breaks]


class Spelled(NamedTuple):
    expected: str
    given: str


class Scoring:
    """One contestant's answers, and the reference as far as it applies to them."""

    def __init__(
        self,
        reference: Divided,
        answers: Sequence[Breaks],
        minimums: Minimums,
        symbols: Symbols | None,
    ) -> None:
        self._reference = {
            word: printable(word, breaks, *minimums) for word, breaks in reference.items()
        }
        self._answers = [
            printable(word, breaks, *minimums)
            for word, breaks in zip(reference, answers, strict=True)
        ]
        self._decode = symbols.decode if symbols else lambda value: value

    def result(self) -> dict[str, Any]:
        result: dict[str, Any] = self._decode(measure(self._reference, self._answers))
        return result

    def spelled(self) -> dict[str, Spelled]:
        return {
            self._decode(word): Spelled(
                self._decode("-".join(pieces(word, wanted))),
                self._decode("-".join(pieces(word, got))),
            )
            for (word, wanted), got in zip(self._reference.items(), self._answers, strict=True)
        }


def _minimums(reference: Divided, printed: Minimums, syllables: bool) -> Minimums:
    """Syllables have no minimums, but a long list that never marks the edges cannot judge them."""
    if not syllables:
        return printed
    return minimums_shown(reference) if len(reference) >= 1000 else Minimums(1, 1)


def _reference(log: Sequence[Record], spelling: Spelling) -> Divided:
    """Folded, but in each spelling where the case matters."""
    answers = Answers(log, spelling)
    reference = dict(answers.lessons)
    for word, held in answers.words.items():
        if word in reference and held[1:] and len({breaks_of(each, spelling) for each in held}) > 1:
            del reference[word]
            reference |= {each.word: breaks_between(list(each.parts)) for each in held}
    return reference


def score_model(
    language: Language,
    path: PathLike,
    *,
    syllables: bool = False,
    encoding: str | None = None,
    unapproved: bool = False,
) -> Scoring:
    symbols = language.symbols
    entries = read_entries(
        path,
        encoding=encoding,
        unapproved=unapproved,
        phonemes=symbols is not None,
        letters=language.spelling.extra_letters,
    )
    reference = _reference(as_log(entries, language.spelling, symbols=symbols), language.spelling)
    words = list(reference)
    answers = (
        require_learned(language, "`--syllables`").syllables(words)
        if syllables
        else language.breaks(words)
    )
    minimums = _minimums(reference, language.patterns.minimums, syllables)
    return Scoring(reference, answers, minimums, symbols)


def score_methods(
    options: TrainingOptions, methods: Sequence[str], folds: int, syllables: bool
) -> dict[str, Scoring]:
    """The options's examples are the reference. No model answers a word that it was taught."""
    inputs = read_inputs(options, with_starred=False)
    data, words = inputs.data, list(inputs.data.examples)
    if data.rules and not methods:
        methods = [data.rules.method]
    supervised = {each for each in methods if method_named(each).LEARNS_FROM_EXAMPLES}
    if supervised and not 2 <= folds <= len(words):
        raise HyphenatorError(
            "`--folds` must be at least 2, and the reference must have that many words"
        )
    minimums = _minimums(dict(data.examples), Minimums(options.left, options.right), syllables)
    shuffled = random.Random(0).sample(words, len(words))
    # A method cannot see case, so its one answer is held against each spelling of a word.
    reference = _reference(inputs.log, inputs.spelling)
    scorings = {}
    for method in methods:
        answers: Divided = {}
        count = folds if method in supervised else 1
        for fold in track(range(count), method):
            answers |= _answer_unseen(
                method, replace(data, options=options.for_method(method)), shuffled[fold::count]
            )
        given = [answers[word] for word in inputs.spelling.fold_all(reference)]
        scorings[method] = Scoring(reference, given, minimums, data.symbols)
    return scorings


def _answer_unseen(method: str, data: TrainingData, words: list[str]) -> Divided:
    held = set(words)
    taught = {word: breaks for word, breaks in data.examples.items() if word not in held}
    rules = (
        RuleParser(data.rules.text, data.rules.name, method)
        if data.rules and method in APPROACHES
        else None
    )
    with holding_warnings():
        syllabifier = method_named(method, bool(rules)).learn(
            replace(data, examples=taught, rules=rules)
        )
    return dict(zip(words, syllabifier.syllabify(words), strict=True))


def compare(scorings: Mapping[str, Scoring]) -> dict[str, Any]:
    if len(scorings) == 1:
        return next(iter(scorings.values())).result()
    spelled = {name: trial.spelled() for name, trial in scorings.items()}
    differences = []
    for word, (expected, _) in next(iter(spelled.values())).items():
        answers = {name: each[word].given for name, each in spelled.items() if word in each}
        if len(set(answers.values())) > 1:
            differences.append({"expected": expected, "answers": answers})
    return {
        "results": {name: trial.result() for name, trial in scorings.items()},
        "differences": differences,
    }
