"""One round of checking a book: a verdict, and the words to read before the next.

Making one takes seconds, so it is kept beside the work. It holds no answer: if it is lost, the book
is dropped in again.
"""

import json
from dataclasses import dataclass, field, replace

from ..documents.coverage import tell_coverage
from ..model.language import Language
from ..model.log import PLACES
from ..proofing.book import Book
from ..proofing.findings import Findings
from ..proofing.proof import Proofreading
from ..proofing.verdict import with_unresolved
from ..review.interview import MANY_WORDS
from ..support.errors import HyphenatorError
from ..support.progress import Listener, listening
from ..support.stored_messages import restored, stored
from ..support.translation import ENGLISH, speaking
from ..training.examples import typed
from . import asking, books, storage
from .notices import Json
from .project import Project
from .shelf import digest
from .texts import MALFORMED

FILE = "round.json"

_WORDS, _WORDS_LATER = 50, 100  # later a round takes longer to make, and each answer teaches less
_UNDOABLE = 100  # words of earlier rounds, which an undo brings back with their places
_MOST_LISTED = 500


@dataclass(frozen=True)
class Round:
    names: list[str]
    documents: list[int]  # the numbers of the files that can be hyphenated afresh
    is_project: bool  # Paratext's
    is_alone: bool = False  # one document, which came in on the first page
    pages: int = 0
    settings: str = ""  # digests of what it was made from
    replies: str = ""
    verdict: Json = field(default_factory=dict)
    first_estimate: float | None = None
    words: list[Json] = field(default_factory=list)
    not_allowed: list[Json] = field(default_factory=list)
    not_allowed_count: int = 0
    foreign: list[tuple[str, float]] = field(default_factory=list)  # languages with no model

    def to_bytes(self) -> bytes:
        return json.dumps(vars(self)).encode()

    @property
    def verdict_text(self) -> str:
        try:
            return str(restored(self.verdict["text"]))
        except MALFORMED:
            return ""

    def has_settings_of(self, project: Project) -> bool:
        return self.settings == _settings(project)

    def is_current(self, project: Project) -> bool:
        return self.has_settings_of(project) and self.replies == project.state

    def unread(self, project: Project) -> list[Json]:
        fold, read = project.spelling.fold, _read_words(project)
        return [each for each in self.words if fold(each["word"]) not in read]


def kept(key: str) -> Round | None:
    try:
        fields = json.loads(storage.read_beside(key, FILE))
        fields.pop("screenfuls", None)  # an earlier release's way to undo
        return Round(**fields)
    except MALFORMED:
        return None


def keep(key: str, current: Round) -> Round:
    storage.write_beside(key, {FILE: current.to_bytes()})
    return current


def book_of(project: Project, files: books.BookFiles) -> Book:
    keys = ("other_languages", "passages", "approved_only", "house")
    settings = repr([project.settings.get(key) for key in keys])
    language = project.over(project.learn(), guesses=True)
    return books.read(files, books.Reader(language, project.tag, project.basis.name, settings))


def following(last: Round, project: Project, files: books.BookFiles) -> Round:
    printing, is_strict = project.language, project.settings.get("approved_only")
    guessing = project.over(project.learn(), guesses=True) if is_strict else printing
    book = book_of(project, files)
    reading = Proofreading(guessing, book)
    with speaking(ENGLISH):  # it is stored, and translated when it is shown
        verdict = (
            with_unresolved(_coverage(printing, book), book) if is_strict else reading.verdict()
        )
    found = reading.found if reading.language is printing else Findings(printing, book.hyphens)
    not_allowed = found.not_allowed()
    fold, read = project.spelling.fold, _read_words(project)
    earlier = [each for each in last.words if fold(each["word"]) in read][-_UNDOABLE:]

    def named(found: list[Json]) -> list[Json]:
        return [each | {"file": files.name_of(each["file"])} for each in found]

    first = last.first_estimate
    return replace(
        last,
        pages=book.pages,
        foreign=list(book.foreign),
        settings=_settings(project),
        replies=project.state,
        verdict=verdict | {"text": stored(verdict["text"])},
        first_estimate=verdict.get("wrong_in_100") if first is None else first,
        words=[*earlier, *named(_to_read(project, reading))],
        not_allowed=named(not_allowed[:_MOST_LISTED]),
        not_allowed_count=len(not_allowed),
    )


def _to_read(project: Project, reading: Proofreading) -> list[Json]:
    count = _WORDS_LATER if len(project.answers.lessons) > MANY_WORDS else _WORDS
    found = [each for each in reading.words(count) if _is_word(project, each["word"])]
    # An answer is also about the breaks that the house style keeps out of print.
    guesses = asking.best_guesses(project, [each["word"] for each in found])
    return [each | {"guess": guess} for each, guess in zip(found, guesses, strict=True)]


def _is_word(project: Project, word: str) -> bool:
    """One that could not be saved would hold up its whole screenful."""
    try:
        typed([word], project.spelling)
    except HyphenatorError:
        return False
    return "-" not in word


def _read_words(project: Project) -> set[str]:
    answers = project.answers
    return {*(answers.words.keys() - answers.unread), *answers.approved, *answers.unsure}


class _Notes(Listener):
    text = ""

    def note(self, message: str) -> None:
        self.text = message


def _coverage(language: Language, book: Book) -> Json:
    written = {book.spellings[word]: count for word, count in book.counts.items()}
    with listening(notes := _Notes()):
        tell_coverage(language, written, is_corpus=False)
    return {"text": notes.text}


def _settings(project: Project) -> str:
    files = [each for each in project.log.records if each.source not in PLACES]
    return digest(json.dumps([project.basis.name, project.settings, len(files)], sort_keys=True))
