"""The words that a team has approved in its own program's project."""

import os
from collections.abc import Sequence
from pathlib import Path

from ..documents.formats import approval_lists
from ..support.errors import holding_warnings
from ..support.files import PathLike, files_below
from ..text.decoding import read_text
from ..text.spelling import Breaks, Spelling
from ..text.wordlists import Entry, starred_in
from .examples import fold_entries


def starred_entries(paths: Sequence[PathLike], encoding: str | None = None) -> list[Entry]:
    """Those of each Paratext project that is one of the folders, or lies below one."""
    return [
        entry
        for path in paths
        if os.path.isdir(path)
        for file in approval_lists(files_below(Path(path)))
        for entry in starred_in(read_text(file, encoding), str(file))
    ]


def starred_words(entries: list[Entry], spelling: Spelling) -> dict[str, Breaks]:
    """Folded. Nobody named this list, so entries that are no words here stop nothing."""
    with holding_warnings():
        return fold_entries(entries, spelling, may_be_empty=True)
