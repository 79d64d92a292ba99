"""What a model makes of a proofreader's answers."""

from collections.abc import Iterable
from dataclasses import replace

from ..boundaries.auto import Auto
from ..boundaries.auto.cuts import CutModel
from ..model.language import Language
from ..model.learned import as_learned, require_learned
from ..support.errors import holding_warnings
from ..training.adjusting import with_exceptions
from ..training.examples import fold_answer
from ..training.pipeline import compile_model
from ..training.stored import inputs_of


def learning_cuts(language: Language) -> CutModel | None:
    """The cut model, if that is what decides, so that an answer corrects other words too."""
    model = as_learned(language)
    if model and isinstance(auto := model.syllabifier, Auto) and not auto.tagger:
        return auto.cuts
    return None


def with_answers(language: Language, entries: Iterable[str]) -> Language:
    """Entries are written like ta-ble. A model that cannot learn from them gets exceptions."""
    language.require_letters("answering")
    answers = dict(fold_answer(entry.strip().split("-"), language) for entry in entries)
    if not (answers and learning_cuts(language)):
        return with_exceptions(language, answers)
    model = require_learned(language, "answering")
    inputs = inputs_of(model)
    data = replace(
        inputs.data,
        counts=dict(inputs.data.counts)
        | {word: 1 for word in answers if word not in inputs.data.counts},
        examples={**inputs.data.examples, **answers},
    )
    fold = model.spelling.fold
    exceptions = [each for each in inputs.exceptions if fold(each.replace("-", "")) not in answers]
    inputs = replace(inputs, data=data, latest=answers, exceptions=exceptions)
    with holding_warnings():  # they are about the corpus, and were given when it was learned
        return compile_model(model.tag, "auto", inputs, Auto.learn(data), (), model.inputs)
