"""Choosing the words whose answers would teach most.

The weights are taken as a Gaussian. An answer narrows it, and a word is worth the doubt that this
would take from all the close decisions in the corpus.
"""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...text.words import Array
from ..protocol import Pool, Question, Stake
from .design import Design
from .evidence import Evidence
from .weights import variance_of

_SHARED_FEATURES = 350  # whose weights are followed together; the rarer ones count singly
_NOISE = 8 / np.pi  # the variance of a logistic choice
# How fast a decision stops being close as its margin grows, and how close the surest one is.
_FALL, _FLOOR = 0.45, 0.01
_LEAST_LESSON = 0.12  # an answer that only confirms a guess still narrows the doubt
# The share of a decision's doubt that an answer to come takes away.
_SUREST_LESSON, _BY_CLOSENESS, _BEST_LESSON = 0.1, 0.64, 0.8
_RARE_LESSON = 0.3
_SEEN_ONCE = 0.7  # a feature seen once in a sample stands for this much less in the whole
_SETTLING = 2.0  # how fast a word's own doubt goes as words like it are answered
_SAME_DOUBT = 0.3  # what is left of a word's worth when another with its doubt is asked


class _Decisions(NamedTuple):
    """For each site that shows in print, its likeliest choice against the next."""

    word: Array
    margin: Array
    contrast: Array  # in the shared features
    rows: Array  # 1 for each likeliest cut, and -1 for each next
    site: Array


class _Rare(NamedTuple):
    """The rare features, as entries of each decision's contrast."""

    owner: Array
    feature: Array
    squares: Array
    variance: Array  # one for each feature


class GaussianChooser:
    def __init__(self, evidence: Evidence, pool: Pool) -> None:
        corpus, candidates, self._minimums = pool
        self._evidence = evidence
        words = list(dict.fromkeys([*corpus, *candidates]))
        self._design = design = Design(evidence, words)
        self._importance = np.array([corpus.get(word, 0) for word in words])
        self._welcome = np.array([candidates.get(word, 0) for word in words], float)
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

    def _covariance(self, told: Design, weights: Mapping[str, float]) -> Array:
        """Of the shared weights, after the answers so far."""
        known = self._decisions(told, self._dense(told), weights)
        curvature = 0.25 / np.cosh(np.minimum(known.margin, 50) / 2) ** 2
        lessons = np.maximum(curvature, _LEAST_LESSON)
        precision = (
            np.diag(1 / self._variances[self._shared])
            + (known.contrast.T * lessons) @ known.contrast
        )
        return np.linalg.inv(precision).astype(np.float32)

    def _rare_features(self, told: Design, decisions: _Decisions) -> _Rare:
        design = self._design
        decision_of = np.full(len(design.sites.sizes), -1)
        decision_of[decisions.site] = np.arange(len(decisions.site))
        rare = self._is_rare & (decisions.rows[design.rows] != 0)
        times = np.bincount(told.columns, minlength=len(told.names)).tolist()
        seen = design.vector(dict(zip(told.names, times, strict=True)))
        return _Rare(
            decision_of[design.site_of[design.rows[rare]]],
            design.columns[rare],
            design.values[rare] ** 2,
            1 / (1 / self._variances + _LEAST_LESSON * 2 * seen),
        )

    def choose(
        self,
        weights: Mapping[str, float],
        answered: Sequence[str],
        count: int,
        barred: Collection[str] = (),
        stakes: Mapping[str, Stake] | None = None,
    ) -> list[Question]:
        words, told = self._design.words, Design(self._evidence, answered)
        excluded = {*answered, *barred}
        welcome = self._welcome * [word not in excluded for word in words]
        decisions = self._decisions(self._design, self._table, weights)
        outlook = _Outlook(
            decisions,
            self._covariance(told, weights),
            self._rare_features(told, decisions),
            self._importance,
            welcome > 0,
        )
        own = [(stakes or {}).get(word, Stake(0, word)) for word in words]
        own_gains, groups = (
            np.array([each.gain for each in own]),
            np.array([each.doubt for each in own]),
        )
        chosen: list[Question] = []
        while len(chosen) < count and welcome.any():
            if chosen:
                outlook.suppose_answered(words.index(chosen[-1].word))
            gains = outlook.gains() + own_gains * outlook.unsettled()
            best = int(np.argmax(np.where(welcome > 0, welcome * gains, -1)))
            chosen.append(Question(words[best], float(gains[best])))
            welcome[groups == groups[best]] *= _SAME_DOUBT
            welcome[best] = 0
        return chosen


