"""Giving each word of a text to one of the models at hand, or to a language that has none."""

from collections.abc import Mapping, Sequence
from functools import cache, cached_property, partial
from typing import NamedTuple

import numpy as np

from ..text.spelling import Spelling
from ..text.words import Array, Words
from . import screening
from .letters import Profile, national_profile
from .national import national_for, nationals
from .weighing import UNCLEAR, UNKNOWN, Candidate, Marks, Owner, Sorted, weighed

# What a passage must gain to go to a language with no model, unless the book is known to have it.
_NATIONAL_ENTRY, _UNKNOWN_ENTRY = 6.0, 14.0
# The letter costs of a language whose spelling we do not know. With less, and no mark to speak for
# it, a list of rare words would be taken for one.
_UNKNOWN_LETTER, _MARKED_LETTER = 0.6, -0.2
_SAME_WORDS = 0.3  # the share of words by which a model is of a national language, whatever its tag
_FEWEST_WORDS, _LOOKED_AT, _STEM = 6, 500, 5  # forms of one word begin alike
_BEFORE, _AFTER = 12, 24  # words that are weighed with the first of some suspect ones


class Known(NamedTuple):
    """A model's language, with a profile if the model has enough words for one."""

    tag: str
    profile: Profile | None


class Sorter:
    """It remembers the languages that it has met, so give it one book, in order."""

    def __init__(self, known: Sequence[Known], spelling: Spelling) -> None:
        self._known, self._spelling = known, spelling
        self._national = partial(national_profile, spelling=spelling)
        self._owner_of = cache(self._find_owner)
        self._met: set[str] = set()

    @cached_property
    def _models(self) -> list[Candidate]:
        """Of two for one language, as with en-US and en-GB, the second goes by marks alone."""
        found: list[Candidate] = []
        for number, (tag, profile) in enumerate(self._known):
            earlier = [each.profile.counts for each in found if each.profile]
            if profile and profile.counts not in earlier:
                found.append(Candidate(number, profile))
            elif not profile and (own := national_for(tag)) and self._owner_of(own.tag) == number:
                found.append(Candidate(number, self._national(own.tag)))
        return found

    def knows(self, number: int) -> bool:
        """Whether it can tell that model's language by its spelling."""
        return any(each.owner == number for each in self._models)

    def _find_owner(self, tag: str) -> Owner:
        """Of a national language: the first model that has its tag, or else its words."""
        tagged = (national_for(each.tag) for each in self._known)
        if numbers := [n for n, each in enumerate(tagged) if each and each.tag == tag]:
            return numbers[0]
        listed = set(nationals()[tag].commonest())
        for number, (_, profile) in enumerate(self._known):
            counts = profile.counts if profile else {}
            words = [word.lower() for word, _ in zip(counts, listed, strict=False)]
            if len(listed.intersection(words)) > _SAME_WORDS * len(words) > 0:
                return number
        return tag

    @cached_property
    def screen(self) -> screening.Screen:
        screen = screening.Screen(self._spelling)
        for each in self._models:
            if each.profile:
                screen.add_own(each.profile.words)
        return screen

    def sort(
        self, words: Words, marks: Marks | None = None, unclear: float = UNCLEAR
    ) -> Sorted | None:
        """None, if a quick look shows that all of them are the first model's."""
        if not len(masks := self.screen.masks(words)):
            return None
        starts, counts = screening.phrases(masks, words)
        marked = {marks.owners[n] for n in np.unique(marks.of_word).tolist()} if marks else set()
        self._met |= {tag for tag in screening.settled(counts) if self._owner_of(tag) == tag}
        others = {each for each in marked if isinstance(each, str)}
        if len(self._models) > 1 or others or self._met:
            return self._weighed(words, self._candidates(counts, others), marks, unclear)
        suspects = np.append(starts, screening.strange_runs(masks, words.capitalised))
        if not len(suspects):
            return None
        near = _around(suspects, len(masks))
        few = words.only(near)
        own_marks = marks and Marks(marks.owners, marks.of_word[near], marks.restyled[near])
        found = self._weighed(few, self._candidates(counts, others), own_marks, unclear)
        if not (found.first.any() or found.second.any()):
            self.screen.add_own(few)
            return None
        first, second = np.zeros((2, len(masks)), int)
        first[near], second[near] = found.first, found.second
        return Sorted(found.owners, first, second)

    def _weighed(
        self, words: Words, candidates: Sequence[Candidate], marks: Marks | None, unclear: float
    ) -> Sorted:
        found = weighed(words, candidates, marks, unclear)
        if thin := _thin(words, found, candidates):
            return self._weighed(words, [c for c in candidates if c not in thin], marks, unclear)
        return found

    def _candidates(self, phrases: Mapping[str, int], marked: set[str]) -> list[Candidate]:
        tagged = (national_for(each.tag) for each in self._known)
        tags = {*phrases, *self._met, *(each.tag for each in tagged if each)}
        found = list(self._models)
        for tag in sorted(tags - marked):
            owner, national = self._owner_of(tag), self._national(tag)
            if owner != tag:
                self.screen.add_own(national.words)
            if all(each.profile is not national for each in found):
                is_expected = owner != tag or tag in self._met
                found.append(Candidate(owner, national, 0 if is_expected else _NATIONAL_ENTRY))
        for tag in sorted(marked):
            profile = self._national(tag) if tag in nationals() else None
            found.append(Candidate(tag, profile, 0, _MARKED_LETTER))
        return [*found, Candidate(UNKNOWN, None, _UNKNOWN_ENTRY, _UNKNOWN_LETTER)]


def _thin(words: Words, found: Sorted, candidates: Sequence[Candidate]) -> list[Candidate]:
    """The unexpected languages that won too few different words to be believed."""

    def count(owner: Owner) -> int:
        chosen = np.flatnonzero((found.first == found.owners.index(owner)) & words.ordinary)
        return len({word[:_STEM] for word in words.strings(chosen[:_LOOKED_AT])})

    return [each for each in candidates if each.entry and 0 < count(each.owner) < _FEWEST_WORDS]


def _around(suspects: Array, count: int) -> Array:
    edges = (suspects - _BEFORE).clip(0), (suspects + _AFTER).clip(0, count)
    opened, closed = (np.bincount(each, minlength=count + 1) for each in edges)
    near: Array = np.cumsum(opened - closed)[:count] > 0
    return near
