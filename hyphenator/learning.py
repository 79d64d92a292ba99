"""From a corpus and examples to a model."""

from dataclasses import asdict, replace
from typing import Any

from .errors import holding_warnings, warn
from .gathering import Gathered, gather
from .language import Language
from .methods import SUPERVISED, method_named
from .methods.auto import Auto
from .methods.protocol import Syllabifier
from .methods.rules import RuleBased
from .model import LearnedModel, Provenance, model_bytes
from .patterns.compiling import compile_patterns, printable
from .patterns.patternset import PatternSet
from .request import Request
from .text.tags import canonical

# More examples than this are a dictionary, not a speaker's answers.
_MOST_ANSWERS = 2000
# Written rules with a corpus under the first size supply words of their own.
_FEWEST_WORDS, _POSSIBLE_WORDS = 2000, 12_000


def learn_model(request: Request) -> LearnedModel:
    gathered = gather(request)
    material = gathered.material
    with holding_warnings() as caveats:
        syllabifier = method_named(request.method, bool(material.rules)).learn(material)
    for caveat in caveats:
        warn(caveat)
    words = list(material.counts)
    if isinstance(syllabifier, RuleBased) and len(words) < _FEWEST_WORDS:
        words = list(dict.fromkeys(words + syllabifier.possible_words(_POSSIBLE_WORDS)))
    patterns = compile_patterns(
        words, syllabifier.syllabify, request.left, request.right, material.examples
    )
    provenance = Provenance(
        settings=_settings(request, gathered),
        words=gathered.written,
        examples=material.examples,
        passage=gathered.passage,
        warnings=caveats,
        feedback=_feedback(request.method, gathered, syllabifier, patterns),
    )
    language = Language(canonical(request.lang), gathered.spelling, patterns, material.symbols)
    return LearnedModel(model_bytes(language, syllabifier, provenance), language.tag)


def _settings(request: Request, gathered: Gathered) -> dict[str, Any]:
    """No paths: the same input gives the same bytes wherever it lies."""
    material = gathered.material
    options = {key: value for key, value in material.options.items() if key != "scale"}
    hints = {key: value for key, value in asdict(material.hints).items() if value}
    method = (
        {"method": material.rules[2], "rules": True}
        if material.rules
        else {"method": request.method}
    )
    return {**method, **options, **hints}


def _feedback(
    method: str, gathered: Gathered, syllabifier: Syllabifier, patterns: PatternSet
) -> dict[str, int]:
    """How the model without the last file of examples had guessed, and what that file changed."""
    material, answers = gathered.material, gathered.latest
    if not (gathered.written and answers and len(material.examples) <= _MOST_ANSWERS):
        return {}
    before, earlier = syllabifier, replace(material, examples=gathered.earlier)
    if isinstance(syllabifier, Auto):
        before = Auto.from_evidence(syllabifier.cuts.evidence, earlier)
    elif method in SUPERVISED and not material.rules:
        if not earlier.examples:
            return {}
        before = method_named(method).learn(earlier)
    words = list(material.counts)
    guesses = dict(zip(words, before.syllabify(words), strict=True)) | gathered.earlier
    changed = {
        word
        for word, now in zip(words, patterns.breaks(words), strict=True)
        if now != printable(word, guesses[word], patterns.left, patterns.right)
    }
    in_corpus = {gathered.spelling.fold(word) for word in gathered.written}
    return {
        "answers": len(answers),
        "guessed_right": len(answers.keys() - changed),
        "corpus_words": len(in_corpus),
        "changed": len(changed & in_corpus),
    }
