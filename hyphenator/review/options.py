"""The options of `review` and `evaluate`."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ..support.files import PathLike
from ..support.options import Option, Options, option

SYLLABLES = {"syllables": Option("the method's own answers, with no minimums", default=False)}
FOLDS = {"folds": Option("the parts of the cross-validation (5)", "N", 5, kind=int)}


@dataclass(frozen=True, kw_only=True)
class ReviewOptions(Options):
    count: int = option(
        "how many words (200 in a file, 20 in the terminal)", "N", 200, kind=int, lowest=1
    )
    words: Sequence[PathLike] = option("choose among these texts' words", "WORDS", (), kind=Path)
