"""Liang patterns, level by level. Odd levels add breaks and even levels take them back.

As in patgen, each level mends some of what the levels below it get wrong, and may spoil a little
for the next to mend. The last two go on until every *binding* gap is right. Those are the gaps of
real words, unless `size.py` has let the rare ones go.
"""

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

# Each row has the level, its longest pattern, the weight of harm, and the least gain of each pass.
# Low levels take short patterns that mend many gaps, which a sample is enough to find.
_LEVELS = (
    Level(1, 4, 1, (2000, 500, 120, 32), sample=2_000_000),
    Level(2, 5, 1, (500, 160, 64, 25, 10), sample=4_000_000),
    Level(3, 6, 1, (200, 80, 32, 12, 5)),
    Level(4, 7, 1, (100, 40, 16, 6, 2.5)),
    Level(5, 7, 1.2, (60, 30, 15, 9, 6, 4, 2.8, 1.9, 1.3), mends_all=True),
    Level(6, 7, 1.2, (24, 12, 7, 4, 2.8, 1.9, 1.3), mends_all=True, spoils_none=True),
)
# Here a pattern that adds a break also forbids its rivals: `a5s6t6r6a`. If that matched a word that
# wants `as-tra`, no later level could give the break back. So level 5 may spoil no real word.
_EXCEPTIONS = (
    Level(3, 7, 1.2, (500, 160, 64, 16, 8, 4, 2), may_be_open=True),
    Level(4, 7, 1.2, (160, 64, 16, 8, 4, 2)),
    Level(5, 8, 1.2, (16, 8, 4, 2), mends_all=True, spoils_none=True),
    Level(6, 8, 1.2, (16, 8, 4, 2), mends_all=True, spoils_none=True),
)
_AMENDMENTS = tuple(Level(n, 7, 4, (16, 4, 2), mends_all=True, spoils_none=True) for n in (7, 8))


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
    patterns: list[str],
    targets: Targets,
    levels: Sequence[Level],
    rivals: Rivals | None = None,
) -> list[str]:
    """With `rivals`, each new break is the only one between its nuclei."""
    batch, patterns = targets.batch, list(patterns)
    windows = Windows(batch, max(level.longest for level in levels))
    highest = Automaton(patterns).levels(batch) if patterns else np.zeros(len(batch), np.uint8)
    for level in track(levels, N_("Making patterns")):
        movable = _movable(targets, highest, level, bool(rivals and level.adds))
        if level.sample and level.sample < len(batch):
            movable[level.sample :] = False
            gains = tuple(each * level.sample / len(batch) for each in level.least_gains)
            level = replace(level, least_gains=gains)
        cover = Cover(windows, level, targets, movable, rivals)
        found = list(cover.patterns())
        if found and rivals and level.adds:
            found = [line for each in found for line in rivals.forbidden(each, level.number)]
            np.maximum(highest, Automaton(found).levels(batch), out=highest)
        elif found and level.number != levels[-1].number:
            np.maximum(highest, cover.matched() * np.uint8(level.number), out=highest)
        patterns += found
    return merge(patterns)


def _movable(targets: Targets, highest: Array, level: Level, forbids_rivals: bool) -> Array:
    """The gaps that a pattern of this level would mend or spoil."""
    broken = (highest & 1).view(bool)
    movable: Array = (broken != level.adds) & (highest < level.number)
    if forbids_rivals:  # then to match where no break belongs is harm, broken already or not
        movable |= ~targets.wanted
    return movable & targets.counted
