"""What the patterns should do at each gap of a batch."""

from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np

from ..text.substrings import ranges
from ..text.words import Array
from .batch import SEPARATOR

UNIT = 16  # the weight of a usual gap. Whole numbers add up several times faster than others


def in_units(weights: Array) -> Array:
    units: Array = np.clip(weights * UNIT + 0.5, 1, 255).astype(np.uint8)
    return units


class Reach(NamedTuple):
    """For each gap, the characters that a pattern must span on each side to add a break there.

    It must hold both nuclei, or it could leave a piece with none: 2 and 3 in `ex|tra`.
    """

    before: Array
    after: Array
    open_before: Array  # for an open pattern: 0, or 1 if a vowel follows the gap at once


@dataclass(frozen=True)
class Targets:
    batch: Array
    wanted: Array  # a mask of the gaps that break
    counted: Array  # gaps that matter at all
    binding: Array  # gaps that must come out right; the others only guide the choice
    weights: Array | None = None  # `in_units`, if the gaps do not all count alike
    reach: Reach | None = None
    required: Array | None = None  # a pattern must hold one of these characters, after its first

    def weights_at(self, gaps: Array) -> Array:
        return np.full(len(gaps), UNIT, np.uint8) if self.weights is None else self.weights[gaps]

    def words_with(self, gaps: Array) -> Array:
        """The places of the words that have these gaps, which make a batch again."""
        edges = np.flatnonzero(self.batch == SEPARATOR)
        words = np.unique(np.searchsorted(edges, gaps))
        return np.append(0, ranges(edges[words - 1] + 1, edges[words] + 1))

    def at(self, places: Array) -> Self:
        def taken(values: Array | None) -> Array | None:
            return None if values is None else values.take(places)

        return type(self)(
            self.batch.take(places),
            self.wanted.take(places),
            self.counted.take(places),
            self.binding.take(places),
            taken(self.weights),
            self.reach and Reach._make(each.take(places) for each in self.reach),
            taken(self.required),
        )
