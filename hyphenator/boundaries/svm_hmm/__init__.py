"""Bartlett, Kondrak and Cherry (2009), section 5: a structured SVM that tags each sign."""

import random
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import ClassVar, Self

import numpy as np

from ...alphabet.letters import Alphabet
from ...patterns.batch import breaks_of, pack, word_starts
from ...patterns.teacher import Scorer
from ...support.options import Option
from ...text.spelling import Breaks, pieces
from ...text.words import Array, code_points
from ..protocol import State, Syllabifier, TrainingData
from ..supervision import alphabet_of, whole_examples
from .decoding import first_tag_scores, viterbi
from .features import LETTERS, PAPER, Features, Window
from .tagging import SCHEMES
from .training import Batch, Weights, train

USUAL_COST = 10.0
_COSTS = (USUAL_COST, 1.0, 0.1, 0.01)  # the first wins a tie
_TUNING_WORDS, _FEWEST_TO_TUNE = 12_000, 50
_PASSES = {"constituents": 12, "positions": 5}
_BATCH, _WORDS_AT_ONCE = 128, 1500
_MOST_SIGNS = 1000  # beyond which six of them overflow a key


def _groups(batch: Array, size: int) -> Iterator[Array]:
    """The places in the batch of some words of one length, by sign and word."""
    starts = word_starts(batch)
    lengths = np.diff(starts, append=len(batch)) - 1
    for length in np.unique(lengths[lengths > 0]).tolist():
        numbers = np.flatnonzero(lengths == length)
        for some in np.split(numbers, range(size, len(numbers), size)):
            yield np.arange(length)[:, None] + starts[some]


class SvmHmm(Syllabifier):
    LEARNS_FROM_EXAMPLES = True
    OPTIONS: ClassVar = {
        "cost": Option(
            "of a margin's violation; without it, tuned on held-out words",
            "C",
            kind=float,
            lowest=0.0001,
        )
    }

    def __init__(
        self,
        alphabet: Alphabet,
        scheme: str,
        features: Features,
        weights: Weights,
        cost: float | None,
    ) -> None:
        self._alphabet, self._scheme, self._features = alphabet, scheme, features
        self._weights, self._cost = weights, cost

    @classmethod
    def learn(cls, data: TrainingData) -> Self:
        alphabet = alphabet_of(data)
        examples = whole_examples(data, alphabet.vowel_set, "svm-hmm")
        cost = data.options.get("cost") or cls._tuned_cost(examples, alphabet, bool(data.symbols))
        return cls.trained(examples, alphabet, bool(data.symbols), cost)

    @classmethod
    def _tuned_cost(
        cls, examples: Mapping[str, Breaks], alphabet: Alphabet, is_phonemic: bool
    ) -> float:
        if len(examples) < _FEWEST_TO_TUNE:
            return USUAL_COST
        words = random.Random(0).sample(sorted(examples), min(len(examples), _TUNING_WORDS))
        held, rest = (
            words[: len(words) // 5],
            {word: examples[word] for word in words[len(words) // 5 :]},
        )

        def words_right(cost: float) -> int:
            answers = cls.trained(rest, alphabet, is_phonemic, cost).syllabify(held)
            return sum(examples[word] == answer for word, answer in zip(held, answers, strict=True))

        return max(_COSTS, key=words_right)

    @classmethod
    def trained(
        cls,
        examples: Mapping[str, Breaks],
        alphabet: Alphabet,
        is_phonemic: bool,
        cost: float = USUAL_COST,
    ) -> Self:
        name = "constituents" if is_phonemic else "positions"
        scheme, words = SCHEMES[name], sorted(examples)
        random.Random(0).shuffle(words)
        batch, tags = pack(words), [0]
        for word in words:
            for part in pieces(word, examples[word]):
                tags += scheme.tags(part, alphabet.vowel_set)
            tags.append(0)
        gold = np.array(tags, np.int8)
        window = PAPER if is_phonemic or len(np.unique(batch)) > _MOST_SIGNS else LETTERS
        groups = list(_groups(batch, len(words)))
        features, batches = Features.of(window, [batch[each] for each in groups]), []
        size = max(1, min(_BATCH, len(words) // 100))
        for places in groups:
            rows = np.stack(list(features.rows(batch[places])))
            for start in range(0, places.shape[1], size):
                some = slice(start, start + size)
                batches.append(Batch(np.ascontiguousarray(rows[:, :, some]), gold[places[:, some]]))
        weights = train(batches, features.count, scheme.count, cost, _PASSES[name])
        return cls(alphabet, name, features, weights, cost)

    @classmethod
    def restore(cls, state: State) -> Self:
        window = Window(*state.get("window", PAPER))
        grams = [state[f"grams{n + 1}"] for n in range(window.longest)]
        features, weights = (
            Features(window, state["signs"], grams),
            Weights(state["emissions"], state["transitions"]),
        )
        return cls(Alphabet.restore(state), state["scheme"], features, weights, state.get("cost"))

    def state(self) -> State:
        return {
            **self._alphabet.state(),
            "scheme": self._scheme,
            "window": self._features.window,
            "cost": self._cost,
            "signs": self._features.signs,
            **{f"grams{n}": known for n, known in enumerate(self._features.grams, 1)},
            **self._weights._asdict(),
        }

    def describe(self) -> State:
        return {
            **self._alphabet.describe(),
            "tags": list(SCHEMES[self._scheme].names[: self._weights.emissions.shape[1]]),
            "features": self._features.count,
            "cost": self._cost,
        }

    @cached_property
    def _summed(self) -> Array:
        return self._features.summed(self._weights.emissions)

    def _scores(self, codes: Array) -> Array:
        return self._features.scores(codes, self._summed)

    def syllabify(self, words: Sequence[str]) -> list[Breaks]:
        batch = pack(words)
        starts = np.zeros(len(batch), bool)
        for places in _groups(batch, _WORDS_AT_ONCE):
            tags = viterbi(self._scores(batch[places]), self._weights.transitions)
            starts[places[1:]] = SCHEMES[self._scheme].starts(tags)
        return breaks_of(batch, starts)

    def scorer(self) -> Scorer | None:
        return self._gap_scores if self._scheme == "positions" else None

    def _gap_scores(self, batch: Array) -> Array:
        gap_scores = np.zeros(len(batch), np.float32)
        for places in _groups(batch, _WORDS_AT_ONCE):
            gap_scores[places] = first_tag_scores(
                self._scores(batch[places]), self._weights.transitions
            )
        return gap_scores

    def explain(self, word: str) -> list[str]:
        codes, names = code_points(word)[:, None], SCHEMES[self._scheme].names
        tags = viterbi(self._scores(codes), self._weights.transitions)[:, 0] if word else ()
        shown = "  ".join(f"{sign} {names[tag]}" for sign, tag in zip(word, tags, strict=True))
        return [f"tags ({self._scheme}): {shown}"]
