"""From a corpus, the settings and a log to a model. Every model is made here."""

from collections.abc import Sequence
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import Any

from ..boundaries import method_named
from ..boundaries.protocol import Syllabifier, TrainingData
from ..model.language import Language
from ..model.learned import LearnedModel, Provenance, model_bytes, require_learned
from ..model.overruling import overruled
from ..patterns.compiling import compile_patterns
from ..patterns.nuclei import SyllableShape
from ..support.errors import HyphenatorWarning, holding_warnings, release
from ..support.progress import note
from ..support.translation import renamed
from ..text.tags import canonical
from .feedback import FEEDBACK, feedback_on
from .housing import with_house
from .inputs import Inputs
from .selfcheck import doubts, for_print_remark


def make_model(
    inputs: Inputs,
    syllabifier: Syllabifier | None = None,
    caveats: Sequence[HyphenatorWarning] = (),
) -> LearnedModel:
    """A caller that has taught the method these inputs already gives it, with its warnings."""
    data = inputs.data
    if not syllabifier:
        with holding_warnings() as caveats:
            syllabifier = method_named(inputs.method, bool(data.rules)).learn(data)
    words = syllabifier.pattern_words(list(data.counts))
    # A method that names no nuclei still keeps to the multigraphs and signs that were stated.
    shape = syllabifier.shape() or SyllableShape(
        (), (), data.hints.multigraphs, (), data.hints.signs
    )
    patterns = compile_patterns(
        words,
        partial(syllabifier.for_page, minimums=data.minimums),
        *data.minimums,
        data.examples,
        shape,
        syllabifier.page_scorer(data.minimums),
        syllabifier.made_up(len(data.counts)),
        syllabifier.likely_words(),
    )
    doubted = [*inputs.doubts, *doubts(data, syllabifier.describe(), patterns)]
    # Words that were cut apart make a corpus look small, so the cause comes before that.
    caveats = [
        *(HyphenatorWarning(renamed(each, inputs.spelling.unfold)) for each in doubted),
        *caveats,
    ]
    release(*caveats)
    provenance = Provenance(
        settings=_settings(inputs.method, data, syllabifier),
        words=inputs.written,
        examples=data.examples,
        passage=inputs.passage,
        warnings=caveats,
        feedback=feedback_on(inputs, syllabifier, patterns),
    )
    language = Language(canonical(inputs.tag), inputs.spelling, patterns, data.symbols)
    model = LearnedModel(model_bytes(language, syllabifier, provenance), language.tag)
    model.inputs = inputs.files
    model = require_learned(with_house(overruled(model, inputs.answers), inputs.house), "learn")
    note(f"Learned {len(patterns.lines):,} patterns from {_source(len(data.counts))}.")
    if data.options.get("for_print") and (remark := for_print_remark(data, syllabifier, patterns)):
        note(remark)
    if model.feedback:
        note(FEEDBACK.format_map(model.feedback))
    return model


def _source(words: int) -> str:
    """Only rules can be learned from with no words."""
    return f"{words:,} distinct word{'s' * (words > 1)}" if words else "the rules"


def _settings(method: str, data: TrainingData, syllabifier: Syllabifier) -> dict[str, Any]:
    """No paths: the same input gives the same bytes wherever it lies."""
    own = {
        name: value
        for name, value in data.options.items()
        if syllabifier.OPTIONS[name].kind is not Path
    }
    hints = {key: value for key, value in asdict(data.hints).items() if value}
    if data.rules:
        return {"method": data.rules.method, "rules": True, **hints}
    return {"method": method, **own, **hints}
