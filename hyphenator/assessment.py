"""Evaluating models on a reference list."""

from collections.abc import Mapping
from typing import Any

from .evaluation import measure
from .examples import fold_entries
from .files import PathLike
from .language import Language
from .model import require_learned
from .patterns.compiling import printable
from .text.spelling import Breaks
from .text.wordlists import read_entries


def read_reference(language: Language, path: PathLike, encoding: str | None) -> dict[str, Breaks]:
    return fold_entries(read_entries(path, encoding=encoding), language.spelling)


def evaluate(
    language: Language, reference: Mapping[str, Breaks], syllables: bool
) -> dict[str, Any]:
    """Printed breaks within the minimums, or with `syllables` the method's own answers."""
    if syllables:
        return measure(
            reference, require_learned(language, "--syllables").syllables(list(reference))
        )
    left, right = language.patterns.left, language.patterns.right
    wanted = {word: printable(word, breaks, left, right) for word, breaks in reference.items()}
    return measure(wanted, language.breaks(list(reference)))
