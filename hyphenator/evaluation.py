"""Evaluating models, and comparing methods by cross-validation, on a reference list."""

import random
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from .errors import HyphenatorError, holding_warnings
from .examples import encode_entries, fold_entries
from .files import PathLike
from .gathering import gather
from .language import Language
from .measures import measure
from .methods import SUPERVISED, method_named
from .methods.protocol import Material
from .methods.rules.parser import APPROACHES
from .methods.supervision import margins_of
from .model import require_learned
from .patterns.compiling import printable
from .progress import track
from .request import Request
from .text.spelling import Breaks, pieces
from .text.symbols import Symbols
from .text.wordlists import read_entries

Answers = dict[str, Breaks]


class Trial:
    """One contestant's answers, and the reference as far as it applies to them."""

    def __init__(
        self,
        reference: Answers,
        answers: Sequence[Breaks],
        minimums: tuple[int, int],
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

    def spelled(self) -> dict[str, tuple[str, str]]:
        """For each word, the expected answer and the given one."""
        return {
            self._decode(word): (
                self._decode("-".join(pieces(word, wanted))),
                self._decode("-".join(pieces(word, got))),
            )
            for (word, wanted), got in zip(self._reference.items(), self._answers, strict=True)
        }


def _minimums(reference: Answers, left: int, right: int, syllables: bool) -> tuple[int, int]:
    """Syllables have no minimums, but a long list that never marks the edges cannot judge them."""
    if not syllables:
        return left, right
    return margins_of(reference) if len(reference) >= 1000 else (1, 1)


def try_model(
    language: Language,
    path: PathLike,
    *,
    syllables: bool = False,
    encoding: str | None = None,
    unapproved: bool = False,
) -> Trial:
    symbols = language.symbols
    entries = read_entries(
        path,
        encoding=encoding,
        unapproved=unapproved,
        phonemes=symbols is not None,
        letters=language.spelling.extra_letters,
    )
    reference = fold_entries(
        encode_entries(entries, symbols) if symbols else entries, language.spelling
    )
    words = list(reference)
    answers = (
        require_learned(language, "--syllables").syllables(words)
        if syllables
        else language.breaks(words)
    )
    minimums = _minimums(reference, language.patterns.left, language.patterns.right, syllables)
    return Trial(reference, answers, minimums, symbols)


def try_methods(
    request: Request, methods: Sequence[str], folds: int, syllables: bool
) -> dict[str, Trial]:
    """The request's examples are the reference. No model answers a word that it was taught."""
    gathered = gather(request)
    material, words = gathered.material, list(gathered.material.examples)
    if not 2 <= folds <= len(words) and not SUPERVISED.isdisjoint(methods):
        raise HyphenatorError(
            "--folds must be at least 2, and the reference must have that many words"
        )
    minimums = _minimums(dict(material.examples), request.left, request.right, syllables)
    shuffled = random.Random(0).sample(words, len(words))
    trials = {}
    for method in methods:
        answers: Answers = {}
        count = folds if method in SUPERVISED else 1
        for fold in track(range(count), method):
            answers |= _answer_unseen(method, material, shuffled[fold::count])
        trials[method] = Trial(
            dict(material.examples), [answers[word] for word in words], minimums, material.symbols
        )
    return trials


def _answer_unseen(method: str, material: Material, words: list[str]) -> Answers:
    held = set(words)
    taught = {word: breaks for word, breaks in material.examples.items() if word not in held}
    rules = (*material.rules[:2], method) if material.rules and method in APPROACHES else None
    with holding_warnings():
        syllabifier = method_named(method, bool(rules)).learn(
            replace(material, examples=taught, rules=rules)
        )
    return dict(zip(words, syllabifier.syllabify(words), strict=True))


def compare(trials: Mapping[str, Trial]) -> dict[str, Any]:
    spelled = {name: trial.spelled() for name, trial in trials.items()}
    differences = []
    for word, (expected, _) in next(iter(spelled.values())).items():
        answers = {name: each[word][1] for name, each in spelled.items() if word in each}
        if len(set(answers.values())) > 1:
            differences.append({"expected": expected, "answers": answers})
    return {
        "results": {name: trial.result() for name, trial in trials.items()},
        "differences": differences,
    }
