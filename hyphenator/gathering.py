"""Reading everything that a request names, into the material that methods learn from."""

from dataclasses import dataclass, replace

from .corpus import read_corpus, read_phoneme_corpus
from .errors import HyphenatorError, holding_warnings
from .examples import encode_entries, fold_entries
from .letters.apostrophes import decide_spelling
from .letters.hints import Hints
from .methods.protocol import Material
from .methods.rules.reading import read_rules
from .request import Request
from .text.spelling import APOSTROPHES, Breaks, Spelling
from .text.symbols import Symbols
from .text.vocabulary import by_frequency, folded_counts, names_among
from .text.wordlists import Entry, read_entries


@dataclass(frozen=True)
class Gathered:
    material: Material
    spelling: Spelling
    written: dict[str, int]  # the corpus alone
    passage: str
    earlier: dict[str, Breaks]  # the examples without the last file's
    latest: dict[str, Breaks]


def gather(request: Request) -> Gathered:
    if not request.corpus and not request.examples and not request.rules:
        raise HyphenatorError(
            "nothing to learn from; name a corpus, or hyphenated words with --examples"
        )
    hints, rules = request.hints(), None
    if request.rules:
        parser = read_rules(
            request.rules, None if request.method == "auto" else request.method, request.encoding
        )
        rules = parser.text, parser.name, parser.method
        hints = replace(
            hints,
            letters=(
                *hints.letters,
                *(each for each in parser.segmenter.graphemes if not each.isalpha()),
            ),
            apostrophes="letter" if parser.spelling.apostrophe_inside else "punctuation",
        )
    files = [
        read_entries(
            path,
            encoding=request.encoding,
            unapproved=request.unapproved,
            phonemes=request.phonemes,
            letters=hints.extra_letters(),
        )
        for path in request.examples
    ]
    symbols, passage = None, ""
    if request.phonemes:
        lines = read_phoneme_corpus(request.corpus, request.encoding)
        symbols = Symbols.of(
            [*lines, *(part for file in files for entry in file for part in entry.parts)]
        )
        files = [encode_entries(file, symbols) for file in files]
        spelling, hints = Spelling(), _in_symbols(hints, symbols)
        written = by_frequency({symbols.encode(line): count for line, count in lines.items()})
    else:
        vocabulary = read_corpus(request.corpus, hints.extra_letters(), request.encoding)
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
    material = Material(
        counts,
        names_among(written, spelling),
        hints,
        request.method_options(),
        examples,
        symbols,
        request.encoding,
        rules,
    )
    return Gathered(material, spelling, written, passage, earlier, latest)


def _joined(files: list[list[Entry]]) -> list[Entry]:
    return [entry for file in files for entry in file]


def _in_symbols(hints: Hints, symbols: Symbols) -> Hints:
    vowels, consonants = (
        tuple(map(symbols.encode, each)) for each in (hints.vowels, hints.consonants)
    )
    return Hints(vowels=vowels, consonants=consonants)
