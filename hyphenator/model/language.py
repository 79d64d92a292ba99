"""A language that can be hyphenated: its tag, its spelling and its patterns."""

from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from pathlib import Path
from typing import Any, Protocol

import numpy as np

from ..passages.letters import Profile
from ..patterns.batch import SEPARATOR, breaks_by_word
from ..patterns.patternset import PatternSet
from ..support.errors import HyphenatorError
from ..support.translation import N_
from ..text.records import Record, Verdict, in_print
from ..text.spelling import Breaks, Minimums, Spelling, breaks_between, count_letters, pieces
from ..text.symbols import Symbols, split_symbols
from ..text.words import Array, Words, covered, find_words, insert
from .answers import Answers, Held, breaks_of, records_of
from .compounds import Compounds, compounds_among
from .elisions import near_edges, offsets_beside_apostrophes
from .house import House
from .names import names_in

Finder = Callable[[Sequence[str]], list[Breaks]]

OWN_LANGUAGE = "own"  # in place of a tag, which may change
_WORDS_AT_ONCE = 20_000  # keeps the arrays within the processor's cache


class History(Protocol):
    """What a project knows beyond its present model."""

    credits: dict[str, str]  # the name, author and licence that its exports give
    overruled: Sequence[tuple[str, str]]  # passages, each after the language that the user chose
    is_decomposed: Callable[[], bool]  # whether its texts write their accents apart (NFD)

    def other_languages(self) -> list["Language"]:
        """The dictionaries for the other languages of its books."""

    def is_outdated(self, star: Record) -> bool:
        """Whether a star in a Paratext list is an answer that has since been changed."""

    def team_list(self, found: str = "") -> str:
        """The Paratext list that it took in last, unless one was `found` that it did not write."""

    def written_words(self) -> Mapping[str, int]:
        """Those of its texts."""

    def printed(self) -> set[str]:
        """Each word as it was ever divided in a document."""

    def add_printed(self, words: set[str]) -> None: ...

    def add_listed(self, entries: Sequence[str]) -> None:
        """Those of an exported word list, which must not come back as somebody's answers."""

    def add_sent_stars(self, stars: Sequence[Record]) -> None:
        """Those that go to a team in a Paratext list, so that a missing one is noticed."""


@dataclass
class Language:
    tag: str
    spelling: Spelling
    patterns: PatternSet
    symbols: Symbols | None = None  # if its letters stand in for phonemes
    inputs: Sequence[Path] = ()  # the files that it came from, which nothing may overwrite
    minimums_are_assumed: bool = False
    history: History | None = None  # if it is a project's
    compounds: Sequence[Record] = ()  # approved, and followed where a text has them with a hyphen
    house: House = field(default_factory=House)  # its patterns are among `patterns`
    made_for: Minimums | None = field(default=None, compare=False)  # before a house style
    # By folded word: the exceptions whose breaks depend on case, which `patterns` cannot see.
    cased: dict[str, Held] = field(init=False, default_factory=dict)

    def __post_init__(self) -> None:
        self._listed = listed = self.patterns.exceptions
        if "".join(listed) != "".join(listed).lower():
            self.patterns = replace(self.patterns, exceptions=list(self._sort_out_by_case()))

    def _sort_out_by_case(self) -> Iterator[str]:
        """Fills `cased`. The patterns get the breaks that all of a word's spellings share."""
        records = records_of(self._listed, Verdict.EXCEPTION, self.spelling)
        for word, held in Answers(records, self.spelling).standing.items():
            first, *others = (breaks_of(each, self.spelling) for each in held)
            if any(each != first for each in others):
                self.cased[word] = held
            shared = tuple(gap for gap in first if all(gap in each for each in others))
            yield "-".join(pieces(word, shared))

    def cased_breaks(self, word: str, written: str) -> Breaks:
        """In the folded word, which is one of `cased`."""
        held = self.cased[word]
        return breaks_of(in_print(held, written) or held[0], self.spelling)

    @property
    def case_blind(self) -> "Language":
        """What a program that has only the patterns makes of it."""
        is_blind = not (self.cased or self.compounds)
        return (
            self if is_blind else Language(self.tag, self.spelling, self.patterns, house=self.house)
        )

    @cached_property
    def examples(self) -> dict[str, Breaks]:
        """The hyphenated words that it was learned from. A pattern file does not say."""
        return {}

    def profile(self, spelling: Spelling) -> Profile | None:
        """To tell its language by, in a text with that spelling. A pattern file has no words."""
        return None

    @cached_property
    def answers(self) -> Answers:
        """What people said of its words."""
        examples = ("-".join(pieces(*each)) for each in self.examples.items())
        log = records_of(examples, Verdict.ANSWER, self.spelling)
        log += records_of(self._listed, Verdict.EXCEPTION, self.spelling)
        return Answers(log, self.spelling)

    @property
    def approved(self) -> dict[str, Breaks]:
        """The folded words that a person read and gave."""
        return self.answers.approved

    def approved_breaks(self, written: str) -> Breaks | None:
        """In the folded word."""
        record = self.answers.holding(written)
        return breaks_of(record, self.spelling) if record else None

    def best_guesses(self, entries: Sequence[str]) -> list[Breaks]:
        """What to show a speaker: also the breaks that a careful model leaves out of print."""
        return self.breaks(entries)

    def guesses(self, words: Sequence[str]) -> list[Breaks]:
        """The same for folded words."""
        return self.patterns.breaks(words)

    def with_patterns(self, patterns: PatternSet, answers: Answers) -> "Language":
        """The exceptions are folded, or in each spelling where the case matters."""
        language = replace(self, patterns=patterns, compounds=compounds_among(answers.in_print))
        language.answers = answers
        return language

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
        if self.house:
            chosen = chosen & ~self.kept_whole(words)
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
        return self._compounds.over(offsets, words, chosen) if self.compounds else offsets

    def kept_whole(self, words: Words) -> Array:
        """A mask of the words that the house's rules keep whole. An approved name is divided."""
        whole = words.ends - words.starts < self.house.shortest_word
        if self.house.shortest_word and (accented := words.irregular & ~whole).any():
            whole[accented] = [
                count_letters(w) < self.house.shortest_word for w in words.strings(accented)
            ]
        if self.house.names:
            names = names_in(words, self.corpus_words())
            names[names] = [not self.answers.holding(word) for word in words.strings(names)]
            whole |= names
        kept: Array = whole
        return kept

    def corpus_words(self) -> Mapping[str, int]:
        """As they are written, with their counts."""
        return self.history.written_words() if self.history else {}

    @cached_property
    def _compounds(self) -> Compounds:
        return Compounds(self.compounds, self.spelling, self.patterns.minimums)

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
                for gap in (self.cased_breaks(form, word) if form in self.cased else answer)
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
                found[number] = self.cased_breaks(form, written[number])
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
