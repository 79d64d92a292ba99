"""A structured SVM: it minimises |w|²/2 + cost × the sum of the words' slacks.

A word's slack is how far its right tags fall short of beating every other tagging by their Hamming
distance. The paper solves this with cutting planes. Here each batch takes an AdaGrad step against
its worst violations, each pass ends with a proximal step for |w|², and the steps are averaged.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...support.progress import track
from ...support.translation import N_
from ...text.words import Array
from .decoding import viterbi

_STEP, _TRANSITION_STEP = 0.2, 0.006
_MOST_PASSES = 20
_WORDS_SEEN = 300_000  # a short list gets more passes


class Batch(NamedTuple):
    rows: Array  # by feature, sign and word
    tags: Array  # by sign and word


class Weights(NamedTuple):
    emissions: Array
    transitions: Array


def train(batches: Sequence[Batch], rows: int, tags: int, cost: float, passes: int = 5) -> Weights:
    emissions, transitions = (
        np.zeros((rows, tags), np.float32),
        np.zeros((tags + 1, tags + 1), np.float32),
    )
    lateness = np.zeros_like(emissions)  # what to take off for the average over all steps
    steepness = np.full(rows, 2, np.float32)
    words = sum(batch.tags.shape[1] for batch in batches)
    passes = min(max(passes, _WORDS_SEEN // words), _MOST_PASSES)
    chance, elapsed = np.random.RandomState(0), np.float32(0)
    mean_transitions, steps = np.zeros_like(transitions), passes * len(batches)
    for done in track(range(passes), N_("Training")):
        for step, index in enumerate(chance.permutation(len(batches)), done * len(batches)):
            features, gold = batches[index]
            hamming = gold[:, :, None] != np.arange(tags)
            rival = viterbi(emissions.take(features, 0).sum(0) + hamming, transitions)
            wrong, elapsed = rival != gold, np.float32(step / steps)
            used = features[:, wrong].astype(np.intp)
            np.add.at(steepness, used.ravel(), np.float32(1))
            sizes = (np.float32(_STEP) / np.sqrt(steepness.take(used))).ravel()
            for path, sign in ((gold, 1), (rival, -1)):
                cells = (used * tags + path[wrong]).ravel()
                np.add.at(emissions.ravel(), cells, sign * sizes)
                np.add.at(lateness.ravel(), cells, sign * elapsed * sizes)
                edge = np.full((1, wrong.any(0).sum()), tags)
                padded = np.concatenate([edge, path[:, wrong.any(0)], edge])
                np.add.at(
                    transitions, (padded[:-1], padded[1:]), np.float32(sign * _TRANSITION_STEP)
                )
            mean_transitions += transitions / steps
        rates = np.float32(_STEP / cost) / np.sqrt(steepness)
        for tag in range(tags):  # a column at a time, to spare memory
            shrinkage = emissions[:, tag] * (rates / (1 + rates))
            emissions[:, tag] -= shrinkage
            lateness[:, tag] -= shrinkage * elapsed
        transitions /= 1 + _TRANSITION_STEP / cost
    emissions -= lateness
    return Weights(emissions.astype(np.float16), mean_transitions)
