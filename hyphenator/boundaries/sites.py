"""The places between neighbouring nuclei, for a whole batch of words."""

from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..alphabet.letters import Alphabet, Letters
from ..alphabet.spelled import Spelled
from ..patterns.batch import pack, word_starts
from ..text.substrings import Substrings, numbered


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
    """The nuclei are the vowels and syllabic consonants, unless `all_are_nuclei`."""

    def __init__(
        self,
        words: Sequence[str],
        alphabet: Alphabet,
        syllabic: Collection[str],
        all_are_nuclei: bool,
        final_peaks: bool = True,
        spelled: Spelled | None = None,
    ) -> None:
        self.words = words
        self.batch = pack(words)
        spelled = spelled or Spelled(words, alphabet)
        is_edge = spelled.numbers == 0
        is_nucleus = ~is_edge if all_are_nuclei else spelled.where(alphabet.is_vowel)
        if syllabic:
            may_be_nucleus, closed = spelled.where(syllabic.__contains__), ~is_nucleus & ~is_edge
            ends = ~is_nucleus if final_peaks else closed
            is_nucleus[1:-1] |= may_be_nucleus[1:-1] & closed[:-2] & ends[2:] & ~may_be_nucleus[2:]
        nuclei, owner = np.flatnonzero(is_nucleus), np.cumsum(is_edge) - 1
        same_word = owner[nuclei[:-1]] == owner[nuclei[1:]]
        firsts, seconds = nuclei[:-1][same_word], nuclei[1:][same_word]

        # One entry a site:
        self.word = owner[firsts]
        self.context, shown = numbered(spelled.substrings.hashes(firsts, seconds + 1))
        self.sizes = seconds - firsts
        self.first_cut = np.cumsum(self.sizes) - self.sizes
        # One entry a cut: its number within the site, and its gap in the batch.
        self.cut = np.arange(self.sizes.sum()) - np.repeat(self.first_cut, self.sizes)
        self.gap = spelled.offsets[np.repeat(firsts + 1, self.sizes) + self.cut]

        spans = spelled.spans(firsts[shown], seconds[shown] + 1)
        self.contexts = [Context(each[0], each[1:-1], each[-1]) for each in spans]

    @cached_property
    def substrings(self) -> Substrings:
        return Substrings(self.batch)

    def __iter__(self) -> Iterator[Site]:
        offsets = (self.gap - np.repeat(word_starts(self.batch)[self.word], self.sizes)).tolist()
        for word, context, first, size in zip(
            self.word, self.context, self.first_cut, self.sizes, strict=True
        ):
            yield Site(self.words[word], self.contexts[context], offsets[first : first + size])
