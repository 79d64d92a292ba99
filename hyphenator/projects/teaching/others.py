"""A colleague's project, a team's list or a model, whose changes are merged with ours."""

from collections.abc import Collection
from functools import partial

from ...model.answers import Answers
from ...model.learned import LearnedModel
from ...model.log import Change, Content, Event
from ...support.errors import warn
from ...support.translation import N_, _
from ...text.listed import Kind
from ...training.approvals import starred_words
from .. import colleagues, teamlists
from ..merging import Merged, Words, undecided_in
from ..notices import some_of
from ..project import Project
from ..settings import learning_in
from ..uploads import Upload
from .action import Action, coming_from, keeping_words, tell_of_stale


def take_team_list(action: Action, upload: Upload, text: str, is_alone: bool) -> None:
    """One that `is_alone` came with no settings or text to show its language."""
    project, source = action.project, action.source(upload)
    old = project.history.team_list()
    base, theirs = (teamlists.stars_of(each, project.spelling, source) for each in (old, text))
    words = teamlists.words_of(text, project.spelling)
    if is_alone and project.stored and not colleagues.shares_words(project, words):
        action.asker.allow_language(source, "")
    if not teamlists.is_newer_version(words, base):  # so it removes nothing
        base = {word: held for word, held in base.items() if word in theirs}
    file = project.shelf.put("paratext", ".txt", text.encode())
    is_changed = text.strip() != old
    if is_changed and any(each.value == file for each in project.log.events(Change.TEAM_LIST)):
        message = N_(
            "this list was taken in before, and a different one since; if it is an old copy, undo "
            "this"
        )
        warn(message, source)
    unstarred = teamlists.unstarred_answers(project, words - theirs.keys() - base.keys())
    changes = _of_other_list(action, source, base, theirs, unstarred)
    contents = [Event(Change.TEAM_LIST, file), *changes]
    action.add_file(source, Kind.PARATEXT, contents, is_changed or len(contents) > 1)


def take_model(action: Action, upload: Upload) -> None:
    if upload.suffix != ".hyph":
        message = _(
            "{file} was passed over. To use a dictionary, start a new language with it alone."
        )
        warn(message.format(file=upload.plain_name))
        return
    model, source = LearnedModel(upload.data, upload.name), action.source(upload)
    model.require_letters(_("the app"))
    action.require_language(source, model.tag)
    if action.project.house.joined(model.house) != action.project.house:
        message = _("The house rules of {file} were not taken. They come with its project.")
        warn(message.format(file=upload.plain_name))
    records = [each for each in model.answers.records if each.approves]
    theirs = Answers(starred_words(records, action.project.spelling), action.project.spelling)
    contents = _of_other_list(action, source, {}, theirs.standing)
    action.add_file(source, Kind.MODEL, contents, bool(contents))


def _of_other_list(
    action: Action, source: str, base: Words, theirs: Words, unstarred: Collection[str] = ()
) -> list[Content]:
    settle = partial(action.asker.settle, source)
    merged, stale = teamlists.merged(action.project, base, theirs, settle, unstarred)
    tell_of_stale(source, stale)
    return _outcome(action, merged, action.project.answers.standing, {})


def _outcome(action: Action, merged: Merged, standing: Words, wanted: Words) -> list[Content]:
    """What makes the `wanted` words stand, and records the choices."""
    merger, contents = action.merger, list[Content]()
    still_open = undecided_in(action.project.log, action.project.spelling)
    for word, held in {**wanted, **merged.taken, **merged.kept}.items():
        now, is_mine = standing.get(word, ()), word in merged.kept
        is_chosen = is_mine or (word in merged.taken and word in still_open)
        if is_chosen or (now != held and merger.exactly(now) != merger.exactly(held)):
            contents += coming_from(merger.restating(now, held), action.place * is_mine)
    action.undecided += merged.undecided
    if kept := [str(held[-1]) for held in merged.kept.values() if held]:
        action.told.append(_("Yours were kept: {words}.").format(words=some_of(kept)))
    left = (each.word for each in merged.undecided if each.word not in still_open)
    return [*contents, *(Event(Change.UNDECIDED, word) for word in left)]


def take_project(action: Action, source: str, other: Project) -> None:
    before = action.project
    if not colleagues.is_same_language(before, other):
        action.asker.allow_language(source, other.tag)
    merged, mine = colleagues.merged_words(before, other, partial(action.asker.settle, source))
    joined = colleagues.with_their_log(before, other, source, action.name)
    now = Answers(joined.log.all_records, before.spelling).standing
    action.project = joined
    contents = _outcome(action, merged, now, {word: mine.get(word, ()) for word in {**mine, **now}})
    is_logged = joined is not before
    own = [each._replace(source=each.source or source) for each in contents]
    action.add([*[Event(Change.FILE, Kind.PROJECT, source)] * (bool(own) and not is_logged), *own])
    action.add([], keeping_words(before, action.project))
    action.tell(source, before)
    action.tell_of_texts(before)
    if joined.house != before.house:
        action.told.append(_("Their changes to the house rules came too."))
    if learning_in(joined.settings) != learning_in(before.settings):
        action.told.append(_("Their changes to the letters came too."))
