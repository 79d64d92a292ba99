"""Choosing one level's patterns: a greedy set cover of the gaps that are still wrong.

A candidate is a window of characters around a gap, such as `s|tr`. Its gain is the weight of the
wrong gaps that it would mend, less that of the right ones that it would spoil. Each pass takes the
candidates that still gain enough, the shortest first, and the next pass asks for less. So if `s|t`
mends 90 gaps and spoils 70, while `s|tr` mends 60 and spoils none, a pass that asks for 50 takes
`s|tr`, and `s|t` then has nothing left to gain.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..support.parallel import map_ahead
from ..text.substrings import ranges
from ..text.words import Array
from .automaton import Automaton
from .batch import places_of
from .rivals import Rivals
from .targets import UNIT, Targets
from .windows import Windows

_PROHIBITIVE = 1 << 30  # a harm that no gain makes up for
_ANY_GAIN = 0.5  # gains are whole numbers
_WORTH_A_THREAD = 200_000  # gaps; for fewer, starting one takes longer than it saves


@dataclass(frozen=True)
class Level:
    number: int
    longest: int  # characters in a pattern
    harm_weight: float  # mended gaps that a pattern needs for each one it spoils
    least_gains: tuple[float, ...]  # in gaps, for each pass
    mends_all: bool = False  # go on until every binding gap is mended
    spoils_none: bool = False  # of the binding gaps
    shortest: int = 1
    may_be_open: bool = False  # a pattern may leave out the nucleus before its gap (`rivals.py`)
    sample: int | None = None  # if given, it heeds only so many characters of a batch

    @property
    def adds(self) -> bool:
        return self.number % 2 == 1

    def down_to(self, least_gain: float) -> "Level":
        kept = tuple(each for each in self.least_gains if each > least_gain)
        return self if kept == self.least_gains else replace(self, least_gains=(*kept, least_gain))


class _Frame(NamedTuple):
    """Where a window lies: `s|tr` has a length of 3, with 1 character before its gap."""

    length: int
    before: int


class _Candidates(NamedTuple):
    """The windows of one frame that may earn a pattern. All but `order` have an entry for each."""

    leaves: Array  # it stands for the leaves from here (see `Windows`)
    ends: Array  # up to here
    starts: Array  # it mends the gaps `order[start:stop]`
    stops: Array
    costs: Array  # its weighted harm, and any penalty
    net_gains: Array  # as last counted; they only fall, as other patterns mend the same gaps
    order: Array  # the wrong gaps, sorted by window


class Cover:
    """Patterns that mend many gaps come before those that mend few, and short before long."""

    def __init__(
        self,
        windows: Windows,
        level: Level,
        targets: Targets,
        movable: Array,
        rivals: Rivals | None = None,
    ) -> None:
        """`movable` marks the gaps that a pattern of this level would mend or spoil."""
        self._windows, self._level, self._targets = windows, level, targets
        self._rivals = rivals
        self._wrong = np.flatnonzero(movable & (targets.wanted == level.adds))
        self._right = places_of(movable & (targets.wanted != level.adds))
        self._is_binding = targets.binding.take(self._wrong) & level.mends_all
        self._left_to_gain = targets.weights_at(self._wrong).astype(np.int64)
        self._required = None if targets.required is None else np.cumsum(targets.required)
        self._taken: list[tuple[int, Array, Array]] = []
        self._changed_by_longer = np.zeros(0, np.intp)

    def patterns(self) -> Iterator[str]:
        if not len(self._wrong):
            return
        harms = self._targets.weights_at(self._right).astype(np.int32)
        if self._level.spoils_none:
            harms[self._targets.binding.take(self._right)] = _PROHIBITIVE
        add_up = partial(self._windows.running_totals, gaps=self._right, amounts=harms)
        mapped = map_ahead if len(harms) > _WORTH_A_THREAD else map
        candidates = {
            frame: each
            for before, harm_until in enumerate(mapped(add_up, range(self._level.longest + 1)))
            for frame, each in self._candidates(before, harm_until)
        }
        # The shortest first, and of those the ones with the gap nearest their middle.
        frames = sorted(candidates, key=lambda s: (s.length, abs(2 * s.before - s.length + 0.5)))
        for least_gain in (*self._level.least_gains, *[None] * self._level.mends_all):
            for frame in frames:
                yield from self._choose(frame, candidates[frame], least_gain)
        yield from self._longer_patterns()

    def matched(self) -> Array:
        """A mask of the gaps that the patterns have changed."""
        matched = self._windows.gaps_within(self._taken)
        matched[self._wrong[self._left_to_gain == 0]] = True
        matched[self._changed_by_longer] = True
        return matched

    def _candidates(self, before: int, harm_until: Array) -> Iterator[tuple[_Frame, _Candidates]]:
        """Of every length, with so many characters before the gap.

        Once the wrong gaps are sorted by their longest window, those of any window lie side by
        side. Its gain is then the difference of two running totals, and so is its harm.
        """
        trie, leaves = self._windows, self._windows.leaves(before)
        keys = leaves.take(self._wrong).astype(np.int64) << 32 | np.arange(len(self._wrong))
        keys.sort()
        windows, order = keys >> 32, keys.astype(np.int32)
        gain_until = np.append(0, np.cumsum(self._left_to_gain.take(order)))
        binding_until = np.append(0, np.cumsum(self._is_binding.take(order)))
        bounds = np.arange(len(order) + 1)
        for length in range(trie.depth, max(before, self._level.shortest) - 1, -1):
            if length < trie.depth:
                windows = trie.shorter(windows, length + 1)
            firsts = np.append(0, np.flatnonzero(windows[1:] != windows[:-1]) + 1)
            windows, bounds = windows.take(firsts), np.append(bounds.take(firsts), len(order))
            if length > self._level.longest:
                continue
            gains = np.diff(gain_until.take(bounds))
            least: Array | float = UNIT * min(self._level.least_gains, default=np.inf)
            if self._level.mends_all:
                least = np.where(np.diff(binding_until.take(bounds)) > 0, _ANY_GAIN, least)
            enough = np.flatnonzero(gains >= least)
            first, last = trie.span(windows.take(enough), length)
            costs = (harm_until.take(last) - harm_until.take(first)) * float(
                self._level.harm_weight
            )
            net_gains, starts = gains.take(enough) - costs, bounds.take(enough)
            frame = _Frame(length, before)
            kept = np.flatnonzero(net_gains >= np.broadcast_to(least, len(gains))[enough])
            kept = kept[trie.fits(first[kept], length)]
            gaps = self._wrong.take(order.take(starts[kept]))
            penalties = self._penalties(frame, gaps, first[kept])
            costs[kept] += penalties
            net_gains[kept] -= penalties
            kept = kept[net_gains[kept] > 0]
            if len(kept):
                stops = bounds.take(enough[kept] + 1)
                spans = first[kept], last[kept], starts[kept], stops
                yield frame, _Candidates(*spans, costs[kept], net_gains[kept], order)

    def _penalties(self, frame: _Frame, gaps: Array, leaves: Array) -> Array:
        """Infinite for a window that lacks what the targets demand of a pattern.

        An open pattern must gain enough to pay for its further bans too, each as for a pattern.
        """
        penalties, reach = np.zeros(len(gaps)), self._targets.reach
        if self._required is not None:
            starts = gaps - frame.before
            penalties[self._required[starts] == self._required[starts + frame.length - 1]] = np.inf
        if reach and self._level.adds:
            least_before = reach.open_before if self._level.may_be_open else reach.before
            is_short = least_before[gaps] > frame.before
            is_short |= reach.after[gaps] > frame.length - frame.before
            penalties[is_short] = np.inf
            if self._rivals and (is_open := ~is_short & (reach.before[gaps] > frame.before)).any():
                texts = self._windows.texts(leaves[is_open], frame.length)
                bans = [len(self._rivals.onset_starts(text, frame.before)) for text in texts]
                penalties[is_open] = UNIT * min(self._level.least_gains) * np.array(bans)
        return penalties

    def _choose(
        self, frame: _Frame, candidates: _Candidates, least_gain: float | None
    ) -> Iterator[str]:
        """With no least gain, any gain will do for a pattern that mends a binding gap."""
        least = UNIT * least_gain if least_gain else _ANY_GAIN
        enough = np.flatnonzero(candidates.net_gains >= least)
        if not len(enough):
            return
        starts, stops = candidates.starts[enough], candidates.stops[enough]
        gaps, sizes = candidates.order.take(ranges(starts, stops)), stops - starts
        firsts, left = np.cumsum(sizes) - sizes, self._left_to_gain.take(gaps)
        candidates.net_gains[enough] = np.add.reduceat(left, firsts) - candidates.costs[enough]
        is_taken = candidates.net_gains[enough] >= least
        if not least_gain:
            is_taken &= np.logical_or.reduceat(self._is_binding.take(gaps) & (left > 0), firsts)
        self._left_to_gain[gaps[np.repeat(is_taken, sizes)]] = 0
        taken = enough[is_taken]
        candidates.net_gains[taken] = 0
        self._taken.append((frame.before, candidates.leaves[taken], candidates.ends[taken]))
        for text in self._windows.texts(candidates.leaves[taken], frame.length):
            yield f"{text[: frame.before]}{self._level.number}{text[frame.before :]}"

    def _longer_patterns(self) -> Iterator[str]:
        """For binding gaps that no window is long enough to tell from a right one.

        The search is run again with windows twice as long, on just the words that look alike.
        """
        trie, targets = self._windows, self._targets
        wrong = self._wrong[self._is_binding & (self._left_to_gain > 0)]
        right = self._right[targets.binding.take(self._right)] if len(wrong) else wrong
        is_alike, could_grow = np.zeros(len(right), bool), False
        for before in range(trie.depth + 1 if len(wrong) else 0):
            leaves, is_wanted = trie.leaves(before), np.zeros(trie.count, bool)
            own = leaves.take(wrong)
            is_wanted[own[trie.fits(own, trie.depth)]] = True
            is_alike |= is_wanted.take(leaves.take(right))
            could_grow |= bool(is_wanted.any())
        if could_grow:
            gaps = np.concatenate([wrong, right[is_alike]])
            places, depth = targets.words_with(gaps), 2 * trie.depth
            level = replace(self._level, shortest=trie.depth + 1, longest=depth, least_gains=())
            fewer = targets.at(places)
            movable = np.isin(places, gaps)
            found = list(Cover(Windows(fewer.batch, depth), level, fewer, movable).patterns())
            yield from found
            if found and not level.spoils_none:  # the next level must know which gaps they spoil
                is_changed = Automaton(found).levels(fewer.batch) > 0
                self._changed_by_longer = places[movable & is_changed]
            self._left_to_gain[self._is_binding] = 0