class _Outlook:
    """What each candidate's answer would teach, after those that were chosen before it."""

    def __init__(
        self,
        decisions: _Decisions,
        covariance: Array,
        rare: _Rare,
        importance: Array,
        is_candidate: Array,
    ) -> None:
        count, pull = len(decisions.site), decisions.contrast @ covariance
        own_doubt = np.bincount(rare.owner, rare.squares * rare.variance[rare.feature], count)
        doubt = _NOISE + np.einsum("ij,ij->i", pull, decisions.contrast) + own_doubt
        closeness = np.exp(-_FALL * decisions.margin**2 / doubt) + _FLOOR
        weight = importance[decisions.word]
        stake = (closeness * weight / np.sqrt(doubt) / (weight.sum() or 1)).astype(np.float32)
        self._at_stake = (decisions.contrast.T * stake) @ decisions.contrast
        staked = rare.squares * stake[rare.owner]
        totals = np.bincount(rare.feature, staked, len(rare.variance))
        self._rare, self._rare_stake = rare, totals[rare.feature] - _SEEN_ONCE * staked

        self._asked = asked = np.flatnonzero(is_candidate[decisions.word])
        self._words, self._decisions = len(is_candidate), count
        self._pull, self._contrast = pull[asked], decisions.contrast[asked]
        self._word_of, self._closeness = decisions.word[asked], closeness[asked]
        self._doubt = self._first_doubt = doubt[asked]
        self._shared_gain = np.einsum("ij,ij->i", self._pull @ self._at_stake, self._pull)

    def _by_word(self, values: Array) -> Array:
        return np.bincount(self._word_of, values, self._words)

    def _of_rare(self, values: Array) -> Array:
        return np.bincount(self._rare.owner, self._rare.squares * values, self._decisions)[
            self._asked
        ]

    def gains(self) -> Array:
        rare_gain = self._of_rare(self._rare.variance[self._rare.feature] ** 2 * self._rare_stake)
        return self._by_word((self._shared_gain + rare_gain) * self._closeness / self._doubt)

    def unsettled(self) -> Array:
        """For each word, the share of its doubt that the supposed answers leave."""
        left = (self._doubt / self._first_doubt) ** _SETTLING
        weighted: Array = self._by_word(self._closeness * left) + _FLOOR
        return weighted / (self._by_word(self._closeness) + _FLOOR)

    def suppose_answered(self, word: int) -> None:
        """Take away what its answer will teach, whichever way it goes."""
        rare = self._rare
        for place in np.flatnonzero(self._word_of == word):
            lesson = min(_SUREST_LESSON + _BY_CLOSENESS * self._closeness[place], _BEST_LESSON)
            direction = self._pull[place].copy()
            overlap, staked = self._contrast @ direction, self._at_stake @ direction
            step = (lesson / self._doubt[place] * overlap).astype(np.float32)
            self._shared_gain += step * (step * (direction @ staked) - 2 * (self._pull @ staked))
            self._pull -= np.outer(step, direction)
            self._doubt = np.maximum(self._doubt - step * overlap, _NOISE)
            taught = rare.feature[rare.owner == self._asked[place]]
            rare.variance[taught] /= 1 + _RARE_LESSON * (1 + rare.variance[taught])
