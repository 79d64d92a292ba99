"""Sheets, lists and Writer's corrections, which speak later than all before them."""

from dataclasses import replace
from functools import cache

from ...model.answers import Answers
from ...model.language import Language
from ...model.log import Change, handle_of
from ...review.questions import is_untouched
from ...support.errors import warn
from ...support.translation import N_
from ...text.entries import Role
from ...text.listed import Kind, Listed
from ...text.records import Record, Verdict
from ...text.wordlists import read_list
from ...training.adjusting import guessed_by, printed_by
from ...training.examples import as_log
from ...training.ownfiles import (
    as_unchanged,
    doubtful_changes,
    unless_exported,
    warn_of_doubtful_changes,
    without_copy_number,
)
from .. import learning
from ..project import Project
from ..uploads import Upload
from .action import Action, tell_of_stale


def take_list(
    action: Action, upload: Upload, encoding: str | None, verdict: Verdict | None = None
) -> None:
    """With a `verdict`, it is a list of exceptions or of names."""
    project, role = action.project, Role.EXCEPTIONS if verdict else Role.EXAMPLES
    letters = project.spelling.extra_letters
    listed = read_list(upload.data, upload.name, encoding=encoding, letters=letters, role=role)
    action.require_language(upload.plain_name, listed.tag)
    if listed.kind is Kind.LIST:
        listed = _unless_our_own(action, upload, listed)
    else:
        listed = _as_far_as_read(action, upload, _with_known_guesses(action.project, listed))
    guesses = {each.line for each in listed.rows if each.verdict is Verdict.UNREAD}
    records = [each for each in listed.records if each.verdict is not Verdict.UNREAD]
    records = as_log(records, project.spelling, role, only_given=True)
    if verdict:
        records = [each._replace(verdict=verdict) if each.approves else each for each in records]
    source = action.source(upload)
    fresh = _news(action, records, source, listed.kind, guesses)
    action.add_file(source, listed.kind, fresh, is_needed=False)
    _tell_of_earlier_approvals(action, source, listed)


def _tell_of_earlier_approvals(action: Action, source: str, listed: Listed) -> None:
    """An earlier copy may be another reader's, so it loses nothing."""
    given = (action.project.answers.given(each.word) for each in listed.unread)
    if listed.read_to is not None and (count := sum(r.source == source for r in given if r)):
        message = N_(
            "{count} word(s) further down stay approved, as an earlier copy said that they were "
            "read; if they were not, take that copy out",
            count=count,
        )
        warn(message, source)


def _models(project: Project) -> list[Language]:
    """The newest first."""
    return [project.over(project.nearly_learned), *learning.all_kept(project.shelf)]


def _unless_our_own(action: Action, upload: Upload, listed: Listed) -> Listed:
    """A bare list that we wrote is a sheet, and only the kept models show what was changed."""
    project, entries = action.project, list(map(str, listed.rows))
    if any(is_untouched(each, entries) for each in learning.all_kept(project.shelf)):
        return _as_far_as_read(action, upload, listed.as_export([[True] * len(entries)]))
    matches = cache(lambda: printed_by(_models(project), listed.rows))
    sheet = unless_exported(listed, upload.name, matches, project.written_words)
    if sheet is listed:
        return listed
    outdated = _outdated_rows(project, sheet, list(map(sum, matches())))
    asked = _as_far_as_read(action, upload, as_unchanged(sheet, doubtful_changes(sheet, outdated)))
    sheet = replace(sheet, read_to=asked.read_to)
    doubtful = doubtful_changes(sheet, outdated)
    warn_of_doubtful_changes(each for each in doubtful if each.line > (sheet.read_to or 0))
    return as_unchanged(sheet, doubtful)


def _outdated_rows(project: Project, sheet: Listed, matches: list[int]) -> set[Record]:
    """Those that seem changed because the list is older than all our models.

    If more rows show that it is newer than the oldest, a person has put these back as they were.
    """
    earlier, fold = project.history.listed(), project.spelling.fold
    rows = {each for each in sheet.rows if each.approves and fold(str(each)) in earlier}
    return set() if max(matches) - matches[-1] > len(rows) else rows


def _with_known_guesses(project: Project, listed: Listed) -> Listed:
    """Where the file does not show which words are our own guesses, the kept models do."""
    if listed.knows_guesses:
        return listed
    are_guesses = guessed_by([*_models(project), *filter(None, [project.fixed])])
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
        if without_copy_number(each.source) == without_copy_number(source)
        or each.value == kind == Kind.WRITER
    }
    earlier = [each for each in project.log.records if handle_of(each) in series]
    befores = [
        Answers(records, project.spelling).standing
        for records in (earlier, [each for each in earlier if each.source == source])
    ]
    fresh, stale = list[Record](), []
    for word, said in Answers(records, project.spelling).standing.items():
        held, form = mine.get(word, ()), merger.exactly(said)
        if said[-1].verdict is Verdict.WITHDRAWN:  # in Writer, and so only what came from there
            fresh += said * any(handle_of(own) in series for own in held if own.approves)
            continue
        is_repeated = any(form == merger.exactly(each.get(word, ())) for each in befores)
        is_own = all(own.source == source for own in held)  # a reader may take back a slip
        is_passive = form and (is_repeated or (said[-1].line in guesses and not is_own))
        is_settled = any(own.approves or own.verdict is Verdict.WITHDRAWN for own in held)
        if not (is_passive and is_settled) or form == merger.exactly(held):
            fresh += said
        elif merger.as_printed(word, held) != merger.as_printed(word, said):
            stale.append(said[0].word)
    tell_of_stale(source, stale)
    return fresh
