"""Taking in a colleague's project: their log, their texts and their letters."""

import json
from collections.abc import Iterator
from typing import Any

from ..model.answers import Answers
from ..model.house import house_in
from ..model.log import UNDATED, Change, Event, Line, Log
from ..text.listed import Kind
from ..text.tags import best_match
from .languages import NO_CODE
from .merging import Merged, Merger, Settle, Words, undecided_in
from .project import Project
from .settings import HOUSE, Settings

# A letter has one place in each of these groups.
_PLACES = (
    ("vowels", "consonants", "signs"),
    ("multigraphs", "not_multigraphs"),
    ("letters", "not_letters"),
    ("syllabic",),
)
_COMMONEST = 100  # words, of which two texts in one language share many
_SHARED = 0.1
_FEWEST_JUDGED = 30


def is_same_language(project: Project, other: Project) -> bool:
    if not project.log.known.isdisjoint(other.log.known):
        return True
    if NO_CODE not in (project.tag, other.tag):
        return best_match(other.tag, [project.tag]) is not None
    fold = project.spelling.fold_all
    smaller, larger = sorted((project.written_words, other.written_words), key=len)
    commonest, known = fold(list(smaller)[:_COMMONEST]), set(fold(larger))
    return sum(word in known for word in commonest) >= _SHARED * len(commonest)


def shares_words(project: Project, words: set[str]) -> bool:
    """For a list with no tag. A few words, or a little text, can tell nothing."""
    if min(len(words), len(project.written_words)) < _FEWEST_JUDGED:
        return True
    known = project.spelling.fold_all(project.written_words)
    return any(
        sum(word in among for word in some) >= _SHARED * len(some)
        for some, among in ((known[:_COMMONEST], words), (list(words), set(known)))
    )


def with_their_log(project: Project, other: Project, source: str, action: str) -> Project:
    """With the actions that it has not seen, and the texts and settings that those bring."""
    news = other.log.lines_of(other.log.known - project.log.known)
    changes = _merged_settings(project, other)
    if not (news or changes):
        return project
    result = project.with_lines([Line(each, f"{action}/{source}") for each, _ in news])
    for each in (*result.log.texts, *result.log.events(Change.TEAM_LIST)):
        if not project.shelf.has(each.value) and other.shelf.has(each.value):
            project.shelf.unsaved[each.value] = other.shelf.read(each.value)
    # They have taken these out again, or have replaced them.
    lacking = [each for each in result.log.texts if not project.shelf.has(each.value)]
    events = [Event(Change.DROP_TEXT, each.value, source) for each in lacking]
    events += _left_out_by_their_build(project.log, result.log)
    return result.after(
        [Event(Change.FILE, Kind.PROJECT, source), *events], changes, source, action
    )


def _left_out_by_their_build(mine: Log, joined: Log) -> list[Event]:
    """The texts that I had added. A build names its own texts, and so takes out all others."""
    builds = {each.action for each in joined.events(Change.BUILD)}
    last_drops = {each.value: each.action for each in joined.events(Change.DROP_TEXT)}
    present = {key for each in joined.texts for key in (each.value, each.source)}
    own = {each for each, via in mine.live if not via}
    return [
        each
        for each in mine.texts
        if each in own
        and each.action not in builds
        and last_drops.get(each.value) in builds
        and present.isdisjoint((each.value, each.source))
    ]


def merged_words(project: Project, other: Project, settle: Settle) -> tuple[Merged, Words]:
    """And my words as they stood."""
    spelling = project.spelling
    shared = project.log.only(project.log.known & other.log.known)
    base, mine, theirs = (
        Answers(log.all_records, spelling).standing for log in (shared, project.log, other.log)
    )
    merger = Merger(spelling, project.minimums)
    for log, side in ((project.log, theirs), (other.log, mine)):
        base |= dict(_old_news(log, side, base, merger, project))
    still_open = undecided_in(project.log, spelling) | undecided_in(other.log, spelling)
    return merger.merged(base, mine, theirs, still_open, settle), mine


def _old_news(
    log: Log, side: Words, base: Words, merger: Merger, project: Project
) -> Iterator[tuple[str, Any]]:
    """Work from before there was a log does not say whose answer is whose.

    So one side's answer, which the other side has had too, is one that they had agreed on.
    """
    undated = [
        (word, held)
        for word, held in side.items()
        if word not in base and held[-1].action.startswith(str(UNDATED.year))
    ]
    if not undated:
        return
    fold = project.spelling.fold
    had = {(fold(each.word), merger.exactly((each,))) for each in log.all_records if each.approves}
    now = Answers(log.all_records, project.spelling).standing
    for word, held in undated:
        form = merger.exactly(held)
        if (word, form) in had and form != merger.exactly(now[word]):
            yield word, held


def _merged_settings(project: Project, other: Project) -> Settings:
    """Those that change."""
    base: dict[str, Any] = {}
    for each in project.log.only(project.log.known & other.log.known).events(Change.SETTINGS):
        base |= {key: after for key, (_, after) in changes_in(each).items()}
    house = project.house.merged(house_in(base.get(HOUSE) or {}), other.house)
    changes = {HOUSE: house.stated()} if house != project.house else {}
    return {**_moved_letters(base, project, other), **changes}


def _moved_letters(base: Settings, project: Project, other: Project) -> Settings:
    """Where both have moved a letter, it stays where I put it."""
    changes: dict[str, list[str]] = {}
    for keys in _PLACES:
        was, mine, theirs = (
            _places(each, keys) for each in (base, project.settings, other.settings)
        )
        moved = [
            each
            for each in {**theirs, **was}
            if theirs.get(each) != was.get(each) == mine.get(each)
        ]
        if moved:
            now = {**mine, **{each: theirs.get(each, "") for each in moved}}
            changes |= {key: [each for each in now if now[each] == key] for key in keys}
    return changes if project.can_ask else {}


def _places(settings: Settings, keys: tuple[str, ...]) -> dict[str, str]:
    return {letter: key for key in keys for letter in settings.get(key) or ()}


def changes_in(event: Event) -> dict[str, tuple[Any, Any]]:
    """Each setting's values before and after."""
    try:
        return {key: (before, after) for key, (before, after) in json.loads(event.value).items()}
    except (ValueError, TypeError, AttributeError):
        return {}
