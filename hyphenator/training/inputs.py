"""A corpus, the settings and a log: all that a model is made from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ..alphabet.apostrophes import decide_spelling, has_dotless_i
from ..alphabet.hints import Hints
from ..alphabet.signs import find_extra_letters
from ..boundaries.protocol import TrainingData
from ..model.answers import Answers, words_in
from ..model.house import House
from ..support.errors import warn
from ..support.translation import N_
from ..text.entries import spellings_of
from ..text.records import Record
from ..text.spelling import APOSTROPHES, Minimums, Spelling
from ..text.symbols import Symbols
from ..text.tags import writes_dotless_i
from ..text.vocabulary import Vocabulary, folded_counts, names_among
from .options import TrainingOptions

if TYPE_CHECKING:
    from ..boundaries.rules.parser import RuleParser


@dataclass(frozen=True)
class Inputs:
    tag: str
    method: str
    corpus: TrainingData  # with the settings, but with no examples
    spelling: Spelling
    written: Mapping[str, int]
    passage: str = ""
    doubts: Sequence[str] = ()
    log: Sequence[Record] = ()
    recent: int = 0  # the last records of the log, whose effect is to be told
    files: Sequence[Path] = ()  # that it was read from
    house: House = field(default_factory=House)

    @cached_property
    def answers(self) -> Answers:
        return Answers(self.log, self.spelling)

    @cached_property
    def data(self) -> TrainingData:
        counts, lessons = self.corpus.counts, self.answers.lessons
        unseen = {word: 1 for word in lessons if word not in counts}
        return replace(
            self.corpus, counts={**counts, **unseen} if unseen else counts, examples=lessons
        )

    def after(self, more: Sequence[Record]) -> "Inputs":
        return replace(self, log=[*self.log, *more], recent=len(more))

    def with_names_in(self, listed: Sequence[Record]) -> "Inputs":
        """A word that the corpus lacks is a name if the lists always write it so."""
        capitalised = (each for each in listed if not each.word.islower())
        if not any(capitalised):
            return self
        words = spellings_of(word for each in listed for word in words_in(each, self.spelling))
        names = names_among(words, self.spelling).difference(self.corpus.counts)
        return replace(self, corpus=replace(self.corpus, names={*self.corpus.names, *names}))


class Letters(NamedTuple):
    """What the options say of the letters, which reading a text needs to know."""

    hints: Hints
    rules: "RuleParser | None"

    @classmethod
    def of(cls, options: TrainingOptions) -> "Letters":
        hints = options.hints()
        if not options.rules:
            return cls(hints, None)
        from ..boundaries.rules.reading import read_rules

        rules = read_rules(
            options.rules, None if options.method == "auto" else options.method, options.encoding
        )
        role = "letter" if rules.spelling.apostrophe_inside else "punctuation"
        if hints.apostrophes not in ("auto", role):
            warn(
                N_(
                    "by its segments, the apostrophe is {role}; leave out `--apostrophes`",
                    role=role,
                ),
                options.rules,
            )
        signs = (each for each in rules.segmenter.graphemes if not each.isalpha())
        return cls(replace(hints, letters=(*hints.letters, *signs), apostrophes=role), rules)

    def extra(self, vocabulary: Vocabulary) -> str:
        """The signs that are letters, whether stated or found."""
        found = "" if self.rules else find_extra_letters(vocabulary.tokens)
        return "".join(
            sorted({*self.hints.extra_letters(), *found} - {*"".join(self.hints.not_letters)})
        )


def spelling_of(
    vocabulary: Vocabulary, listed: Sequence[Record], hints: Hints, extra_letters: str, tag: str
) -> Spelling:
    words = vocabulary.words(extra_letters)
    spelling = decide_spelling(words, hints.apostrophes, extra_letters)
    signs = "".join(spellings_of(listed))
    # With no text to judge by, a listed word's apostrophes are its own.
    if (
        not words
        and hints.apostrophes != "punctuation"
        and (spelling.apostrophe_inside or any(sign in signs for sign in APOSTROPHES))
    ):
        spelling = Spelling(True, True, True, extra_letters)
    return replace(spelling, dotless_i=writes_dotless_i(tag) or has_dotless_i([*words, signs]))


def of_text(
    vocabulary: Vocabulary, spelling: Spelling, letters: Letters, options: TrainingOptions
) -> Inputs:
    """With an empty log."""
    doubts = [
        N_(
            "{sign} stands inside many words, like {word}, and cuts them apart; if it is a "
            "letter, add `--letters {sign}`",
            sign=sign,
            word=word,
        )
        for sign, word in vocabulary.inner_signs().items()
        if sign not in spelling.extra_letters and sign not in letters.hints.not_letters
    ]
    letters = letters._replace(hints=letters.hints.folded(spelling))
    inputs = of_words(vocabulary.written(spelling), spelling, letters, options)
    return replace(inputs, passage=vocabulary.passage(), doubts=doubts)


def of_words(
    written: Mapping[str, int],
    spelling: Spelling,
    letters: Letters,
    options: TrainingOptions,
    symbols: Symbols | None = None,
) -> Inputs:
    corpus = TrainingData(
        folded_counts(written, spelling),
        names_among(written, spelling),
        letters.hints,
        options.for_method(options.method),
        {},
        symbols,
        options.encoding,
        letters.rules,
        Minimums(options.left, options.right),
    )
    return Inputs(options.lang, options.method, corpus, spelling, written)
