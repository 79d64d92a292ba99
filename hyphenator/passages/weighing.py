"""Weighing some languages against each other, by a text's spelling and by its marks."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np

from ..text.words import Array, Words
from . import path
from .letters import Profile, Runs

UNKNOWN = ""  # the tag of a language that is none of those we know
UNCLEAR = 1.0  # a lead below this settles nothing

_MARK_A_WORD, _MARK_IN_ALL = 1.0, 24.0  # in favour of the language that a stretch is marked as

Owner = int | str  # a model's number, or the tag of a language with no model


@dataclass(frozen=True, eq=False)
class Candidate:
    owner: Owner
    profile: Profile | None  # the first one has a profile
    entry: float = 0  # what it costs besides to begin a passage in it
    # With no profile, it has the first one's letters in any order, each this much less likely.
    letter_cost: float = 0


class Marks(NamedTuple):
    """What a document says of its words."""

    owners: Sequence[Owner | None]
    of_word: Array  # an index into those
    restyled: Array  # whether the style changes before the word


class Sorted(NamedTuple):
    owners: Sequence[Owner]
    first: Array  # for each word, an index into `owners`
    second: Array  # the same again, unless it is unclear


def weighed(
    words: Words,
    candidates: Sequence[Candidate],
    marks: Marks | None = None,
    unclear: float = UNCLEAR,
) -> Sorted:
    costs = path.change_costs(words)
    scores = path.tempered(_scores(words, candidates), words, costs)
    if not marks:
        return _likeliest(scores, costs, candidates, unclear)

    def with_marks(are_defaults: Array) -> Sorted:
        favoured = _with_marks(scores, costs, candidates, marks, are_defaults)
        return _likeliest(*favoured, candidates, unclear)

    found = with_marks(np.zeros(len(marks.owners), bool))
    are_defaults = _mostly_wrong(marks, found)
    return with_marks(are_defaults) if are_defaults.any() else found


def _mostly_wrong(marks: Marks, found: Sorted) -> Array:
    """For each mark, whether the spelling overruled most of its words."""
    same = np.array([[mark in (None, each) for each in found.owners] for mark in marks.owners])
    votes = np.where(same[marks.of_word, found.first], -1, 1)
    return np.bincount(marks.of_word, votes, len(marks.owners)) > 0


def _likeliest(
    scores: Array, costs: Array, candidates: Sequence[Candidate], unclear: float
) -> Sorted:
    paths = path.best_paths(scores, costs, np.array([each.entry for each in candidates], "f4"))
    owners = list(dict.fromkeys(each.owner for each in candidates))
    best = np.stack([paths[[c.owner == each for c in candidates]].max(0) for each in owners])
    first, columns = best.argmax(0), np.arange(best.shape[1])
    lead = best[first, columns]
    best[first, columns] = -np.inf
    return Sorted(owners, first, np.where(lead - best.max(0) < unclear, best.argmax(0), first))


def _scores(words: Words, candidates: Sequence[Candidate]) -> Array:
    own, lengths = candidates[0].profile, (words.ends - words.starts + 1)
    assert own
    runs = cache(lambda parts_at_apostrophes: Runs.of(words, parts_at_apostrophes))
    rows = [
        each.profile.scores(runs(each.profile.parts_at_apostrophes))
        if each.profile
        else -lengths * (own.letter_cost + each.letter_cost)
        for each in candidates
    ]
    return np.array(rows, np.float32)


def _with_marks(
    scores: Array, costs: Array, candidates: Sequence[Candidate], marks: Marks, are_defaults: Array
) -> tuple[Array, Array]:
    """A short stretch was marked on purpose, unless it opens a paragraph with a default mark."""
    of_word, restyled, opens = marks.of_word, marks.restyled, costs <= path.AT_PARAGRAPH
    scores, costs = scores.copy(), costs.copy()
    costs[restyled] = np.minimum(costs[restyled], path.AT_PARAGRAPH)
    changes = np.diff(of_word, prepend=-1) != 0
    costs[changes] = 0
    stretches = np.cumsum(changes) - 1
    is_meant = ~(are_defaults[of_word] & opens)[changes]
    favour = _MARK_A_WORD + (_MARK_IN_ALL * is_meant / np.bincount(stretches))[stretches]
    for row, each in zip(scores, candidates, strict=True):
        is_marked = np.array([owner == each.owner for owner in marks.owners])[of_word]
        row += favour * is_marked
        if not each.profile and each.owner != UNKNOWN:  # it is known by its mark alone
            row[~is_marked] = -path.LOANWORD
    return scores, costs
