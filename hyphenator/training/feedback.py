"""What the last file of answers did, for `learn` to report."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import compress

import numpy as np

from ..boundaries.protocol import Syllabifier, TrainingData
from ..model.answers import Answers
from ..patterns.batch import mask_of, pack, printable_gaps, word_starts
from ..patterns.patternset import PatternSet
from ..text.spelling import Breaks, Minimums, printable
from ..text.words import Array
from .inputs import Inputs

# More examples than this are a dictionary, not a speaker's answers.
_MOST_ANSWERS = 2000
FEEDBACK = (
    "{guessed_right:,} of {answers:,} guesses were right. "
    "The answers changed {changed:,} of the corpus's {corpus_words:,} words."
)


def feedback_on(inputs: Inputs, syllabifier: Syllabifier, patterns: PatternSet) -> dict[str, int]:
    """How the model without the last file of examples had guessed, and what that file changed."""
    data, count = inputs.data, len(inputs.log) - inputs.recent
    if not (inputs.written and inputs.recent and len(data.examples) <= _MOST_ANSWERS):
        return {}
    earlier = Answers(inputs.log[:count], inputs.spelling).lessons
    answers = Answers(
        [each for each in inputs.log[count:] if each.approves], inputs.spelling
    ).lessons
    before = syllabifier.with_examples(replace(data, examples=earlier)) if answers else None
    if before is None:
        return {}
    changed = _changed_words(data, earlier, before, patterns)
    offered = map(earlier.get, answers, before.best_guesses(list(answers)))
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


def _changed_words(
    data: TrainingData, earlier: Mapping[str, Breaks], before: Syllabifier, patterns: PatternSet
) -> set[str]:
    """Those that the patterns break otherwise than the method did `before`."""
    minimums = data.minimums
    guessed = [word for word in data.counts if word not in earlier]
    batch = pack(words := [*earlier, *guessed])
    answered = mask_of(pack(list(earlier)), list(earlier.values()))
    then = np.append(answered[:-1], _guesses(before, guessed, minimums))  # they share a separator
    now, starts = patterns.mask(batch), word_starts(batch)
    # Patterns may repeat a break that is never printed, or leave it out.
    differs = np.logical_or.reduceat(now != then, starts)
    differs &= np.logical_or.reduceat(now != (then & printable_gaps(batch, *minimums)), starts)
    return set(compress(words, differs.tolist()))


def _guesses(method: Syllabifier, words: Sequence[str], minimums: Minimums) -> Array:
    """`for_page` as a mask. Scores are quicker, but a tagger's do not settle a tie."""
    scorer = None if method.scorer() else method.page_scorer(minimums)
    batch = pack(words)
    return scorer(batch) > 0 if scorer else mask_of(batch, method.for_page(words, minimums))
