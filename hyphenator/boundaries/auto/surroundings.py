"""The letters around gaps, such as `.pre-` or `a-tr`."""

from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from ...text.words import Array, code_points

WINDOW = "letters"
_REACH = 5
_MULTIPLIER = np.uint64(0x9E3779B97F4A7C15)
_SIEVE_SHIFT = np.uint64(44)


def windows_around(word: str, offset: int) -> list[str]:
    head, tail = "." + word[:offset], word[offset:] + "."
    return [
        *(f"{head[-n:]}-" for n in range(1, min(len(head), _REACH) + 1)),
        *(f"-{tail[:n]}" for n in range(2, min(len(tail), _REACH) + 1)),
        f"{head[-2:]}-{tail[:1]}",
        f"{head[-1:]}-{tail[:2]}",
    ]


def window_feature(window: str) -> str:
    """Its group tells its length on each side, and whether it reaches the word's edge."""
    head, _, tail = window.partition("-")
    edge = " at the edge" if "." in window else ""
    return f"{WINDOW} {len(head)} and {len(tail)}{edge}: {window}"


def _mixed(hashes: Array, signs: Array) -> Array:
    mixed: Array = (hashes + signs) * _MULTIPLIER
    mixed ^= mixed >> np.uint64(29)
    return mixed


def window_scores(weights: Mapping[str, float], batch: Array, gaps: Array) -> Array:
    """For each gap, the sum of its windows' weights. Windows are compared by a 64-bit hash."""
    by_shape: defaultdict[tuple[int, int], dict[str, float]] = defaultdict(dict)
    for window, weight in weights.items():
        head, _, tail = window.partition("-")
        by_shape[len(head + tail), len(head)][head + tail] = weight
    scores, signs = np.zeros(len(gaps)), batch.astype(np.uint64)
    hashes, length = np.zeros(len(batch), np.uint64), 0  # of the window that starts at each sign
    for (size, before), table in sorted(by_shape.items()):
        while length < size:
            hashes, length = _mixed(hashes, np.roll(signs, -length)), length + 1
        known = np.zeros(len(table), np.uint64)
        for column in code_points("".join(table)).reshape(-1, size).T:
            known = _mixed(known, column)
        order = np.argsort(known)
        sieve = np.zeros(1 << (64 - int(_SIEVE_SHIFT)), bool)
        sieve[known >> _SIEVE_SHIFT] = True
        found = hashes.take(gaps - before, mode="wrap")
        likely = np.flatnonzero(sieve.take((found >> _SIEVE_SHIFT).view(np.int64)))
        places = order[np.minimum(np.searchsorted(known[order], found[likely]), len(known) - 1)]
        scores[likely] += np.array(list(table.values()))[places] * (known[places] == found[likely])
    return scores
