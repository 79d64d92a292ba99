"""What the folder that a list goes into says, if it is a Paratext project's."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from hyphenator.hosts.export import Export
from hyphenator.support.errors import HyphenatorError, holding_warnings
from hyphenator.text.decoding import read_text
from hyphenator.text.vocabulary import Vocabulary
from hyphenator.text.xmlparsing import parse_xml

_SETTINGS = "Settings.xml"


def is_project(folder: Path) -> bool:
    return (folder / _SETTINGS).is_file()


def with_its_books(job: Export, folder: Path) -> Export | None:
    """The job, with the words of the project's books. Nobody named them, so they stop nothing."""
    if is_project(folder):
        books = replace(job, options=replace(job.options, words=[folder]), limits=[])
        with suppress(HyphenatorError), holding_warnings():
            return books if books.words else None
    return None


def is_decomposed(job: Export, folder: Path, old_list: str = "") -> bool:
    """By the project's setting, or else its books, or else its list or the job's own text."""
    with suppress(HyphenatorError):
        path = folder / _SETTINGS
        stated = parse_xml(read_text(path), str(path))[0].findtext("NormalizationForm", "")
        if stated.strip().upper() in ("NFC", "NFD"):
            return stated.strip().upper() == "NFD"
    if (books := with_its_books(job, folder)) and not "".join(books.words).isascii():
        return books.is_decomposed
    (listed := Vocabulary()).add_text(old_list)
    return listed.is_decomposed() or job.is_decomposed
