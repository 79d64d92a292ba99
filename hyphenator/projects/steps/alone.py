"""One document by itself: it is the text, and the book too. No question needs an answer."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import PurePath

from ...documents.formats import is_editable_name
from ...passages.corpora import main_language
from ...passages.telling import name_of
from ...support.errors import HyphenatorError, holding_warnings
from ...support.translation import _
from ...text.vocabulary import Vocabulary
from .. import books, languages, rounds, storage, updating
from ..intake import sorted_uploads
from ..notices import Json, Question, Remedy
from ..project import Project
from ..uploads import Upload
from . import check, documents, start, text

STEP = "alone"

_ONLY_READ = (".pdf", ".rtf", ".doc")


def offer_for(name: str) -> Json:
    return {
        "is_document": is_editable_name(name),
        "is_only_read": name.lower().endswith(_ONLY_READ),
    }


def begin(
    uploads: Sequence[Upload], name: str, tag: str, reading: text.Reading, into: str
) -> Project:
    if len(uploads) != 1 or not is_editable_name(uploads[0].plain_name):
        raise HyphenatorError(_("Choose one document."))
    if not sorted_uploads(uploads, reading.encoding).texts:
        raise HyphenatorError(_("This is a list of words, and no document. Learn from it instead."))
    if not (name.strip() or tag.strip()):  # so that the same document finds its answers again
        name, tag = PurePath(documents.renamed(uploads[0], "")).stem, languages.NO_CODE
    if into not in ("", start.APART):
        _ask_before_closing(into, reading)
    return _with_document(start.begin(uploads, name, tag, reading, into=into), uploads, reading)


def _ask_before_closing(key: str, reading: text.Reading) -> None:
    current = rounds.kept(key)
    if current and not current.is_alone and not reading.replies.fields.get("closes"):
        message = _("This closes {file}, the book that you are checking. Your answers are kept.")
        go_on = Remedy(_("Close this book"), {"closes": "yes"})
        raise Question(message.format(file=current.names[0]), go_on)


def _with_document(project: Project, uploads: Sequence[Upload], reading: text.Reading) -> Project:
    with holding_warnings():  # hyphenating it tells the same
        project = check.open_book(project, uploads, reading)
    rounds.keep(project.key, replace(check.open_round(project), is_alone=True))
    storage.remember_step(project.key, STEP)
    return project


def with_dictionary(project: Project) -> Project:
    """The same document in a language of its own, which has the built-in dictionary."""
    book, tag = books.kept(project.key), _dictionary_for(project)
    reading = text.AS_USUAL._replace(encoding=book.encoding or "")
    begun = start.begin(book.uploads, name_of(tag), tag, reading, uses_dictionary=True)
    return _with_document(begun, book.uploads, reading)


def _dictionary_for(project: Project) -> str:
    """The tag of a built-in one, if there is any."""
    vocabulary = Vocabulary.joined(each.vocabulary for each in project.basis.texts)
    tag = main_language(vocabulary) if project.tag == languages.NO_CODE else project.tag
    return tag if languages.has_dictionary(tag) and not project.fixed else ""


def has_document(project: Project) -> bool:
    """Until another book takes its place."""
    return bool((current := rounds.kept(project.key)) and current.is_alone)


def view(project: Project, looking: Mapping[str, str]) -> Json:
    current = rounds.kept(project.key)
    if not (current and current.is_alone):
        return {"book": None}
    if not current.is_current(project):
        with holding_warnings():
            current = check.renew(project)
    return {
        "book": {"names": current.names, "documents": current.documents},
        "has_model": not project.fixed,
        "approved": len(project.answers.in_print),
        "has_breaks": updating.breaks_in(project.language, project.written_words) > 0,
        "dictionary": name_of(_dictionary_for(project)) if _dictionary_for(project) else "",
        **{key: current.verdict.get(key) for key in ("low", "high")},
    }
