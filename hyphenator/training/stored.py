"""A stored model as the inputs that it was learned from, so that it can learn more."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from ..alphabet.hints import LIST_KEYS, Hints
from ..boundaries import default_method
from ..boundaries.protocol import Learner, Syllabifier, TrainingData
from ..model.language import Language
from ..model.learned import LearnedModel, as_learned, require_learned
from ..support.errors import HyphenatorError, holding_warnings
from ..support.options import flag
from ..text.records import Record, Verdict
from ..text.spelling import Minimums
from ..text.tags import UNDETERMINED
from ..text.vocabulary import names_among
from .adjusting import with_exceptions
from .examples import as_one_action
from .inputs import Inputs
from .options import TrainingOptions
from .pipeline import make_model


def inputs_of(model: LearnedModel) -> Inputs:
    settings, standing = model.settings, model.answers.standing
    corpus = TrainingData(
        model.counts,
        names_among(model.written_words, model.spelling),
        stated_hints(model),
        {name: settings[name] for name in model.syllabifier.OPTIONS if name in settings},
        {},
        model.symbols,
        minimums=model.patterns.minimums,
    )
    # Sorted, as a model's file has its examples.
    log = [each for word in sorted(standing) for each in standing[word]]
    return Inputs(
        model.tag,
        model.method,
        corpus,
        model.spelling,
        model.written_words,
        model.passage,
        log=log,
        house=model.house,
    )


def stated_hints(model: LearnedModel) -> Hints:
    return Hints(
        **{key: tuple(model.settings.get(key, ())) for key in LIST_KEYS},
        apostrophes=model.settings.get("apostrophes", "auto"),
        conventions=model.settings.get("conventions", {}),
    )


def teachable(language: Language) -> Learner | None:
    """Its method, if an answer would correct other words too."""
    model = as_learned(language)
    learner = model and model.syllabifier
    return learner if isinstance(learner, Learner) and learner.heeds_each_answer else None


def as_read(model: LearnedModel) -> tuple[Syllabifier, TrainingData]:
    """Its method and data without its own unread guesses, which only make it surer of itself."""
    data, unread = inputs_of(model).data, model.answers.unread
    read = {word: breaks for word, breaks in model.examples.items() if word not in unread}
    data = replace(data, examples=read)
    if unread and isinstance(model.syllabifier, Learner):
        return model.syllabifier.with_examples(data), data
    return model.syllabifier, data


def corrected(language: Language, records: Sequence[Record]) -> Language:
    """A model that cannot learn from them takes them as exceptions."""
    if not (records and teachable(language)):
        return with_exceptions(language, records)
    inputs = inputs_of(require_learned(language, "answering"))
    inputs = replace(inputs, files=language.inputs).after(as_one_action(records, Verdict.ANSWER))
    with holding_warnings():  # they are about the corpus, and were given when it was learned
        return make_model(inputs, default_method().learn(inputs.data))


def restated(inputs: Inputs, given: Mapping[str, Any]) -> Inputs:
    """With other statements of the letters, other minimums or another setting for print."""
    own = default_method().OPTIONS
    allowed = {*LIST_KEYS, "lang", "left", "right", *own} - {"letters", "not_letters"}
    if needs_corpus := sorted(set(given) - allowed):
        raise HyphenatorError(
            f"`{flag(needs_corpus[0])}` needs the corpus; start from that, not a model"
        )
    data = inputs.corpus
    options = TrainingOptions.of(
        {**data.minimums._asdict(), **given, "lang": given.get("lang") or UNDETERMINED}
    )
    stated = options.hints()
    hints = replace(data.hints, **{key: getattr(stated, key) for key in LIST_KEYS if key in given})
    kept = {name: value for name, value in data.options.items() if given.get(name) is not False}
    data = replace(
        data,
        hints=hints.folded(inputs.spelling),
        options={**kept, **options.for_method("auto")},
        minimums=Minimums(options.left, options.right),
    )
    return replace(inputs, corpus=data)
