"""What a model holds, as JSON values."""

from typing import Any

from ..boundaries.auto.cuts import CutModel
from ..boundaries.auto.unsupervised import study
from ..boundaries.auto.weights import WEIGHTS
from ..boundaries.protocol import TrainingData
from ..boundaries.rules.drafting import draft_rules
from ..model.language import Language
from ..model.learned import LearnedModel
from ..patterns.notation import parse
from ..support.errors import holding_warnings
from ..text.spelling import pieces
from ..text.vocabulary import by_frequency


def describe(language: Language) -> dict[str, Any]:
    patterns = language.patterns
    facts: dict[str, Any] = {
        "language": language.tag,
        "left": patterns.left,
        "right": patterns.right,
        "patterns": len(patterns.lines)
        + len(patterns.compounds.lines if patterns.compounds else ()),
        "apostrophes_are_letters": language.spelling.apostrophe_inside,
        "extra_letters": list(language.spelling.extra_letters),
        "vowels": [],
        "consonants": [],
        "multigraphs": [],
        "signs": [],
    }
    if model := language.learned:
        facts |= {
            "method": model.method,
            "settings": model.settings,
            "running_words": sum(model.counts.values()),
            "distinct_words": len(model.counts),
            "examples": len(model.examples),
            **model.syllabifier.describe(),
            "warnings": model.warnings,
        }
    readable: dict[str, Any] = language.readable(facts)
    return readable


def cut_model(model: LearnedModel) -> CutModel:
    """The default method's view of the model's words, whichever method made the patterns."""
    if model.syllabifier.cuts:
        return model.syllabifier.cuts
    counts = dict.fromkeys(model.examples, 1) | model.counts
    with holding_warnings():
        return CutModel(study(TrainingData(by_frequency(counts))), WEIGHTS)


def rules_of(model: LearnedModel) -> str:
    model.require_letters("drafting rules")
    return model.syllabifier.rules_text or str(
        model.readable(draft_rules(cut_model(model), list(model.counts or model.examples)))
    )


def explain(language: Language, text: str) -> list[str]:
    """The method's reasoning and the patterns that fire, for each word of `text`."""
    text = language.symbols.encode(text) if language.symbols else text
    lines: list[str] = language.readable(_explain(language, text))
    return lines


def _explain(language: Language, text: str) -> list[str]:
    lines = ["-".join(pieces(text, language.breaks([text])[0]))]
    words = language.find_words(text)
    if not words.ordinary.any():
        lines.append(
            "It stays whole: it has no letters, or it holds a digit or a soft hyphen, "
            "or is an address."
        )
    for written in words.strings(words.ordinary):
        word = language.fold(written)[0]
        if model := language.learned:
            lines += ["", *model.syllabifier.explain(word)]
            if word in model.examples:
                lines.append(f"given as an example: {'-'.join(pieces(word, model.examples[word]))}")
        left, right = language.patterns.left, language.patterns.right
        lines += [
            "",
            "patterns (the highest digit in a gap wins, and odd breaks; "
            f"minimums {left} and {right}):",
        ]
        lines.append("   " + " ".join(f".{word}."))
        for start, pattern in language.patterns.fired(word):
            letters, levels = parse(pattern)
            spaced = "".join(
                f"{level or ' '}{sign}" for level, sign in zip(levels, letters + " ", strict=True)
            )
            lines.append(f"  {'  ' * start}{spaced}".ljust(2 * len(word) + 10) + pattern)
    return lines
