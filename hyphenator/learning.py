"""From a corpus to a model."""

from collections.abc import Sequence
from dataclasses import dataclass

from .corpus import read_corpus
from .errors import HyphenatorError
from .files import PathLike
from .language import Language
from .methods import method_named
from .methods.protocol import Material
from .model import LearnedModel, Provenance, model_bytes
from .patterns.compiling import compile_patterns
from .text.spelling import Spelling
from .text.tags import canonical
from .text.vocabulary import folded_counts


@dataclass(frozen=True)
class Request:
    corpus: Sequence[PathLike]
    lang: str
    method: str = "mayer"
    left: int = 2
    right: int = 2
    encoding: str | None = None


def learn_model(request: Request) -> LearnedModel:
    tag, method = canonical(request.lang), method_named(request.method)
    if not (1 <= request.left <= 9 and 1 <= request.right <= 9):
        raise HyphenatorError("--left and --right take a number from 1 to 9")
    if not request.corpus:
        raise HyphenatorError("nothing to learn from; name a corpus")
    vocabulary = read_corpus(request.corpus, encoding=request.encoding)
    spelling = Spelling()
    written = vocabulary.written(spelling)
    counts = folded_counts(written, spelling)
    syllabifier = method.learn(Material(counts))
    patterns = compile_patterns(list(counts), syllabifier.syllabify, request.left, request.right)
    provenance = Provenance({"method": request.method}, written, {}, vocabulary.passage(), [])
    return LearnedModel(
        model_bytes(Language(tag, spelling, patterns), syllabifier, provenance), tag
    )
