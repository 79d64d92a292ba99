"""A book as proofreading needs it: its words, and the hyphens that were printed."""

import os
import unicodedata
from collections import Counter
from collections.abc import Container, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import numpy as np
import regex

from ..documents.flow import PARAGRAPH_END
from ..documents.formats import is_editable_name
from ..documents.jobs import documents_in
from ..documents.reading import Prose, read_prose
from ..model.language import Language
from ..model.learned import as_learned
from ..support.errors import HyphenatorError, warn
from ..support.files import PathLike, display_name, files_below, read_bytes
from ..support.progress import track
from ..support.translation import N_, _
from ..text import ownsheets
from ..text.pdf import PrintedHyphen, is_pdf, read_typeset
from ..text.records import Record
from ..text.vocabulary import LONGEST_LEARNED
from ..training.approvals import starred_entries, starred_words
from ..training.ownfiles import without_own_files
from .options import ProofOptions
from .scripts import require_same_script

_CONTEXT = 30  # signs on each side of a word
_SPACE = regex.compile(r"\s")
_LINE_END = regex.compile(f"[\r\n{PARAGRAPH_END}]")


class Place(NamedTuple):
    """Where a word stands. Only a PDF has pages."""

    file: str
    text: str
    page: int | None = None
    line: int | None = None


class Hyphen(NamedTuple):
    """A hyphen at a line's end. Its word is empty for a hard one, or one in an address."""

    written: str
    offset: int
    word: str  # the same, folded
    gap: int
    file: str
    printed: PrintedHyphen

    @property
    def place(self) -> Place:
        printed = self.printed
        return Place(self.file, f"{printed.text} / {printed.next_text}", printed.page, printed.line)


@dataclass
class Book:
    """Words are folded."""

    counts: Counter[str] = field(default_factory=Counter)
    unset: Counter[str] = field(default_factory=Counter)  # those of documents, not yet typeset
    spellings: dict[str, str] = field(default_factory=dict)  # the plainest of each
    places: dict[str, Place] = field(default_factory=dict)  # in documents, the first of each
    hyphens: list[Hyphen] = field(default_factory=list)
    pages: int = 0
    starred: list[Record] = field(default_factory=list)

    def note_spelling(self, word: str, written: str) -> None:
        if word not in self.spellings or written.islower() > self.spellings[word].islower():
            self.spellings[word] = unicodedata.normalize("NFC", written)


def read_book(paths: Sequence[PathLike], language: Language, options: ProofOptions) -> Book:
    language.require_letters("proof")
    if not paths:
        raise HyphenatorError(_("name the book: a PDF, a document or a project's folder"))
    book = Book(starred=starred_words(starred_entries(paths, options.encoding), language.spelling))
    known = model.counts if (model := as_learned(language)) else ()
    files = [file for path in paths for file in _files_in(path)]
    for path in track(files, _("Reading the book")):
        data, name = read_bytes(path), display_name(path)
        if is_pdf(data):
            _add_pdf(book, data, name, language, known)
            continue
        prose = read_prose(data, name, language, options.encoding, options.ignore_tags)
        if len(files) == 1 and (ownsheets.is_page(data) or ownsheets.is_sheet(prose.text)):
            raise no_book(name)
        if not _is_sheet(data, prose.text, name):
            book.unset.update(_add_words(book, prose, language, name))
    title = display_name(paths[0]) if len(paths) == 1 else None
    if not book.counts:
        raise HyphenatorError(_("this book has no words to divide; choose a file with text"), title)
    require_same_script(book.counts, language, title)
    return book


def no_book(name: str) -> HyphenatorError:
    return HyphenatorError(
        N_("these are Hyphenator's own questions or answers, and no book; choose the book"), name
    )


def _is_sheet(data: bytes, text: str, name: str) -> bool:
    if is_sheet := ownsheets.is_page(data) or ownsheets.is_sheet(text):
        warn(
            N_("skipped, because these are Hyphenator's own questions or answers, and no book"),
            name,
        )
    return is_sheet


def _files_in(path: PathLike) -> Sequence[PathLike]:
    """Beside documents, a PDF may be a figure, or an old proof of them."""
    if not os.path.isdir(path):
        return [path]
    files = without_own_files(files_below(Path(path)))
    pdfs = [file for file in files if file.suffix.lower() == ".pdf"]
    if pdfs and not any(is_editable_name(file.name) for file in files):
        return pdfs
    wanted = set(files)
    return [job.source for job in documents_in(path) if job.source in wanted]


def _add_pdf(book: Book, data: bytes, name: str, language: Language, known: Container[str]) -> None:
    fold = language.spelling.fold
    typeset = read_typeset(data, name, lambda word: fold(word) in known)
    if _is_sheet(b"", typeset.text, name):
        return
    _add_words(book, Prose(typeset.text, np.ones(len(typeset.text), bool)), language)
    book.pages += typeset.pages
    joined = [each.head + each.tail for each in typeset.hyphens]
    words = language.find_words(" ".join(joined))
    start = 0
    for printed, token in zip(typeset.hyphens, joined, strict=True):
        gap = start + len(printed.head)
        start += len(token) + 1
        number = int(np.searchsorted(words.ends, gap, "right"))
        is_inside = number < len(words.ends) and words.starts[number] < gap
        written, offset = "", 0
        if is_inside and words.ordinary[number] and not printed.is_hard:
            written = words.text[words.starts[number] : words.ends[number]]
            offset = gap - int(words.starts[number])
        if word := fold(written):
            book.note_spelling(word, written)
            book.counts[word] = book.counts[word] or 1
        book.hyphens.append(
            Hyphen(written, offset, word, len(fold(written[:offset])), name, printed)
        )


def _add_words(
    book: Book, prose: Prose, language: Language, name: str | None = None
) -> Counter[str]:
    """With a name, it notes where each word first stands."""
    words = language.find_words(prose.text)
    chosen = words.ordinary & prose.is_breakable[words.starts] & prose.is_breakable[words.ends - 1]
    chosen &= words.ends - words.starts <= LONGEST_LEARNED
    written = words.strings(chosen)
    firsts = dict(zip(written[::-1], words.starts[chosen][::-1].tolist(), strict=True))
    counts: Counter[str] = Counter()
    for each, count in Counter(written).items():
        if any(map(str.isalpha, word := language.spelling.fold(each))):
            counts[word] += count
            book.note_spelling(word, each)
            if name and word not in book.places:
                text = _around(prose.text, firsts[each], firsts[each] + len(each))
                book.places[word] = Place(os.fspath(name), text)
    book.counts.update(counts)
    return counts


def _around(text: str, start: int, end: int) -> str:
    """The word with the whole words near it in its paragraph."""
    before = _LINE_END.split(text[max(start - _CONTEXT, 0) : start])[-1]
    after = _LINE_END.split(text[end : end + _CONTEXT])[0]
    if len(before) == _CONTEXT:
        before = "… " + _SPACE.split(before, 1)[-1]
    if len(after) == _CONTEXT:
        after = " ".join(_SPACE.split(after)[:-1]) + " …"
    return " ".join((before + text[start:end] + after).split())
