"""Reading everything that the options name, into the data that methods learn from."""

from dataclasses import dataclass, replace

from ..alphabet.apostrophes import decide_spelling
from ..alphabet.hints import Hints
from ..boundaries.protocol import TrainingData
from ..boundaries.rules.reading import read_rules
from ..support.errors import HyphenatorError, holding_warnings
from ..text.spelling import APOSTROPHES, Breaks, Spelling
from ..text.symbols import Symbols
from ..text.vocabulary import by_frequency, folded_counts, names_among
from ..text.wordlists import Entry, read_entries
from .corpus import read_corpus, read_phoneme_corpus
from .examples import encode_entries, fold_entries
from .options import TrainingOptions


@dataclass(frozen=True)
class Inputs:
    data: TrainingData
    spelling: Spelling
    written: dict[str, int]  # the corpus alone
    passage: str
    earlier: dict[str, Breaks]  # the examples without the last file's
    latest: dict[str, Breaks]


def read_inputs(options: TrainingOptions) -> Inputs:
    if not options.corpus and not options.examples and not options.rules:
        raise HyphenatorError(
            "nothing to learn from; name a corpus, or hyphenated words with `--examples`"
        )
    hints, rules = options.hints(), None
    if options.rules:
        rules = read_rules(
            options.rules, None if options.method == "auto" else options.method, options.encoding
        )
        hints = replace(
            hints,
            letters=(
                *hints.letters,
                *(each for each in rules.segmenter.graphemes if not each.isalpha()),
            ),
            apostrophes="letter" if rules.spelling.apostrophe_inside else "punctuation",
        )
    files = [
        read_entries(
            path,
            encoding=options.encoding,
            unapproved=options.unapproved,
            phonemes=options.phonemes,
            letters=hints.extra_letters(),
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
        vocabulary = read_corpus(options.corpus, hints.extra_letters(), options.encoding)
        spelling = decide_spelling(vocabulary.counts, hints.apostrophes, hints.extra_letters())
        if not vocabulary.counts and hints.apostrophes != "punctuation":
            # With no text to judge by, a listed word's apostrophes are its own.
            listed = "".join(part for file in files for entry in file for part in entry.parts)
            if spelling.apostrophe_inside or not set(APOSTROPHES).isdisjoint(listed):
                spelling = Spelling(True, True, True, spelling.extra_letters)
        written, passage = vocabulary.written(spelling), vocabulary.passage()
        hints = hints.folded(spelling)
    examples = fold_entries(_joined(files), spelling)
    earlier, latest = {}, examples
    if len(files) > 1:
        with holding_warnings():
            earlier, latest = (
                fold_entries(_joined(files[:-1]), spelling),
                fold_entries(files[-1], spelling),
            )
    counts = folded_counts(written, spelling)
    counts |= {word: 1 for word in examples if word not in counts}
    data = TrainingData(
        counts,
        names_among(written, spelling),
        hints,
        options.for_method(options.method),
        examples,
        symbols,
        options.encoding,
        rules,
    )
    return Inputs(data, spelling, written, passage, earlier, latest)


def _joined(files: list[list[Entry]]) -> list[Entry]:
    return [entry for file in files for entry in file]


def _in_symbols(hints: Hints, symbols: Symbols) -> Hints:
    vowels, consonants = (
        tuple(map(symbols.encode, each)) for each in (hints.vowels, hints.consonants)
    )
    return Hints(vowels=vowels, consonants=consonants)
