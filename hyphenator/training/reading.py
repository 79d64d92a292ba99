"""Reading everything that the options of `learn` name."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from ..alphabet.hints import Hints
from ..boundaries import default_method
from ..support.errors import HyphenatorError, holding_warnings, warn
from ..support.files import display_name, read_bytes, recording_reads
from ..support.progress import note
from ..support.translation import N_
from ..text.entries import Role
from ..text.listed import Kind, Listed
from ..text.records import Record
from ..text.spelling import Spelling
from ..text.symbols import Symbols
from ..text.vocabulary import Vocabulary, by_frequency
from ..text.wordlists import read_list
from .approvals import starred_entries, starred_words
from .corpus import in_own_language, read_corpus, read_phoneme_corpus
from .examples import as_log
from .inputs import Inputs, Letters, of_text, of_words, spelling_of
from .options import TrainingOptions
from .ownfiles import as_unchanged, doubtful_changes, unless_exported, warn_of_doubtful_changes

CorpusReader = Callable[[TrainingOptions, str], Vocabulary]  # given the signs that are letters


def _read_whole(options: TrainingOptions, letters: str) -> Vocabulary:
    return read_corpus(options.corpus, letters, options.encoding)


def read_inputs(
    options: TrainingOptions, with_starred: bool = True, read: CorpusReader = _read_whole
) -> Inputs:
    if not options.corpus and not options.examples and not options.rules:
        raise HyphenatorError(
            N_("nothing to learn from; name a corpus, or hyphenated words with `--examples`")
        )
    with recording_reads() as files:
        options.warn_of_unused_hints()
        letters = Letters.of(options)
        if options.phonemes:
            inputs, lists = _of_phonemes(options, letters)
        else:
            vocabulary = read(options, letters.hints.extra_letters())
            if not options.all_languages:
                vocabulary = in_own_language(vocabulary, options.lang)
            lists = _read_lists(options, extra_letters := letters.extra(vocabulary))
            rows = [row for each in lists for row in each.rows]
            spelling = spelling_of(vocabulary, rows, letters.hints, extra_letters, options.lang)
            inputs = of_text(vocabulary, spelling, letters, options).with_names_in(rows)
    stars = []
    if with_starred and not options.phonemes:
        stars = starred_words(starred_entries(options.corpus, options.encoding), inputs.spelling)
    if stars:
        count = len(set(inputs.spelling.fold_all([each.word for each in stars])))
        note(f"Took the project's {count:,} starred words as examples.")
    return replace(_with_lists(replace(inputs, log=stars), lists), files=files)


def _read_lists(options: TrainingOptions, letters: str) -> list[Listed]:
    return [
        read_list(
            read_bytes(path),
            display_name(path),
            encoding=options.encoding,
            unapproved=options.unapproved,
            phonemes=options.phonemes,
            letters=letters,
            role=Role.EXAMPLES,
        )
        for path in options.examples
    ]


def _of_phonemes(options: TrainingOptions, letters: Letters) -> tuple[Inputs, list[Listed]]:
    lists = _read_lists(options, letters.extra(Vocabulary()))
    lines = read_phoneme_corpus(options.corpus, options.encoding)
    symbols = Symbols.of(
        [*lines, *(part for each in lists for row in each.rows for part in row.parts)]
    )
    vowels, consonants = (
        tuple(map(symbols.encode, each))
        for each in (letters.hints.vowels, letters.hints.consonants)
    )
    letters = letters._replace(hints=Hints(vowels=vowels, consonants=consonants))
    written = by_frequency({symbols.encode(line): count for line, count in lines.items()})
    return of_words(written, Spelling(), letters, options, symbols), lists


def _with_lists(inputs: Inputs, lists: Sequence[Listed]) -> Inputs:
    records: list[Record] = []
    for listed in lists:
        if listed.kind is Kind.SHEET:
            listed = _as_far_as_read(listed, inputs, records)
        else:
            listed = _unless_exported(listed, inputs, records)
        records += listed.records
    log = as_log(records, inputs.spelling, Role.EXAMPLES, inputs.corpus.symbols)
    last = lists[-1].rows[0].source if lists and lists[-1].rows else None
    recent = next((n for n, each in enumerate(reversed(log)) if each.source != last), len(log))
    return replace(inputs, log=[*inputs.log, *log], recent=recent)


def _as_far_as_read(sheet: Listed, inputs: Inputs, earlier: Sequence[Record]) -> Listed:
    sheet = sheet.beside(lambda rows: next(_matches(rows, inputs, earlier), [True] * len(rows)))
    if unread := sheet.unread:
        message = N_(
            "{count} of its words may be unchanged, and it does not say that they were read, so "
            "they are learned from but not approved; after >>> at its top, write the last word "
            "that was read, or “all”",
            count=len(unread),
        )
        warn(message, unread[0].source)
    return sheet


def _unless_exported(listed: Listed, inputs: Inputs, earlier: Sequence[Record]) -> Listed:
    name = listed.rows[0].source
    sheet = unless_exported(listed, name, lambda: _matches(listed.rows, inputs, earlier))
    if sheet is listed or not sheet.unread:
        return listed
    message = N_(
        "{count} of its words are as Hyphenator exports them, so they are learned from but not "
        "approved; if they were read, give it to `hyphenator teach` with `--read all`",
        count=len(sheet.unread),
    )
    warn(message, name)
    warn_of_doubtful_changes(doubtful := doubtful_changes(sheet))
    return as_unchanged(sheet, doubtful)


def _matches(
    rows: Sequence[Record], inputs: Inputs, earlier: Sequence[Record]
) -> Iterator[list[bool]]:
    """Which rows the files before them would have given: as the full guess, and for print.

    Only the default method can guess before it has the examples.
    """
    from ..model.answers import breaks_of_all
    from ..text.spelling import printable

    if inputs.method != "auto" or inputs.corpus.rules or not inputs.corpus.counts:
        return
    with holding_warnings():
        data = inputs.after(as_log(earlier, inputs.spelling)).data
        auto = default_method().learn(replace(data, options={**data.options, "for_print": True}))
    words = inputs.spelling.fold_all([each.word for each in rows])
    given = breaks_of_all(rows, inputs.spelling)
    for guess_all in (auto.best_guesses, partial(auto.for_page, minimums=data.minimums)):
        yield [
            breaks == printable(word, guess, *data.minimums)
            for word, breaks, guess in zip(words, given, guess_all(words), strict=True)
        ]
