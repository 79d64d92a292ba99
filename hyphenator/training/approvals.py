"""The words that a team has approved in its own program's project."""

import os
from collections.abc import Sequence
from pathlib import Path

from ..documents.formats import approval_lists
from ..support.errors import HyphenatorError, holding_warnings, warn
from ..support.files import PathLike, files_below, recording_reads
from ..support.translation import N_
from ..text.decoding import read_text
from ..text.entries import Role
from ..text.spelling import Breaks, Spelling
from ..text.wordlists import Entry, starred_in
from .compounds import as_words
from .examples import Listed, fold_by_case


def starred_entries(paths: Sequence[PathLike], encoding: str | None = None) -> list[Entry]:
    """Those of each Paratext project that is one of the folders, or lies below one."""
    return starred_in_lists(_lists(paths), encoding)


def starred_in_lists(files: Sequence[Path], encoding: str | None) -> list[Entry]:
    entries = []
    for file in files:
        try:
            with recording_reads():  # no input to protect: the export is merged into this file
                entries += starred_in(read_text(file, encoding), str(file))
        except HyphenatorError:  # nobody named this file, so it must not stop the work
            warn(
                N_("its starred words were not used, as it cannot be read; save it as UTF-8"), file
            )
    return entries


def _lists(paths: Sequence[PathLike]) -> list[Path]:
    folders = map(Path, filter(os.path.isdir, paths))
    return [file for folder in folders for file in approval_lists(files_below(folder))]


def starred_list(entries: list[Entry], spelling: Spelling) -> Listed:
    """Nobody named this list, so entries that are no words here stop nothing."""
    if not entries:
        return Listed({}, {})
    with holding_warnings():
        [words] = as_words([entries], spelling, lambda _: True)
        return fold_by_case(words, spelling, Role.OTHER, may_be_empty=True)


def starred_words(entries: list[Entry], spelling: Spelling) -> dict[str, Breaks]:
    """As `with_starred` takes them."""
    return starred_list(entries, spelling).spellings
