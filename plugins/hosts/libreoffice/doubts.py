"""The words that a model is least sure of, which Writer's menu shows first."""

import numpy as np

from hyphenator.boundaries.protocol import Learner
from hyphenator.model.language import Language
from hyphenator.model.learned import as_learned
from hyphenator.patterns.batch import pack, word_starts
from hyphenator.training.stored import as_read

_WORDS_JUDGED, _WORDS_KEPT = 30_000, 3000
_LEAST_DOUBT = 10
_SHORTEST_DIVIDED = 5  # by LibreOffice


def doubted_words(language: Language) -> dict[str, int]:
    """With the chance in 100 that the least sure break is wrong. Few methods know their doubts."""
    model = as_learned(language)
    method = model and (as_read(model)[0] if model.answers.unread else model.syllabifier)
    if not (model and isinstance(method, Learner) and method.has_confidence):
        return {}
    counts, approved = model.counts, language.approved
    words = [word for word in counts if len(word) >= _SHORTEST_DIVIDED and word not in approved]
    words = sorted(words, key=lambda word: -counts[word])[:_WORDS_JUDGED]
    if not words:
        return {}
    batch = pack(words)
    worst = np.maximum.reduceat(
        method.doubts(words) * language.patterns.mask(batch), word_starts(batch)
    )
    doubts = zip(language.readable(words), np.rint(100 * worst).astype(int).tolist(), strict=True)
    ranked = sorted(doubts, key=lambda each: -each[1])[:_WORDS_KEPT]
    return {word: doubt for word, doubt in sorted(ranked) if doubt >= _LEAST_DOUBT}
