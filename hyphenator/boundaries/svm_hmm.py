"""Bartlett, Kondrak and Cherry (2009), section 5: a max-margin tagger.

The paper solves the structured SVM with cutting planes. This minimises the same hinge loss by
averaged subgradient steps, which needs no quadratic solver.
"""

import random
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import compress
from typing import Self

import numpy as np

from ..alphabet.letters import Alphabet
from ..support.progress import track
from ..text.spelling import Breaks, pieces
from ..text.words import Array, code_points
from .protocol import State, Syllabifier, TrainingData
from .supervision import alphabet_of, whole_examples
from .tagging import SCHEMES, TAG_COUNT

_REACH = 4  # on either side, for a window of nine
_GRAMS = (1, 2, 3, 4)
_EDGE = TAG_COUNT  # the row and column of the word's edge among the transitions
_STEP = 0.05
_BATCH = 64
_EPOCHS = 20


def _by_length(words: Sequence[str]) -> dict[int, list[int]]:
    groups = defaultdict(list)
    for index, word in enumerate(words):
        groups[len(word)].append(index)
    return groups


def viterbi(emissions: Array, transitions: Array) -> Array:
    """The best tags for each of many words of one length."""
    scores = np.ascontiguousarray(emissions.transpose(1, 2, 0))  # words last, for speed
    inner = transitions[:_EDGE, :_EDGE]
    best = [scores[0] + transitions[_EDGE, :_EDGE, None]]
    for here in scores[1:]:
        best.append((best[-1][:, None] + inner[:, :, None]).max(0) + here)
    tags = [(best.pop() + transitions[:_EDGE, _EDGE, None]).argmax(0)]
    while best:
        tags.append((best.pop() + inner[:, tags[-1]]).argmax(0))
    return np.stack(tags[::-1], 1)


class _Features:
    """An n-gram has one row of weights for each of its places in the window."""

    def __init__(self, signs: Array, grams: Sequence[Array]) -> None:
        self.signs, self.grams = signs, list(grams)
        # Entry 0 of each length stands for every unknown n-gram.
        sizes = [(len(known) + 1) * _places(n) for n, known in zip(_GRAMS, grams, strict=False)]
        self._first_rows = np.cumsum([0, *sizes])
        self.count = int(self._first_rows[-1])

    def keys(self, words: Sequence[str]) -> Iterator[Array]:
        """For each n, a number for the n-gram at each place of each padded word."""
        codes = code_points("".join(words)).reshape(len(words), -1)
        symbols = np.pad(_numbers(self.signs, codes) + 1, ((0, 0), (_REACH, _REACH)))
        keys = symbols
        for n in _GRAMS:
            yield keys
            keys = keys[:, :-1] * (len(self.signs) + 2) + symbols[:, n:]

    def rows(self, words: Sequence[str]) -> Array:
        """The rows that each sign of each word uses: features, then words, then signs."""
        length, rows = len(words[0]), []
        for n, known, first, keys in zip(
            _GRAMS, self.grams, self._first_rows, self.keys(words), strict=False
        ):
            starts = (first + _numbers(known, keys) * _places(n)).astype(np.int32)
            rows += [starts[:, place : place + length] + place for place in range(_places(n))]
        return np.stack(rows)


def _places(n: int) -> int:
    return 2 * _REACH + 2 - n


def _numbers(known: Array, keys: Array) -> Array:
    places = np.minimum(np.searchsorted(known, keys), len(known) - 1)
    return np.where(known[places] == keys, places + 1, 0)


def _train(batches: list[tuple[Array, Array]], rows: int) -> tuple[Array, Array]:
    """Both tables lie in one array: the emissions' weights, then the transitions'."""
    split = rows * _EDGE
    weights = np.zeros(split + (_EDGE + 1) ** 2, np.float32)
    lateness = np.zeros_like(weights)  # what to take off for the average over all steps
    emissions, transitions = (
        weights[:split].reshape(rows, _EDGE),
        weights[split:].reshape(_EDGE + 1, -1),
    )
    chance, steps = np.random.RandomState(0), _EPOCHS * len(batches)
    for epoch in track(range(_EPOCHS), "Training"):
        for step, index in enumerate(chance.permutation(len(batches)), epoch * len(batches)):
            features, gold = batches[index]
            hamming = gold[:, :, None] != np.arange(_EDGE)
            rival = viterbi(emissions.take(features, 0).sum(0) + hamming, transitions)
            wrong = rival != gold
            used = features[:, wrong].astype(np.intp) * _EDGE
            for tags, change in ((gold, _STEP), (rival, -_STEP)):
                path = np.pad(tags[wrong.any(1)], ((0, 0), (1, 1)), constant_values=_EDGE)
                pairs = split + path[:, :-1] * (_EDGE + 1) + path[:, 1:]
                cells = np.concatenate([(used + tags[wrong]).ravel(), pairs.ravel()])
                np.add.at(weights, cells, np.float32(change))
                np.add.at(lateness, cells, np.float32(change * step / steps))
    weights -= lateness
    return emissions.astype(np.float16), transitions.copy()


