"""Choosing the words whose answers would teach most.

Each site is a decision between its likeliest choice and the next, such as `a-bra` against `ab-ra`.
The weights are uncertain, which is modelled as a Gaussian, so a close decision could go either way.
An answer narrows the Gaussian along the features in which those two choices differ. That settles
other decisions which differ alike, such as `a-bro` against `ab-ro`. A word is worth the variance
that its answer would take from all the close decisions in the corpus.
"""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...support.parallel import map_ahead
from ...text.words import Array
from ..protocol import Pool, Question, Stake
from .design import DesignMatrix
from .evidence import Evidence
from .weights import variance_of

_SHARED_FEATURES = 350  # the most used, whose weights are followed together; more would be slow
_ROWS_AT_ONCE = 2000  # so that their product stays in the processor's cache
_NOISE = 8 / np.pi  # the variance of a logistic choice, which no answer takes away
_FALL = 0.45  # how fast a decision stops being close as its lead grows
_LEAST_INFORMATION = 0.12  # an answer that only confirms a guess still narrows the Gaussian
_LEAST_CLOSENESS = 0.01  # even the surest decision may be wrong
_SURE_SHARE = 0.1  # the share of a sure decision's variance that a supposed answer takes away
_BY_CLOSENESS = 0.64  # and how much more of a tie's
_RARE_SHARE = 0.3  # likewise for a rare weight, where each answer counts for less
_SEEN_ONCE = 0.7  # a feature seen once in a sample stands for this much less in the whole
_SETTLING = 2.0  # how fast a word's own stake goes as words like it are answered
_SAME_GROUP = 0.3  # what is left of a word's worth when another of its group is asked


class _Decisions(NamedTuple):
    """For each site that shows in print, its likeliest choice against the next."""

    word: Array
    lead: Array  # the difference of their scores
    contrast: Array  # the difference of their shared features
    rows: Array  # for each cut: 1 if it is the likeliest, -1 if it is the next
    site: Array


class _Rare(NamedTuple):
    """The features that are not shared, each time that one is in a decision's contrast."""

    decision: Array
    feature: Array
    square: Array  # of its value
    variance: Array  # of each weight, by feature


class GaussianChooser:
    def __init__(self, evidence: Evidence, pool: Pool) -> None:
        corpus, candidates, self._minimums = pool
        self._evidence = evidence
        words = list(dict.fromkeys([*corpus, *candidates]))
        self._design = design = DesignMatrix(evidence, words)
        self._importance = np.array([corpus.get(word, 0) for word in words])
        self._welcome = np.array([candidates.get(word, 0) for word in words], float)
        self._variances = np.array(list(map(variance_of, design.names)))
        used = np.bincount(design.columns, design.values**2, len(design.names))
        shared = np.argsort(-used * self._variances, kind="stable")[:_SHARED_FEATURES]
        self._column = {design.names[number]: place for place, number in enumerate(shared)}
        self._shared = shared
        self._is_rare = ~np.isin(design.columns, shared)

    def _decisions(self, design: DesignMatrix, weights: Mapping[str, float]) -> _Decisions:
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
        lead = scores[best[kept]] - scores[second[kept]]
        best, second = np.minimum(best[kept], count), np.minimum(second[kept], count)
        rows = np.zeros(count + 1)
        rows[best], rows[second] = 1, -1
        contrast = self._contrast(design, rows, kept)
        return _Decisions(design.sites.word[kept], lead, contrast, rows[:-1], kept)

    def _contrast(self, design: DesignMatrix, signs: Array, sites: Array) -> Array:
        """A row for each of these sites: the shared features of its cuts, each times its sign."""
        columns = np.array([self._column.get(name, -1) for name in design.names], int)
        own = np.flatnonzero((columns[design.columns] >= 0) & (signs[design.rows] != 0))
        rows = np.searchsorted(sites, design.site_of)[design.rows[own]]
        contrast = np.zeros((len(sites), len(self._column)), np.float32)
        values = (design.values[own] * signs[design.rows[own]]).astype(np.float32)
        np.add.at(contrast.ravel(), rows * len(self._column) + columns[design.columns[own]], values)
        return contrast

    def _covariance(self, told: DesignMatrix, weights: Mapping[str, float]) -> Array:
        """Of the shared weights, after the answers so far."""
        known = self._decisions(told, weights)
        curvature = 0.25 / np.cosh(np.minimum(known.lead, 50) / 2) ** 2
        information = np.maximum(curvature, _LEAST_INFORMATION)
        precision = (
            np.diag(1 / self._variances[self._shared])
            + (known.contrast.T * information) @ known.contrast
        )
        return np.linalg.inv(precision).astype(np.float32)

    def _rare_features(self, told: DesignMatrix, decisions: _Decisions) -> _Rare:
        design = self._design
        rare = self._is_rare & (decisions.rows[design.rows] != 0)
        times = np.bincount(told.columns, minlength=len(told.names)).tolist()
        seen = design.vector(dict(zip(told.names, times, strict=True)))
        variances = 1 / (1 / self._variances + _LEAST_INFORMATION * 2 * seen)
        owners = np.searchsorted(decisions.site, design.site_of[design.rows[rare]])
        features = design.columns[rare]
        return _Rare(owners, features, design.values[rare] ** 2, variances)

    def choose(
        self,
        weights: Mapping[str, float],
        answered: Sequence[str],
        count: int,
        barred: Collection[str] = (),
        stakes: Mapping[str, Stake] | None = None,
    ) -> list[Question]:
        words, told = self._design.words, DesignMatrix(self._evidence, answered)
        excluded = {*answered, *barred}
        welcome = self._welcome * [word not in excluded for word in words]
        decisions = self._decisions(self._design, weights)
        covariance, rare = self._covariance(told, weights), self._rare_features(told, decisions)
        outlook = _Outlook(decisions, covariance, rare, self._importance, welcome > 0)
        own = [(stakes or {}).get(word, Stake(0, word)) for word in words]
        own_gains = np.array([each.gain for each in own])
        groups = np.unique([each.group for each in own], return_inverse=True)[1]
        chosen: list[Question] = []
        while len(chosen) < count and welcome.any():
            if chosen:
                outlook.suppose_answered(words.index(chosen[-1].word))
            gains = outlook.gains() + own_gains * outlook.unsettled()
            best = int(np.argmax(np.where(welcome > 0, welcome * gains, -1)))
            chosen.append(Question(words[best], float(gains[best])))
            welcome[groups == groups[best]] *= _SAME_GROUP
            welcome[best] = 0
        return chosen


