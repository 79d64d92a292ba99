"""A language as it was saved at one moment: all that the steps know of it and can do to it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

from ..model.language import Language
from ..model.learned import as_learned
from ..model.tagging import with_tag
from ..patterns.patternset import PatternSet
from ..review.interview import Session
from ..support.errors import holding_warnings
from ..text.spelling import Breaks, Minimums, pieces, printable
from ..training.adjusting import Adjustments, adjusted
from . import storage, teaching
from .sources import Source
from .wordbook import Lessons, Wordbook, lessons_of, wordbook_of
from .work import Care, Work


@dataclass(frozen=True)
class Project:
    """It never changes: `changed` gives the next one, and `saved` stores that."""

    key: str
    work: Work
    source: Source
    _seen: bytes | None = None

    @classmethod
    def opened(cls, key: str) -> "Project":
        return cls(key, *storage.read(key))

    @classmethod
    def new(cls, work: Work, source: Source) -> "Project":
        return cls(storage.new_key(), work, source)

    def changed(self, **changes: Any) -> "Project":
        return replace(self, work=replace(self.work, **changes))

    def with_source(self, source: Source) -> "Project":
        return replace(self.changed(source=source.name), source=source)

    def saved(self) -> "Project":
        """Refused if anything else has saved this language since it was opened."""
        return Project(self.key, *storage.save(self.key, self.work, self.source, self._seen))

    @property
    def start(self) -> Language:
        """Before any answer. Its spelling is the project's."""
        return self.source.language

    @property
    def can_learn(self) -> bool:
        return self.source.can_learn

    @property
    def minimums(self) -> Minimums:
        own = self.start.patterns
        return Minimums(self.work.left or own.left, self.work.right or own.right)

    @cached_property
    def words(self) -> Wordbook:
        return wordbook_of(self.source, self.work)

    @cached_property
    def written_words(self) -> Mapping[str, int]:
        """Those of its texts, commonest first."""
        if model := as_learned(self.start):
            return model.written_words
        fields = self.work.counts.split()
        return dict(zip(fields[0::2], map(int, fields[1::2]), strict=True))

    @property
    def session(self) -> Session:
        """Only where it `can_learn`. To change it, change the replies."""
        return teaching.session_of(*self._teaching)

    @cached_property
    def _teaching(self) -> tuple[teaching.Basis, Lessons]:
        basis = teaching.Basis(self.source, self.work.letters, self.work.care is not Care.FULL)
        return basis, lessons_of(self.source, self.work)

    @property
    def _is_taught(self) -> bool:
        return self.can_learn and not teaching.is_untaught(*self._teaching)

    @property
    def learns_slowly(self) -> bool:
        return self.can_learn and teaching.is_slow(self._teaching[1])

    def breaks(self, words: Sequence[str], in_haste: bool = False) -> list[Breaks]:
        """Those that go into print, for words as they are written. It compiles nothing.

        in_haste: the last answer holds for its own word, and other words do not follow it yet.
        """
        if self.work.care is Care.APPROVED:
            guesses: list[Breaks] = [()] * len(words)
        elif self._is_taught:
            basis, lessons = self._teaching
            lessons = lessons._replace(steps=lessons.steps[:-1]) if in_haste else lessons
            guesses = teaching.session_of(basis, lessons).breaks(words)
        else:
            guesses = _bare(self.source, self.minimums).breaks(words)
        found = zip(words, self._with_own(words, guesses), strict=True)
        return [printable(word, breaks, *self.minimums) for word, breaks in found]

    def best_guesses(self, words: Sequence[str]) -> list[Breaks]:
        """What to show a speaker: also the breaks that are kept out of print."""
        guesser = self.session if self.can_learn else _bare(self.source, self.widest_minimums)
        return self._with_own(words, guesser.best_guesses(words))

    @property
    def widest_minimums(self) -> Minimums:
        """An answer must be able to show each break that is learned or printed."""
        return Minimums(*map(min, self.minimums, self.start.patterns.minimums))

    def _with_own(self, words: Sequence[str], guesses: Sequence[Breaks]) -> list[Breaks]:
        spelling, own = self.start.spelling, self.words.approved
        if self.work.care is Care.APPROVED and not self.can_learn:
            own = self.start.examples | own
        cased = self.words.cased

        def chosen(word: str, guess: Breaks) -> Breaks:
            if (folded := spelling.fold(word)) not in own:
                return guess
            gaps = spelling.fold_with_gaps(word, folded)[1]
            breaks = cased[folded].breaks_of(word) if folded in cased else own[folded]
            return tuple(gaps[gap] for gap in breaks if gap in gaps)

        return list(map(chosen, words, guesses))

    def compiled(self) -> Language:
        """The patterns behind every file. After a change, they take seconds to make."""
        language = teaching.compiled(*self._teaching) if self._is_taught else self.start
        own = self.words.exceptions if self.can_learn else self.words.approved
        cased = self.words.cased
        entries = ["-".join(pieces(*each)) for each in own.items() if each[0] not in cased]
        entries += [entry for each in cased.values() for entry in each.entries]
        if entries != language.exceptions:
            language = language.with_patterns(replace(language.patterns, exceptions=entries))
        style = Adjustments(
            left=self.work.left,
            right=self.work.right,
            approved_only=self.work.care is Care.APPROVED,
        )
        with holding_warnings():  # given when the style was chosen
            return with_tag(adjusted(language, style), self.work.tag)


@lru_cache(4)
def _bare(source: Source, minimums: Minimums) -> Language:
    """The source's patterns without its exceptions, which are among the user's words."""
    start = source.language
    patterns: PatternSet = replace(start.patterns, **minimums._asdict(), exceptions=())
    return Language(start.tag, start.spelling, patterns)