class SvmHmm(Syllabifier):
    LEARNS_FROM_EXAMPLES = True

    def __init__(
        self,
        alphabet: Alphabet,
        scheme: str,
        features: _Features,
        emissions: Array,
        transitions: Array,
    ) -> None:
        self._alphabet, self._scheme, self._features = alphabet, scheme, features
        self._emissions, self._transitions = emissions.astype(np.float32), transitions

    @classmethod
    def learn(cls, data: TrainingData) -> Self:
        alphabet = alphabet_of(data)
        return cls.trained(whole_examples(data, alphabet.vowel_set, "svm-hmm"), alphabet, data)

    @classmethod
    def trained(
        cls, examples: Mapping[str, Breaks], alphabet: Alphabet, data: TrainingData
    ) -> Self:
        scheme = "constituents" if data.symbols else "positions"
        tags_of = SCHEMES[scheme].tags
        words = sorted(examples)
        random.Random(0).shuffle(words)
        groups = [
            [words[index] for index in group] for _, group in sorted(_by_length(words).items())
        ]
        signs = np.unique(code_points("".join(words)))
        keys = zip(*(_Features(signs, ()).keys(group) for group in groups), strict=True)
        features = _Features(
            signs, [np.unique(np.concatenate([each.ravel() for each in some])) for some in keys]
        )
        batches = []
        size = max(1, min(_BATCH, len(words) // 300))
        for group in groups:
            rows = features.rows(group)
            tags = np.array(
                [
                    [
                        tag
                        for part in pieces(word, examples[word])
                        for tag in tags_of(part, alphabet.vowel_set)
                    ]
                    for word in group
                ]
            )
            batches += [
                (rows[:, n : n + size], tags[n : n + size]) for n in range(0, len(group), size)
            ]
        return cls(alphabet, scheme, features, *_train(batches, features.count))

    @classmethod
    def restore(cls, state: State) -> Self:
        features = _Features(state["signs"], [state[f"grams{n}"] for n in _GRAMS])
        return cls(
            Alphabet.restore(state),
            state["scheme"],
            features,
            state["emissions"],
            state["transitions"],
        )

    def state(self) -> State:
        return {
            **self._alphabet.state(),
            "scheme": self._scheme,
            "signs": self._features.signs,
            **{f"grams{n}": known for n, known in zip(_GRAMS, self._features.grams, strict=True)},
            "emissions": self._emissions.astype(np.float16),
            "transitions": self._transitions,
        }

    def describe(self) -> State:
        return {
            **self._alphabet.describe(),
            "tags": list(SCHEMES[self._scheme].names),
            "features": self._features.count,
        }

    def _tags(self, words: Sequence[str]) -> Array:
        scores = sum(self._emissions.take(rows, 0) for rows in self._features.rows(words))
        return viterbi(np.asarray(scores), self._transitions)

    def syllabify(self, words: Sequence[str]) -> list[Breaks]:
        answers: list[Breaks] = [()] * len(words)
        for length, group in _by_length(words).items():
            if length > 1:
                starts = (
                    SCHEMES[self._scheme]
                    .starts(self._tags([words[index] for index in group]))
                    .tolist()
                )
                for index, row in zip(group, starts, strict=True):
                    answers[index] = tuple(compress(range(1, length), row))
        return answers

    def explain(self, word: str) -> list[str]:
        tags = self._tags([word])[0] if word else ()
        return [
            f"tags ({self._scheme}): "
            + "  ".join(
                f"{sign} {SCHEMES[self._scheme].names[tag]}"
                for sign, tag in zip(word, tags, strict=True)
            )
        ]
