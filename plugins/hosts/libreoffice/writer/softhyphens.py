"""Putting soft hyphens into the text, and taking them out."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Callable, Iterable, Iterator, Sequence

from .breaking import within
from .document import is_protected
from .editing import Edit
from .office import Uno
from .paragraphs import Paragraph, Spans, go_right
from .words import SOFT_HYPHEN, fold, gaps_like
from .workbench import Steps, Word, Workbench

_ADDRESS = re.compile(r"://|\w@\w|\w\.\w|\w[\\_]\w")

# An offset in a paragraph, and whether a soft hyphen is to come there or the one there is to go.
Changes = Iterable["tuple[int, bool]"]


def _delete(model: Uno, cursor: Uno, bookmarks: Sequence[Uno]) -> None:
    """Writer deletes a bookmark with the sign after it, so each is made again."""
    settings = [(each.Name, each.BookmarkHidden, each.BookmarkCondition) for each in bookmarks]
    cursor.setString("")
    for name, is_hidden, condition in settings:
        if not model.getBookmarks().hasByName(name):
            bookmark = model.createInstance("com.sun.star.text.Bookmark")
            bookmark.setName(name)
            cursor.getText().insertTextContent(cursor, bookmark, False)
            bookmark.BookmarkHidden, bookmark.BookmarkCondition = is_hidden, condition


def _apply(model: Uno, paragraph: Paragraph, changes: Changes, edit: Edit) -> Iterator[None]:
    """From left to right, with one cursor for each run."""
    run, cursor, reached = None, None, 0
    for offset, is_new in changes:
        bookmarks = paragraph.bookmarks.get(offset, ())
        if is_new and bookmarks:
            continue  # Undo would delete them with it
        # A new one takes the formatting of the letter before it.
        here = paragraph.run_at(offset - is_new)
        if here is not run or cursor is None:
            run, cursor, reached = here, here.cursor_at(here.start), here.start
            text = cursor.getText()
        go_right(cursor, offset - reached)
        reached = offset
        if is_new:
            edit.count()
            text.insertString(cursor, SOFT_HYPHEN, False)
        else:
            cursor.goRight(1, True)
            if cursor.getString() != SOFT_HYPHEN:
                raise RuntimeError("the cursor missed a soft hyphen")
            edit.count()
            _delete(model, cursor, bookmarks)
            reached += 1
        yield


def _everywhere(
    bench: Workbench, sources: Iterable[Uno], changes_of: Callable[[Paragraph], Changes], edit: Edit
) -> Steps[None]:
    listed, spans = [], Spans()
    for source in sources:
        listed.append(source)
        yield 0
    for number, source in enumerate(listed):
        paragraph = Paragraph(source, spans)
        yield number / len(listed)
        if not is_protected(source):
            for _ in _apply(bench.document.model, paragraph, changes_of(paragraph), edit):
                yield number / len(listed)


def _all_paragraphs(bench: Workbench) -> Iterator[Uno]:
    yield from bench.document.paragraphs()
    yield from bench.document.margin_paragraphs()


def _open_words(bench: Workbench, paragraph: Paragraph) -> Iterator[Word]:
    for start, chunk in paragraph.chunks:
        if not _ADDRESS.search(chunk):
            for word in bench.words_in(paragraph, start, chunk):
                if not paragraph.is_locked(word.start, word.end):
                    yield word


def insert(bench: Workbench, edit: Edit) -> Steps[None]:
    """In the paragraphs that have hyphenation on, or where none has, in all but the headings."""
    gaps, uses_setting = lru_cache(maxsize=None)(bench.breaker.gaps), False
    for source in bench.document.paragraphs():
        if uses_setting := bool(source.ParaIsHyphenation):
            break
        yield 0

    def changes_of(paragraph: Paragraph) -> Changes:
        source = paragraph.source
        if bench.document.is_heading(source) or (uses_setting and not source.ParaIsHyphenation):
            return
        limits = bench.breaker.limits_of(source)
        for word in _open_words(bench, paragraph):
            # One that has a soft hyphen was divided by its author, or by an earlier run.
            if SOFT_HYPHEN not in word.written and word.tag in bench.dictionaries.tags:
                found = gaps(word.written, word.tag, limits)
                if found and not word.is_exempt:
                    yield from ((word.start + gap, True) for gap in found)

    yield from _everywhere(bench, bench.document.paragraphs(), changes_of, edit)


def _old_ones(paragraph: Paragraph, start: int, end: int) -> Changes:
    for found in re.compile(SOFT_HYPHEN).finditer(paragraph.text, start, end):
        if not paragraph.run_at(found.start()).is_locked:
            yield found.start(), False


def remove(bench: Workbench, edit: Edit) -> Steps[None]:
    return _everywhere(
        bench, _all_paragraphs(bench), lambda each: _old_ones(each, 0, len(each.text)), edit
    )


def has_any(bench: Workbench, word: str, tag: str) -> Steps[bool]:
    """Whether some occurrence of a word may hold a soft hyphen."""
    for source in _all_paragraphs(bench):
        text = source.getString()
        if SOFT_HYPHEN in text and fold(word, tag) in fold(text, tag):
            return True
        yield 0
    return False


def refit(bench: Workbench, pieces: Sequence[str], tag: str, edit: Edit) -> Steps[None]:
    """Soft hyphens outrank any dictionary, so those in a corrected word must move."""
    wanted, family = fold("".join(pieces), tag), bench.dictionaries.family(tag)

    def changes_of(paragraph: Paragraph) -> Changes:
        if SOFT_HYPHEN not in paragraph.text or wanted not in fold(paragraph.text, tag):
            return
        limits = bench.breaker.limits_of(paragraph.source)
        for word in _open_words(bench, paragraph):
            if (
                SOFT_HYPHEN in word.written
                and word.tag in family
                and fold(word.written, tag) == wanted
            ):
                gaps = within(word.letters, gaps_like(word.letters, pieces, tag), limits)
                places = [place for place, sign in enumerate(word.written) if sign != SOFT_HYPHEN]
                new = {word.start + places[gap - 1] + 1 for gap in gaps}
                old = {offset for offset, _ in _old_ones(paragraph, word.start, word.end)}
                yield from ((offset, offset in new) for offset in sorted(new ^ old))

    return _everywhere(bench, _all_paragraphs(bench), changes_of, edit)
