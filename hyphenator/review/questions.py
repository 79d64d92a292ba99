"""The words to ask about, as a page for a speaker or as a list."""

import zlib
from collections.abc import Mapping, Sequence
from pathlib import Path

from ..model.learned import LearnedModel
from ..support.errors import HyphenatorError, holding_warnings
from ..support.files import PathLike, is_standard_stream, recording_reads, write_files
from ..support.progress import note
from ..support.templates import fill
from ..text.wordlists import read_entries
from ..training.corpus import read_corpus
from ..training.stored import inputs_of
from .inspection import cut_model
from .options import ReviewOptions
from .selection import chooser_for, open_words
from .table import word_table
from .tiles import tiles_of

_MOST_EXAMPLES = 2000  # more would not change what is in doubt


def choose_words(model: LearnedModel, options: ReviewOptions) -> list[str]:
    """As they are written, without any that an example has answered."""
    model.require_letters("review")
    written: Mapping[str, int] = model.written_words
    if options.words:
        written = read_corpus(
            options.words, model.spelling.extra_letters, options.encoding
        ).written(model.spelling)
    data, cuts = inputs_of(model).data, cut_model(model)
    spellings = open_words(data, written, model.spelling)
    if not spellings:
        raise HyphenatorError(
            "no word is left to ask about; name a text with more words in `--from`"
        )
    chooser = chooser_for(cuts.evidence, data, list(spellings), options.count)
    chosen = chooser.choose(cuts.weights, list(model.examples)[:_MOST_EXAMPLES], options.count)
    return [spellings[each.word] for each in chosen]


def write_review(model: LearnedModel, output: PathLike, options: ReviewOptions) -> None:
    """A page, a Word table or a list, by the file's name."""
    suffix = Path(output).suffix.lower()
    if suffix not in (".html", ".htm", ".docx", ".txt") and not is_standard_stream(output):
        raise HyphenatorError(
            "end the name in .html (a page), .docx (a table) or .txt (a list)", output
        )
    if suffix in (".docx", ".txt") and Path(output).is_file() and Path(output).stat().st_size:
        _require_uncorrected(model, output, options.encoding)
    with recording_reads() as files:
        words = choose_words(model, options)
    guesses = model.hyphenate_all(words, "-")
    if suffix == ".docx":
        data = word_table(model.tag, words, guesses)
    elif suffix.startswith(".htm"):
        data = review_page(model, words).encode()
    else:
        data = "".join(entry + "\n" for entry in guesses).encode()
    write_files({Path(output): data}, [*files, *model.inputs])
    note(f"Chose {len(words):,} words. Learn again with the checked words as --examples.")


def _require_uncorrected(model: LearnedModel, path: PathLike, encoding: str | None) -> None:
    with holding_warnings() as left_out:
        old = read_entries(path, encoding=encoding, letters=model.spelling.extra_letters)
    if left_out or model.hyphenate_all(["".join(each.parts) for each in old], "-") != list(
        map(str, old)
    ):
        raise HyphenatorError(
            "it holds corrections that this model has not learned; choose another `-o`", path
        )


def review_page(model: LearnedModel, words: Sequence[str]) -> str:
    questions = [
        tiles_of(model, word, guess) for word, guess in zip(words, model.breaks(words), strict=True)
    ]
    # Browsers share one store among all local files, so each set of words has a key of its own.
    key = f"hyphenator-{model.tag}-{zlib.crc32(repr(questions).encode()):08x}"
    return fill(
        __file__,
        "review.html",
        tag=model.tag,
        data={"tag": model.tag, "key": key, "questions": questions},
    )
