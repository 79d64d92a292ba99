"""Words for a speaker to check, as a page, a Word table or a list."""

import zlib
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ..hosts.export import one_line
from ..model.language import Language
from ..support.errors import HyphenatorError, holding_warnings
from ..support.files import PathLike, is_standard_stream, read_bytes, write_files, write_keeping
from ..support.templates import fill
from ..support.translation import N_, _
from ..text.spelling import pieces
from ..text.wordlists import REVIEW_HEADER, REVIEW_KEY_START, REVIEW_PAGE_SIGN, read_entries
from .table import word_table
from .tiles import tiles_of


class Sheet(NamedTuple):
    words: Sequence[str]  # as they are written
    places: Sequence[str] = ()  # where each stands in a book
    remarks: Sequence[str] = ()


def guessed(language: Language, words: Sequence[str]) -> list[str]:
    """With a hyphen at each break of the full best guess."""
    return [
        "-".join(pieces(*each)) for each in zip(words, language.best_guesses(words), strict=True)
    ]


def earlier_words(language: Language, output: PathLike, encoding: str | None) -> list[str]:
    """Those of a sheet that is about to be replaced, which must hold no corrections."""
    suffix, path = Path(output).suffix.lower(), Path(output)
    if suffix not in (".html", ".htm", ".docx", ".txt") and not is_standard_stream(output):
        raise HyphenatorError(
            N_("end the name in .html (a page), .docx (a table) or .txt (a list)"), output
        )
    if not (suffix in (".docx", ".txt") and path.is_file() and path.stat().st_size):
        return []
    with holding_warnings() as left_out:
        old = read_entries(output, encoding=encoding, letters=language.spelling.extra_letters)
    words, entries = ["".join(each.parts) for each in old], list(map(str, old))
    # An earlier release wrote a careful model's own breaks.
    if left_out or entries not in (guessed(language, words), language.hyphenate_all(words, "-")):
        raise HyphenatorError(
            N_("it may hold corrections that this model has not learned; choose another `-o`"),
            output,
        )
    return words


def write_sheet(
    language: Language,
    sheet: Sheet,
    output: PathLike,
    earlier: Sequence[str],
    inputs: Sequence[PathLike],
) -> None:
    """A file that it replaces is kept beside it, if that may hold somebody's work."""
    path = Path(output)
    new = sheet_bytes(language, sheet, path.suffix)
    is_page = path.suffix.lower().startswith(".htm") and path.is_file()
    old = read_bytes(path) if earlier or is_page else b""
    # Words that were all right look the same before reading and after.
    if old and (REVIEW_PAGE_SIGN not in old if is_page else list(earlier) != list(sheet.words)):
        write_keeping(path, new, old, inputs)
    else:
        write_files({path: new}, inputs)


def sheet_bytes(language: Language, sheet: Sheet, suffix: str) -> bytes:
    sheet = sheet._replace(places=list(map(one_line, sheet.places)))
    if suffix.lower().startswith(".htm"):
        return review_page(language, sheet).encode()
    guesses = guessed(language, sheet.words)
    if suffix.lower() == ".docx":
        return word_table(language.tag, sheet.words, guesses, sheet.places, sheet.remarks)
    return "".join(line + "\n" for line in _listed(language.tag, sheet, guesses)).encode()


def _listed(tag: str, sheet: Sheet, guesses: list[str]) -> list[str]:
    if not sheet.places:
        return guesses
    how = _("Correct the hyphens in each word. Delete a word that you are not sure of.")
    lines = [f"{REVIEW_HEADER} ({tag}): {how}", *(f"# {remark}" for remark in sheet.remarks)]
    for place, guess in zip(sheet.places, guesses, strict=True):
        lines += [f"# {place}", guess]
    return lines


def review_page(language: Language, sheet: Sheet) -> str:
    guesses = language.best_guesses(sheet.words)
    questions = [tiles_of(language, *each) for each in zip(sheet.words, guesses, strict=True)]
    # Browsers share one store among all local files, so each set of words has a key of its own.
    key = f"{REVIEW_KEY_START}{language.tag}-{zlib.crc32(repr(questions).encode()):08x}"
    sentences = {
        "place": _("Word {number} of {total}."),
        "answered": _("{answered} answered."),
        "again": _("{answered} answered, this one too."),
    }
    data = {"tag": language.tag, "key": key, "questions": questions, "places": sheet.places}
    return fill(
        __file__,
        "review.html",
        tag=language.tag,
        remarks=sheet.remarks,
        data={**data, "sentences": sentences},
    )
