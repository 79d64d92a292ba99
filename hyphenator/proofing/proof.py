"""One book read against one model. Sheets are imported late, since a mere check needs none."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from ..model.language import Language
from ..passages.telling import not_checked
from ..support.errors import HyphenatorError, warn
from ..support.files import PathLike, recording_reads
from ..support.progress import note
from ..support.translation import _
from ..text.spelling import count_letters
from ..training.adjusting import with_starred
from .book import Book, Hyphen, Place, read_book
from .findings import Findings
from .options import ProofOptions
from .others import with_other_languages
from .ranking import words_to_read
from .risks import Risks
from .verdict import verdict, with_broken_rules, with_unresolved


class Proofreading:
    def __init__(self, language: Language, book: Book) -> None:
        self.language = with_starred(language, book.starred)
        self.book = book

    @cached_property
    def _risks(self) -> Risks:
        return Risks(self.language, self.book)

    def verdict(self) -> dict[str, Any]:
        facts = with_other_languages(verdict(self._risks), self.book, self.found.are_allowed)
        names = [
            each
            for each in self.book.hyphens
            if each.written and each.word and self._is_kept_whole(each)
        ]
        facts = with_unresolved(facts, self.book)
        return with_broken_rules(facts, len(self.found.against_rules()) + len(names))

    def _is_kept_whole(self, hyphen: Hyphen) -> bool:
        return hyphen.is_name or count_letters(hyphen.written) < self.language.house.shortest_word

    @cached_property
    def found(self) -> Findings:
        return Findings(self.language, self.book.hyphens)

    def words(self, count: int) -> list[dict[str, Any]]:
        """The next ones to read, each with a place where it stands."""
        if not (chosen := words_to_read(self._risks, count)):
            return []
        from ..review.sheets import guessed

        written = [self.book.spellings[each.word] for each in chosen]
        wanted = {each.word for each in chosen}
        printed = {each.word: each.place for each in self.book.hyphens[::-1] if each.word in wanted}
        return [
            {
                "word": word,
                "guess": guess,
                "is_random": each.is_random,
                **(printed.get(each.word) or self.book.places[each.word])._asdict(),
            }
            for each, word, guess in zip(
                chosen, written, guessed(self.language, written), strict=True
            )
        ]

    def result(self, count: int) -> dict[str, Any]:
        words = self.words(count)
        is_several = len({each["file"] for each in words}) > 1
        return {
            "language": self.language.tag,
            "pages": self.book.pages,
            "verdict": self.verdict(),
            "words": [each | {"where": where(each, is_several)} for each in words],
            **self.found.as_json(),
            "unresolved": [each._asdict() for each in self.book.unresolved],
        }


def where(word: dict[str, Any], with_file: bool) -> str:
    place = Place(*(word[key] for key in Place._fields))
    text = place.text
    if place.page:
        text = _("Page {page}, line {line}: {text}").format_map(place._asdict())
    return f"{place.file}: {text}" if with_file else text


def proofread(
    languages: Sequence[Language],
    paths: Sequence[PathLike],
    output: PathLike | None,
    options: ProofOptions,
) -> dict[str, Any]:
    """The questions are about the first language."""
    language = languages[0]
    with recording_reads() as files:
        reading = Proofreading(language, read_book(paths, languages, options))
    for each in reading.book.foreign:
        warn(not_checked(each))
    earlier = [] if output is None else _earlier(reading.language, output, options.encoding)
    result = reading.result(options.count)
    if output is None or not result["words"]:
        if output is not None and (result["hyphens"] or not result["pages"]):
            note("There is no word to read, so no file was written.")
        return result
    from ..review.sheets import Sheet, way_back, write_sheet

    words, places = ([each[key] for each in result["words"]] for key in ("word", "where"))
    sheet = Sheet(words, places, [result["verdict"]["text"]])
    write_sheet(reading.language, sheet, output, earlier, [*files, *language.inputs])
    note(f"Chose {len(words):,} {'word' if len(words) == 1 else 'words'}. {way_back(language)}")
    return result


def _earlier(language: Language, output: PathLike, encoding: str | None) -> list[str]:
    """With no project, the next `learn` needs every earlier sheet."""
    from ..review.sheets import earlier_words

    words = earlier_words(language, output, encoding)
    if not language.history and not language.approved.keys().isdisjoint(
        map(language.spelling.fold, words)
    ):
        raise HyphenatorError(
            _("it holds answers, which you will need again; choose another `-o`"), output
        )
    return words
