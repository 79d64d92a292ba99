"""Measuring breaks against a reference."""

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from ..text.spelling import Breaks, pieces

_MEASURES = "precision recall f1 word_accuracy syllable_accuracy boundary_accuracy split_point"
_ERRORS_SHOWN = 15


class Mistake(NamedTuple):
    kind: str
    context: str


def split_point_measure(found: set[int], wanted: set[int]) -> float:
    """Bona's equation 8. An empty set has no errors to count."""
    missed = len(wanted - found) / (2 * len(wanted)) if wanted else 0
    wrong = len(found - wanted) / (2 * len(found)) if found else 0
    return 1 - missed - wrong


def measure(reference: Mapping[str, Breaks], answers: Sequence[Breaks]) -> dict[str, Any]:
    """Percentages. Syllables and boundaries are Müller's, so a word's end counts as a boundary."""
    right = found = wanted = words = syllables = 0
    split_points = 0.0
    errors: Counter[Mistake] = Counter()
    first_seen: dict[Mistake, dict[str, str]] = {}
    for (word, expected), answer in zip(reference.items(), answers, strict=True):
        gold, got = set(expected), set(answer)
        right, found, wanted = right + len(gold & got), found + len(got), wanted + len(gold)
        words += gold == got
        syllables += len(
            {*pairwise((0, *expected, len(word)))} & {*pairwise((0, *answer, len(word)))}
        )
        split_points += split_point_measure(got, gold)
        for gap in sorted(gold ^ got):
            error = Mistake(
                "wrong" if gap in got else "missed", f"{word[gap - 1]}-{word[gap : gap + 2]}"
            )
            errors[error] += 1
            if error not in first_seen:
                first_seen[error] = {
                    "got": "-".join(pieces(word, answer)),
                    "expected": "-".join(pieces(word, expected)),
                }
    total = len(reference)
    shares = (
        right / found if found else float(not wanted),
        right / wanted if wanted else 1,
        2 * right / (found + wanted) if found + wanted else 1,
        words / total,
        syllables / (wanted + total),
        (right + total) / (wanted + total),
        split_points / total,
    )
    return {
        "words": total,
        **{
            key: round(100 * share, 2) for key, share in zip(_MEASURES.split(), shares, strict=True)
        },
        "errors": [
            {**error._asdict(), "count": count, **first_seen[error]}
            for error, count in errors.most_common(_ERRORS_SHOWN)
        ],
    }
