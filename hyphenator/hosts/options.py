"""The options of `export`."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ..support.files import PathLike
from ..support.options import Options, option

# What an exported file says of itself, by option.
LABELS = {"name": "Hyphenation patterns for", "author": "By", "licence": "Licence:"}


@dataclass(frozen=True, kw_only=True)
class ExportOptions(Options):
    words: Sequence[PathLike] = option(
        "list these texts' words, not the corpus's", "FILE", (), kind=Path
    )
    marker: str = option("the break in a plain list (-)", "TEXT", "-")
    name: str | None = option("the language's name", "TEXT")
    author: str | None = option("who to credit", "TEXT")
    licence: str | None = option("the terms of use", "TEXT")
