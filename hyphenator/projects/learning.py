"""A project's patterns. They are kept, and made anew only when what they follow from changes."""

import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from itertools import compress

from ..model.language import Language
from ..model.learned import LearnedModel
from ..model.loading import load_language
from ..model.log import files_end
from ..passages import corpora
from ..passages.national import national_for
from ..passages.telling import Found
from ..support.errors import HyphenatorError, holding_warnings
from ..text.records import Record
from ..text.spelling import Breaks, Spelling
from ..text.tags import writes_dotless_i
from ..text.vocabulary import Vocabulary
from ..training.examples import are_words
from ..training.inputs import Inputs, Letters, of_text, spelling_of
from ..training.options import TrainingOptions
from . import settings, texts
from .settings import Settings
from .shelf import Shelf, digest
from .texts import Text
from .uploads import Upload, on_disk

_LEARNED = "learned"
_MOST_KEPT = 6  # so that Undo, or another choice for print, finds its patterns again
_SETTLED_EVERY = 100  # answers; fewer seldom change which learner suits a thousand and more


@dataclass(frozen=True)
class Basis:
    """The texts and the settings: all but the log. Two with the same `name` are equal."""

    name: str  # with which the names of its models begin
    settings: Settings = field(compare=False)
    shelf: Shelf = field(compare=False)
    text_files: Sequence[str] = field(compare=False)
    listed: tuple[Record, ...]  # where there is no text to tell the spelling

    @classmethod
    def of(
        cls, chosen: Settings, shelf: Shelf, text_files: Sequence[str], log: Sequence[Record]
    ) -> "Basis":
        learning = settings.learning_in(chosen)
        # A rules file may be edited where it lies.
        contents = [
            digest(shelf.read(learning[k]).replace(b"\r", b"")) for k in settings.files_in(learning)
        ]
        facts = [learning, contents, writes_dotless_i(chosen["lang"])]
        # The tag may say which of the text's languages is meant.
        if (national := national_for(chosen["lang"])) and _is_mixed(shelf, text_files):
            facts.append(national.tag)
        how = json.dumps(facts, sort_keys=True)
        name = f"{_LEARNED}-{digest(' '.join(sorted(text_files)), 8)}-{digest(how, 8)}-"
        return cls(name, chosen, shelf, text_files, () if text_files else tuple(log))

    @cached_property
    def texts(self) -> list[Text]:
        return [texts.from_shelf(self.shelf, each, "") for each in self.text_files]

    @cached_property
    def is_decomposed(self) -> bool:
        with suppress(HyphenatorError):  # a missing text is told when it is needed
            if any(each.vocabulary.loose_accents for each in self.texts):
                return Vocabulary.joined(each.vocabulary for each in self.texts).is_decomposed()
        return False

    @property
    def left_out(self) -> Sequence[Found]:
        """The other languages of its texts."""
        return _sifted(self).left_out if any(each.vocabulary.parts for each in self.texts) else ()

    def tell_of_languages(self) -> None:
        _sifted(self).tell()

    @property
    def spelling(self) -> Spelling:
        known = next(self.kept(), None) if self.text_files else None
        return known.spelling if known else _corpus(self).spelling

    def inputs(self, log: Sequence[Record]) -> Inputs:
        """A record that is no word in this spelling waits in the log until it is one again."""
        corpus = _corpus(self)
        words = list(compress(log, are_words(log, corpus.spelling)))
        return replace(corpus, tag=self.settings["lang"], log=words)

    def name_for(self, lessons: Mapping[str, Breaks]) -> str:
        return f"{self.name}{digest(repr(sorted(lessons.items())), 8)}.hyph"

    def kept(self, start: str = "") -> Iterator[LearnedModel]:
        """The newest first. One that is damaged is simply learned again."""
        for name in self.shelf.latest(start or self.name):
            with suppress(HyphenatorError):
                yield _model(self.shelf.read(name))

    def of_same_text(self) -> LearnedModel | None:
        return next(self.kept(self.name.rsplit("-", 2)[0]), None)

    def keep(self, model: LearnedModel) -> None:
        self.shelf.unsaved[self.name_for(model.examples)] = model.data


def settled(log: Sequence[Record]) -> Sequence[Record]:
    """The log up to its last file, and then up to the last full hundred of single answers."""
    return log[: len(log) - (len(log) - files_end(log)) % _SETTLED_EVERY]


def _is_mixed(shelf: Shelf, text_files: Sequence[str]) -> bool:
    with suppress(HyphenatorError):  # a missing text is told when it is needed
        parts = (texts.from_shelf(shelf, each, "").vocabulary.parts for each in text_files)
        return any(parts)
    return False


def all_kept(shelf: Shelf) -> list[LearnedModel]:
    return list(Basis(_LEARNED, {}, shelf, (), ()).kept())


def forget_old_models(shelf: Shelf) -> None:
    for name in shelf.latest(_LEARNED)[_MOST_KEPT:]:
        shelf.remove(name)


@lru_cache(_MOST_KEPT + 2)
def _model(data: bytes) -> LearnedModel:
    return LearnedModel(data, _LEARNED)


@lru_cache(4)
def fixed_patterns(name: str, data: bytes) -> Language:
    """Of a dictionary, or of a model that cannot be learned again."""
    if name.endswith(".hyph"):
        return LearnedModel(data, name)
    with on_disk([Upload(name, data)]) as [path]:
        return load_language(path, needs_minimums=False)


@lru_cache(2)
def _sifted(basis: Basis) -> corpora.Sifted:
    whole = Vocabulary.joined(each.vocabulary for each in basis.texts)
    keeps_all = basis.settings.get("all_languages")
    return corpora.Sifted(whole) if keeps_all else corpora.sifted(whole, basis.settings["lang"])


@lru_cache(2)
def _corpus(basis: Basis) -> Inputs:
    learning = settings.learning_in(basis.settings)
    files = settings.files_in(learning)
    uploads = [Upload(name, basis.shelf.read(name)) for name in files.values()]
    with holding_warnings(), on_disk(uploads) as paths:
        given = learning | dict(zip(files, paths, strict=True))
        options = TrainingOptions.of(given | {"lang": basis.settings["lang"]})
        letters = Letters.of(options)
    vocabulary = _sifted(basis).vocabulary
    spelling = spelling_of(
        vocabulary, basis.listed, letters.hints, letters.extra(vocabulary), options.lang
    )
    known = [each.spelling for each in basis.texts if each.spelling]
    if known and len(basis.texts) == 1 and not options.apostrophes:
        spelling = Spelling(extra_letters=letters.hints.extra_letters())
    for each in known:
        spelling = _widened(spelling, each)
    return of_text(vocabulary, spelling, letters, options)


def _widened(first: Spelling, second: Spelling) -> Spelling:
    """What is a word in either stays one."""
    return Spelling(
        first.apostrophe_inside or second.apostrophe_inside,
        first.apostrophe_first or second.apostrophe_first,
        first.apostrophe_last or second.apostrophe_last,
        "".join(sorted({*first.extra_letters, *second.extra_letters})),
        first.dotless_i or second.dotless_i,
    )
