"""A book as proofreading needs it: its words, and the hyphens that were printed."""

import os
import unicodedata
from bisect import bisect
from collections import Counter
from collections.abc import Container, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
import regex

from ..documents.flow import PARAGRAPH_END
from ..documents.formats import is_editable_name
from ..documents.jobs import documents_in
from ..documents.languages import Passages
from ..documents.options import ApplyOptions
from ..documents.reading import Prose, read_prose
from ..model.language import Language
from ..model.learned import as_learned
from ..passages.telling import Found
from ..support.errors import HyphenatorError, warn
from ..support.files import PathLike, display_name, files_below, read_bytes
from ..support.progress import track
from ..support.translation import N_, _
from ..text import ownsheets
from ..text.listlike import is_hyphenated_list
from ..text.pdf import PrintedHyphen, Typeset, is_pdf, read_typeset
from ..text.records import Record
from ..text.vocabulary import LONGEST_LEARNED
from ..training.approvals import starred_entries, starred_words
from ..training.ownfiles import without_own_files
from .options import ProofOptions
from .scripts import require_same_script

_Readings = list[tuple[str, int]]  # for each hyphen, the word that it divides, and where

_SAMPLED = 1000  # words of each file, enough to tell its script
# A PDF shows no styles, marks or paragraphs, so it is less clear whose a word is.
_UNCLEAR_IN_PRINT = 7.0
_OPENING = 10_000  # characters, enough to tell a list from a book
_FEWEST_LISTED = 20  # lines. In fewer, one compound could make a text look like a list
_CONTEXT = 30  # characters on each side of a word, to find it by
_BESIDE_A_WORD = (r"^\P{{L}}*?{}(?=\P{{L}}*\p{{L}})", r"(?<=\p{{L}}\P{{L}}*){}\P{{L}}*$")
_RESPELLED = ("", -1)  # in place of a word and its gap
_SPACE = regex.compile(r"\s")
_LINE_END = regex.compile(f"[\r\n{PARAGRAPH_END}]")


class Place(NamedTuple):
    """Where a word stands. Only a PDF has pages."""

    file: str
    text: str
    page: int | None = None
    line: int | None = None


class Hyphen(NamedTuple):
    """A hyphen at a line's end. Its word is empty for a hard one, one in an address, or one
    that changes the spelling as its dictionary says.

    In another language it has no folded `word`, as nobody is asked about it.
    """

    written: str
    offset: int
    word: str  # the same, folded
    gap: int
    file: str
    printed: PrintedHyphen
    other: Language | str | None = None  # its model, or the tag of a language that has none
    is_name: bool = False  # in this book, and the house keeps names whole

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
    unresolved: list[Place] = field(default_factory=list)  # line-end hyphens that escape the check
    pages: int = 0
    foreign: list[Found] = field(default_factory=list)  # the languages that have no model
    every_word: Counter[str] = field(default_factory=Counter)  # a sample, in any language
    starred: list[Record] = field(default_factory=list)

    def note_spelling(self, word: str, written: str) -> None:
        if word not in self.spellings or written.islower() > self.spellings[word].islower():
            self.spellings[word] = unicodedata.normalize("NFC", written)


def read_book(
    paths: Sequence[PathLike], languages: Sequence[Language], options: ProofOptions
) -> Book:
    """Its words in the first language, and its hyphens in all."""
    for language in languages:
        language.require_letters("proof")
    how = ApplyOptions(
        encoding=options.encoding, ignore_tags=options.ignore_tags, tags_only=options.tags_only
    )
    language, passages = languages[0], Passages(languages, how.goes_by_spelling)
    if not paths:
        raise HyphenatorError(_("name the book: a PDF, a document or a project's folder"))
    book = Book(starred=starred_words(starred_entries(paths, options.encoding), language.spelling))
    model = as_learned(language)
    known = {*(model.counts if model else ()), *language.approved}
    files = [file for path in paths for file in _files_in(path)]
    for path in track(files, _("Reading the book")):
        data, name = read_bytes(path), display_name(path)
        if is_pdf(data):
            _add_pdf(book, data, name, passages, known)
            continue
        prose = read_prose(data, name, passages, how)
        if len(files) == 1 and (ownsheets.is_page(data) or ownsheets.is_sheet(prose.text)):
            raise no_book(name)
        if not _is_sheet(data, prose.text, name):
            book.unset.update(_add_words(book, prose, language, name))
            _warn_if_list(prose.text, name)
    title = display_name(paths[0]) if len(paths) == 1 else None
    book.foreign = list(passages.found())
    if not (book.counts or book.foreign):
        raise HyphenatorError(_("this book has no words to divide; choose a file with text"), title)
    require_same_script(book.counts or book.every_word, language, title)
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


def _warn_if_list(text: str, name: str) -> None:
    """It is still read, as a primer or a poem may look the same."""
    opening = text[:_OPENING].replace(PARAGRAPH_END, "\n")
    if opening.count("\n") >= _FEWEST_LISTED and is_hyphenated_list(opening):
        message = N_(
            "this looks like a list of hyphenated words, whose pieces are taken for words; if it "
            "is, choose the book instead"
        )
        warn(message, name)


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


