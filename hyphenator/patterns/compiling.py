"""From any syllabifier's answers to patterns that give the same answers."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ..text.spelling import Breaks, Minimums, pieces, printable
from .guarded import can_guard, guarded_patterns
from .guards import guards_for
from .notation import merge, whole_word
from .nuclei import SyllableShape
from .patternset import PatternSet
from .searched import DICTIONARY, distilled_patterns, searched_patterns
from .teacher import Scorer, Syllabify, Teacher


def compile_patterns(
    words: Sequence[str],
    syllabify: Syllabify,
    left: int,
    right: int,
    examples: Mapping[str, Breaks],
    shape: SyllableShape | None = None,
    scorer: Scorer | None = None,
    made_up: int | None = None,
    likely_words: Sequence[str] = (),
) -> PatternSet:
    """Patterns that break each word as its example says, or else as `syllabify` does.

    `words` come commonest first.
    """
    shape = shape or SyllableShape((), ())
    teacher = Teacher(
        syllabify, Minimums(left, right), examples, shape, scorer, made_up, likely_words
    )
    if is_guarded := bool(words) and can_guard(shape):
        lines = guarded_patterns(words, teacher)
    elif scorer and len(examples) >= DICTIONARY:
        lines = distilled_patterns(words, teacher)
    else:
        lines = searched_patterns(words, teacher)
    guards = guards_for(shape, set("".join([*words, *examples])))
    patterns = PatternSet(merge([*lines, *guards]), left, right)
    if is_guarded or shape.multigraphs or shape.signs:
        return _as_asked(patterns, examples)
    return patterns


def _as_asked(patterns: PatternSet, examples: Mapping[str, Breaks]) -> PatternSet:
    """An example that goes against the guards gets a pattern for that word alone."""
    wanted = {
        word: printable(word, breaks, *patterns.minimums) for word, breaks in examples.items()
    }
    found = patterns.breaks(list(wanted)) if wanted else []
    dictated = [
        whole_word("-".join(pieces(word, breaks)))
        for (word, breaks), own in zip(wanted.items(), found, strict=True)
        if own != breaks
    ]
    return replace(patterns, lines=merge([*patterns.lines, *dictated])) if dictated else patterns
