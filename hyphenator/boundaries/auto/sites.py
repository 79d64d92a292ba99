"""The places between neighbouring nuclei, for a whole batch of words."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...alphabet.letters import Alphabet, Letters
from ...patterns.batch import pack, word_starts
from ...patterns.notation import EDGE
from ...patterns.substrings import Substrings, numbered
from ...text.words import Array


class Context(NamedTuple):
    """Two neighbouring nuclei and the consonants between them."""

    before: str
    cluster: Letters
    after: str

    def kind(self) -> "Context":
        """Without the vowels where consonants part them, since the evidence is then the same."""
        return Context("", self.cluster, "") if self.cluster else self

    def spelled(self, cut: int) -> str:
        return (
            f"{self.before}{''.join(self.cluster[:cut])}-{''.join(self.cluster[cut:])}{self.after}"
        )


class Site(NamedTuple):
    """At most one of its cuts is a break."""

    word: str
    context: Context
    offsets: Sequence[int]  # of each cut in the word


class Sites:
    """With `every_sign`, each sign is a nucleus; otherwise vowels and syllabic consonants are."""

    def __init__(
        self,
        words: Sequence[str],
        alphabet: Alphabet,
        syllabic: Collection[str],
        every_sign: bool,
        final_peaks: bool = True,
    ) -> None:
        self.words = words
        self.batch = pack(words)
        self.substrings = Substrings(self.batch)
        text = EDGE + EDGE.join(words) + EDGE
        # A line end, unlike a dot, never joins the mark after it.
        letters = alphabet.letters(text.replace(EDGE, "\n"))
        numbers: defaultdict[str, int] = defaultdict(lambda: len(numbers))
        spelled = np.fromiter(map(numbers.__getitem__, letters), np.intp, len(letters))

        def among(chosen: Collection[str]) -> Array:
            return np.array([letter in chosen for letter in numbers])[spelled]

        is_edge = among({"\n"})
        is_nucleus = ~is_edge if every_sign else among(set(filter(alphabet.is_vowel, numbers)))
        if syllabic:
            may_peak, closed = among(syllabic), ~is_nucleus & ~is_edge
            ends = ~is_nucleus if final_peaks else closed
            is_nucleus[1:-1] |= may_peak[1:-1] & closed[:-2] & ends[2:] & ~may_peak[2:]
        nuclei, owner = np.flatnonzero(is_nucleus), np.cumsum(is_edge) - 1
        same_word = owner[nuclei[:-1]] == owner[nuclei[1:]]
        firsts, seconds = nuclei[:-1][same_word], nuclei[1:][same_word]
        stops = np.cumsum(np.array([len(letter) for letter in numbers])[spelled])

        # One entry a site:
        self.word = owner[firsts]
        self.context, shown = numbered(self.substrings.hashes(stops[firsts - 1], stops[seconds]))
        self.sizes = seconds - firsts
        self.first_cut = np.cumsum(self.sizes) - self.sizes
        # One entry a cut: its number within the site, and its gap in the batch.
        self.cut = np.arange(self.sizes.sum()) - np.repeat(self.first_cut, self.sizes)
        self.gap = stops[np.repeat(firsts, self.sizes) + self.cut]

        self.contexts = [
            Context(letters[first], letters[first + 1 : second], letters[second])
            for first, second in zip(firsts[shown].tolist(), seconds[shown].tolist(), strict=True)
        ]

    def __iter__(self) -> Iterator[Site]:
        offsets = (self.gap - np.repeat(word_starts(self.batch)[self.word], self.sizes)).tolist()
        for word, context, first, size in zip(
            self.word, self.context, self.first_cut, self.sizes, strict=True
        ):
            yield Site(self.words[word], self.contexts[context], offsets[first : first + size])
