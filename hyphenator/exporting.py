"""What an exporter is given, and running one."""

import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Protocol

from . import registry
from .corpus import read_corpus
from .errors import HyphenatorError
from .files import PathLike
from .language import Language
from .model import LearnedModel
from .patterns.hunspell import require_one_level
from .patterns.notation import merge, whole_word
from .patterns.variants import with_apostrophes, with_decomposed


@dataclass(frozen=True)
class Export:
    language: Language
    word_files: Sequence[PathLike] = ()
    name: str | None = None
    author: str | None = None
    licence: str | None = None
    encoding: str | None = None
    marker: str = "-"  # of the plain list

    def __post_init__(self) -> None:
        self.language.require_letters("exporting")

    @property
    def tag(self) -> str:
        return self.language.tag

    @property
    def title(self) -> str:
        return f"Hyphenation patterns for {one_line(self.name or self.tag)}"

    @property
    def remarks(self) -> list[str]:
        """The title and the user's credits, each on one line."""
        credits = {"By": self.author, "Licence:": self.licence}
        return [
            self.title,
            *(f"{label} {one_line(text)}" for label, text in credits.items() if text),
        ]

    @cached_property
    def words(self) -> dict[str, int]:
        """The words for a list, as written and commonest first."""
        language = self.language
        if self.word_files:
            vocabulary = read_corpus(
                self.word_files, language.spelling.extra_letters, self.encoding
            )
            return vocabulary.written(language.spelling)
        if isinstance(language, LearnedModel):
            unseen = [word for word in language.examples if word not in language.counts]
            return language.written_words | dict.fromkeys(unseen, 1)
        raise HyphenatorError(
            "a pattern file holds no words; name texts to take them from with --words"
        )

    @cached_property
    def _lines(self) -> list[str]:
        patterns = self.language.patterns
        require_one_level(patterns)
        return merge([*patterns.lines, *map(whole_word, patterns.exceptions)])

    @cached_property
    def composed_patterns(self) -> list[str]:
        """For NFC text, with every form of the apostrophe."""
        return with_apostrophes(self._lines, self.language.spelling)

    @cached_property
    def all_patterns(self) -> list[str]:
        """For NFC and NFD text alike, since no host normalises."""
        language, lines = self.language, self._lines
        if isinstance(language, LearnedModel):
            lines = with_decomposed(
                language.patterns, list({**language.counts, **language.examples})
            )
        return with_apostrophes(lines, language.spelling)


class Exporter(Protocol):
    """A module."""

    ADVICE: str  # for the report: what to do with the files

    def export(self, job: Export, folder: Path) -> Mapping[str, bytes]:
        """File names with their bytes. It may read `folder`, but the caller writes."""


# An installer installs, or with True undoes that, and says what it did.
Installer = Callable[[Export, bool], list[str]]


def one_line(text: str) -> str:
    """Users' text with nothing in it that could end a comment or that XML forbids."""
    kept = (" " if unicodedata.category(sign) in ("Cc", "Cs", "Cn") else sign for sign in text)
    return " ".join("".join(kept).split())


def load_exporter(to: str) -> Exporter:
    exporter: Exporter = registry.load(registry.EXPORTERS, to)
    return exporter


def render(export: Export, to: str, folder: Path) -> dict[Path, bytes]:
    return {folder / name: data for name, data in load_exporter(to).export(export, folder).items()}
