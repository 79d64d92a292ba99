"""What a model holds, as JSON values."""

from collections.abc import Mapping
from typing import Any

from ..alphabet.letters import Alphabet
from ..boundaries import default_method
from ..boundaries.lexicon import Lexicon
from ..boundaries.orthography import Orthography
from ..boundaries.protocol import Learner
from ..model.language import Language
from ..model.learned import LearnedModel, as_learned
from ..patterns.notation import parse
from ..support.errors import holding_warnings
from ..text.records import Verdict
from ..text.spelling import Minimums, count_letters, pieces
from ..text.vocabulary import names_among
from ..training.effects import effects, matches
from ..training.housing import usable_rules
from ..training.stored import as_read, inputs_of
from .conventions import WORDS_STUDIED, conventions, instances

_SAID = {
    Verdict.ANSWER: "given as an example",
    Verdict.EXCEPTION: "given as an exception",
    Verdict.NAME: "given as an exception for this spelling only",
    Verdict.ACCEPTED: "accepted as it was printed",
    Verdict.UNREAD: "learned from a sheet, where nobody is known to have read it",
}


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
        "conventions": [],
    }
    if model := as_learned(language):
        facts |= {
            "method": model.method,
            "settings": model.settings,
            "running_words": sum(model.counts.values()),
            "distinct_words": len(model.counts),
            "examples": len(model.examples),
            "approved": len(model.answers.in_print),
            **model.syllabifier.describe(),
            "conventions": list(conventions_of(model).values()),
            "percent_wrong": percent_wrong(model),
            "warnings": model.warnings,
        }
    if language.house:
        found = effects(language, language.corpus_words())
        changed = {str(rule): [each.after for each in some or ()] for rule, some in found.items()}
        facts |= {"house": language.house.stated(), "changed_by_rules": changed}
    readable: dict[str, Any] = language.readable(facts)
    return readable


def learner_of(model: LearnedModel) -> Learner:
    """The default method's view of the model's words, whichever method made the patterns."""
    if isinstance(model.syllabifier, Learner):
        return model.syllabifier
    data = inputs_of(model).data
    with holding_warnings():
        return default_method().untaught(data)


def _orthography(model: LearnedModel) -> Orthography:
    """With the method's own letters."""
    if isinstance(model.syllabifier, Learner):
        return model.syllabifier.orthography
    alphabet = alphabet_from(model.syllabifier.describe())
    return Orthography(alphabet=alphabet, lexicon=Lexicon(list(model.counts)))


def alphabet_from(facts: Mapping[str, Any]) -> Alphabet:
    vowel_groups = [each for each in facts["multigraphs"] if each[0] in facts["vowels"]]
    vowels = (*facts["vowels"], *vowel_groups)
    return Alphabet(vowels, (), tuple(facts["multigraphs"]), tuple(facts.get("signs", ())))


def _plain_words(model: LearnedModel) -> list[str]:
    names = names_among(model.written_words, model.spelling)
    return [word for word in model.counts or model.examples if word not in names] or list(
        model.counts
    )


def conventions_of(model: LearnedModel, word: str | None = None) -> dict[str, str]:
    """All of them, or those that bear on one folded word."""
    if model.symbols:
        return {}
    words, minimums, writing = (
        _plain_words(model)[:WORDS_STUDIED],
        model.patterns.minimums,
        _orthography(model),
    )
    found = list(instances(writing, words, minimums))
    sentences = conventions(found, dict(zip(words, model.guesses(words), strict=True)))
    topics = (
        {each.topic for each in instances(writing, [word], Minimums(1, 1))} if word else sentences
    )
    return {topic: sentence for topic, sentence in sentences.items() if topic in topics}


def percent_wrong(model: LearnedModel) -> float | None:
    """An estimate for the printed breaks of words that no example gives, where one can be made."""
    method = as_read(model)[0] if model.answers.unread else model.syllabifier
    if not (isinstance(method, Learner) and model.syllabifier.shape()):
        return None
    words = [word for word in _plain_words(model) if word not in model.approved]
    share = method.share_wrong(words[:: len(words) // WORDS_STUDIED + 1], model.patterns)
    return None if share is None else round(100 * share, 1)


def rules_of(model: LearnedModel) -> str:
    model.require_letters("drafting rules")
    return model.syllabifier.rules_text or str(
        model.readable(learner_of(model).draft_rules(list(model.counts or model.examples)))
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
        if model := as_learned(language):
            lines += ["", *model.syllabifier.explain(word)]
            lines += [f"convention: {each}" for each in conventions_of(model, word).values()]
            if (guess := model.guesses([word])[0]) != model.patterns.breaks([word])[0]:
                lines.append(f"best guess, not all of it printed: {'-'.join(pieces(word, guess))}")
        for each in language.answers.words.get(word, ()):
            source = f" ({each.source.strip('()')})" if each.source else ""
            lines += [f"{_SAID[each.verdict]}: {each}{source}"] if each.verdict in _SAID else []
        lines += [
            f'house rule: {rule.kind} = "{rule.entry}"'
            for rule, part in usable_rules(language)
            if matches(part, word)
        ]
        if language.house and language.kept_whole(alone := language.find_words(written))[0]:
            is_short = count_letters(alone.text) < language.house.shortest_word
            lines.append("house rule: " + ("shortest_word" if is_short else 'names = "whole"'))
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
