"""Liang patterns, level by level. Odd levels add breaks and even levels take them back."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..support.progress import track
from ..support.translation import N_
from ..text.words import Array
from .automaton import Automaton
from .cover import Cover, Level
from .notation import merge
from .rivals import Rivals
from .targets import Targets
from .windows import Windows

_LEVELS = (
    Level(1, 4, 1, (2000, 500, 120, 32), sample=2_000_000),
    Level(2, 5, 1, (500, 160, 64, 25, 10), sample=4_000_000),
    Level(3, 6, 1, (200, 80, 32, 12, 5)),
    Level(4, 7, 1, (100, 40, 16, 6, 2.5)),
    Level(5, 7, 1.2, (60, 30, 15, 9, 6, 4, 2.8, 1.9, 1.3), exact=True),
    Level(6, 7, 1.2, (24, 12, 7, 4, 2.8, 1.9, 1.3), exact=True, spares=True),
)
# Level 5 bans its neighbours here, which level 6 could not undo, so it spares them too.
_EXCEPTIONS = (
    Level(3, 7, 1.2, (500, 160, 64, 16, 8, 4, 2), may_be_open=True),
    Level(4, 7, 1.2, (160, 64, 16, 8, 4, 2)),
    Level(5, 8, 1.2, (16, 8, 4, 2), exact=True, spares=True),
    Level(6, 8, 1.2, (16, 8, 4, 2), exact=True, spares=True),
)
_AMENDMENTS = tuple(Level(n, 7, 4, (16, 4, 2), exact=True, spares=True) for n in (7, 8))


def generate(targets: Targets) -> list[str]:
    """Patterns of levels 1 to 6 that get every binding gap right."""
    return _run([], targets, _LEVELS)


def amend(patterns: list[str], targets: Targets) -> list[str]:
    """The patterns, with more of levels 7 and 8 for the binding gaps that they get wrong."""
    return _run(patterns, targets, _AMENDMENTS)


def add_exceptions(
    defaults: list[str], targets: Targets, rivals: Rivals, least_gain: float = 0
) -> list[str]:
    """Levels 3 to 6, for what the usual cuts get wrong."""
    return _run(defaults, targets, [each.down_to(least_gain) for each in _EXCEPTIONS], rivals)


def _run(
    patterns: list[str], targets: Targets, levels: Sequence[Level], rivals: Rivals | None = None
) -> list[str]:
    batch, patterns = targets.batch, list(patterns)
    windows = Windows(batch, max(level.longest for level in levels))
    highest = Automaton(patterns).levels(batch) if patterns else np.zeros(len(batch), np.uint8)
    for level in track(levels, N_("Making patterns")):
        bans = rivals if level.adds else None
        movable = _movable(targets, highest, level, bans is not None)
        if level.sample and level.sample < len(batch):
            movable[level.sample :] = False
            gains = tuple(each * level.sample / len(batch) for each in level.least_gains)
            level = replace(level, least_gains=gains)
        cover = Cover(windows, level, targets, movable, bans)
        found = list(cover.patterns())
        if found and bans:
            found = [line for each in found for line in bans.banned(each, level.number)]
            np.maximum(highest, Automaton(found).levels(batch), out=highest)
        elif found and level.number != levels[-1].number:
            np.maximum(highest, cover.matched() * np.uint8(level.number), out=highest)
        patterns += found
    return merge(patterns)


def _movable(targets: Targets, highest: Array, level: Level, bans_neighbours: bool) -> Array:
    """The gaps that a pattern of this level would mend or spoil."""
    broken = (highest & 1).view(bool)
    movable: Array = (broken != level.adds) & (highest < level.number)
    if bans_neighbours:  # then a wrong break does harm even if there is one already
        movable |= ~targets.wanted
    return movable & targets.counted
