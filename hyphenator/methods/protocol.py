"""What a method learns from, and what it must be able to do. All words here are folded."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol, Self

from ..letters.hints import Hints
from ..text.spelling import Breaks
from ..text.symbols import Symbols

State = dict[str, Any]


@dataclass(frozen=True)
class Material:
    counts: Mapping[str, int]  # commonest first
    names: Collection[str] = frozenset()  # words that are always capitalised
    hints: Hints = field(default_factory=Hints)
    options: Mapping[str, Any] = field(default_factory=dict)  # the method's own
    examples: Mapping[str, Breaks] = field(default_factory=dict)  # `counts` has these words too
    symbols: Symbols | None = None  # if the letters stand in for phonemes
    encoding: str | None = None  # of any file that the options name
    rules: tuple[str, str, str] | None = None  # a rules file's text and name, and the approach


class Syllabifier(Protocol):
    @classmethod
    def learn(cls, material: Material) -> Self: ...

    @classmethod
    def restore(cls, state: State) -> Self: ...

    def state(self) -> State:
        """JSON values, or NumPy arrays at the top level. This is part of the model format."""

    def describe(self) -> State:
        """JSON for `inspect`, with at least the lists vowels, consonants and multigraphs."""

    def syllabify(self, words: Sequence[str]) -> list[Breaks]:
        """Each word's syllable boundaries, with no minimums."""

    def explain(self, word: str) -> list[str]:
        """Lines that tell a person how the answer came about."""
