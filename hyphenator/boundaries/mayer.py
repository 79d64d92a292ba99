"""Mayer (2010), as published: clusters are cut where the word-edge counts sum highest."""

from collections import Counter
from collections.abc import Sequence
from functools import cache
from typing import Self

from ..alphabet.diphthongs import find_diphthongs
from ..alphabet.discovery import stated_kinds
from ..alphabet.letters import (
    Alphabet,
    Interlude,
    Letters,
    interludes,
    offsets_of,
    restored_counts,
    stored_counts,
)
from ..alphabet.sukhotin import count_neighbours, find_vowels
from ..patterns.nuclei import SyllableShape
from ..text.spelling import Breaks
from .protocol import State, Syllabifier, TrainingData
from .supervision import shape_of


class Mayer(Syllabifier):
    UNREAD_HINTS = (*Syllabifier.UNREAD_HINTS, "signs")

    def __init__(
        self,
        alphabet: Alphabet,
        diphthongs: Sequence[tuple[str, str]],
        onsets: Counter[Letters],
        codas: Counter[Letters],
    ) -> None:
        self._alphabet = alphabet
        self._diphthongs = frozenset(diphthongs)
        self._onsets, self._codas = onsets, codas
        self._onset_types, self._coda_types = _by_length(onsets), _by_length(codas)
        self._cut = cache(self._choose_cut)

    @classmethod
    def learn(cls, data: TrainingData) -> Self:
        # The paper, too, replaces known digraphs by single symbols beforehand.
        units = data.hints.units()
        words = list(map(Alphabet(multigraphs=units).letters, data.counts))
        stated = stated_kinds(list(data.counts), data.hints)
        known = [letter for letter in stated if stated[letter]]
        vowels = find_vowels(count_neighbours((word, 1) for word in words), known, stated)
        alphabet = Alphabet.of(words, vowels, units)
        return cls(alphabet, find_diphthongs(words, alphabet.vowel_set), *alphabet.edges(words))

    @classmethod
    def restore(cls, state: State) -> Self:
        diphthongs = [(first, second) for first, second in state["diphthongs"]]
        onsets, codas = restored_counts(state["onsets"]), restored_counts(state["codas"])
        return cls(Alphabet.restore(state), diphthongs, onsets, codas)

    def state(self) -> State:
        return {
            **self._alphabet.state(),
            "diphthongs": sorted(self._diphthongs),
            "onsets": stored_counts(self._onsets),
            "codas": stored_counts(self._codas),
        }

    def shape(self) -> SyllableShape:
        return shape_of(self._alphabet)

    def describe(self) -> State:
        return {
            **self._alphabet.describe(),
            "diphthongs": sorted(map("".join, self._diphthongs)),
            "onsets": stored_counts(self._onsets),
            "codas": stored_counts(self._codas),
        }

    def sums(self, cluster: Letters) -> dict[int, int]:
        """The sum for each cut whose two sides are both found at word edges."""
        sums = {}
        for cut in range(len(cluster) + 1):
            sides = [(cluster[:cut], self._codas), (cluster[cut:], self._onsets)]
            counts = [edge[side] for side, edge in sides if side]
            if all(counts):
                sums[cut] = sum(counts)
        return sums

    def type_sums(self, cluster: Letters) -> dict[int, int]:
        """The fallback: the same sum over CV types, which only know how many consonants."""
        size = len(cluster)
        return {
            cut: self._coda_types[cut] + self._onset_types[size - cut] for cut in range(size + 1)
        }

    def _choose_cut(self, interlude: tuple[str, Letters, str]) -> int | None:
        before, cluster, after = interlude
        if not cluster:
            return None if (before, after) in self._diphthongs else 0
        sums = self.sums(cluster) or self.type_sums(cluster)
        return max(sums, key=sums.__getitem__)

    def _interludes(self, word: str) -> tuple[Letters, list[Interlude]]:
        letters = self._alphabet.letters(word)
        return letters, list(interludes(letters, self._alphabet.nuclei(letters)))

    def syllabify(self, words: Sequence[str]) -> list[Breaks]:
        answers = []
        for letters, found in map(self._interludes, words):
            cuts = [(each.start, self._cut(each[1:])) for each in found]
            answers.append(offsets_of(letters, (at + cut for at, cut in cuts if cut is not None)))
        return answers

    def explain(self, word: str) -> list[str]:
        letters, found = self._interludes(word)
        lines = ["letters: " + " ".join(letters)]
        for _, before, cluster, after in found:
            if not cluster:
                kind = "diphthong" if (before, after) in self._diphthongs else "hiatus"
                lines.append(f"{before}{after}: {kind}")
                continue
            source = "word edges" if self.sums(cluster) else "CV types"
            for cut, total in (self.sums(cluster) or self.type_sums(cluster)).items():
                coda, onset = "".join(cluster[:cut]), "".join(cluster[cut:])
                lines.append(f"{before}{coda}-{onset}{after}: sum {total} from {source}")
        return lines


def _by_length(clusters: Counter[Letters]) -> Counter[int]:
    types: Counter[int] = Counter()
    for cluster, count in clusters.items():
        types[len(cluster)] += count if cluster else 0
    return types
