"""Sheets, lists and Writer's corrections, which speak later than all before them."""

import re
from dataclasses import replace

from ...model.answers import Answers
from ...model.log import Change, handle_of
from ...text.entries import Role
from ...text.listed import Kind, Listed
from ...text.records import Record, Verdict
from ...text.wordlists import read_list
from ...training.adjusting import guessed_by
from ...training.examples import as_log
from .. import learning
from ..uploads import Upload
from .action import Action, tell_of_stale

_COPY_NUMBER = re.compile(r" ?\(\d+\)(?=\.\w+$|$)")  # as a browser numbers its downloads
_FEWEST_EXPORTED = 100  # words, for a list to be taken for our own export


def take_list(
    action: Action, upload: Upload, encoding: str | None, verdict: Verdict | None = None
) -> None:
    """With a `verdict`, it is a list of exceptions or of names."""
    project, role = action.project, Role.EXCEPTIONS if verdict else Role.EXAMPLES
    letters = project.spelling.extra_letters
    listed = read_list(upload.data, upload.name, encoding=encoding, letters=letters, role=role)
    action.require_language(upload.plain_name, listed.tag)
    listed = _as_far_as_read(action, upload, _with_known_guesses(action, upload, listed))
    guesses = {each.line for each in listed.rows if each.verdict is Verdict.UNREAD}
    records = [each for each in listed.records if each.verdict is not Verdict.UNREAD]
    records = as_log(records, project.spelling, role)
    if verdict:
        records = [each._replace(verdict=verdict) if each.approves else each for each in records]
    source = action.source(upload)
    fresh = _news(action, records, source, listed.kind, guesses)
    action.add_file(source, listed.kind, fresh, is_needed=False)


def _with_known_guesses(action: Action, upload: Upload, listed: Listed) -> Listed:
    """Where the file does not show which words are our own guesses, the kept models do."""
    project = action.project
    is_export = _COPY_NUMBER.sub("", upload.plain_name) == f"words-{project.tag}.txt"
    if is_export and listed.kind is Kind.LIST and len(listed.rows) > _FEWEST_EXPORTED:
        rows = [each._replace(verdict=Verdict.UNREAD) for each in listed.rows]
        listed = Listed(rows, Kind.SHEET, knows_guesses=False)
    if listed.knows_guesses:
        return listed
    models = [project.over(project.nearly_learned), *learning.all_kept(project.shelf)]
    are_guesses = guessed_by([*models, *filter(None, [project.fixed])])
    if listed.kind is Kind.SHEET:
        return listed.beside(are_guesses, is_its_model=bool(project.fixed))
    found = zip(listed.rows, are_guesses(listed.rows), strict=True)
    rows = [each._replace(verdict=Verdict.ACCEPTED) if is_own else each for each, is_own in found]
    return replace(listed, rows=rows)


def _as_far_as_read(action: Action, upload: Upload, listed: Listed) -> Listed:
    if listed.kind is Kind.SHEET and listed.unread:
        return replace(listed, read_to=action.asker.read_to(upload.name, listed))
    return listed


def _news(
    action: Action, records: list[Record], source: str, kind: Kind, guesses: set[int]
) -> list[Record]:
    """A file speaks later than all before it, but not by repeating itself or our guess."""
    project, merger = action.project, action.merger
    mine = project.answers.standing
    series = {
        handle_of(each)
        for each in project.log.events(Change.FILE)
        if _COPY_NUMBER.sub("", each.source) == _COPY_NUMBER.sub("", source)
        or each.value == kind == Kind.WRITER
    }
    earlier = [each for each in project.log.records if handle_of(each) in series]
    before = Answers(earlier, project.spelling).standing
    fresh, stale = list[Record](), []
    for word, said in Answers(records, project.spelling).standing.items():
        held, form = mine.get(word, ()), merger.exactly(said)
        if said[-1].verdict is Verdict.WITHDRAWN:  # in Writer, and so only what came from there
            fresh += said * any(handle_of(own) in series for own in held if own.approves)
            continue
        is_repeated = form == merger.exactly(before.get(word, ()))
        is_passive = form and (is_repeated or said[-1].line in guesses)
        is_settled = any(own.approves or own.verdict is Verdict.WITHDRAWN for own in held)
        if not (is_passive and is_settled) or form == merger.exactly(held):
            fresh += said
        elif merger.as_printed(word, held) != merger.as_printed(word, said):
            stale.append(said[0].word)
    tell_of_stale(source, stale)
    return fresh
