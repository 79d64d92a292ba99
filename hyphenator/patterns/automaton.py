"""An Aho-Corasick automaton over patterns, built and run on whole arrays."""

from collections.abc import Sequence

import numpy as np

from ..text.words import Array, code_points

# Past this many cells (large scripts), transitions are searched for rather than tabulated.
_LARGEST_TABLE = 1 << 24
_LANE_LENGTH = 192  # characters: long beside the lanes' overlap, and few steps in Python
# Most states set a level this near their end; the few that reach further are followed singly.
_NEAR = 4


class Automaton:
    """With `longest_only`, a state applies its own pattern alone, as libhyphen's states do."""

    def __init__(self, patterns: Sequence[str], *, longest_only: bool = False) -> None:
        letters, levels, lengths = _unpack(patterns)
        alphabet = np.flatnonzero(np.bincount(letters))
        self.alphabet = frozenset(map(chr, alphabet.tolist()))
        self._width = len(alphabet) + 1
        self._symbol_of = np.zeros(int(alphabet.max(initial=0)) + 2, np.int32)
        self._symbol_of[alphabet] = np.arange(1, self._width)
        self._depth = int(lengths.max(initial=0))

        final_states, layers = self._build_trie(self._symbol_of[letters], lengths)
        self._levels = np.zeros((self._depth + 1, len(self._keys)), np.uint8)
        owner = np.repeat(np.arange(len(lengths)), lengths + 1)
        from_end = np.cumsum(lengths + 1)[owner] - 1 - np.arange(len(levels))
        used = levels > 0
        np.maximum.at(self._levels, (from_end[used], final_states[owner[used]]), levels[used])
        self._link(layers, inherit_levels=not longest_only)
        self._reach = np.zeros(len(self._keys), np.int16)
        for distance, row in enumerate(self._levels):
            self._reach[row > 0] = distance

    def _build_trie(self, symbols: Array, lengths: Array) -> tuple[Array, list[slice]]:
        """Number the states by depth. A state's key is its parent and its last symbol."""
        starts = np.cumsum(lengths) - lengths
        states = np.zeros(len(lengths), np.int64)
        keys, layers, count = [np.array([-1])], [], 1
        for depth in range(self._depth):
            longer = np.flatnonzero(lengths > depth)
            steps = states[longer] * self._width + symbols[starts[longer] + depth]
            distinct, numbers = np.unique(steps, return_inverse=True)
            states[longer] = count + numbers
            keys.append(distinct)
            layers.append(slice(count, count + len(distinct)))
            count += len(distinct)
        self._keys = np.concatenate(keys)
        return states, layers

    def _link(self, layers: list[slice], inherit_levels: bool) -> None:
        count = len(self._keys)
        self._fallback = np.zeros(count, np.int32)
        fits = count * self._width <= _LARGEST_TABLE
        self._table = np.zeros((count, self._width), np.int32) if fits else None
        for layer in layers:
            parents, symbols = np.divmod(self._keys[layer], self._width)
            if layer.start > 1:
                self._fallback[layer] = self._step(self._fallback[parents], symbols)
            fallback = self._fallback[layer]
            if self._table is not None:
                self._table[parents, symbols] = np.arange(layer.start, layer.stop)
                self._table[layer] = self._table[fallback]
            if inherit_levels:
                own = self._levels[:, layer]
                np.maximum(own, self._levels[:, fallback], out=own)

    def _step(self, states: Array, symbols: Array) -> Array:
        if self._table is not None:
            result: Array = self._table.take(states * self._width + symbols)
            return result
        result = np.zeros(len(states), np.int32)
        pending = np.arange(len(states))
        while len(pending):
            keys = states.astype(np.int64) * self._width + symbols
            places = np.minimum(np.searchsorted(self._keys, keys), len(self._keys) - 1)
            found = self._keys[places] == keys
            result[pending[found]] = places[found]
            retry = ~found & (states != 0)
            pending, states, symbols = pending[retry], self._fallback[states[retry]], symbols[retry]
        return result

    def _states(self, batch: Array) -> Array:
        """Cut the batch into overlapping lanes and step all of them together."""
        length = min(_LANE_LENGTH, len(batch))
        lanes = -(-len(batch) // length)
        symbols = np.zeros(self._depth + lanes * length, np.int32)
        symbols[self._depth :][: len(batch)] = self._symbol_of.take(batch, mode="clip")
        states = np.zeros((length, lanes), np.int32)
        current = states[0]
        for step in range(self._depth + length):
            current = self._step(current, symbols[step::length][:lanes])
            if step >= self._depth:
                states[step - self._depth] = current
        return states.T.astype(np.intp, order="C").ravel()[: len(batch)]

    def levels(self, batch: Array) -> Array:
        """The highest level that any pattern puts in each gap."""
        states = self._states(batch)
        padding = self._depth + 1
        levels = np.zeros(padding + len(batch) + 1, np.uint8)
        for distance, row in enumerate(self._levels[: _NEAR + 1]):
            window = levels[padding + 1 - distance :][: len(batch)]
            np.maximum(window, row.take(states), out=window)
        places = np.flatnonzero(self._reach.take(states) > _NEAR)
        for distance in range(_NEAR + 1, self._depth + 1):
            far = states[places]
            gaps = places + (padding + 1 - distance)
            levels[gaps] = np.maximum(levels[gaps], self._levels[distance].take(far))
            places = places[self._reach.take(far) > distance]
        return levels[padding:-1]


def _unpack(patterns: Sequence[str]) -> tuple[Array, Array, Array]:
    """All letters in a row, all levels in a row (one more a pattern), and the lengths."""
    codes = code_points("".join(pattern + "\n" for pattern in patterns)).astype(np.int64)
    is_digit = (codes >= ord("0")) & (codes <= ord("9"))
    chars = codes[~is_digit]
    levels = np.zeros(len(chars), np.uint8)
    levels[np.cumsum(~is_digit)[is_digit]] = codes[is_digit] - ord("0")
    is_end = chars == ord("\n")
    return chars[~is_end], levels, np.diff(np.flatnonzero(is_end), prepend=-1) - 1
