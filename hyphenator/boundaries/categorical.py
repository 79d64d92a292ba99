"""Bartlett, Kondrak and Cherry (2009), section 4: the longest onset that a principle allows."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import ClassVar, Self

from ..alphabet.letters import (
    Alphabet,
    Letters,
    interludes,
    offsets_of,
    restored_counts,
    stored_counts,
)
from ..patterns.nuclei import SyllableShape
from ..support.options import Option
from ..text.spelling import Breaks
from .protocol import State, Syllabifier, TrainingData
from .scale import Scale
from .supervision import alphabet_of, shape_of

_WORDS_FOR_ONE = 10_000


class MaxOnset(Syllabifier):
    """Every vowel is a nucleus, and any consonants may be an onset."""

    def __init__(self, state: State) -> None:
        self._state = state
        self._alphabet = Alphabet.restore(state)
        self._coda_length = cache(self._shortest_coda)

    @classmethod
    def learn(cls, data: TrainingData) -> Self:
        return cls(alphabet_of(data).state())

    @classmethod
    def restore(cls, state: State) -> Self:
        return cls(state)

    def state(self) -> State:
        return dict(self._state)

    def shape(self) -> SyllableShape:
        return shape_of(self._alphabet)

    def describe(self) -> State:
        own = {key: value for key, value in self._state.items() if key in ("onsets", "scale")}
        return {**self._alphabet.describe(), **own}

    def objection(self, onset: Letters) -> str | None:
        return None

    def _shortest_coda(self, cluster: Letters) -> int:
        return next(
            (cut for cut in range(len(cluster)) if not self.objection(cluster[cut:])), len(cluster)
        )

    def syllabify(self, words: Sequence[str]) -> list[Breaks]:
        answers = []
        for letters in map(self._alphabet.letters, words):
            found = interludes(letters, self._alphabet.nuclei(letters))
            answers.append(
                offsets_of(
                    letters, (each.start + self._coda_length(each.cluster) for each in found)
                )
            )
        return answers

    def explain(self, word: str) -> list[str]:
        letters = self._alphabet.letters(word)
        lines = ["letters: " + " ".join(letters)]
        for _, before, cluster, after in interludes(letters, self._alphabet.nuclei(letters)):
            for cut in range(self._coda_length(cluster) + 1):
                verdict = (cluster[cut:] and self.objection(cluster[cut:])) or "chosen"
                lines.append(
                    f"{before}{''.join(cluster[:cut])}-{''.join(cluster[cut:])}{after}: {verdict}"
                )
        return lines


class Legality(MaxOnset):
    """An onset must begin some word; in a long list, enough words not to be a stray name."""

    OPTIONS: ClassVar = {
        "support": Option("fewest words that begin with an onset", "N", kind=int, lowest=1)
    }

    def __init__(self, state: State) -> None:
        super().__init__(state)
        self._onsets = restored_counts(state["onsets"])

    @classmethod
    def learn(cls, data: TrainingData) -> Self:
        return cls.of(alphabet_of(data), list(data.counts), data.options.get("support"))

    @classmethod
    def of(cls, alphabet: Alphabet, words: Sequence[str], support: int | None = None) -> Self:
        onsets, _ = alphabet.edges(map(alphabet.letters, words))
        least = support or len(words) / _WORDS_FOR_ONE
        legal = {onset: count for onset, count in onsets.items() if count >= least}
        return cls({**alphabet.state(), "onsets": stored_counts(legal)})

    def objection(self, onset: Letters) -> str | None:
        return None if onset in self._onsets else "too few words begin so"


class Sonority(MaxOnset):
    """An onset must rise in sonority by the scale's distance, and pass its filters."""

    OPTIONS: ClassVar = {
        "scale": Option("the scale, distance and filters, as TOML", "FILE", kind=Path)
    }

    def __init__(self, state: State) -> None:
        super().__init__(state)
        self._scale = Scale(**state["scale"])

    @classmethod
    def learn(cls, data: TrainingData) -> Self:
        alphabet, scale = Scale.read(data, alphabet_of(data))
        return cls({**alphabet.state(), "scale": vars(scale)})

    def objection(self, onset: Letters) -> str | None:
        return self._scale.objection(onset)
