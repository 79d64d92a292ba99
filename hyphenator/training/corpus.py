"""Reading a corpus from files, folders or standard input."""

import os
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import chain, islice
from pathlib import Path

from ..documents.flow import Flow
from ..documents.formats import (
    PLAIN,
    Source,
    identify,
    is_unsupported,
    load_format,
    project_documents,
)
from ..passages import corpora
from ..support.errors import HyphenatorError, as_written, warn, with_flags
from ..support.files import PathLike, display_name, files_below, open_input
from ..support.progress import track
from ..support.translation import N_
from ..text import countlists, counttables, lexicons, ownsheets, spreadsheets
from ..text.decoding import (
    blocks_of,
    decode,
    decode_blocks,
    detect,
    looks_binary,
    preview,
    read_text,
    split_lines,
)
from ..text.delimited import SAMPLE_ROWS, delimited_rows, find_delimiter
from ..text.pdf import is_pdf, pdf_text
from ..text.rtf import is_rtf, rtf_text
from ..text.symbols import split_symbols
from ..text.verdicts import is_writers_own
from ..text.vocabulary import LONGEST_LEARNED, Vocabulary
from ..text.words import whole_word_blocks
from .ownfiles import without_own_files

_ENTRIES_AT_ONCE = 50_000


def read_corpus(
    paths: Sequence[PathLike], extra_letters: str = "", encoding: str | None = None
) -> Vocabulary:
    vocabulary = Vocabulary(extra_letters)
    for file, in_folder in corpus_files(paths):
        read_file(file, vocabulary, encoding, in_folder)
    require_words(vocabulary, paths)
    return vocabulary


def in_own_language(vocabulary: Vocabulary, tag: str) -> Vocabulary:
    sifted = corpora.sifted(vocabulary, tag)
    sifted.tell()
    return sifted.vocabulary


def corpus_files(paths: Sequence[PathLike]) -> Iterator[tuple[PathLike, bool]]:
    """Each with whether it lay in a folder, where one that is no text is passed over."""
    for path in paths:
        if os.path.isdir(path):
            files = without_own_files(project_documents(files_below(Path(path))))
            yield from ((file, True) for file in track(files, N_("Reading files")))
        else:
            yield path, False


def require_words(vocabulary: Vocabulary, paths: Sequence[PathLike]) -> None:
    if paths and not vocabulary.tokens:
        raise HyphenatorError(
            N_(
                "no words found, so the corpus is empty; give running text, or a word and its "
                "count on each line"
            ),
            display_name(paths[0]),
        )


def read_phoneme_corpus(paths: Sequence[PathLike], encoding: str | None) -> Counter[str]:
    """A word a line, with spaces between its symbols, and perhaps a tab and its count."""
    counts: Counter[str] = Counter()
    for path in paths:
        before = counts.total()
        for file in files_below(Path(path)) if os.path.isdir(path) else [path]:
            for _, line in countlists.content_lines(split_lines(read_text(file, encoding))):
                entry, _, count = line.partition("\t")
                if 0 < len(symbols := split_symbols(entry)) <= LONGEST_LEARNED:
                    counts[" ".join(symbols)] += max(lexicons.count_in(count), 1)
        if counts.total() == before:
            raise HyphenatorError(
                N_("no words found; write one a line, like K AE T"), display_name(path)
            )
    return counts


def read_file(
    path: PathLike, vocabulary: Vocabulary, encoding: str | None, in_folder: bool
) -> None:
    try:
        _read_file(path, vocabulary, encoding, in_folder)
    except _OwnSheet:
        if not in_folder:
            message = N_(
                "skipped, because these are Hyphenator's own questions or answers, and no text; "
                "give answers to `hyphenator teach`, or with `--examples`"
            )
            warn(message, display_name(path))
    except _Unreadable as unreadable:
        error, name = unreadable.args[0], display_name(path)
        place, reason = as_written(error)
        if not in_folder or "`--encoding" in reason:  # which the other files will need too
            raise error from None
        if place != f"{name}: " or "`" in reason:  # else it stays a phrase to translate
            reason = with_flags(error).removeprefix(f"{name}: ")
        warn(N_("skipped: {reason}", reason=reason), name)


class _Unreadable(Exception):
    """It holds the error of a file of which nothing was taken."""


@contextmanager
def _opening() -> Iterator[None]:
    try:
        yield
    except HyphenatorError as error:
        raise _Unreadable(error) from None


class _OwnSheet(Exception):
    """Its syllables would be learned as words."""


