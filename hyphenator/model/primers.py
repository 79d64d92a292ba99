"""Every syllable of a text, for a primer or a song book."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..passages.letters import Profile
from ..text.spelling import Breaks, Spelling
from ..text.words import Array, Words
from .language import Language
from .learned import LearnedModel, require_learned


class Syllabified(Language):
    """No minimums, and no word that stays whole only for the sake of the page."""

    def __init__(self, model: LearnedModel) -> None:
        super().__init__(model.tag, model.spelling, replace(model.patterns, left=1, right=1))
        self._model, self.answers = model, model.answers

    def profile(self, spelling: Spelling) -> Profile | None:
        return self._model.profile(spelling)

    def offsets(self, words: Words, chosen: Array | None = None) -> Array:
        chosen = words.ordinary if chosen is None else words.ordinary & chosen
        written = words.strings(chosen)
        distinct: Sequence[str] = list(dict.fromkeys(written))
        breaks: dict[str, Breaks] = dict(
            zip(distinct, self._model.syllables(distinct), strict=True)
        )
        places = zip(words.starts[chosen].tolist(), written, strict=True)
        return np.array([start + gap for start, word in places for gap in breaks[word]], np.intp)


def syllabified(language: Language) -> Language:
    return Syllabified(require_learned(language, "`--syllables`"))
