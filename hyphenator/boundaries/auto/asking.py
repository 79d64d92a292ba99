"""Choosing the words whose answers would teach most.

The weights are taken as a Gaussian. An answer narrows it, and a word is worth the doubt that this
would take from all the close decisions in the corpus.
"""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...text.spelling import Minimums
from ...text.words import Array
from .design import Design
from .evidence import Evidence
from .weights import variance_of

_SHARED_FEATURES = 350  # whose weights are followed together; the rarer ones count singly
_NOISE = 8 / np.pi  # the variance of a logistic choice
# How fast a decision stops being close as its margin grows, and how close the surest one is.
_FALL, _FLOOR = 0.45, 0.01
_LEAST_LESSON = 0.12  # an answer that only confirms a guess still narrows the doubt


class _Decisions(NamedTuple):
    """For each site that shows in print, its likeliest choice against the next."""

    word: Array
    margin: Array
    contrast: Array  # in the shared features
    rows: Array  # 1 for each likeliest cut, and -1 for each next
    site: Array


class Question(NamedTuple):
    word: str
    gain: float  # roughly the share of the corpus's decisions that its answer would mend


class Chooser:
    def __init__(
        self,
        evidence: Evidence,
        corpus: Sequence[str],
        candidates: Mapping[str, float],
        minimums: Minimums,
    ) -> None:
        """`corpus` is a sample of it. Each candidate comes with how welcome a question it is."""
        self._evidence, self._minimums = evidence, minimums
        words = list(dict.fromkeys([*corpus, *candidates]))
        self._design = design = Design(evidence, words)
        self._in_corpus = np.arange(len(words)) < len(corpus)
        self._welcome = np.array([candidates.get(word, 0) for word in words])
        self._variances = np.array(list(map(variance_of, design.names)))
        used = np.bincount(design.columns, design.values**2, len(design.names))
        shared = np.argsort(-used * self._variances, kind="stable")[:_SHARED_FEATURES]
        self._column = {design.names[number]: place for place, number in enumerate(shared)}
        self._shared = shared
        self._table = self._dense(design)
        self._is_rare = ~np.isin(design.columns, shared)

    def _dense(self, design: Design) -> Array:
        """A last row of zeros stands for no break."""
        columns = np.array([self._column.get(name, -1) for name in design.names], int)[
            design.columns
        ]
        table = np.zeros((len(design.site_of) + 1, len(self._column)), np.float32)
        table[design.rows[columns >= 0], columns[columns >= 0]] = design.values[columns >= 0]
        return table

    def _decisions(self, design: Design, table: Array, weights: Mapping[str, float]) -> _Decisions:
        count, visible = len(design.site_of), design.visible(self._minimums)
        sites = np.arange(len(design.sites.sizes))
        scores = np.append(design.scores(design.vector(weights)), np.zeros(len(sites)))
        owner = np.append(design.site_of, sites)
        shows = np.append(visible, np.zeros(len(sites), bool))
        starts = design.sites.first_cut + sites
        best = np.lexsort((-scores, owner))[starts]
        # Two choices that both leave no mark cannot be told apart.
        rivals = np.where(shows | shows[best][owner], scores, -np.inf)
        rivals[best] = -np.inf
        second = np.lexsort((-rivals, owner))[starts]
        kept = np.flatnonzero(np.isfinite(rivals[second]))
        margin = scores[best[kept]] - scores[second[kept]]
        best, second = np.minimum(best[kept], count), np.minimum(second[kept], count)
        rows = np.zeros(count + 1)
        rows[best], rows[second] = 1, -1
        return _Decisions(
            design.sites.word[kept], margin, table[best] - table[second], rows[:-1], kept
        )

    def choose(
        self,
        weights: Mapping[str, float],
        answered: Sequence[str],
        count: int,
        barred: Collection[str] = (),
    ) -> list[Question]:
        design, told = self._design, Design(self._evidence, answered)
        known = self._decisions(told, self._dense(told), weights)
        lessons = np.maximum(0.25 / np.cosh(np.minimum(known.margin, 50) / 2) ** 2, _LEAST_LESSON)
        precision = (
            np.diag(1 / self._variances[self._shared])
            + (known.contrast.T * lessons) @ known.contrast
        )
        covariance = np.linalg.inv(precision).astype(np.float32)
        open_ = self._decisions(design, self._table, weights)
        pull = open_.contrast @ covariance

        # The rare features, as entries of each decision's contrast.
        decision_of = np.full(len(design.sites.sizes), -1)
        decision_of[open_.site] = np.arange(len(open_.site))
        rare = self._is_rare & (open_.rows[design.rows] != 0)
        owner, feature = decision_of[design.site_of[design.rows[rare]]], design.columns[rare]
        squares = design.values[rare] ** 2
        seen = dict(
            zip(
                told.names,
                np.bincount(told.columns, minlength=len(told.names)).tolist(),
                strict=True,
            )
        )
        rare_variance = 1 / (1 / self._variances + _LEAST_LESSON * 2 * design.vector(seen))

        own_doubt = np.bincount(owner, squares * rare_variance[feature], len(open_.site))
        doubt = _NOISE + np.einsum("ij,ij->i", pull, open_.contrast) + own_doubt
        closeness = np.exp(-_FALL * open_.margin**2 / doubt) + _FLOOR
        in_corpus = self._in_corpus[open_.word]
        stake = (closeness * in_corpus / np.sqrt(doubt) / max(in_corpus.sum(), 1)).astype(
            np.float32
        )
        at_stake = (open_.contrast.T * stake) @ open_.contrast
        # A feature seen once in a sample stands for less than that in the whole.
        rare_stake = np.bincount(feature, squares * stake[owner], len(design.names))
        rare_stake = rare_stake[feature] - 0.7 * squares * stake[owner]

        excluded = {*answered, *barred}
        welcome = self._welcome * [word not in excluded for word in design.words]
        asked = np.flatnonzero(welcome[open_.word] > 0)
        pull, contrast, word_of = pull[asked], open_.contrast[asked], open_.word[asked]
        shared_gain = np.einsum("ij,ij->i", pull @ at_stake, pull)
        doubt, closeness = doubt[asked], closeness[asked]
        chosen: list[Question] = []
        while len(chosen) < count and welcome.any():
            rare_gain = np.bincount(
                owner, squares * rare_variance[feature] ** 2 * rare_stake, len(open_.site)
            )[asked]
            gains = np.bincount(
                word_of, (shared_gain + rare_gain) * closeness / doubt, len(welcome)
            )
            best = int(np.argmax(np.where(welcome > 0, welcome * gains, -1)))
            chosen.append(Question(design.words[best], float(gains[best])))
            welcome[best] = 0
            for place in np.flatnonzero(word_of == best) if len(chosen) < count else ():
                # What the answer will teach, whichever way it goes.
                learned = min(0.64 * closeness[place] + 0.1, 0.8) / doubt[place]
                direction = pull[place].copy()
                overlap, staked = contrast @ direction, at_stake @ direction
                step = (learned * overlap).astype(np.float32)
                shared_gain += step * (step * (direction @ staked) - 2 * (pull @ staked))
                pull -= np.outer(step, direction)
                doubt = np.maximum(doubt - step * overlap, _NOISE)
                taught = feature[owner == asked[place]]
                rare_variance[taught] /= 1.3 + 0.3 * rare_variance[taught]
        return chosen
