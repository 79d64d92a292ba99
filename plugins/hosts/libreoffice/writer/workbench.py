"""What every command works with, and the words of a paragraph."""

from __future__ import annotations

from functools import cached_property, lru_cache
from typing import ContextManager, Generator, Iterator, NamedTuple, TypeVar

from .breaking import Breaker
from .corrections import Corrections
from .dictionaries import Dictionaries
from .document import Document
from .editing import Edit, Finish, one_step
from .office import Office, Uno
from .paragraphs import WESTERN, Paragraph, Scripts
from .translation import Refusal, _
from .words import SOFT_HYPHEN

Result = TypeVar("Result")
# Long work stops often to say what share of it is done, so that the window can answer.
Steps = Generator[float, None, Result]

_CONTEXT = 30  # signs


class Word(NamedTuple):
    paragraph: Paragraph
    start: int
    end: int
    tag: str

    @property
    def written(self) -> str:
        return self.paragraph.text[self.start : self.end]

    @property
    def letters(self) -> str:
        return self.written.replace(SOFT_HYPHEN, "")

    @property
    def is_exempt(self) -> bool:
        """Whether its formatting forbids any break."""
        paragraph = self.paragraph
        if self.letters.isupper() and getattr(paragraph.source, "ParaHyphenationNoCaps", False):
            return True
        return paragraph.forbids_breaks(paragraph.run_at(self.start))

    def around(self) -> tuple[str, str]:
        """A few whole words before it, and after it."""
        text = self.paragraph.text
        before, after = text[: self.start], text[self.end :]
        if len(before) > _CONTEXT:
            before = "…" + before[-_CONTEXT:].partition(" ")[2]
        if len(after) > _CONTEXT:
            after = after[:_CONTEXT].rpartition(" ")[0] + "…"
        return before, after


class Workbench:
    def __init__(self, office: Office, controller: Uno, finish: Finish) -> None:
        self.office, self.document, self._finish = office, Document(controller), finish
        self.dictionaries = Dictionaries(office)
        self.breaker = Breaker(office, self.dictionaries)
        self.scripts = Scripts(office.create("i18n.BreakIterator"))
        self._words_in = lru_cache(maxsize=None)(lambda *text: list(self.breaker.words_in(*text)))

    @cached_property
    def corrections(self) -> Corrections:
        return Corrections(self.office.path("$(user)/hyphenator/corrections.txt"))

    def one_step(self, title: str) -> ContextManager[Edit]:
        return one_step(self.office, self.document.model, title, self._finish)

    def _language_at(self, paragraph: Paragraph, start: int, text: str) -> str:
        first = next((place for place, sign in enumerate(text) if sign.isalpha()), 0)
        run = paragraph.run_at(start + first)
        return paragraph.language(run, self.scripts.slot(text) or WESTERN)

    def words_in(self, paragraph: Paragraph, start: int, chunk: str) -> Iterator[Word]:
        for first, last in self._words_in(chunk, self._language_at(paragraph, start, chunk)):
            tag = self._language_at(paragraph, start + first, chunk[first:last])
            yield Word(paragraph, start + first, start + last, tag)

    def word_at(self, paragraph: Paragraph, offset: int) -> Word | None:
        """The word that holds this place or ends there, or else one that no space parts from it."""
        chunk = paragraph.chunk_at(offset)
        words = list(self.words_in(paragraph, *chunk)) if chunk[1] else []
        return next((word for word in words if offset <= word.end), words[-1] if words else None)

    def word_at_cursor(self) -> Word:
        self.document.require_text_cursor()
        place = self.document.at_cursor()
        if not place or not (word := self.word_at(*place)):
            raise Refusal(_("Put the cursor in a word first."))
        return word