def _no_sheet(text: str) -> str:
    if ownsheets.is_sheet(text) or ownsheets.is_result(text) or is_writers_own(text):
        raise _OwnSheet
    return text


def _read_file(
    path: PathLike, vocabulary: Vocabulary, encoding: str | None, in_folder: bool
) -> None:
    name = display_name(path)
    with open_input(path) as stream:
        blocks = blocks_of(stream)
        head = next(blocks, b"")
        if lexicons.is_word_list(preview(head)):
            text = decode(head + stream.read(), name, encoding)
            vocabulary.add_counts(lexicons.listed_words(text, name))
            return
        if is_pdf(head) or is_rtf(head) or spreadsheets.may_be_spreadsheet(head):
            head += stream.read()
            with _opening():
                if _read_corpus_only_format(head, vocabulary, name):
                    return
        if in_folder and is_unsupported(head):
            warn(N_("skipped, because this kind of file cannot be read; save it as text"), name)
            return
        with _opening():
            kind = identify(name, head)
        if kind in (None, PLAIN):
            if in_folder and looks_binary(head):
                warn(N_("skipped, because it is not text"), name)
                return
            decoded = decode_blocks(chain([head], blocks), detect(head, name, encoding), name)
            _read_plain(track(whole_word_blocks(decoded), N_("Reading")), vocabulary, name)
        elif kind:
            flow, data = Flow(), head + stream.read()
            if ownsheets.is_page(data):
                raise _OwnSheet
            with _opening():
                load_format(kind).read(Source(name, data, encoding), flow)
            _no_sheet(flow.text)
            for block in track(flow.blocks(), N_("Reading")):
                corpora.add_text(vocabulary, block)


def _read_corpus_only_format(data: bytes, vocabulary: Vocabulary, name: str) -> bool:
    """Whether it was one of the formats that can be learned from but not hyphenated."""
    if is_pdf(data):
        corpora.add_text(vocabulary, _no_sheet(pdf_text(data, name)))
    elif is_rtf(data):
        corpora.add_text(vocabulary, _no_sheet(rtf_text(data, name)))
    elif spreadsheets.is_spreadsheet(data, name):
        _read_sheets(spreadsheets.read_sheets(data, name), vocabulary)
    else:
        return False
    return True


def _read_sheets(sheets: list[spreadsheets.Sheet], vocabulary: Vocabulary) -> None:
    for sheet in sheets:
        _no_sheet("\n".join("\t".join(row.cells) for row in sheet.rows[:SAMPLE_ROWS]))
    layouts = [counttables.find_columns(sheet.rows) for sheet in sheets]
    for sheet, columns in zip(sheets, layouts, strict=True):
        if columns:
            _add_counts(counttables.read_counts(sheet.rows, columns, sheet.name), vocabulary)
        elif any(layouts):
            warn(N_("skipped, because this sheet has no words with counts"), sheet.name)
        else:
            corpora.add_text(vocabulary, "\n".join(" ".join(row.cells) for row in sheet.rows))


def _read_plain(blocks: Iterable[str], vocabulary: Vocabulary, name: str) -> None:
    blocks = iter(blocks)
    # A short file's last line is a block of its own if no line end follows it.
    first = _no_sheet("".join(islice(blocks, 2)))
    blocks = chain([first], blocks)
    opening = split_lines(first)
    delimiter = find_delimiter(opening)
    sample = list(islice(delimited_rows(opening, delimiter), SAMPLE_ROWS))
    columns = counttables.find_columns(sample)
    if columns and not (delimiter == "," and counttables.has_bare_thousands(sample, columns)):
        rows = delimited_rows(_lines(blocks), delimiter)
        _add_counts(counttables.read_counts(rows, columns, name), vocabulary)
    elif layout := countlists.find_layout(opening):
        _add_counts(countlists.read_counts(_lines(blocks), layout, name), vocabulary)
    else:
        for block in blocks:
            lines = split_lines(block) if "#" in block else [block]
            corpora.add_text(
                vocabulary, "\n".join(line for line in lines if not line.startswith("#"))
            )


def _add_counts(entries: Iterator[tuple[str, int]], vocabulary: Vocabulary) -> None:
    while some := list(islice(entries, _ENTRIES_AT_ONCE)):
        vocabulary.add_counts(some)


def _lines(blocks: Iterable[str]) -> Iterator[str]:
    for block in blocks:
        yield from split_lines(block.removesuffix("\n").removesuffix("\r"))
