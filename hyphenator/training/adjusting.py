"""House style over any model, with no relearning: exceptions and other minimums."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ..model.language import Language
from ..support.errors import warn
from ..support.files import PathLike, recording_reads
from ..support.options import Options, option
from ..text.spelling import pieces


@dataclass(frozen=True, kw_only=True)
class Adjustments(Options):
    exceptions: Sequence[PathLike] = option(
        "words to break as listed; an unbroken one stays whole", "FILE", (), kind=Path
    )
    left: int | None = option(
        "fewest letters before a break, in place of the model's", "N", kind=int, lowest=1, highest=9
    )
    right: int | None = option(
        "fewest letters after a break, in place of the model's", "N", kind=int, lowest=1, highest=9
    )


def adjusted(language: Language, changes: Adjustments) -> Language:
    if not (changes.exceptions or changes.left or changes.right):
        return language
    old = language.patterns
    left, right = changes.left or old.left, changes.right or old.right
    if (left < old.left or right < old.right) and not language.minimums_are_assumed:
        warn(
            f"the patterns for {language.tag} were made for minimums of "
            f"{old.left} and {old.right}, and never trained for smaller ones, "
            "so check the breaks near a word's edges"
        )
    with recording_reads() as files:
        listed = {
            entry.replace("-", ""): entry
            for entry in [*old.exceptions, *_exceptions(language, changes)]
        }
    result = language.with_patterns(
        replace(old, left=left, right=right, exceptions=list(listed.values()))
    )
    result.inputs = [*language.inputs, *files]
    return result


def _exceptions(language: Language, changes: Adjustments) -> list[str]:
    from ..text.wordlists import read_entries
    from .examples import encode_entries, fold_entries

    symbols, letters = language.symbols, language.spelling.extra_letters
    entries = [
        entry
        for path in changes.exceptions
        for entry in read_entries(
            path, encoding=changes.encoding, phonemes=bool(symbols), letters=letters
        )
    ]
    folded = fold_entries(
        encode_entries(entries, symbols) if symbols else entries, language.spelling
    )
    return ["-".join(pieces(word, breaks)) for word, breaks in folded.items()]
