"""What a model holds, as JSON values."""

from typing import Any

from .language import Language
from .model import LearnedModel


def describe(language: Language) -> dict[str, Any]:
    patterns = language.patterns
    facts: dict[str, Any] = {
        "language": language.tag,
        "left": patterns.left,
        "right": patterns.right,
        "patterns": len(patterns.lines)
        + len(patterns.compounds.lines if patterns.compounds else ()),
        "apostrophes_are_letters": language.spelling.apostrophe_inside,
        "vowels": [],
        "consonants": [],
        "multigraphs": [],
    }
    if isinstance(language, LearnedModel):
        facts |= {
            "method": language.method,
            "settings": language.settings,
            "running_words": sum(language.counts.values()),
            "distinct_words": len(language.counts),
            "examples": len(language.examples),
            **language.syllabifier.describe(),
            "warnings": language.warnings,
        }
    return facts
