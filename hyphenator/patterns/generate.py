"""Compiling right answers into Liang patterns.

Odd levels add breaks and even levels take them back. Each level is a greedy set cover: it
takes the patterns that mend many gaps before those that mend few, and short before long.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..support.progress import track
from ..text.words import Array
from .automaton import Automaton
from .notation import EDGE, merge, spell
from .nuclei import SyllableShape
from .windows import Windows


@dataclass(frozen=True)
class Targets:
    """A batch of words and, as masks over its gaps, what the patterns should do there."""

    batch: Array
    wanted: Array
    counted: Array  # gaps that matter at all
    binding: Array  # gaps that must come out right; the others only guide the choice
    required: Array | None = None  # if given, a pattern holds one of these signs, and not first
    reach: tuple[Array, Array] | None = None  # signs that an odd pattern must span on each side


@dataclass(frozen=True)
class _Level:
    number: int
    longest: int
    harm_weight: float  # mended gaps that a pattern needs for each one it spoils
    least_gains: tuple[float, ...]
    exact: bool = False  # go on until every binding gap is mended, spoiling none


_PROHIBITIVE = 1 << 27
_LEVELS = (
    _Level(1, 4, 2, (256, 64, 16, 4)),
    _Level(2, 5, 2, (64, 16, 4)),
    _Level(3, 6, 2, (64, 16, 4, 2)),
    _Level(4, 7, 2, (16, 4, 2)),
    _Level(5, 8, 4, (8, 4, 2), exact=True),
    _Level(6, 8, 4, (8, 4, 2), exact=True),
)
_EXCEPTIONS = (
    _Level(3, 7, 3, (16, 4, 2)),
    _Level(4, 7, 2, (64, 16, 4, 2)),
    _Level(5, 8, 4, (4, 2), exact=True),
    _Level(6, 8, 4, (8, 4, 2), exact=True),
)
_AMENDMENTS = (_Level(7, 7, 4, (16, 4, 2), exact=True), _Level(8, 7, 4, (16, 4, 2), exact=True))


def generate(targets: Targets) -> list[str]:
    """Patterns of levels 1 to 6 that get every binding gap right."""
    return merge(_run(targets, _LEVELS, np.zeros(len(targets.batch), bool)))


def add_exceptions(defaults: list[str], targets: Targets, shape: SyllableShape) -> list[str]:
    """Levels 3 to 6, for what the usual cuts get wrong.

    An odd pattern spans two nuclei and bans the other gaps between them. A tie goes to the
    earlier gap, so the stretch never gets two breaks.
    """
    windows, patterns = Windows(targets.batch), list(defaults)
    levels = Automaton(defaults).levels(targets.batch)
    for level in track(_EXCEPTIONS, "Making patterns"):
        adds = level.number % 2 == 1
        broken = (levels & 1).view(bool)
        # A wrong break harms even where there is one already, by banning the right one.
        movable = targets.counted & (~(broken & targets.wanted) if adds else broken)
        found = list(
            _Cover(windows, level, targets, movable & (targets.wanted == adds), movable).patterns()
        )
        if adds:
            found = [_alone_in_its_stretch(each, level.number, shape) for each in found]
        if found:
            patterns += found
            np.maximum(levels, Automaton(found).levels(targets.batch), out=levels)
    return merge(patterns)


def _alone_in_its_stretch(pattern: str, level: int, shape: SyllableShape) -> str:
    left, right = pattern.split(str(level))
    text = left + right

    def is_nucleus(place: int) -> bool:
        around = text[max(place - 1, 0) : place + 2]
        is_closed = len(around) == 3 and around[0] != EDGE and set(around).isdisjoint(shape.peaks)
        is_syllabic = is_closed and around[1] in shape.syllabic and around[2] not in shape.syllabic
        return text[place] in shape.peaks or is_syllabic

    first = max(filter(is_nucleus, range(len(left))), default=0)
    second = min(filter(is_nucleus, range(len(left), len(text))), default=len(text) - 1)
    levels = [0] * (len(text) + 1)
    for gap in range(first + 1, second + 1):
        levels[gap] = level + (gap > len(left)) - (gap < len(left))
    return spell(text, tuple(levels))


def amend(patterns: list[str], targets: Targets) -> list[str]:
    """The patterns, with more of levels 7 and 8 for the binding gaps that they get wrong."""
    broken = (Automaton(patterns).levels(targets.batch) & 1).view(bool)
    return merge([*patterns, *_run(targets, _AMENDMENTS, broken)])


def _run(targets: Targets, levels: tuple[_Level, ...], broken: Array) -> Iterator[str]:
    windows = Windows(targets.batch)
    for level in track(levels, "Making patterns"):
        adds = level.number % 2 == 1
        movable = targets.counted & (broken != adds)
        cover = _Cover(windows, level, targets, movable & (targets.wanted == adds), movable)
        yield from cover.patterns()
        if level != levels[-1]:
            broken[cover.moved(np.flatnonzero(movable))] = adds


class _Cover:
    """Chooses one level's patterns. A shape is a length and the number of signs before the gap."""

    def __init__(
        self, windows: Windows, level: _Level, targets: Targets, wrong: Array, movable: Array
    ) -> None:
        self._windows = windows
        self._level = level
        self._binding = targets.binding
        self._required = None if targets.required is None else np.cumsum(targets.required)
        self._reach = targets.reach if level.number % 2 else None
        self._wrong = np.flatnonzero(wrong)
        protected = movable & ~wrong & targets.binding & level.exact
        self._protected = np.flatnonzero(protected)
        self._right = np.flatnonzero(movable & ~wrong & ~protected)
        self._harm: dict[tuple[int, int], Array] = {}
        self._chosen: defaultdict[tuple[int, int], list[Array]] = defaultdict(list)

    def patterns(self) -> Iterator[str]:
        for least_gain in self._level.least_gains:
            for length in range(1, self._level.longest + 1):
                yield from self._choose(length, least_gain)
        if self._level.exact:
            self._wrong = self._wrong[self._binding[self._wrong]]
            length = 1
            while len(self._wrong) and self._windows.count(length) > 1:
                yield from self._choose(length, None)
                length += 1

    def _choose(self, length: int, least_gain: float | None) -> Iterator[str]:
        for before in sorted(range(length + 1), key=lambda n: abs(2 * n - length + 0.5)):
            numbers = self._windows.around(self._wrong, length, before)
            mended = np.bincount(numbers).take(numbers) * (numbers > 0)
            if self._required is not None:
                first = self._required.take(self._wrong - before, mode="clip")
                mended *= first != self._required.take(
                    self._wrong - before + length - 1, mode="clip"
                )
            if self._reach:
                needs_before, needs_after = (each.take(self._wrong) for each in self._reach)
                mended *= (needs_before <= before) & (needs_after <= length - before)
            if mended.max(initial=0) < (least_gain or 1):
                continue
            cost = self._spoiled(length, before).take(numbers) * self._level.harm_weight
            hits = mended - cost >= (least_gain or 1e-9)
            taken, firsts = np.unique(numbers[hits], return_index=True)
            for gap in self._wrong[hits][firsts].tolist():
                letters = self._windows.text(gap - before, length)
                yield f"{letters[:before]}{self._level.number}{letters[before:]}"
            if len(taken):
                self._chosen[length, before].append(taken)
                self._wrong = self._wrong[~hits]

    def _spoiled(self, length: int, before: int) -> Array:
        """For each window, how many right gaps it would turn."""
        if (length, before) not in self._harm:
            numbers = self._windows.around(self._right, length, before)
            harm = np.bincount(numbers, minlength=self._windows.count(length)).astype(np.int32)
            harm[self._windows.around(self._protected, length, before)] = _PROHIBITIVE
            self._harm[length, before] = harm
        return self._harm[length, before]

    def moved(self, gaps: Array) -> Array:
        hit = np.zeros(len(gaps), bool)
        for (length, before), taken in self._chosen.items():
            is_taken = np.zeros(self._windows.count(length), bool)
            is_taken[np.concatenate(taken)] = True
            hit |= is_taken.take(self._windows.around(gaps, length, before))
        moved: Array = gaps[hit]
        return moved
