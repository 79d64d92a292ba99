"""The joints of compounds. No patterns can know every pair of words, so these are looked up."""

from collections.abc import Callable, Container, Iterator, Mapping
from functools import cached_property

import numpy as np

from ..text.words import Array, text_of
from .batch import pack, word_spans

SHORTEST_PART = 5  # letters; shorter words turn up inside others by chance
_SHORTEST_RIVAL = 3  # though they can still speak against a joint
_NEAR = 2  # letters between two joints that exclude each other


class Stems:
    def __init__(
        self, counts: Callable[[], Mapping[str, float]], given: Callable[[], Container[str]]
    ) -> None:
        """Of the corpus's words, and of those whose breaks a person gave. Both are read late."""
        self._read = counts, given

    @cached_property
    def _known(self) -> tuple[Mapping[str, float], Container[str]]:
        return self._read[0](), self._read[1]()

    def _joints(self, word: str) -> list[int]:
        """The likeliest is first. In ein-steigen, commoner words speak against einst-eigen."""
        counts, given = self._known
        gaps = range(_SHORTEST_RIVAL, len(word) - _SHORTEST_RIVAL + 1) if word not in given else ()
        odds = {
            gap: counts[word[:gap]] * counts[word[gap:]]
            for gap in gaps
            if word[:gap] in counts and word[gap:] in counts
        }
        return [
            gap
            for gap in sorted(odds, key=lambda gap: -odds[gap])
            if SHORTEST_PART <= gap <= len(word) - SHORTEST_PART
            and not any(odds[rival] > odds[gap] for rival in odds if abs(rival - gap) <= _NEAR)
        ]

    def in_batch(self, batch: Array) -> Iterator[tuple[int, int, list[int]]]:
        """Where each compound starts and stops, and its joints."""
        text, (starts, stops) = text_of(batch), word_spans(batch)
        is_long = stops - starts >= 2 * SHORTEST_PART
        for start, stop in zip(starts[is_long].tolist(), stops[is_long].tolist(), strict=True):
            if joints := self._joints(text[start:stop]):
                yield start, stop, [start + gap for gap in joints]

    def mended(self, batch: Array, breaks: Array, divide: Callable[[Array], Array]) -> Array:
        """A compound with no break at a joint gets one, and each part's own from `divide`."""
        text, breaks = text_of(batch), breaks.copy()
        parts: list[tuple[int, int]] = []
        for start, stop, joints in self.in_batch(batch):
            if not breaks[joints].any():
                parts += [(start, joints[0]), (joints[0], stop)]
        if parts:
            alone = pack([text[start:stop] for start, stop in parts])
            places = np.concatenate([np.arange(start, stop) for start, stop in parts])
            breaks[places] = divide(alone)[alone != alone[0]]
            breaks[[start for start, _ in parts[1::2]]] = True
        return breaks
