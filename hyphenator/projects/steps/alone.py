"""One document by itself: it is the text, and the book too. No question needs an answer."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import PurePath

from ...documents.formats import is_editable_name
from ...support.errors import HyphenatorError
from ...support.translation import _
from .. import languages, rounds, storage
from ..intake import sorted_uploads
from ..notices import Json
from ..project import Project
from ..uploads import Upload
from . import check, start, text

STEP = "alone"


def is_document(name: str) -> bool:
    return is_editable_name(name)


def begin(
    uploads: Sequence[Upload], name: str, tag: str, reading: text.Reading, into: str
) -> Project:
    is_one = len(uploads) == 1 and is_document(uploads[0].plain_name)
    if not is_one or not sorted_uploads(uploads, reading.encoding).texts:
        raise HyphenatorError(_("Choose one document."))
    if not (name.strip() or tag.strip()):  # so that the same document finds its answers again
        name, tag = PurePath(uploads[0].plain_name).stem, languages.NO_CODE
    project = start.begin(uploads, name, tag, reading, into=into)
    project = check.open_book(project, uploads, reading)
    rounds.keep(project.key, replace(check.open_round(project), is_alone=True))
    storage.remember_step(project.key, STEP)
    return project


def has_document(project: Project) -> bool:
    """Until another book takes its place."""
    return bool((current := rounds.kept(project.key)) and current.is_alone)


def view(project: Project, looking: Mapping[str, str]) -> Json:
    current = rounds.kept(project.key)
    if not (current and current.is_alone):
        return {"book": None}
    if not current.is_current(project):
        current = check.renew(project)
    return {
        "book": {"names": current.names, "documents": current.documents},
        "approved": len(project.answers.in_print),
        **{key: current.verdict.get(key) for key in ("low", "high")},
    }
