"""Reading everything that the options name, into the data that methods learn from."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..alphabet.apostrophes import decide_spelling, has_dotless_i
from ..alphabet.hints import Hints
from ..alphabet.signs import find_extra_letters
from ..boundaries.protocol import TrainingData
from ..support.errors import HyphenatorError, holding_warnings, warn
from ..support.progress import note
from ..support.translation import N_
from ..text.entries import Role, spellings_of
from ..text.spelling import APOSTROPHES, Breaks, Minimums, Spelling
from ..text.symbols import Symbols
from ..text.tags import writes_dotless_i
from ..text.vocabulary import Vocabulary, by_frequency, folded_counts, names_among
from ..text.wordlists import Entry, read_entries
from .approvals import starred_entries, starred_list
from .compounds import as_words
from .corpus import read_corpus, read_phoneme_corpus
from .examples import encode_entries, fold_by_case
from .options import TrainingOptions


@dataclass(frozen=True)
class Inputs:
    data: TrainingData
    spelling: Spelling
    written: dict[str, int]  # the corpus alone
    passage: str
    earlier: dict[str, Breaks]  # the examples without the last file's
    latest: dict[str, Breaks]
    doubts: list[str]
    exceptions: Sequence[str] = ()  # examples that differ in case, or a stored model's own


def read_inputs(options: TrainingOptions, with_starred: bool = True) -> Inputs:
    if not options.corpus and not options.examples and not options.rules:
        raise HyphenatorError(
            N_("nothing to learn from; name a corpus, or hyphenated words with `--examples`")
        )
    options.warn_of_unused_hints()
    hints, rules = options.hints(), None
    if options.rules:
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
        hints = replace(
            hints,
            letters=(
                *hints.letters,
                *(each for each in rules.segmenter.graphemes if not each.isalpha()),
            ),
            apostrophes=role,
        )
    vocabulary = read_corpus(
        () if options.phonemes else options.corpus, hints.extra_letters(), options.encoding
    )
    found = "" if rules else find_extra_letters(vocabulary.tokens)
    extra_letters = "".join(
        sorted({*hints.extra_letters(), *found} - {*"".join(hints.not_letters)})
    )
    files = [
        read_entries(
            path,
            encoding=options.encoding,
            unapproved=options.unapproved,
            phonemes=options.phonemes,
            letters=extra_letters,
            role=Role.EXAMPLES,
        )
        for path in options.examples
    ]
    symbols, passage = None, ""
    if options.phonemes:
        lines = read_phoneme_corpus(options.corpus, options.encoding)
        symbols = Symbols.of(
            [*lines, *(part for file in files for entry in file for part in entry.parts)]
        )
        files = [encode_entries(file, symbols) for file in files]
        spelling, hints = Spelling(), _in_symbols(hints, symbols)
        written = by_frequency({symbols.encode(line): count for line, count in lines.items()})
    else:
        spelling = _spelling(vocabulary, _joined(files), hints, extra_letters, options.lang)
        written, passage = vocabulary.written(spelling), vocabulary.passage()
        hints = hints.folded(spelling)
    counts = folded_counts(written, spelling)
    if not options.phonemes:
        files = as_words(files, spelling, counts.__contains__)
    examples, cased = fold_by_case(_joined(files), spelling, Role.EXAMPLES)
    earlier, latest = {}, examples
    if len(files) > 1:
        with holding_warnings():
            earlier, latest = (
                fold_by_case(_joined(files[:-1]), spelling, Role.EXAMPLES).words,
                fold_by_case(files[-1], spelling, Role.EXAMPLES).words,
            )
    starred = starred_entries(options.corpus, options.encoding) if with_starred else []
    if starred and not options.phonemes:
        approved, by_case = starred_list(starred, spelling)
        note(f"Took the project's {len(approved):,} starred words as examples.")
        cased |= {word: forms for word, forms in by_case.items() if word not in examples}
        examples, earlier = approved | examples, approved | earlier
    listed_names = names_among(spellings_of(_joined(files)), spelling).difference(counts)
    counts |= {word: 1 for word in examples if word not in counts}
    data = TrainingData(
        counts,
        names_among(written, spelling) | listed_names,
        hints,
        options.for_method(options.method),
        examples,
        symbols,
        options.encoding,
        rules,
        Minimums(options.left, options.right),
    )
    doubts = [
        N_(
            "{sign} stands inside many words, like {word}, and cuts them apart; if it is a "
            "letter, add `--letters {sign}`",
            sign=sign,
            word=word,
        )
        for sign, word in vocabulary.inner_signs().items()
        if sign not in extra_letters and sign not in hints.not_letters
    ]
    exceptions = [entry for word in cased.values() for entry in word.entries]
    return Inputs(data, spelling, written, passage, earlier, latest, doubts, exceptions)


def _spelling(
    vocabulary: Vocabulary, entries: list[Entry], hints: Hints, extra_letters: str, tag: str
) -> Spelling:
    words = vocabulary.words(extra_letters)
    spelling = decide_spelling(words, hints.apostrophes, extra_letters)
    listed = "".join(spellings_of(entries))
    # With no text to judge by, a listed word's apostrophes are its own.
    if (
        not words
        and hints.apostrophes != "punctuation"
        and (spelling.apostrophe_inside or any(sign in listed for sign in APOSTROPHES))
    ):
        spelling = Spelling(True, True, True, extra_letters)
    return replace(spelling, dotless_i=writes_dotless_i(tag) or has_dotless_i([*words, listed]))


def _joined(files: list[list[Entry]]) -> list[Entry]:
    return [entry for file in files for entry in file]


def _in_symbols(hints: Hints, symbols: Symbols) -> Hints:
    vowels, consonants = (
        tuple(map(symbols.encode, each)) for each in (hints.vowels, hints.consonants)
    )
    return Hints(vowels=vowels, consonants=consonants)
