"""How many hyphens are wrong: the model's doubts, corrected by the random sample.

In a new language the doubts may all be too low or too high (a shift of their log odds), and may
tell right from wrong better or worse than usual (a slope). The sample weighs each such pair.
"""

from typing import NamedTuple

import numpy as np

from ..text.words import Array


class Prior(NamedTuple):
    """What a shift and a slope are likely to be, before any sample."""

    shift: float
    shift_spread: float
    slope: float
    slope_spread: float


OWN_CONFIDENCE = Prior(0.05, 0.5, 0.9, 0.16)  # the default method's doubts are nearly right
NO_CONFIDENCE = Prior(-0.3, 1.1, 1.0, 0.22)  # those of a second opinion may be far off

_PIVOT = -2.5  # the log odds that a slope leaves in place
_DRAWS = 8000  # pairs of shift and slope, enough for a steady range
_TAIL_DEGREES = 3  # of Student's t, whose heavy tails let the sample overrule the model
_TAIL = 0.05  # of the chance, left out at each end of the range
_EVIDENCE = 0.8  # what a break of the sample counts for, as those of one word err together
_STEP = 0.25  # breaks whose log odds are this close are taken together


class Range(NamedTuple):
    """Wrong hyphens in 100."""

    likely: float
    low: float
    high: float


def _log_odds(doubts: Array) -> Array:
    clipped = np.clip(doubts, 1e-5, 1 - 1e-5)
    odds: Array = np.log(clipped / (1 - clipped))
    return odds


class Estimator:
    def __init__(self, prior: Prior, doubts: Array, were_wrong: Array) -> None:
        """The sample's breaks: the doubt that each was given, and what the reader found."""
        shifts, slopes = np.random.RandomState(0).standard_t(_TAIL_DEGREES, (2, _DRAWS, 1))
        self._shifts = prior.shift + prior.shift_spread * shifts
        self._slopes = np.maximum(prior.slope + prior.slope_spread * slopes, 0.1)
        chances, bins = self._chances(doubts)
        wrong, right = (
            np.bincount(bins, each, chances.shape[1]) for each in (were_wrong, ~were_wrong)
        )
        likelihoods = _EVIDENCE * (np.log(chances) @ wrong + np.log1p(-chances) @ right)
        weights = np.exp(likelihoods - likelihoods.max())
        self._weights = weights / weights.sum()

    def _chances(self, doubts: Array) -> tuple[Array, Array]:
        """For each draw, a corrected doubt for each bin; and the bin of each break."""
        steps, bins = np.unique(np.round(_log_odds(doubts) / _STEP), return_inverse=True)
        odds = _PIVOT + self._shifts + self._slopes * (steps * _STEP - _PIVOT)
        return 1 / (1 + np.exp(-np.clip(odds, -15, 15))), bins

    def corrected(self, doubts: Array) -> Array:
        chances, bins = self._chances(doubts)
        corrected: Array = (self._weights @ chances)[bins]
        return corrected

    def wrong_in_100(
        self, doubts: Array, amounts: Array, squares: Array, known_wrong: float, total: float
    ) -> Range:
        """`amounts` are how often each open break is printed, and `squares` their mean squares."""
        chances, bins = self._chances(doubts)
        sums, squared = (
            np.bincount(bins, each, chances.shape[1]) for each in (amounts, amounts**2)
        )
        means = chances @ sums + 1e-9
        spreads = chances @ np.bincount(bins, squares, chances.shape[1]) - chances**2 @ squared
        scales = spreads / means + 1e-9
        wrong = np.random.RandomState(1).gamma(means / scales, scales)
        order = np.argsort(wrong)
        ends = np.searchsorted(np.cumsum(self._weights[order]), [_TAIL, 0.5, 1 - _TAIL])
        low, likely, high = wrong[order][np.minimum(ends, _DRAWS - 1)].tolist()
        # Hyphens are wrong one by one, so the range must hold whole numbers of them.
        found = (likely, np.floor(low), np.round(high) if high < 0.5 else np.ceil(high))
        return Range(*(min(100 * (float(each) + known_wrong) / total, 100) for each in found))
