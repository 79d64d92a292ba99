"""From a corpus and examples to a model."""

from collections.abc import Sequence
from dataclasses import asdict, replace
from functools import partial
from itertools import compress
from pathlib import Path
from typing import Any

import numpy as np

from ..boundaries import method_named
from ..boundaries.protocol import Syllabifier, TrainingData
from ..model.language import Language
from ..model.learned import LearnedModel, Provenance, model_bytes
from ..patterns.batch import mask_of, pack, printable_gaps, word_starts
from ..patterns.compiling import compile_patterns
from ..patterns.nuclei import SyllableShape
from ..patterns.patternset import PatternSet
from ..support.errors import HyphenatorWarning, holding_warnings, release, with_flags
from ..support.files import recording_reads
from ..support.progress import note
from ..text.spelling import Minimums, printable
from ..text.tags import canonical
from ..text.words import Array
from .inputs import Inputs, read_inputs
from .options import TrainingOptions
from .selfcheck import doubts, for_print_remark

# More examples than this are a dictionary, not a speaker's answers.
_MOST_ANSWERS = 2000
_FEEDBACK = (
    "{guessed_right:,} of {answers:,} guesses were right. "
    "The answers changed {changed:,} of the corpus's {corpus_words:,} words."
)


def learn_model(options: TrainingOptions) -> LearnedModel:
    with recording_reads() as files:
        inputs = read_inputs(options)
        with holding_warnings() as caveats:
            syllabifier = method_named(options.method, bool(inputs.data.rules)).learn(inputs.data)
    return compile_model(options.lang, options.method, inputs, syllabifier, caveats, files)


def compile_model(
    tag: str,
    method: str,
    inputs: Inputs,
    syllabifier: Syllabifier,
    caveats: Sequence[HyphenatorWarning],
    files: Sequence[Path],
) -> LearnedModel:
    data = inputs.data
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
        syllabifier.page_margins(data.minimums),
        syllabifier.made_up(len(data.counts)),
    )
    doubted = [*inputs.doubts, *doubts(data, syllabifier.describe(), patterns)]
    # Words that were cut apart make a corpus look small, so the cause comes before that.
    caveats = [*map(HyphenatorWarning, inputs.spelling.unfold(doubted)), *caveats]
    release(*caveats)
    provenance = Provenance(
        settings=_settings(method, data, syllabifier),
        words=inputs.written,
        examples=data.examples,
        passage=inputs.passage,
        warnings=list(map(with_flags, caveats)),
        feedback=_feedback(inputs, syllabifier, patterns),
    )
    language = Language(canonical(tag), inputs.spelling, patterns, data.symbols)
    model = LearnedModel(model_bytes(language, syllabifier, provenance), language.tag)
    if inputs.exceptions:
        model = model.with_patterns(replace(patterns, exceptions=inputs.exceptions))
    model.inputs = files
    note(f"Learned {len(patterns.lines):,} patterns from {_source(len(data.counts))}.")
    if data.options.get("for_print") and (remark := for_print_remark(data, syllabifier, patterns)):
        note(remark)
    if model.feedback:
        note(_FEEDBACK.format_map(model.feedback))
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


def _feedback(inputs: Inputs, syllabifier: Syllabifier, patterns: PatternSet) -> dict[str, int]:
    """How the model without the last file of examples had guessed, and what that file changed."""
    data, answers = inputs.data, inputs.latest
    if not (inputs.written and answers and len(data.examples) <= _MOST_ANSWERS):
        return {}
    before = syllabifier.with_examples(replace(data, examples=inputs.earlier))
    if before is None:
        return {}
    changed = _changed_words(inputs, before, patterns)
    offered = map(inputs.earlier.get, answers, before.best_guesses(list(answers)))
    guessed_right = sum(
        printable(word, guess, *data.minimums) == printable(word, answers[word], *data.minimums)
        for word, guess in zip(answers, offered, strict=True)
    )
    in_corpus = set(inputs.spelling.fold_all(inputs.written))
    return {
        "answers": len(answers),
        "guessed_right": guessed_right,
        "corpus_words": len(in_corpus),
        "changed": len(changed & in_corpus),
    }


def _changed_words(inputs: Inputs, before: Syllabifier, patterns: PatternSet) -> set[str]:
    """Those that the patterns break otherwise than the method did `before`."""
    minimums, earlier = inputs.data.minimums, inputs.earlier
    guessed = [word for word in inputs.data.counts if word not in earlier]
    batch = pack(words := [*earlier, *guessed])
    answered = mask_of(pack(list(earlier)), list(earlier.values()))
    then = np.append(answered[:-1], _guesses(before, guessed, minimums))  # they share a separator
    now, starts = patterns.mask(batch), word_starts(batch)
    # Patterns may repeat a break that is never printed, or leave it out.
    differs = np.logical_or.reduceat(now != then, starts)
    differs &= np.logical_or.reduceat(now != (then & printable_gaps(batch, *minimums)), starts)
    return set(compress(words, differs.tolist()))


def _guesses(method: Syllabifier, words: Sequence[str], minimums: Minimums) -> Array:
    """`for_page` as a mask. Margins are quicker, but a tagger's do not settle a tie."""
    margins = None if method.margins() else method.page_margins(minimums)
    batch = pack(words)
    return margins(batch) > 0 if margins else mask_of(batch, method.for_page(words, minimums))