def _add_pdf(book: Book, data: bytes, name: str, passages: Passages, known: Container[str]) -> None:
    language = passages.languages[0]
    fold = cache(language.spelling.fold)
    typeset = read_typeset(data, name, lambda word: fold(word) in known)
    if _is_sheet(b"", typeset.text, name):
        return
    passages.look_at(typeset.text)
    division = passages.divide_all(typeset.text, unclear=_UNCLEAR_IN_PRINT)
    _add_words(book, Prose(typeset.text, division.first == 0), language)
    book.pages += typeset.pages
    tails = np.array([len(each.tail) for each in typeset.hyphens], int)
    places = np.maximum(np.array(typeset.ends, int) - tails, 0)
    likeliest = zip(division.first[places].tolist(), division.second[places].tolist(), strict=True)
    everything = language.find_words(typeset.text if language.house.names else "")
    names = set(everything.strings(language.kept_whole(everything)))
    readings = [_as_words(each, typeset.hyphens) for each in passages.languages]
    book.unresolved += _unresolved(typeset, name, passages.languages, readings)
    for printed, owners, *words in zip(typeset.hyphens, likeliest, *readings, strict=True):
        owner = _owner_of(owners, passages.languages, words)
        written, offset = words[max(owner, 0)]
        offset = max(offset, 0)
        if owner:
            other = passages.languages[owner] if owner > 0 else passages.tag_of(owner)
            book.hyphens.append(Hyphen(written, offset, "", 0, name, printed, other))
            continue
        if word := fold(written):
            book.note_spelling(word, written)
            book.counts[word] = book.counts[word] or 1
        book.hyphens.append(
            Hyphen(
                written,
                offset,
                word,
                len(fold(written[:offset])),
                name,
                printed,
                None,
                written in names,
            )
        )


def _unresolved(
    typeset: Typeset, name: str, languages: Sequence[Language], found: Sequence[_Readings]
) -> list[Place]:
    """A hyphen that may be the spelling's is right either way, if a model allows a break there."""
    unclear = [replace(each, is_hard=False) for each in typeset.hyphens if each.is_unclear]
    for language in languages:
        readings = _as_words(language, unclear)
        breaks = language.breaks([word for word, _ in readings])
        unclear = [
            each
            for each, (_, offset), allowed in zip(unclear, readings, breaks, strict=True)
            if offset not in allowed or not each.tail[:1].islower()
        ]
    unclear += [
        each
        for each, *readings in zip(typeset.hyphens, *found, strict=True)
        if not (each.is_hard or each.is_unclear or any(offset for _, offset in readings))
    ]
    places = [Place(name, f"{h.text} / {h.next_text}", h.page, h.line) for h in unclear]
    places += [Place(name, each.text, each.page, each.line) for each in typeset.loose_ends]
    return sorted(places, key=lambda place: (place.page, place.line))


def _is_respelled(language: Language, word: str, offset: int) -> bool:
    """As Hungarian asszony is printed asz-szony. A word that a person gave has no such break."""
    patterns, fold = language.patterns, language.spelling.fold
    return bool(
        patterns.respellings
        and patterns.before_respelling(fold(word[:offset]), fold(word[offset:]))
        and offset not in language.breaks([word])[0]
        and not language.answers.holding(word)
    )


def _as_words(language: Language, hyphens: Sequence[PrintedHyphen]) -> _Readings:
    """The word that each divides, and where."""
    letters = regex.escape(language.spelling.extra_letters)
    # A verse's number or a note's touches its word.
    before, after = (regex.compile(each.format(rf"[^\D{letters}]+")) for each in _BESIDE_A_WORD)
    heads = [before.sub("", each.head) for each in hyphens]
    joined = [head + after.sub("", each.tail) for head, each in zip(heads, hyphens, strict=True)]
    words, start, found = language.find_words(" ".join(joined)), 0, []
    starts, ends, ordinary = words.starts.tolist(), words.ends.tolist(), words.ordinary.tolist()
    for printed, head, token in zip(hyphens, heads, joined, strict=True):
        gap = start + len(head)
        start += len(token) + 1
        number = bisect(ends, gap)
        if number < len(ends) and starts[number] < gap and ordinary[number] and not printed.is_hard:
            word = words.text[starts[number] : ends[number]], gap - starts[number]
            found.append(_RESPELLED if _is_respelled(language, *word) else word)
        else:
            found.append(("", 0))
    return found


def _owner_of(
    owners: tuple[int, int], languages: Sequence[Language], readings: Sequence[tuple[str, int]]
) -> int:
    """Where it is unclear, the one that allows the hyphen. An approved word is always ours."""
    first, second = owners
    if first < 0 and languages[0].answers.holding(readings[0][0]):
        return 0
    for number in owners if first != second else ():
        if (
            number >= 0
            and readings[number][1] in languages[number].breaks([readings[number][0]])[0]
        ):
            return number
    return first


def _add_words(
    book: Book, prose: Prose, language: Language, name: str | None = None
) -> Counter[str]:
    """With a name, it notes where each word first stands."""
    words = language.find_words(prose.text)
    book.every_word.update(words.strings(slice(_SAMPLED)))
    chosen = words.ordinary & prose.is_breakable[words.starts] & prose.is_breakable[words.ends - 1]
    chosen &= (words.ends - words.starts <= LONGEST_LEARNED) & ~language.kept_whole(words)
    written = words.strings(chosen)
    firsts = {}
    if name:
        firsts = dict(zip(written[::-1], words.starts[chosen][::-1].tolist(), strict=True))
    counts: Counter[str] = Counter()
    for each, count in Counter(written).items():
        if any(map(str.isalpha, word := language.spelling.fold(each))):
            counts[word] = counts.get(word, 0) + count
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
