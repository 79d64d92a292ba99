"""Choosing one level's patterns: a greedy set cover of the gaps that are still wrong."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..text.words import Array
from .windows import Windows

_PROHIBITIVE = 1e9


class Reach(NamedTuple):
    """For each gap, the signs that an odd pattern must span on each side."""

    before: Array
    after: Array


@dataclass(frozen=True)
class Targets:
    """A batch of words and, as masks over its gaps, what the patterns should do there."""

    batch: Array
    wanted: Array
    counted: Array  # gaps that matter at all
    binding: Array  # gaps that must come out right; the others only guide the choice
    required: Array | None = None  # if given, a pattern holds one of these signs, and not first
    reach: Reach | None = None
    weights: Array | None = None  # how much each gap counts, if not all alike
    long_until: int | None = None  # if given, long patterns heed only the words before this place


@dataclass(frozen=True)
class Level:
    number: int
    longest: int
    harm_weight: float  # mended gaps that a pattern needs for each one it spoils
    least_gains: tuple[float, ...]
    exact: bool = False  # go on until every binding gap is mended, spoiling none


class _Shape(NamedTuple):
    length: int
    before: int  # the signs before the gap


class _Harm(NamedTuple):
    """Of the windows of one shape that could be worth a pattern."""

    windows: Array  # sorted
    spoiled: Array  # for each, the weight of the right gaps that it would turn
    gaps: Array  # those gaps, among which any longer window finds its own


class Cover:
    """Patterns that mend many gaps come before those that mend few, and short before long."""

    def __init__(self, windows: Windows, level: Level, targets: Targets, movable: Array) -> None:
        self._windows, self._level, self._binding = windows, level, targets.binding
        self._required = None if targets.required is None else np.cumsum(targets.required)
        self._reach = targets.reach if level.number % 2 else None
        is_wrong = targets.wanted == bool(level.number % 2)
        self._wrong = np.flatnonzero(movable & is_wrong)
        self._right = np.flatnonzero(movable & ~is_wrong).astype(np.int32)
        self._weights = (
            np.ones(len(movable), np.float32) if targets.weights is None else targets.weights
        )
        self._harms: dict[_Shape, _Harm] = {}

    def patterns(self) -> Iterator[str]:
        for least_gain in self._level.least_gains:
            for length in range(1, self._level.longest + 1):
                yield from self._choose(length, least_gain)
        length = 1
        while (
            self._level.exact
            and self._binding[self._wrong].any()
            and self._windows.count(length) > 1
        ):
            yield from self._choose(length, None)
            length += 1

    def _choose(self, length: int, least_gain: float | None) -> Iterator[str]:
        for before in sorted(range(length + 1), key=lambda n: abs(2 * n - length + 0.5)):
            wrong, shape = self._wrong, _Shape(length, before)
            numbers = self._windows.around(wrong, *shape)
            mended = np.bincount(numbers, self._weights.take(wrong)).take(numbers) * (numbers > 0)
            if self._required is not None:
                first, last = (
                    self._required.take(wrong - before + n, mode="clip") for n in (0, length - 1)
                )
                mended *= first != last
            if self._reach:
                needs_before, needs_after = (each.take(wrong) for each in self._reach)
                mended *= (needs_before <= before) & (needs_after <= length - before)
            is_hopeful = (
                mended >= least_gain if least_gain else (mended > 0) & self._binding.take(wrong)
            )
            hopeful, firsts = np.unique(numbers[is_hopeful], return_index=True)
            if not len(hopeful):
                continue
            harm, places = self._harm(shape), np.flatnonzero(is_hopeful)[firsts]
            cost = harm.spoiled[np.searchsorted(harm.windows, hopeful)] * self._level.harm_weight
            taken = places[mended[places] - cost >= (least_gain or 1e-9)]
            for gap in wrong[taken].tolist():
                letters = self._windows.text(gap - before, length)
                yield f"{letters[:before]}{self._level.number}{letters[before:]}"
            self._wrong = wrong[~np.isin(numbers, numbers[taken], kind="table")]

    def _harm(self, shape: _Shape) -> _Harm:
        if shape not in self._harms:
            length, before = shape
            shorter = _Shape(length - 1, min(before, length - 1))
            gaps = self._harm(shorter).gaps if length > 1 else self._right
            # Gains only fall, so no other window of this shape will ever be hopeful.
            wrong = self._windows.around(self._wrong, *shape)
            gains = np.bincount(wrong, self._weights.take(self._wrong), self._windows.count(length))
            is_live = gains >= min(self._level.least_gains)
            is_live[wrong[self._binding.take(self._wrong) & self._level.exact]] = True
            is_live[0] = False
            numbers = self._windows.around(gaps, *shape)
            kept = is_live.take(numbers)
            gaps, live = gaps[kept], np.flatnonzero(is_live)
            weights = self._weights.take(gaps)
            if self._level.exact:
                weights[self._binding.take(gaps)] = _PROHIBITIVE
            self._harms[shape] = _Harm(
                live, np.bincount(numbers[kept], weights, len(is_live))[live], gaps
            )
        return self._harms[shape]
