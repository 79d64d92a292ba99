"""Making models, and comparing them. What `learn` does not need is imported when it is called."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Unpack

from ..hosts.options import ExportOptions
from ..review.options import FOLDS, SYLLABLES
from ..support.errors import HyphenatorError
from ..support.files import PathLike, Paths, writing_into
from ..support.options import takes
from ..text.tags import UNDETERMINED
from ..training.adjusting import HouseStyle
from ..training.options import TrainingOptions
from ..training.pipeline import make_model
from ..training.reading import read_inputs
from . import keywords
from .model import Model, language_of, listed

_LEARNING = TrainingOptions.with_methods()
_NOT_TRIED = ("lang", "method", "examples", "for_print")
_TRYING = {k: each for k, each in _LEARNING.items() if k not in _NOT_TRIED}


@takes(_LEARNING)
def learn(corpus: Paths = (), **options: Unpack[keywords.Learning]) -> Model:
    """Learn a language's hyphenation."""
    return Model(make_model(read_inputs(TrainingOptions.of({"corpus": corpus, **options}))))


@takes(HouseStyle.declared() | _LEARNING | ExportOptions.declared())
def build(corpus: Paths, output: PathLike, **options: Unpack[keywords.Building]) -> dict[Path, str]:
    """Learn, and write the model, every export and a report. Returns each file with its purpose.

    output: the folder, which becomes a project. The model is TAG.hyph in it.
    """
    from ..projects import building

    if options.get("phonemes"):
        raise HyphenatorError("phonemes cannot be exported; use `learn` with `--phonemes`")
    learning = TrainingOptions.of({"corpus": corpus, **options})
    style = HouseStyle.among({**options, "left": None, "right": None})
    with writing_into(output):
        return building.build(learning, style, ExportOptions.among(options), Path(output))


@takes(FOLDS | SYLLABLES | _TRYING)
def evaluate(
    reference: PathLike,
    *,
    models: Model | PathLike | Sequence[Model | PathLike] = (),
    methods: str | Sequence[str] = (),
    folds: int = 5,
    syllables: bool = False,
    **options: Unpack[keywords.Comparing],
) -> dict[str, Any]:
    """Measure models, or cross-validate methods: what `hyphenator evaluate --json` prints.

    reference: a list of rightly hyphenated words.
    models: each a `Model`, or what `load` takes.
    methods: their names. With `rules` alone, that file's own is meant.
    """
    from ..review.evaluation import compare, score_methods, score_model

    names = [
        name
        for each in ([methods] if isinstance(methods, str) else methods)
        for name in each.split(",")
    ]
    given = TrainingOptions.of({**options, "lang": UNDETERMINED, "examples": reference}, names)
    scorings = {}
    for number, model in enumerate(listed(models), 1):
        label = f"{number}: {model.lang}" if isinstance(model, Model) else os.fspath(model)
        scorings[label] = score_model(
            language_of(model, {}),
            reference,
            syllables=syllables,
            encoding=given.encoding,
            unapproved=given.unapproved,
        )
    if names or given.rules:
        scorings |= score_methods(given, names, folds, syllables)
    elif not scorings:
        raise HyphenatorError("name a model to measure (`-m`), or a method to cross-validate")
    elif given.shapes_learning():
        raise HyphenatorError("a model has learned already; leave out the options of `learn`")
    return compare(scorings)


def import_project(project: PathLike, output: PathLike) -> list[Path]:
    """Carry over a project of SIL's Asheninka, and return the files that were written.

    project: its .ashedata file.
    output: the folder for rules.toml and examples.txt.
    """
    from ..training.importing import import_asheninka

    return import_asheninka(project, Path(output))
