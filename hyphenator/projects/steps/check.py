"""Checking a book: its riskiest words a screenful at a time, and whether it is fit to print."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...documents.formats import is_editable_name
from ...model.log import APP
from ...passages.telling import Found
from ...proofing.proof import where
from ...review.sheets import Sheet, sheet_bytes
from ...support.errors import (
    HyphenatorError,
    HyphenatorWarning,
    as_written,
    release,
)
from ...support.translation import _
from ...text.pdf import is_pdf
from ...text.records import Verdict
from ...text.spelling import breaks_between
from .. import books, others, paratext, rounds, storage
from ..intake import Intake, wanted_uploads
from ..notices import Json
from ..project import Project
from ..rounds import Round
from ..uploads import Download, Upload
from . import documents, files, text, words

SCREENFUL = 10

_UNSURE_SHOWN = 100


def view(project: Project, looking: Mapping[str, str]) -> Json:
    if not (current := rounds.kept(project.key)):
        return {"book": None}
    is_due = not current.has_settings_of(project) or not current.unread(project)
    if is_due and not current.is_current(project):
        try:
            current = renew(project)
        except HyphenatorError as error:  # the language must open all the same
            release(HyphenatorWarning("".join(as_written(error))))
    is_current, estimate = current.is_current(project), current.verdict.get("wrong_in_100")
    # Tiles that were cut for other settings could hide a break.
    shown = current.unread(project)[:SCREENFUL] if current.has_settings_of(project) else []
    return {
        **files.view(project, looking),
        "book": {
            key: getattr(current, key) for key in ("names", "documents", "is_project", "pages")
        },
        "verdict": current.verdict | {"text": current.verdict_text},
        "first_estimate": None
        if estimate in (None, current.first_estimate)
        else current.first_estimate,
        "is_current": is_current,
        "offers": [
            each._asdict()
            for tag, share in current.foreign
            for each in others.offer(project, Found(tag, share))
        ],
        "is_reading": bool(looking.get("reading")),  # the page then leads on to the first word
        "rows": [each | words.tiles_with(project, each["word"], each["guess"]) for each in shown],
        "unsure": list(project.answers.unsure.values())[::-1][:_UNSURE_SHOWN],
        "not_allowed": current.not_allowed if is_current else [],
        "not_allowed_count": current.not_allowed_count if is_current else 0,
    }


def open_book(
    project: Project, uploads: Sequence[Upload], reading: text.Reading, ignore_tags: bool = False
) -> Project:
    """It takes the place of the last one, unless it cannot be read."""
    settings, wanted = paratext.settings_among(uploads), wanted_uploads(uploads)
    encoding = reading.encoding or settings.encoding or None
    is_project = any(each.plain_name == paratext.SETTINGS_FILE for each in uploads)
    lists = [each for each in wanted if each.plain_name.lower() == paratext.LIST_FILE.lower()]
    parts = [each for each in wanted if each not in lists]
    if len(parts) > 1 and not is_project:  # a folder may hold pictures too
        parts = [each for each in parts if is_pdf(each.data) or is_editable_name(each.plain_name)]
    if not parts:
        raise HyphenatorError(_("There is no text among these files."))
    parts.sort(key=lambda each: each.name)
    editable = [] if is_project else [n for n, each in enumerate(parts) if not is_pdf(each.data)]
    book = books.BookFiles(tuple(parts), encoding, ignore_tags)
    if lists:
        project = text.taken_in(project, Intake(encoding, settings, team_lists=lists), reading)
    blank = Round([each.plain_name for each in parts], editable, is_project)
    first, project = rounds.following(blank, project, book), project.saved()
    storage.write_beside(project.key, {rounds.FILE: first.to_bytes(), books.FILE: book.to_bytes()})
    return project


def close_book(project: Project) -> None:
    storage.remove_beside(project.key, [rounds.FILE, books.FILE])


def open_round(project: Project) -> Round:
    if not (current := rounds.kept(project.key)):
        raise HyphenatorError(_("The book is no longer here. Drop it in again."))
    return current


def renew(project: Project) -> Round:
    following = rounds.following(open_round(project), project, books.kept(project.key))
    return rounds.keep(project.key, following)


def read(project: Project, entries: Sequence[str], unsure: Sequence[str]) -> Project:
    """Saves a screenful, and learns nothing yet. `entries` have a hyphen at every break."""
    given = words.not_yet_answered(project, entries)
    project = project.after([*given, *project.said(unsure, Verdict.NOT_SURE, APP)]).saved()
    if given and (current := rounds.kept(project.key)):
        # After an undo, the words come back as the reader had left them.
        marked = {each.word: breaks_between(list(each.parts)) for each in given}
        rows = [each | {"guess": marked.get(each["word"], each["guess"])} for each in current.words]
        rounds.keep(project.key, replace(current, words=rows))
    return project


def sheet(project: Project, is_table: bool) -> Download:
    """The words to read and those that were too hard, for a speaker who is elsewhere."""
    suffix = ".docx" if is_table else ".html"
    current = open_round(project)
    if not current.is_current(project):
        current = renew(project)
    places = {each["word"]: where(each, False) for each in current.words}
    unread = (each["word"] for each in current.unread(project))
    if not (asked := list(dict.fromkeys([*project.answers.unsure.values(), *unread]))):
        raise HyphenatorError(_("There are no more words to ask about."))
    listed = Sheet(asked, [places.get(word, "") for word in asked])
    guessing = project.over(project.learn(), project.widest_minimums, guesses=True)
    return Download(f"words-{project.tag}{suffix}", sheet_bytes(guessing, listed, suffix))


def hyphenated(project: Project, number: int, choices: documents.Choices) -> Download:
    book = books.kept(project.key)
    if number not in open_round(project).documents:
        raise HyphenatorError(_("The book is no longer here. Drop it in again."))
    choices = choices._replace(encoding=choices.encoding or book.encoding or "")
    if book.ignore_tags:
        choices = choices._replace(ignore_tags=True)
    return documents.hyphenated(project, book.uploads[number], choices)
