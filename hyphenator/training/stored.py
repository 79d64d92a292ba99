"""A stored model as the inputs that it was learned from, so that it can learn more."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..alphabet.hints import LIST_KEYS, Hints
from ..boundaries import method_named
from ..boundaries.protocol import TrainingData
from ..model.learned import LearnedModel
from ..support.errors import HyphenatorError
from ..support.options import flag
from ..text.spelling import Minimums
from ..text.tags import UNDETERMINED
from ..text.vocabulary import names_among
from .inputs import Inputs
from .options import TrainingOptions


def inputs_of(model: LearnedModel) -> Inputs:
    settings, examples = model.settings, model.examples
    hints = Hints(
        **{key: tuple(settings.get(key, ())) for key in LIST_KEYS},
        apostrophes=settings.get("apostrophes", "auto"),
        conventions=settings.get("conventions", {}),
    )
    data = TrainingData(
        model.counts | {word: 1 for word in examples if word not in model.counts},
        names_among(model.written_words, model.spelling),
        hints,
        {name: settings[name] for name in model.syllabifier.OPTIONS if name in settings},
        examples,
        model.symbols,
        minimums=model.patterns.minimums,
    )
    return Inputs(
        data,
        model.spelling,
        model.written_words,
        model.passage,
        examples,
        {},
        [],
        model.exceptions,
    )


def restated(inputs: Inputs, given: Mapping[str, Any]) -> Inputs:
    """With other statements of the letters, other minimums or another setting for print."""
    own = method_named("auto").OPTIONS
    allowed = {*LIST_KEYS, "lang", "left", "right", *own} - {"letters", "not_letters"}
    if needs_corpus := sorted(set(given) - allowed):
        raise HyphenatorError(
            f"`{flag(needs_corpus[0])}` needs the corpus; start from that, not a model"
        )
    data = inputs.data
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
    return replace(inputs, data=data)
