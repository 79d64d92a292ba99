"""Words for a speaker to check, as a page, a Word table or a list."""

import textwrap
import zlib
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ..hosts.export import one_line
from ..model.language import Language
from ..model.overruling import for_asking
from ..support.errors import HyphenatorError, holding_warnings
from ..support.files import PathLike, is_standard_stream, read_bytes, write_files, write_keeping
from ..support.templates import fill
from ..support.translation import N_, _
from ..support.unpacking import ZIP_SIGNATURE, GuardedZip
from ..text import ownsheets
from ..text.spelling import pieces
from ..text.wordlists import read_list
from ..training.stored import teachable
from .table import how_far, word_table
from .tiles import tiles_of


class Sheet(NamedTuple):
    words: Sequence[str]  # as they are written
    places: Sequence[str] = ()  # where each stands in a book
    remarks: Sequence[str] = ()


def guessed(language: Language, words: Sequence[str]) -> list[str]:
    """With a hyphen at each break of the full best guess."""
    guesses = for_asking(language).best_guesses(words)
    return ["-".join(pieces(*each)) for each in zip(words, guesses, strict=True)]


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
        letters = language.spelling.extra_letters
        old = read_list(read_bytes(path), str(path), encoding=encoding, letters=letters)
    words, entries = [each.word for each in old.rows], list(map(str, old.rows))
    is_untouched = old.knows_guesses and len(old.unread) == len(old.rows)
    # An earlier release wrote a careful model's own breaks.
    is_known = entries in (guessed(language, words), language.hyphenate_all(words, "-"))
    is_marked = bool(old.read_to or old.ticked) and not all(map(language.answers.given, words))
    if left_out or is_marked or not (is_untouched or is_known):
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
    # It may hold notes, and words that were all right look the same before reading and after.
    if old and (not ownsheets.is_page(old) if is_page else _content(old) != _content(new)):
        write_keeping(path, new, old, inputs)
    else:
        write_files({path: new}, inputs)


def _content(sheet: bytes) -> object:
    """Without the time at which it was saved."""
    if not sheet.startswith(ZIP_SIGNATURE):
        return sheet.splitlines()
    with GuardedZip(sheet, "") as archive:
        return {info.filename: info.CRC for info in archive.infolist()}


def way_back(language: Language) -> str:
    if language.history:
        return "Give the checked words to `hyphenator teach`."
    if teachable(language):
        return "Learn again with the checked words as --examples."
    return "Give the checked words as --exceptions wherever you use this model."


def is_bare(language: Language, sheet: Sheet, suffix: str) -> bool:
    """Programs read what `review` prints, or writes for a model file, as a word a line."""
    is_list = not suffix or (suffix.lower() == ".txt" and not language.history)
    return is_list and not (sheet.places or sheet.remarks)


def sheet_bytes(language: Language, sheet: Sheet, suffix: str) -> bytes:
    sheet = sheet._replace(places=list(map(one_line, sheet.places)))
    if suffix.lower().startswith(".htm"):
        return review_page(language, sheet).encode()
    guesses = guessed(language, sheet.words)
    if suffix.lower() == ".docx":
        return word_table(language.tag, sheet.words, guesses, sheet.places, sheet.remarks)
    lines = guesses if is_bare(language, sheet, suffix) else _listed(language.tag, sheet, guesses)
    return "".join(line + "\n" for line in lines).encode()


def _listed(tag: str, sheet: Sheet, guesses: list[str]) -> list[str]:
    how = _("Correct the hyphens in each word. Delete a word that you are not sure of.")
    lines = [f"{ownsheets.HEADER} ({tag}): {how}"]
    lines += [f"# {remark}" for remark in (*sheet.remarks, *how_far())]
    for number, guess in enumerate(guesses):
        lines += [*(f"# {place}" for place in sheet.places[number : number + 1]), guess]
    codes = textwrap.wrap(" ".join([*ownsheets.coded(guesses), f"({len(guesses)})"]), 200)
    lines.append("# " + _("Leave the lines below as they are. They show which words were changed."))
    return lines + [f"# {ownsheets.GUESSES} {each}" for each in codes]


def review_page(language: Language, sheet: Sheet) -> str:
    language = for_asking(language)
    guesses = language.best_guesses(sheet.words)
    questions = [tiles_of(language, *each) for each in zip(sheet.words, guesses, strict=True)]
    # Browsers share one store among all local files, so each set of words has a key of its own.
    key = f"{ownsheets.PAGE_KEY_START}{language.tag}-{zlib.crc32(repr(questions).encode()):08x}"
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
