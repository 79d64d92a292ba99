"""Taking back the last action, and taking out one file."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..model.log import PLACES, Change, Content, Event, handle_of
from ..support.errors import HyphenatorError
from ..support.translation import _
from ..text.listed import Kind
from ..text.records import Record, Verdict
from . import settings, teamlists
from .colleagues import changes_in
from .notices import some_of
from .project import SETTINGS, Project

TEXT = "text"
_MERGED = (Kind.PROJECT, Kind.PARATEXT, Kind.MODEL)


class TakenIn(NamedTuple):
    name: str
    kind: str  # TEXT, or the kind of its answers
    date: str
    handles: tuple[str, ...]  # for a text, the name of the project's file


def files_in(project: Project) -> list[TakenIn]:
    """A newer Paratext list brings only what changed, and so does a file that is built again."""
    log = project.log
    builds = {each.action for each in log.events(Change.BUILD)}
    texts = [TakenIn(each.source, TEXT, each.action[:10], (each.value,)) for each in log.texts]
    files, series = dict[str, TakenIn](), teamlists.series_of(project)
    for each in log.events(Change.FILE):
        key = each.source if each.action in builds else handle_of(each)
        key = series.get(handle_of(each), key)
        handles = (*(files.pop(key).handles if key in files else ()), handle_of(each))
        files[key] = TakenIn(each.source, each.value, each.action[:10], handles)
    return [*texts, *files.values()]


def without(project: Project, files: Sequence[TakenIn], source: str, action: str = "") -> Project:
    events = [
        Event(Change.DROP_TEXT if each.kind == TEXT else Change.TAKE_OUT, handle, each.name)
        for each in files
        for handle in each.handles
    ]
    gone = {each.value for each in events}
    changed = [each for each in project.log.events(Change.SETTINGS) if handle_of(each) in gone]
    return project.after(events, _reverted(project, changed), source, action)


def undone(project: Project, source: str) -> tuple[Project, str]:
    """And what that was, in a sentence."""
    if not (action := project.log.undoable):
        raise HyphenatorError(_("There is nothing to undo."))
    contents = project.log.contents_of(action)
    changed = [each for each in project.log.events(Change.SETTINGS) if each.action == action]
    earlier = settings.tidied({**project.settings, **_reverted(project, changed)})
    # The log may be a stranger's.
    earlier = settings.parsed(settings.as_toml(earlier), SETTINGS)
    log = project.log.after([Event(Change.UNDO, action, source)])
    message = _("Undone: {what}.").format(what="; ".join(_described(contents)))
    return replace(project, settings=earlier, log=log), message


def _reverted(project: Project, events: Sequence[Event]) -> dict[str, object]:
    """A setting that has been changed again since stays as it is."""
    values: dict[str, object] = {}
    for each in reversed(events):
        for key, (before, after) in changes_in(each).items():
            if values.get(key, project.settings.get(key)) == after:
                values[key] = before
    return values


def _described(contents: Sequence[Content]) -> Iterator[str]:
    events = [each for each in contents if isinstance(each, Event)]

    def sources(*changes: Change) -> list[str]:
        return list(dict.fromkeys(each.source for each in events if each.change in changes))

    if sources(Change.BUILD):
        yield _("the last build")
        return
    if added := sources(Change.FILE, Change.TEXT):
        yield _("adding {files}").format(files=some_of(added))
    if gone := [each for each in sources(Change.TAKE_OUT, Change.DROP_TEXT) if each not in added]:
        yield _("taking out {files}").format(files=some_of(gone))
    own = [each for each in contents if isinstance(each, Record) and each.source in PLACES]
    if any(each.change is Change.FILE and each.value in _MERGED for each in events):
        own = []  # my side of a clash, which stood before too
    for sentence, words in (
        (_("answering {words}"), [str(each) for each in own if each.approves]),
        (_("“Not sure” for {words}"), [r.word for r in own if r.verdict is Verdict.NOT_SURE]),
        (_("removing {words}"), [r.word for r in own if r.verdict is Verdict.WITHDRAWN]),
    ):
        if words:
            yield sentence.format(words=some_of(words))
    keys = {key for each in events if each.change is Change.SETTINGS for key in changes_in(each)}
    yield from dict.fromkeys(map(_setting_called, sorted(keys)))
    if sources(Change.TEACH):
        yield _("bringing back the answers that a build had set aside")


def _setting_called(key: str) -> str:
    if key in ("for_print", "approved_only"):
        return _("the choice of hyphens for print")
    if key in ("other_languages", "passages", "all_languages"):
        return _("the choice of languages")
    if key in ("house", "asked_rules"):
        return _("the choice of house rules")
    if key in ("print_left", "print_right"):
        return _("the change to the fewest letters")
    return _("the new name or code") if key in ("name", "lang") else _("the change to the letters")
