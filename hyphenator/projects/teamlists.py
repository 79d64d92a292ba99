"""A team's Paratext list, which may hold our own answers and does not say whose is whose."""

from collections.abc import Collection, Sequence, Set
from functools import cache
from itertools import pairwise

from ..model.answers import Answers
from ..model.log import Change, Content, Event, handle_of
from ..text.listed import Kind
from ..text.records import Record, Verdict, in_print
from ..text.spelling import Spelling
from ..text.wordlists import paratext_entries, paratext_marker, starred_in
from ..training.approvals import starred_words
from .merging import Merged, Merger, Settle, Words, undecided_in
from .project import Project


def stars_of(text: str, spelling: Spelling, source: str = "") -> Words:
    return Answers(starred_words(starred_in(text, source), spelling), spelling).standing


def words_of(text: str, spelling: Spelling) -> set[str]:
    """With a star or without."""
    listed = paratext_entries(text.replace(paratext_marker(text), "="), unapproved=True)
    return set(spelling.fold_all(["".join(parts) for _, parts in listed]))


def is_newer_version(words: Set[str], earlier_stars: Words) -> bool:
    """Another project's list lacks most of the words that the earlier one had starred."""
    return 2 * len(words & earlier_stars.keys()) >= len(earlier_stars)


def series_of(project: Project) -> dict[str, str]:
    """For the handle of each list, that of its first version."""
    lists = project.log.events(Change.TEAM_LIST)
    firsts = {handle: handle for handle in map(handle_of, lists)}
    for old, new in pairwise(lists):
        if _follows(project.shelf.get(old.value), project.shelf.get(new.value), project.spelling):
            firsts[handle_of(new)] = firsts[handle_of(old)]
    return firsts


@cache
def _follows(old: bytes, new: bytes, spelling: Spelling) -> bool:
    stars = stars_of(old.decode(errors="replace"), spelling)
    return is_newer_version(words_of(new.decode(errors="replace"), spelling), stars)


def unstarred_answers(project: Project, plain: Set[str]) -> set[str]:
    """Those of a list's `plain` words that had gone to the team with a star.

    The team may have taken it away, or this copy may be older than it.
    """
    sent, standing = project.history.sent_stars(), project.answers.standing
    settled = {each.action for each in project.log.events(Change.TEAM_LIST)}
    answers = ((word, in_print(standing[word])) for word in plain & standing.keys())
    return {
        word
        for word, answer in answers
        if answer and answer.action not in settled and project.history.as_star(answer) in sent
    }


def merged(
    project: Project, base: Words, theirs: Words, settle: Settle, unstarred: Collection[str] = ()
) -> tuple[Merged, list[str]]:
    """And the words that it has as we once had them. `base` has the earlier list's stars."""
    merger = Merger(project.spelling, project.minimums)
    mine, base, stale = project.answers.standing, dict(base), []
    for word, held in theirs.items():
        own, was = mine.get(word, ()), base.get(word, ())
        if merger.as_printed(word, own) == merger.as_printed(word, held):
            base[word] = held
        elif merger.as_printed(word, was) != merger.as_printed(word, held):
            is_agreed = was and merger.as_printed(word, own) == merger.as_printed(word, was)
            if not is_agreed and all(map(project.history.was_said, held)):
                base[word] = held
                stale.append(held[0].word)
    base |= dict.fromkeys(sorted(unstarred), ())
    still_open = {*undecided_in(project.log, project.spelling), *unstarred}
    return merger.merged(base, mine, theirs, still_open, settle), stale


def yielding_to_answers(old: Project, built: Project, contents: Sequence[Content]) -> list[Content]:
    """The contents of a new build, in which no star replaces an answer that a merge would keep.

    Such a star is learned from but not approved, and a clash is left for later.
    """
    lists = {r.source for r in contents if isinstance(r, Event) and r.value == Kind.PARATEXT}
    stars = [each for each in contents if isinstance(each, Record) and each.source in lists]
    if not stars:
        return list(contents)
    old = old.after([Event(Change.TEACH)])  # with the answers that are set aside
    spelling, merger = old.spelling, Merger(old.spelling, old.minimums)
    base, theirs = stars_of(old.history.team_list(), spelling), Answers(stars, spelling).standing
    outcome, _ = merged(old, base, theirs, lambda clashes: [None] * len(clashes))
    before, after = old.answers.standing, Answers(built.log.all_records, spelling).standing
    yielding = {
        word
        for word in theirs.keys() & before.keys() - outcome.taken.keys()
        if merger.as_printed(word, before[word]) != merger.as_printed(word, after[word])
    }
    unread = {each for each in stars if spelling.fold(each.word) in yielding}
    return [
        *(r._replace(verdict=Verdict.UNREAD) if r in unread else r for r in contents),
        *(Event(Change.UNDECIDED, r.word) for r in outcome.undecided if r.word in yielding),
    ]
