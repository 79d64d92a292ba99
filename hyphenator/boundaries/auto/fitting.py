"""Fitting a conditional logit: of each site's candidates, the right ones should be likely."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from .clusters import Features

_MOMENTUM = 0.9


class Observation(NamedTuple):
    candidates: Sequence[Features]
    acceptable: Sequence[bool]


def fit(
    observations: Iterable[Observation],
    prior: Mapping[str, float],
    variance: Callable[[str], float],
    rounds: int = 300,
) -> dict[str, float]:
    """The likeliest weights, each held to its prior by a Gaussian of the given variance."""
    numbers: dict[str, int] = {}
    entries: list[tuple[int, int, float]] = []
    acceptable: list[bool] = []
    site_of: list[int] = []
    for site, observation in enumerate(observations):
        for features, is_right in zip(*observation, strict=True):
            row = len(acceptable)
            entries += [
                (row, numbers.setdefault(name, len(numbers)), value)
                for name, value in features.items()
                if value
            ]
            acceptable.append(is_right)
            site_of.append(site)
    if not entries:
        return dict(prior)
    rows, columns, values = map(np.array, zip(*entries, strict=True))
    sites, right = np.array(site_of), np.array(acceptable)
    start = np.array([prior.get(name, 0.0) for name in numbers])
    variances = np.array([variance(name) for name in numbers])
    weights, velocity = start.copy(), np.zeros(len(start))
    steepest = np.full(len(start), 1e-8)
    for _ in range(rounds):
        scores = np.bincount(rows, values * weights[columns], len(right))
        odds = np.exp(np.clip(scores, -50, 50))
        expected = odds / np.bincount(sites, odds)[sites]
        observed = odds * right / np.bincount(sites, odds * right)[sites]
        slope = np.bincount(columns, values * (observed - expected)[rows], len(start))
        slope -= (weights - start) / variances
        # AdaGrad with momentum, since the features differ widely in scale and in frequency.
        steepest += slope**2
        velocity = _MOMENTUM * velocity + 0.1 * slope / np.sqrt(steepest)
        weights += velocity
    return {**prior, **dict(zip(numbers, np.round(weights, 3).tolist(), strict=True))}
