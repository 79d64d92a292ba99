"""From a corpus to a model."""

from dataclasses import asdict

from .corpus import read_corpus
from .errors import HyphenatorError, holding_warnings, warn
from .language import Language
from .letters.apostrophes import decide_spelling
from .methods import method_named
from .methods.protocol import Material
from .model import LearnedModel, Provenance, model_bytes
from .patterns.compiling import compile_patterns
from .request import Request
from .text.tags import canonical
from .text.vocabulary import folded_counts, names_among


def learn_model(request: Request) -> LearnedModel:
    if not request.corpus:
        raise HyphenatorError("nothing to learn from; name a corpus")
    hints = request.hints()
    vocabulary = read_corpus(request.corpus, hints.extra_letters(), request.encoding)
    spelling = decide_spelling(vocabulary.counts, hints.apostrophes, hints.extra_letters())
    written = vocabulary.written(spelling)
    counts = folded_counts(written, spelling)
    material = Material(
        counts, names_among(written, spelling), hints.folded(spelling), request.method_options()
    )
    with holding_warnings() as caveats:
        syllabifier = method_named(request.method).learn(material)
    for caveat in caveats:
        warn(caveat)
    patterns = compile_patterns(list(counts), syllabifier.syllabify, request.left, request.right)
    settings = {"method": request.method, **material.options}
    settings |= {key: value for key, value in asdict(hints).items() if value}
    provenance = Provenance(settings, written, {}, vocabulary.passage(), caveats)
    language = Language(canonical(request.lang), spelling, patterns)
    return LearnedModel(model_bytes(language, syllabifier, provenance), language.tag)
