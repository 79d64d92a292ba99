"""Fitting a conditional logit: of each site's choices, the right one should be likely."""

from collections.abc import Callable, Mapping

import numpy as np

from ...text.spelling import Breaks, Minimums
from ...text.words import Array
from .design import DesignMatrix

_MEMORY = 12  # steps that L-BFGS remembers, a usual number


class Answers:
    """What examples say of each site. `slip` is the chance that one of them is mistaken."""

    def __init__(
        self,
        design: DesignMatrix,
        examples: Mapping[str, Breaks],
        minimums: Minimums,
        slip: float = 0,
    ) -> None:
        self.design, self._slip = design, slip
        visible, marked = design.visible(minimums), design.marked(examples)
        self.shows = design.by_site(visible) > 0
        self.unbroken = design.by_site(marked) == 0
        # A cut nearer the word's edges than the minimums would not have been marked.
        self._right = marked | (self.unbroken[design.site_of] & ~visible)

    def likelihoods(self, chances: Array) -> Array:
        by_site = self.design.by_site
        likelihoods: Array = by_site(chances * self._right) + self.unbroken * (1 - by_site(chances))
        return np.maximum(likelihoods, 1e-12)

    def loss(self, weights: Array) -> tuple[float, Array]:
        """The negative log likelihood, and its gradient."""
        chances = self.design.chances(weights)
        likely = self.likelihoods(chances)
        observed = likely + self._slip
        pull = (self._right - likely[self.design.site_of]) / observed[self.design.site_of]
        return -float(np.log(observed).sum()), -self.design.totals(chances * pull)


def fit(answers: Answers, prior: Array, variances: Array) -> Array:
    """The likeliest weights, each held to its prior by a Gaussian of the given variance."""
    spread = np.sqrt(variances)

    def objective(moves: Array) -> tuple[float, Array]:
        loss, slope = answers.loss(prior + spread * moves)
        return loss + float(moves @ moves) / 2, slope * spread + moves

    weights: Array = prior + spread * minimise(objective, np.zeros(len(prior)))
    return weights


def minimise(
    objective: Callable[[Array], tuple[float, Array]], point: Array, rounds: int = 100
) -> Array:
    """L-BFGS. SciPy has it, but would triple the size of an installation."""
    value, slope = objective(point)
    history: list[tuple[Array, Array]] = []
    for _ in range(rounds):
        direction, shares = -slope, []
        for step, change in reversed(history):
            shares.append(step @ direction / (step @ change))
            direction = direction - shares[-1] * change
        step, change = history[-1] if history else (slope, slope * (1 + np.linalg.norm(slope)))
        direction = direction * (step @ change) / (change @ change + 1e-30)
        for (step, change), share in zip(history, reversed(shares), strict=True):
            direction = direction + step * (share - change @ direction / (step @ change))
        for _ in range(30):
            new_value, new_slope = objective(point + direction)
            if new_value <= value + 1e-4 * (slope @ direction):
                break
            direction = direction / 2
        if direction @ (new_slope - slope) > 1e-12:
            history = [*history[1 - _MEMORY :], (direction, new_slope - slope)]
        is_done = value - new_value < 1e-6 * (1 + abs(value))
        point, value, slope = point + direction, new_value, new_slope
        if is_done:
            break
    return point
