"""The default method: it uses whatever it is given."""

from collections.abc import Sequence
from typing import Self

from ...letters.alphabet import stored_counts
from ...text.spelling import Breaks
from ..protocol import Material, State
from .cuts import CutModel
from .evidence import Evidence
from .explanation import explain_cuts
from .unsupervised import study
from .weights import WEIGHTS

_EVEN_ODDS = 0.5


class Auto:
    def __init__(self, cuts: CutModel, min_confidence: float) -> None:
        self.cuts = cuts
        self._min_confidence = min_confidence

    @classmethod
    def learn(cls, material: Material) -> Self:
        return cls(
            CutModel(study(material), WEIGHTS), material.options.get("min_confidence", _EVEN_ODDS)
        )

    @classmethod
    def restore(cls, state: State) -> Self:
        return cls(CutModel(Evidence.restore(state), state["weights"]), state["min_confidence"])

    def state(self) -> State:
        return {
            **self.cuts.evidence.state(),
            "weights": dict(self.cuts.weights),
            "min_confidence": self._min_confidence,
        }

    def describe(self) -> State:
        evidence = self.cuts.evidence
        return {
            "script": evidence.script,
            **evidence.alphabet.describe(),
            "syllabic_consonants": list(evidence.syllabic),
            "onsets": stored_counts(evidence.onsets),
            "codas": stored_counts(evidence.codas),
        }

    def syllabify(self, words: Sequence[str]) -> list[Breaks]:
        return [self.cuts.breaks(word, self._min_confidence) for word in words]

    def explain(self, word: str) -> list[str]:
        return explain_cuts(self.cuts, word, self._min_confidence)
