"""Liang patterns, level by level. Odd levels add breaks and even levels take them back."""

from collections.abc import Sequence

import numpy as np

from ..support.progress import track
from ..support.translation import N_
from .automaton import Automaton
from .cover import Cover, Level, Targets
from .notation import EDGE, merge, spell
from .nuclei import SyllableShape
from .windows import Windows

_LEVELS = (
    Level(1, 4, 1, (2000, 500, 120, 32)),
    Level(2, 5, 1, (500, 160, 64, 25, 10)),
    Level(3, 6, 1.3, (200, 80, 32, 12, 5)),
    Level(4, 7, 1.3, (100, 40, 16, 6, 2.5)),
    Level(5, 7, 2, (60, 24, 9, 3.7, 1.5), exact=True),
    Level(6, 7, 2, (24, 9, 3.7, 1.5), exact=True),
)
_EXCEPTIONS = (
    Level(3, 7, 3, (16, 4, 2)),
    Level(4, 7, 2, (64, 16, 4, 2)),
    Level(5, 8, 4, (4, 2), exact=True),
    Level(6, 8, 4, (8, 4, 2), exact=True),
)
_AMENDMENTS = (Level(7, 7, 4, (16, 4, 2), exact=True), Level(8, 7, 4, (16, 4, 2), exact=True))


def generate(targets: Targets) -> list[str]:
    """Patterns of levels 1 to 6 that get every binding gap right."""
    return _run([], targets, _LEVELS)


def amend(patterns: list[str], targets: Targets) -> list[str]:
    """The patterns, with more of levels 7 and 8 for the binding gaps that they get wrong."""
    return _run(patterns, targets, _AMENDMENTS)


def add_exceptions(defaults: list[str], targets: Targets, shape: SyllableShape) -> list[str]:
    """Levels 3 to 6, for what the usual cuts get wrong.

    An odd pattern spans two nuclei and bans the other gaps between them. A tie goes to the
    earlier gap, so the stretch never gets two breaks.
    """
    return _run(defaults, targets, _EXCEPTIONS, shape)


def _run(
    patterns: list[str],
    targets: Targets,
    levels: Sequence[Level],
    shape: SyllableShape | None = None,
) -> list[str]:
    windows, found, patterns = Windows(targets.batch, targets.long_until), patterns, list(patterns)
    highest = np.zeros(len(targets.batch), np.uint8)
    for level in track(levels, N_("Making patterns")):
        if found:
            np.maximum(highest, Automaton(found).levels(targets.batch), out=highest)
        broken, adds = (highest & 1).view(bool), level.number % 2 == 1
        # Where it bans its neighbours, a wrong break does harm even if there is one already.
        movable = ~(broken & targets.wanted) if adds and shape else broken != adds
        found = list(Cover(windows, level, targets, targets.counted & movable).patterns())
        if adds and shape:
            found = [_alone_in_its_stretch(each, level.number, shape) for each in found]
        patterns += found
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
