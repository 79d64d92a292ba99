"""An alphabet, and words read as its letters."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

import regex

from ..text.spelling import graphemes, has_clusters

Letters = tuple[str, ...]


class Interlude(NamedTuple):
    """What lies between two neighbouring vowels. `start` counts letters, not code points."""

    start: int
    before: str
    cluster: Letters
    after: str


@dataclass(frozen=True)
class Alphabet:
    """Each group is listed commonest first. A multigraph is also a vowel or a consonant."""

    vowels: Letters = ()
    consonants: Letters = ()
    multigraphs: Letters = ()

    @classmethod
    def of(
        cls, words: Iterable[Sequence[str]], vowels: Iterable[str], multigraphs: Iterable[str] = ()
    ) -> "Alphabet":
        counts = Counter(letter for word in words for letter in word)
        vowel_set, multigraph_set = set(vowels), set(multigraphs)
        letters = sorted(
            {*counts, *vowel_set, *multigraph_set}, key=lambda each: (-counts[each], each)
        )
        return cls(
            tuple(letter for letter in letters if letter in vowel_set),
            tuple(letter for letter in letters if letter not in vowel_set),
            tuple(letter for letter in letters if letter in multigraph_set),
        )

    @classmethod
    def restore(cls, state: Mapping[str, Any]) -> "Alphabet":
        return cls(*(tuple(state[key]) for key in ("vowels", "consonants", "multigraphs")))

    def state(self) -> dict[str, Any]:
        return {key: list(getattr(self, key)) for key in ("vowels", "consonants", "multigraphs")}

    def describe(self) -> dict[str, Any]:
        """For people: single letters by kind, and the multigraphs apart."""
        listed = self.state()
        for key in ("vowels", "consonants"):
            listed[key] = [letter for letter in listed[key] if letter not in self.multigraphs]
        return listed

    @cached_property
    def vowel_set(self) -> frozenset[str]:
        return frozenset(self.vowels)

    @cached_property
    def _letter(self) -> regex.Pattern[str]:
        longest_first = sorted(self.multigraphs, key=len, reverse=True)
        return regex.compile(f"(?:{'|'.join(map(regex.escape, longest_first))})\\p{{M}}*|\\X")

    @cached_property
    def _plain_letter(self) -> re.Pattern[str]:
        """Several times faster, where no sign joins another."""
        longest_first = sorted(self.multigraphs, key=len, reverse=True)
        return re.compile("|".join([*map(re.escape, longest_first), "(?s:.)"]))

    def letters(self, word: str) -> Letters:
        if not self.multigraphs:
            return tuple(graphemes(word))
        return tuple((self._letter if has_clusters(word) else self._plain_letter).findall(word))

    def nuclei(self, letters: Sequence[str]) -> list[int]:
        vowels = self.vowel_set
        return [place for place, letter in enumerate(letters) if letter in vowels]

    def edges(self, words: Iterable[Letters]) -> tuple[Counter[Letters], Counter[Letters]]:
        """The consonant clusters that begin words, and those that end them."""
        onsets: Counter[Letters] = Counter()
        codas: Counter[Letters] = Counter()
        for letters in words:
            if nuclei := self.nuclei(letters):
                onsets[letters[: nuclei[0]]] += 1
                codas[letters[nuclei[-1] + 1 :]] += 1
        return onsets, codas


def interludes(letters: Letters, nuclei: Sequence[int]) -> Iterator[Interlude]:
    for first, second in pairwise(nuclei):
        yield Interlude(first + 1, letters[first], letters[first + 1 : second], letters[second])


def offsets_of(letters: Sequence[str], places: Iterable[int]) -> tuple[int, ...]:
    """Places counted in letters, as offsets in code points."""
    return tuple(len("".join(letters[:place])) for place in places)


def stored_counts(counts: Mapping[Letters, float]) -> dict[str, float]:
    """Cluster counts as JSON, commonest first, with spaces between the letters."""
    ranked = sorted(counts.items(), key=lambda item: (-item[1], item[0]))
    return {" ".join(cluster): count for cluster, count in ranked}


def restored_counts(stored: Mapping[str, Any]) -> Counter[Letters]:
    return Counter({tuple(cluster.split()): count for cluster, count in stored.items()})