def _quadratic_forms(rows: Array, matrix: Array) -> Array:
    """row @ matrix @ row for each row, in parts that two threads share."""
    parts = np.array_split(rows, len(rows) // _ROWS_AT_ONCE + 1)
    forms = map_ahead(lambda part: np.einsum("ij,ij->i", part @ matrix, part), parts, threads=2)
    return np.concatenate([*forms])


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
        contrast = decisions.contrast
        variance = _NOISE + _quadratic_forms(contrast, covariance)
        variance = variance + np.bincount(
            rare.decision, rare.square * rare.variance[rare.feature], len(contrast)
        )
        closeness = np.exp(-_FALL * decisions.lead**2 / variance) + _LEAST_CLOSENESS
        weight = importance[decisions.word]
        stake = (closeness * weight / np.sqrt(variance) / (weight.sum() or 1)).astype(np.float32)
        # A move m of the weights is worth m @ _worth @ m to the corpus.
        weighted = contrast[stake > 0] * np.sqrt(stake[stake > 0, None])
        self._worth, self._covariance = weighted.T @ weighted, covariance

        asked = np.flatnonzero(is_candidate[decisions.word])
        self._words, self._contrast = len(is_candidate), contrast[asked]
        self._word_of, self._closeness = decisions.word[asked], closeness[asked]
        self._variance = self._first_variance = variance[asked]
        # Answering a decision moves the weights by its contrast @ covariance.
        self._gain = _quadratic_forms(self._contrast, covariance @ self._worth @ covariance)
        # A rare weight is taken to move by itself, and is worth the stakes that it has a part in.
        stakes = rare.square * stake[rare.decision]
        worths = np.bincount(rare.feature, stakes)[rare.feature] - _SEEN_ONCE * stakes
        own = np.flatnonzero(is_candidate[decisions.word[rare.decision]])
        places = np.searchsorted(asked, rare.decision[own])
        self._rare = _Rare(places, rare.feature[own], rare.square[own], rare.variance)
        self._rare_worth = worths[own]

    def _by_word(self, values: Array) -> Array:
        return np.bincount(self._word_of, values * self._closeness, self._words)

    def gains(self) -> Array:
        rare = self._rare
        gains = rare.square * rare.variance[rare.feature] ** 2 * self._rare_worth
        by_rare = np.bincount(rare.decision, gains, len(self._gain))
        return self._by_word((self._gain + by_rare) / self._variance)

    def unsettled(self) -> Array:
        """For each word, the share of its variance that the supposed answers leave."""
        left = (self._variance / self._first_variance) ** _SETTLING
        # A word with no close decision keeps all of its stake.
        weighted: Array = self._by_word(left) + _LEAST_CLOSENESS
        return weighted / (self._by_word(np.ones(len(left))) + _LEAST_CLOSENESS)

    def suppose_answered(self, word: int) -> None:
        """Take away what its answer will teach, whichever way it goes: a Kalman filter's step."""
        places, before = np.flatnonzero(self._word_of == word), self._covariance
        moves, rare = np.zeros((len(before), len(places)), np.float32), self._rare
        for number, place in enumerate(places):
            contrast, earlier = self._contrast[place], self._contrast[place] @ moves
            variance = max(self._variance[place] - earlier @ earlier, _NOISE)
            share = _SURE_SHARE + _BY_CLOSENESS * self._closeness[place]
            moves[:, number] = (before @ contrast - moves @ earlier) * np.sqrt(share / variance)
            taught = rare.feature[rare.decision == place]
            rare.variance[taught] /= 1 + _RARE_SHARE * (1 + rare.variance[taught])
        self._covariance = before - moves @ moves.T
        worth = self._worth @ moves
        # One product for all of the word's decisions, since this is where the time goes.
        overlaps, losses = np.hsplit(self._contrast @ np.hstack([moves, before @ worth]), 2)
        # Each decision's move m becomes m - overlaps @ moves.T; this is what m @ _worth @ m loses.
        self._gain += np.einsum("ij,ij->i", overlaps, overlaps @ (moves.T @ worth) - 2 * losses)
        self._variance = np.maximum(self._variance - (overlaps**2).sum(1), _NOISE)
