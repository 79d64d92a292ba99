"""The words to ask about, as a page for a speaker or as a list."""

import zlib
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import regex

from ..model.learned import LearnedModel
from ..patterns.compiling import printable
from ..support.errors import HyphenatorError
from ..support.files import PathLike, is_standard_stream, recording_reads, write_files
from ..support.progress import note
from ..support.templates import fill
from ..text.decoding import read_text
from ..text.spelling import graphemes
from ..training.corpus import read_corpus
from .inspection import cut_model
from .options import ReviewOptions
from .selection import most_useful
from .writing import direction

_JOINS_NEXT = regex.compile(r"[\p{Joining_Type=D}\p{Joining_Type=L}]")
_JOINS_PREVIOUS = regex.compile(r"[\p{Joining_Type=D}\p{Joining_Type=R}]")
_JOINER = "\u200d"


def choose_words(model: LearnedModel, options: ReviewOptions) -> list[str]:
    """As they are written, without any that an example has answered."""
    model.require_letters("review")
    written: Mapping[str, int] = model.written_words
    if options.words:
        written = read_corpus(
            options.words, model.spelling.extra_letters, options.encoding
        ).written(model.spelling)
    left, right = model.patterns.left, model.patterns.right
    spellings: dict[str, str] = {}
    for word in sorted(written, key=lambda word: word[0].istitle()):
        folded = model.spelling.fold(word)
        if folded not in model.examples and printable(
            folded, tuple(range(len(folded))), left, right
        ):
            spellings.setdefault(folded, word)
    if not spellings:
        raise HyphenatorError(
            "no word is left to ask about; name a text with more words after `--from`"
        )
    chosen = most_useful(
        cut_model(model),
        model.counts,
        list(spellings),
        list(model.examples),
        options.count,
        model.patterns.minimums,
    )
    return [spellings[word] for word in chosen]


def write_review(model: LearnedModel, output: PathLike, options: ReviewOptions) -> None:
    """A page or a list, by the file's name."""
    suffix = Path(output).suffix.lower()
    if suffix not in (".html", ".htm", ".txt") and not is_standard_stream(output):
        raise HyphenatorError("end the name in .html for a page, or in .txt for a list", output)
    if suffix == ".txt" and Path(output).is_file():
        old = read_text(output, options.encoding).split()
        if model.hyphenate_all([entry.replace("-", "") for entry in old], "-") != old:
            raise HyphenatorError(
                "it holds corrections that this model has not learned; choose another `-o`", output
            )
    with recording_reads() as files:
        words = choose_words(model, options)
    listing = "".join(entry + "\n" for entry in model.hyphenate_all(words, "-"))
    text = review_page(model, words) if suffix.startswith(".htm") else listing
    write_files({Path(output): text.encode()}, [*files, *model.inputs])
    note(f"Chose {len(words):,} words. Learn again with the checked words as --examples.")


def _question(model: LearnedModel, word: str, guess: Sequence[int]) -> dict[str, Any]:
    """The word in tiles, with a gap to tap wherever a break could be printed."""
    folded, gaps = model.fold(word)
    allowed = {
        gaps[gap]
        for gap in printable(folded, tuple(gaps), model.patterns.left, model.patterns.right)
    }
    ends = [*sorted(allowed), len(word)]
    tiles = [word[start:end] for start, end in zip([0, *ends], ends, strict=False)]
    shown = list(tiles)
    for index in range(1, len(tiles)):
        # Arabic letters keep their joined forms although a button stands between them.
        if _JOINS_NEXT.match(graphemes(tiles[index - 1])[-1]) and _JOINS_PREVIOUS.match(
            tiles[index]
        ):
            shown[index - 1], shown[index] = shown[index - 1] + _JOINER, _JOINER + shown[index]
    return {
        "tiles": tiles,
        "shown": shown,
        "guess": [end in guess for end in ends[:-1]],
        "direction": direction(word),
    }


def review_page(model: LearnedModel, words: Sequence[str]) -> str:
    questions = [
        _question(model, word, guess)
        for word, guess in zip(words, model.breaks(words), strict=True)
    ]
    # Browsers share one store among all local files, so each set of words has a key of its own.
    key = f"hyphenator-{model.tag}-{zlib.crc32(repr(questions).encode()):08x}"
    return fill(
        __file__,
        "review.html",
        tag=model.tag,
        data={"tag": model.tag, "key": key, "questions": questions},
    )
