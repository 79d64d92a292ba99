"""An alphabet, and words read as its letters."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, pairwise
from typing import Any, NamedTuple

import regex

from ..text.spelling import graphemes, has_clusters, is_diacritic

Letters = tuple[str, ...]


class Interlude(NamedTuple):
    """What lies between two neighbouring vowels. `start` counts letters, not code points."""

    start: int
    before: str
    cluster: Letters
    after: str


@dataclass(frozen=True)
class Alphabet:
    """Each group is listed commonest first. A multigraph is also a vowel or a consonant.

    A sign is read as part of the letter before it. After a consonant, a tone ends the syllable.
    """

    vowels: Letters = ()
    consonants: Letters = ()
    multigraphs: Letters = ()
    signs: Letters = ()
    tones: Letters = ()  # those of the signs

    @classmethod
    def of(
        cls, words: Iterable[Sequence[str]], vowels: Iterable[str], multigraphs: Iterable[str] = ()
    ) -> "Alphabet":
        return cls.counted(Counter(chain.from_iterable(words)), vowels, multigraphs)

    @classmethod
    def counted(
        cls, counts: Counter[str], vowels: Iterable[str], multigraphs: Iterable[str]
    ) -> "Alphabet":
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
        later = (tuple(state.get(key, ())) for key in ("trailing", "tones"))  # not in format 1
        return cls(*(tuple(state[key]) for key in ("vowels", "consonants", "multigraphs")), *later)

    def state(self) -> dict[str, Any]:
        listed = {key: list(getattr(self, key)) for key in ("vowels", "consonants", "multigraphs")}
        return listed | {"trailing": list(self.signs), "tones": list(self.tones)}

    def describe(self) -> dict[str, Any]:
        """For people: single letters by kind, and the multigraphs and signs apart."""
        listed = self.state()
        listed["signs"], tones = listed.pop("trailing"), tuple(listed.pop("tones"))
        listed["multigraphs"] += [
            each
            for each in self.consonants
            if self.without_signs(each) not in ("", each) and not each.endswith(tones)
        ]
        for key in ("vowels", "consonants"):
            bare = dict.fromkeys(map(self.without_signs, listed[key]))
            listed[key] = [each for each in bare if each and each not in self.multigraphs]
        return listed

    def without_signs(self, letter: str) -> str:
        return letter.rstrip("".join(self.signs))

    def is_vowel(self, letter: str) -> bool:
        return letter in self.vowel_set or self.without_signs(letter) in self.vowel_set

    @cached_property
    def vowel_set(self) -> frozenset[str]:
        return frozenset(self.vowels)

    def _pattern(self, marks: str, single: str) -> str:
        longest_first = sorted(self.multigraphs, key=len, reverse=True)
        units = [re.escape(each) + marks for each in longest_first]
        signs = f"[{re.escape(''.join(self.signs))}]*" if self.signs else ""
        return f"\n|(?:{'|'.join([*units, single])}){signs}"

    @cached_property
    def _letter(self) -> regex.Pattern[str]:
        return regex.compile(self._pattern(r"\p{M}*", r"\X"))

    @cached_property
    def _plain_letter(self) -> re.Pattern[str]:
        """Several times faster, where no sign joins another."""
        return re.compile(self._pattern("", "."))

    def letters(self, word: str) -> Letters:
        if not (self.multigraphs or self.signs):
            return tuple(graphemes(word))
        return tuple((self._letter if has_clusters(word) else self._plain_letter).findall(word))

    def around_long_letters(self, text: str) -> list[str]:
        """Every second part is one letter. In the others, each code point is a letter."""
        joining = list(filter(has_clusters, set(text))) if has_clusters(text) else []
        if not all(map(is_diacritic, joining)):
            letters = self._letter.findall(text)
            parts = [""] * (2 * len(letters) + 1)
            parts[1::2] = letters
            return parts
        # Several times faster: it passes over the plain letters.
        tails = [f"[{re.escape(''.join(each))}]" for each in (sorted(joining), self.signs) if each]
        tail = "".join(f"{each}*" for each in tails)
        kinds = [re.escape(each) + tail for each in sorted(self.multigraphs, key=len, reverse=True)]
        kinds += [f".(?={'|'.join(tails)}){tail}"] if tails else []
        return re.split(f"({'|'.join(kinds)})", text) if kinds else [text]

    def nuclei(self, letters: Sequence[str]) -> list[int]:
        if self.signs:
            letters = list(map(self.without_signs, letters))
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
