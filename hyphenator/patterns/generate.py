"""Compiling right answers into Liang patterns.

Odd levels add breaks and even levels take them back. Each level is a greedy set cover: it
takes the patterns that mend many gaps before those that mend few, and short before long.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..progress import track
from ..text.words import Array
from .automaton import Automaton
from .notation import merge
from .windows import Windows


@dataclass(frozen=True)
class Lesson:
    """A batch of words and, as masks over its gaps, what the patterns should do there."""

    batch: Array
    wanted: Array
    counted: Array  # gaps that matter at all
    binding: Array  # gaps that must come out right; the others only guide the choice
    required: Array | None = None  # if given, a pattern holds one of these signs, and not first


@dataclass(frozen=True)
class _Level:
    number: int
    longest: int
    harm_weight: float  # mended gaps that a pattern needs for each one it spoils
    least_gains: tuple[float, ...]
    exact: bool = False  # go on until every binding gap is mended, spoiling none


_LEVELS = (
    _Level(1, 4, 2, (256, 64, 16, 4)),
    _Level(2, 5, 2, (64, 16, 4)),
    _Level(3, 6, 2, (64, 16, 4, 2)),
    _Level(4, 7, 2, (16, 4, 2)),
    _Level(5, 8, 4, (8, 4, 2), exact=True),
    _Level(6, 8, 4, (8, 4, 2), exact=True),
)
_AMENDMENTS = (_Level(7, 7, 4, (16, 4, 2), exact=True), _Level(8, 7, 4, (16, 4, 2), exact=True))


def generate(lesson: Lesson) -> list[str]:
    """Patterns of levels 1 to 6 that get every binding gap right."""
    return merge(_run(lesson, _LEVELS, np.zeros(len(lesson.batch), bool)))


def amend(patterns: list[str], lesson: Lesson) -> list[str]:
    """The patterns, with more of levels 7 and 8 for the binding gaps that they get wrong."""
    broken = (Automaton(patterns).levels(lesson.batch) & 1).view(bool)
    return merge([*patterns, *_run(lesson, _AMENDMENTS, broken)])


def _run(lesson: Lesson, levels: tuple[_Level, ...], broken: Array) -> Iterator[str]:
    windows = Windows(lesson.batch)
    for level in track(levels, "Making patterns"):
        adds = level.number % 2 == 1
        movable = lesson.counted & (broken != adds)
        cover = _Cover(windows, level, lesson, movable & (lesson.wanted == adds), movable)
        yield from cover.patterns()
        broken[cover.moved(np.flatnonzero(movable))] = adds


class _Cover:
    """Chooses one level's patterns. A shape is a length and the number of signs before the gap."""

    def __init__(
        self, windows: Windows, level: _Level, lesson: Lesson, wrong: Array, movable: Array
    ) -> None:
        self._windows = windows
        self._level = level
        self._binding = lesson.binding
        self._required = None if lesson.required is None else np.cumsum(lesson.required)
        self._wrong = np.flatnonzero(wrong)
        self._right = np.flatnonzero(movable & ~wrong)
        self._costs: dict[tuple[int, int], Array] = {}
        self._chosen: dict[tuple[int, int], Array] = {}

    def patterns(self) -> Iterator[str]:
        for least_gain in self._level.least_gains:
            for length in range(1, self._level.longest + 1):
                yield from self._choose(length, least_gain)
        if self._level.exact:
            self._wrong = self._wrong[self._binding[self._wrong]]
            length = 1
            while len(self._wrong) and self._windows.numbers(length)[1] > 1:
                yield from self._choose(length, None)
                length += 1

    def _choose(self, length: int, least_gain: float | None) -> Iterator[str]:
        count = self._windows.numbers(length)[1]
        for before in sorted(range(length + 1), key=lambda n: abs(2 * n - length + 0.5)):
            numbers = self._windows.around(self._wrong, length, before)
            mended = np.bincount(numbers, minlength=count)
            mended[0] = 0
            if self._required is not None:
                first = self._required.take(self._wrong - before, mode="clip")
                last = self._required.take(self._wrong - before + length - 1, mode="clip")
                mended[numbers[first == last]] = 0
            if mended.max() < (least_gain or 1):
                continue
            cost = self._cost(length, before)
            taken = mended - cost >= (least_gain or 1e-9)
            hits = taken[numbers]
            _, firsts = np.unique(numbers[hits], return_index=True)
            for gap in self._wrong[hits][firsts].tolist():
                letters = self._windows.text(gap - before, length)
                yield f"{letters[:before]}{self._level.number}{letters[before:]}"
            if len(firsts):
                self._chosen[length, before] = taken | self._chosen.get((length, before), False)
                self._wrong = self._wrong[~hits]

    def _cost(self, length: int, before: int) -> Array:
        if (length, before) not in self._costs:
            numbers = self._windows.around(self._right, length, before)
            spoiled = np.bincount(numbers, minlength=self._windows.numbers(length)[1])
            cost = (spoiled * self._level.harm_weight).astype(np.float32)
            if self._level.exact:
                cost[numbers[self._binding[self._right]]] = np.inf
            self._costs[length, before] = cost
        return self._costs[length, before]

    def moved(self, gaps: Array) -> Array:
        hit = np.zeros(len(gaps), bool)
        for (length, before), taken in self._chosen.items():
            hit |= taken[self._windows.around(gaps, length, before)]
        moved: Array = gaps[hit]
        return moved
