"""Putting what people said over a language's patterns, with no relearning."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ..patterns.patternset import PatternSet
from ..text.records import Verdict, in_print, is_same_case
from ..text.spelling import Breaks, pieces, printable
from .answers import Answers, Held, breaks_of
from .language import Language
from .learned import as_learned


def overruled(language: Language, answers: Answers, patterns: PatternSet | None = None) -> Language:
    """Each approved word that the patterns were not made to repeat becomes their exception.

    `answers` replace the language's own, and so do `patterns`, if given.
    """
    patterns = replace(patterns or language.patterns, exceptions=())
    repeated = _repeated(language, patterns)
    plain, cased = [], []
    for word, held in answers.words.items():
        breaks, usual = answers.approved.get(word), in_print(held)
        if (len(held) > 1 or not usual) and (forms := _by_case(word, held, answers, patterns)):
            cased += forms
        elif not usual or breaks is None:
            continue
        elif usual.verdict is not Verdict.ANSWER or repeated.get(word) != breaks:
            plain.append("-".join(pieces(word, breaks)))
    result = language.with_patterns(replace(patterns, exceptions=[*plain, *cased]), answers)
    result.made_for = language.made_for or language.patterns.minimums
    return result


def for_asking(language: Language) -> Language:
    """With the breaks that a house style hides, or an answer would teach that they are wrong."""
    own = language.patterns.minimums
    left, right = map(min, own, language.made_for or own)
    if (left, right) == own or not as_learned(language):
        return language
    return overruled(language, language.answers, replace(language.patterns, left=left, right=right))


def _repeated(language: Language, patterns: PatternSet) -> Mapping[str, Breaks]:
    """The examples that the patterns give. They were not made for rules or smaller minimums."""
    examples, made_for = language.examples if patterns.lines else {}, language.patterns
    is_as_made = patterns.left >= made_for.left and patterns.right >= made_for.right
    if not examples or (is_as_made and not patterns.rules):
        return examples
    found = zip(examples.items(), patterns.breaks(list(examples)), strict=True)
    return {
        word: breaks
        for (word, breaks), own in found
        if own == printable(word, breaks, *patterns.minimums)
    }


def _by_case(word: str, held: Held, answers: Answers, patterns: PatternSet) -> list[str]:
    """An entry for each spelling, if the word's breaks depend on its case."""
    records = [each for each in held if each.approves and in_print(held, each.word) is each]
    if not records:
        return []
    spelling = answers.spelling
    usual = answers.approved[word] if word in answers.approved else patterns.breaks([word])[0]
    if all(breaks_of(each, spelling) == usual for each in records):
        return []
    others = _other_spellings(word, usual, [each.word for each in records])
    is_covered = all(each.verdict is not Verdict.NAME for each in records)
    return [*map(str, records), *(() if is_covered else others)]


def _other_spellings(word: str, breaks: Breaks, given: list[str]) -> Iterator[str]:
    """Those that must not follow a name. Any further one follows the first of them."""
    entry = "-".join(pieces(word, breaks))
    is_small = any(is_same_case(each, word) for each in given)
    for each in (entry.capitalize(), entry.upper()) if is_small else (entry,):
        if not any(is_same_case(each.replace("-", ""), other) for other in given):
            yield each
