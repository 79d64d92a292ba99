"""A language that can be hyphenated: its tag, its spelling and its patterns."""

from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np

from ..patterns.batch import SEPARATOR, breaks_by_word
from ..patterns.patternset import PatternSet
from ..support.errors import HyphenatorError
from ..support.translation import N_
from ..text.spelling import Breaks, Spelling, breaks_between, count_letters, pieces
from ..text.symbols import Symbols, split_symbols
from ..text.words import Array, Words, covered, find_words, insert
from .cased import CasedWord, sort_out
from .elisions import near_edges, offsets_beside_apostrophes

Finder = Callable[[Sequence[str]], list[Breaks]]

_WORDS_AT_ONCE = 20_000  # keeps the arrays within the processor's cache


@dataclass
class Language:
    tag: str
    spelling: Spelling
    patterns: PatternSet
    symbols: Symbols | None = None  # if its letters stand in for phonemes
    inputs: Sequence[Path] = ()  # the files that it came from, which nothing may overwrite
    minimums_are_assumed: bool = False
    # By folded word: the exceptions whose breaks depend on case, which `patterns` cannot see.
    cased: dict[str, CasedWord] = field(init=False, default_factory=dict)

    def __post_init__(self) -> None:
        if (listed := "".join(self.patterns.exceptions)) != listed.lower():
            folded, self.cased = sort_out(self.patterns.exceptions, self.spelling)
            self.patterns = replace(self.patterns, exceptions=folded)

    @property
    def exceptions(self) -> list[str]:
        """As they are stored: folded, or in each spelling where the case matters."""
        folded = [
            each for each in self.patterns.exceptions if each.replace("-", "") not in self.cased
        ]
        return folded + [entry for word in self.cased.values() for entry in word.entries]

    @property
    def case_blind(self) -> "Language":
        """What a program that has only the patterns makes of it."""
        return Language(self.tag, self.spelling, self.patterns) if self.cased else self

    @cached_property
    def examples(self) -> dict[str, Breaks]:
        """The hyphenated words that it was learned from. A pattern file does not say."""
        return {}

    @property
    def approved(self) -> dict[str, Breaks]:
        """The folded words that a person gave."""
        return self._approved

    @cached_property
    def _approved(self) -> dict[str, Breaks]:
        usual = {word: each.usual for word, each in self.cased.items()}
        return self.examples | by_word(self.patterns.exceptions) | usual

    def approved_breaks(self, written: str) -> Breaks | None:
        """In the folded word."""
        word = self.spelling.fold(written)
        return (
            self.cased[word].breaks_of(written) if word in self.cased else self.approved.get(word)
        )

    def best_guesses(self, entries: Sequence[str]) -> list[Breaks]:
        """What to show a speaker: also the breaks that a careful model leaves out of print."""
        return self.breaks(entries)

    def with_patterns(self, patterns: PatternSet) -> "Language":
        """Their exceptions are written as `exceptions` gives them, and replace all of those."""
        return replace(self, patterns=patterns)

    def readable(self, value: Any) -> Any:
        """Folded text, or JSON of it, with no stand-ins."""
        return self.symbols.decode(value) if self.symbols else self.spelling.unfold(value)

    def find_words(self, text: str) -> Words:
        return find_words(text, self.spelling)

    def fold(self, word: str) -> tuple[str, dict[int, int]]:
        return self.spelling.fold_with_gaps(word, self.patterns.alphabet)

    def offsets(self, words: Words, chosen: Array | None = None) -> Array:
        """Sorted offsets into `words.text` at which its ordinary, chosen words break."""
        chosen = words.ordinary if chosen is None else words.ordinary & chosen
        long_enough = words.ends - words.starts >= self.patterns.left + self.patterns.right
        singly = words.irregular | self._may_be_cased(words) if self.cased else words.irregular
        plain = chosen & long_enough & ~singly
        # Each word brings along the sign after it, which becomes the separator.
        kept = np.flatnonzero(
            covered(words.starts[plain], words.ends[plain] + 1, len(words.folded))
        )
        batch = np.full(len(kept) + 1, SEPARATOR, np.uint32)
        batch[1:] = words.folded.take(kept)
        batch[np.cumsum(words.ends[plain] - words.starts[plain] + 1)] = SEPARATOR
        offsets: Array = kept.take(np.flatnonzero(self.patterns.mask(batch)[1:]))
        if (rest := chosen & singly).any():
            offsets = np.sort(np.concatenate([offsets, self._offsets_singly(words, rest)]))
        if near := self._near_edges:
            minimums = self.patterns.minimums
            more = offsets_beside_apostrophes(words, chosen, near, self.spelling, minimums)
            offsets = np.union1d(offsets, more) if more else offsets
        return offsets

    @cached_property
    def _near_edges(self) -> dict[str, Breaks]:
        return near_edges(by_word(self.patterns.exceptions), self.patterns.minimums)

    def _may_be_cased(self, words: Words) -> Array:
        """By the sum of a word's code points, which rules out most words at once."""
        sums = np.concatenate([[0], np.cumsum(words.folded, dtype=np.int64)])
        wanted = [sum(map(ord, word)) for word in self.cased]
        return np.isin(sums[words.ends] - sums[words.starts], wanted)

    def _offsets_singly(self, words: Words, chosen: Array) -> Array:
        written = words.strings(chosen)
        folded = {word: self.fold(word) for word in set(written)}
        answers = self.patterns.breaks([each for each, _ in folded.values()])
        left, right = self.patterns.left, self.patterns.right
        breaks = {
            word: [
                gaps[gap]
                for gap in (self.cased[form].breaks_of(word) if form in self.cased else answer)
                if gap in gaps
                and count_letters(form[:gap]) >= left
                and count_letters(form[gap:]) >= right
            ]
            for (word, (form, gaps)), answer in zip(folded.items(), answers, strict=True)
        }
        places = zip(words.starts[chosen].tolist(), written, strict=True)
        return np.array([start + gap for start, word in places for gap in breaks[word]], np.intp)

    def require_letters(self, purpose: str) -> None:
        if self.symbols:
            raise HyphenatorError(
                N_(
                    "{purpose} needs a model of letters; this one was learned with `--phonemes`",
                    purpose=purpose,
                )
            )

    def split_all(self, entries: Sequence[str], find: Finder | None = None) -> list[list[str]]:
        """Each entry's pieces, by the patterns or by `find`."""
        find = find or self.breaks
        if not self.symbols:
            return list(map(pieces, entries, find(entries)))
        answers = zip(
            map(split_symbols, entries), find(list(map(self.symbols.encode, entries))), strict=True
        )
        return [
            [" ".join(names[a:b]) for a, b in pairwise((0, *breaks, len(names)))]
            for names, breaks in answers
        ]

    def hyphenate(self, text: str, marker: str) -> str:
        return insert(text, self.offsets(self.find_words(text)), marker)

    def hyphenate_all(
        self, entries: Sequence[str], marker: str, find: Finder | None = None
    ) -> list[str]:
        if self.symbols or find:
            joint = f" {marker} " if self.symbols else marker
            return list(map(joint.join, self.split_all(entries, find)))
        results: list[str] = []
        for start in range(0, len(entries), _WORDS_AT_ONCE):
            some = entries[start : start + _WORDS_AT_ONCE]
            lines = self.hyphenate("\n".join(some), marker).split("\n")
            if len(lines) != len(some):  # an entry or the marker holds a line end
                lines = [self.hyphenate(entry, marker) for entry in some]
            results += lines
        return results

    def breaks_by(
        self, find: Finder, entries: Sequence[str], known: Container[str]
    ) -> list[Breaks]:
        """What `find` makes of the folded words in each entry."""
        words = self.find_words("\n".join(entries))
        written = words.strings(words.ordinary)
        folded = [self.spelling.fold_with_gaps(word, known) for word in written]
        found = find([form for form, _ in folded])
        for number, (form, _) in enumerate(folded):
            if form in self.cased:
                found[number] = self.cased[form].breaks_of(written[number])
        answers = zip(words.starts[words.ordinary].tolist(), folded, found, strict=True)
        offsets = [
            start + gaps[gap]
            for start, (_, gaps), answer in answers
            for gap in answer
            if gap in gaps
        ]
        return breaks_by_entry(np.array(offsets, np.intp), entries)

    def breaks(self, entries: Sequence[str]) -> list[Breaks]:
        return breaks_by_entry(self.offsets(self.find_words("\n".join(entries))), entries)


def by_word(entries: Sequence[str]) -> dict[str, Breaks]:
    """Of words that are written like ta-ble."""
    return {entry.replace("-", ""): breaks_between(entry.split("-")) for entry in entries}


def breaks_by_entry(offsets: Array, entries: Sequence[str]) -> list[Breaks]:
    """Share out offsets into the entries joined by line ends."""
    sizes = np.array([len(entry) + 1 for entry in entries], np.intp)
    return breaks_by_word(offsets, np.cumsum(sizes) - sizes)
