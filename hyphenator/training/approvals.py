"""The words that a team has approved in its own program's project."""

import os
from collections.abc import Sequence
from itertools import compress
from pathlib import Path

from ..documents.formats import approval_lists
from ..support.errors import HyphenatorError, holding_warnings, warn
from ..support.files import PathLike, files_below, recording_reads
from ..support.translation import N_
from ..text.decoding import read_text
from ..text.records import Record
from ..text.spelling import Spelling
from ..text.wordlists import starred_in
from .examples import are_words, as_log


def starred_entries(paths: Sequence[PathLike], encoding: str | None = None) -> list[Record]:
    """Those of each Paratext project that is one of the folders, or lies below one."""
    return starred_in_lists(lists_below(paths), encoding)


def starred_in_lists(files: Sequence[Path], encoding: str | None) -> list[Record]:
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


def lists_below(paths: Sequence[PathLike]) -> list[Path]:
    folders = map(Path, filter(os.path.isdir, paths))
    return [file for folder in folders for file in approval_lists(files_below(folder))]


def starred_words(entries: Sequence[Record], spelling: Spelling) -> list[Record]:
    """Nobody named this list, so entries that are no words here stop nothing."""
    if not entries:
        return []
    with holding_warnings():
        return as_log(list(compress(entries, are_words(entries, spelling))), spelling)
