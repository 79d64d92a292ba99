"""Choosing one level's patterns: a greedy set cover of the gaps that are still wrong."""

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

_PROHIBITIVE, _ANY_GAIN = 1 << 30, 0.5
_WORTH_A_THREAD = 200_000  # gaps


@dataclass(frozen=True)
class Level:
    number: int
    longest: int
    harm_weight: float  # mended gaps that a pattern needs for each one it spoils
    least_gains: tuple[float, ...]
    exact: bool = False  # go on until every binding gap is mended
    spares: bool = False  # spoil no binding gap
    shortest: int = 1
    may_be_open: bool = False  # a pattern may leave out the nucleus before its gap
    sample: int | None = None  # if given, it heeds only so many signs of a batch

    @property
    def adds(self) -> bool:
        return self.number % 2 == 1

    def down_to(self, least_gain: float) -> "Level":
        kept = tuple(each for each in self.least_gains if each > least_gain)
        return self if kept == self.least_gains else replace(self, least_gains=(*kept, least_gain))


class _Shape(NamedTuple):
    length: int
    before: int  # the signs before the gap


class _Offers(NamedTuple):
    """The windows of one shape that could be worth a pattern."""

    leaves: Array  # each window is the range from here
    ends: Array
    starts: Array  # the wrong gaps of each are a range of `order`
    stops: Array
    costs: Array
    hopes: Array  # the most that each can still gain
    order: Array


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
        self._is_binding = targets.binding.take(self._wrong) & level.exact
        self._left_to_gain = targets.weights_at(self._wrong).astype(np.int64)
        self._required = None if targets.required is None else np.cumsum(targets.required)
        self._taken: list[tuple[int, Array, Array]] = []
        self._turned_by_longer = np.zeros(0, np.intp)

    def patterns(self) -> Iterator[str]:
        if not len(self._wrong):
            return
        harms = self._targets.weights_at(self._right).astype(np.int32)
        if self._level.spares:
            harms[self._targets.binding.take(self._right)] = _PROHIBITIVE
        add_up = partial(self._windows.running_totals, gaps=self._right, amounts=harms)
        mapped = map_ahead if len(harms) > _WORTH_A_THREAD else map
        offers = {
            shape: each
            for before, harm_until in enumerate(mapped(add_up, range(self._level.longest + 1)))
            for shape, each in self._offers(before, harm_until)
        }
        shapes = sorted(offers, key=lambda s: (s.length, abs(2 * s.before - s.length + 0.5)))
        for least_gain in (*self._level.least_gains, *[None] * self._level.exact):
            for shape in shapes:
                yield from self._choose(shape, offers[shape], least_gain)
        yield from self._longer_patterns()

    def matched(self) -> Array:
        """A mask of the gaps that the patterns have turned."""
        matched = self._windows.gaps_within(self._taken)
        matched[self._wrong[self._left_to_gain == 0]] = True
        matched[self._turned_by_longer] = True
        return matched

    def _offers(self, before: int, harm_until: Array) -> Iterator[tuple[_Shape, _Offers]]:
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
            if self._level.exact:
                least = np.where(np.diff(binding_until.take(bounds)) > 0, _ANY_GAIN, least)
            hopeful = np.flatnonzero(gains >= least)
            first, last = trie.span(windows.take(hopeful), length)
            costs = (harm_until.take(last) - harm_until.take(first)) * float(
                self._level.harm_weight
            )
            hopes, starts = gains.take(hopeful) - costs, bounds.take(hopeful)
            shape = _Shape(length, before)
            kept = np.flatnonzero(hopes >= np.broadcast_to(least, len(gains))[hopeful])
            kept = kept[trie.fits(first[kept], length)]
            gaps = self._wrong.take(order.take(starts[kept]))
            surcharges = self._surcharges(shape, gaps, first[kept])
            costs[kept] += surcharges
            hopes[kept] -= surcharges
            kept = kept[hopes[kept] > 0]
            if len(kept):
                stops = bounds.take(hopeful[kept] + 1)
                spans = first[kept], last[kept], starts[kept], stops
                yield shape, _Offers(*spans, costs[kept], hopes[kept], order)

    def _surcharges(self, shape: _Shape, gaps: Array, leaves: Array) -> Array:
        """What a window of this shape costs at each gap, besides its harm."""
        surcharges, reach = np.zeros(len(gaps)), self._targets.reach
        if self._required is not None:
            starts = gaps - shape.before
            surcharges[self._required[starts] == self._required[starts + shape.length - 1]] = np.inf
        if reach and self._level.adds:
            is_open = reach.before[gaps] > shape.before
            is_barred = reach.after[gaps] > shape.length - shape.before
            is_barred |= (
                reach.open_before[gaps] > shape.before if self._level.may_be_open else is_open
            )
            surcharges[is_barred] = np.inf
            if self._rivals and (is_open := is_open & ~is_barred).any():
                texts = self._windows.texts(leaves[is_open], shape.length)
                bans = np.array([len(self._rivals.leaders(text, shape.before)) for text in texts])
                surcharges[is_open] = UNIT * min(self._level.least_gains) * bans
        return surcharges

    def _choose(self, shape: _Shape, offers: _Offers, least_gain: float | None) -> Iterator[str]:
        """With no least gain, any gain will do for a pattern that mends a binding gap."""
        least = UNIT * least_gain if least_gain else _ANY_GAIN
        hopeful = np.flatnonzero(offers.hopes >= least)
        if not len(hopeful):
            return
        starts, stops = offers.starts[hopeful], offers.stops[hopeful]
        gaps, sizes = offers.order.take(ranges(starts, stops)), stops - starts
        firsts, left = np.cumsum(sizes) - sizes, self._left_to_gain.take(gaps)
        offers.hopes[hopeful] = np.add.reduceat(left, firsts) - offers.costs[hopeful]
        is_taken = offers.hopes[hopeful] >= least
        if not least_gain:
            is_taken &= np.logical_or.reduceat(self._is_binding.take(gaps) & (left > 0), firsts)
        self._left_to_gain[gaps[np.repeat(is_taken, sizes)]] = 0
        taken = hopeful[is_taken]
        offers.hopes[taken] = 0
        self._taken.append((shape.before, offers.leaves[taken], offers.ends[taken]))
        for text in self._windows.texts(offers.leaves[taken], shape.length):
            yield f"{text[: shape.before]}{self._level.number}{text[shape.before :]}"

    def _longer_patterns(self) -> Iterator[str]:
        """For the binding gaps that are left, among the few words that could still be confused."""
        trie, targets = self._windows, self._targets
        wrong = self._wrong[self._is_binding & (self._left_to_gain > 0)]
        right = self._right[targets.binding.take(self._right)] if len(wrong) else wrong
        is_rival, could_grow = np.zeros(len(right), bool), False
        for before in range(trie.depth + 1 if len(wrong) else 0):
            leaves, is_wanted = trie.leaves(before), np.zeros(trie.count, bool)
            own = leaves.take(wrong)
            is_wanted[own[trie.fits(own, trie.depth)]] = True
            is_rival |= is_wanted.take(leaves.take(right))
            could_grow |= bool(is_wanted.any())
        if could_grow:
            gaps = np.concatenate([wrong, right[is_rival]])
            places, depth = targets.words_with(gaps), 2 * trie.depth
            level = replace(self._level, shortest=trie.depth + 1, longest=depth, least_gains=())
            fewer = targets.at(places)
            movable = np.isin(places, gaps)
            found = list(Cover(Windows(fewer.batch, depth), level, fewer, movable).patterns())
            yield from found
            if found and not level.spares:  # the next level must know which gaps they spoil
                is_turned = Automaton(found).levels(fewer.batch) > 0
                self._turned_by_longer = places[movable & is_turned]
            self._left_to_gain[self._is_binding] = 0
