"""The public API, which `hyphenator` re-exports. Everything here is kept for good."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from . import evaluation, inspection
from .documents.choosing import Options
from .documents.editing import add_breaks, remove_breaks
from .documents.jobs import plan
from .errors import HyphenatorError
from .exporting import Export, render
from .files import PathLike, write_files
from .language import Language
from .learning import learn_model
from .loading import load_language
from .model import require_learned
from .request import Request
from .review.questions import write_review
from .text.spelling import SOFT_HYPHEN

Paths = PathLike | Sequence[PathLike]


def _listed(paths: Paths) -> Sequence[PathLike]:
    return [paths] if isinstance(paths, str | os.PathLike) else list(paths)


class Model:
    """A language's hyphenation. Get one from `learn` or `load`; the constructor is private."""

    def __init__(self, _language: Language) -> None:
        self._language = _language

    @property
    def lang(self) -> str:
        """The BCP 47 tag."""
        return self._language.tag

    def split(self, word: str) -> list[str]:
        """The pieces between the breaks that go into print."""
        return self._language.split_all([word])[0]

    def syllables(self, word: str) -> list[str]:
        """The method's own answer, with no minimums."""
        return self._language.split_all(
            [word], require_learned(self._language, "syllables").syllables
        )[0]

    def hyphenate(self, text: str, hyphen: str = SOFT_HYPHEN) -> str:
        """Plain text with `hyphen` at every break."""
        self._language.require_letters("hyphenate")
        return self._language.hyphenate(text, hyphen)

    def hyphenate_words(self, words: Iterable[str], hyphen: str = "-") -> list[str]:
        """Each word with `hyphen` at every break: far faster than one call a word."""
        return self._language.hyphenate_all(
            [words] if isinstance(words, str) else list(words), hyphen
        )

    def inspect(self) -> dict[str, Any]:
        """What `hyphenator inspect --json` prints."""
        return inspection.describe(self._language)

    def explain(self, word: str) -> str:
        """What `hyphenator explain` prints. The wording is for people, and may change."""
        return "\n".join(inspection.explain(self._language, word))

    def evaluate(
        self, reference: PathLike, *, syllables: bool = False, encoding: str | None = None
    ) -> dict[str, Any]:
        """What `hyphenator evaluate --json` prints."""
        return evaluation.try_model(
            self._language, reference, syllables=syllables, encoding=encoding
        ).result()

    def review(
        self, output: PathLike, *, count: int = 200, words: Paths = (), encoding: str | None = None
    ) -> None:
        """Write a review page (`.html`) or list (`.txt`), choosing among `words` if given."""
        write_review(
            require_learned(self._language, "review"), output, count, _listed(words), encoding
        )

    def save(self, path: PathLike) -> None:
        write_files({Path(path): require_learned(self._language, "save").data})

    def export(
        self,
        to: str,
        folder: PathLike,
        *,
        words: Paths = (),
        name: str | None = None,
        author: str | None = None,
        licence: str | None = None,
        marker: str = "-",
        encoding: str | None = None,
    ) -> list[Path]:
        """Write one format into `folder`, and return the files."""
        job = Export(self._language, _listed(words), name, author, licence, encoding, marker)
        files = render(job, to, Path(folder))
        write_files(files)
        return list(files)


def learn(
    corpus: Paths = (),
    *,
    lang: str,
    method: str = "auto",
    examples: Paths = (),
    rules: PathLike | None = None,
    unapproved: bool = False,
    phonemes: bool = False,
    left: int = 2,
    right: int = 2,
    min_confidence: float | None = None,
    scale: PathLike | None = None,
    grammar: str | None = None,
    strategy: str | None = None,
    support: int | None = None,
    alphabet: PathLike | None = None,
    vowels: str | Sequence[str] = (),
    consonants: str | Sequence[str] = (),
    multigraphs: str | Sequence[str] = (),
    not_multigraphs: str | Sequence[str] = (),
    letters: str | Sequence[str] = (),
    apostrophes: str | None = None,
    encoding: str | None = None,
) -> Model:
    """Learn from files and folders. The keywords are the options of `hyphenator learn`."""
    request = Request(
        corpus=_listed(corpus),
        lang=lang,
        method=method,
        examples=_listed(examples),
        rules=rules,
        unapproved=unapproved,
        phonemes=phonemes,
        scale=scale,
        grammar=grammar,
        strategy=strategy,
        support=support,
        left=left,
        right=right,
        min_confidence=min_confidence,
        alphabet=alphabet,
        vowels=vowels,
        consonants=consonants,
        multigraphs=multigraphs,
        not_multigraphs=not_multigraphs,
        letters=letters,
        apostrophes=apostrophes,
        encoding=encoding,
    )
    return Model(learn_model(request))


def load(source: PathLike) -> Model:
    """Open a model, a Hunspell `.dic`, TeX patterns, or a language that pyphen ships."""
    return Model(load_language(source))


def apply(
    models: Model | Sequence[Model],
    document: PathLike,
    output: PathLike | None = None,
    *,
    in_place: bool = False,
    marker: str = SOFT_HYPHEN,
    min_length: int = 0,
    skip_capitalised: bool = False,
    skip_headings: bool = False,
    skip_last_word: bool = False,
    ignore_tags: bool = False,
    redo: bool = False,
    only: Sequence[str] = (),
    skip: Sequence[str] = (),
    format: str | None = None,
    encoding: str | None = None,
) -> int:
    """Add breaks to a document, or to a folder of them, and return how many."""
    languages = [model._language for model in ([models] if isinstance(models, Model) else models)]
    if not languages:
        raise HyphenatorError("apply needs at least one model")
    options = Options(
        marker=marker,
        min_length=min_length,
        skip_capitalised=skip_capitalised,
        skip_headings=skip_headings,
        skip_last_word=skip_last_word,
        ignore_tags=ignore_tags,
        redo=redo,
        only=[only] if isinstance(only, str) else only,
        skip=[skip] if isinstance(skip, str) else skip,
        format=format,
        encoding=encoding,
    )
    return sum(add_breaks(languages, *job, options) for job in plan([document], output, in_place))


def strip(
    document: PathLike,
    output: PathLike | None = None,
    *,
    in_place: bool = False,
    marker: str = SOFT_HYPHEN,
    format: str | None = None,
    encoding: str | None = None,
) -> int:
    """Take soft hyphens, or `marker` between letters, out of a document, and return how many."""
    options = Options(marker=marker, format=format, encoding=encoding)
    return sum(remove_breaks(*job, options) for job in plan([document], output, in_place))
