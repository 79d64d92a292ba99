"""The default method. docs/architecture.md has a map of its modules.

It weighs each possible cut by what the corpus shows (`cuts.py`), and examples move the weights.
With thousands of examples, a tagger that imitates them (`svm_hmm`) may take over.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import asdict, replace
from functools import lru_cache
from typing import Any, ClassVar, Self

import numpy as np

from ...alphabet.letters import stored_counts
from ...alphabet.nasals import nasals_among, with_nasals_apart
from ...alphabet.scripts import ALPHABET
from ...patterns.batch import mask_of, pack, words_of
from ...patterns.nuclei import SyllableShape
from ...patterns.patternset import PatternSet
from ...patterns.stems import SHORTEST_PART
from ...patterns.teacher import Scorer
from ...support.options import Option
from ...text.spelling import Breaks, Minimums
from ...text.words import Array
from ..candidates import Candidates
from ..orthography import Orthography
from ..protocol import Chooser, Learner, Pool, State, TrainingData
from ..supervision import shape_of, whole_examples
from ..svm_hmm import SvmHmm
from .asking import GaussianChooser
from .confidence import Experience, doubt_at
from .cuts import EVEN_ODDS, WORDS_AT_ONCE, CutModel
from .design import DesignMatrix
from .evidence import Evidence
from .explanation import explain_cuts
from .places import LONG_COMPOUND
from .printing import for_page, scores_for_page, stricter
from .teaching import taught
from .trial import Trial
from .unsupervised import study
from .usual_cuts import UsualCuts
from .weights import WEIGHTS

_FEW = 1000  # examples, below which a tagger has too little to learn from
_SURPRISE = 0.03  # an answer that was given less chance than this may be a slip
_TAGGER = "tagger_"
_COMPOUNDS = 150_000  # made-up ones, to bound the time
_COMMON_PARTS = 100  # the commonest words, which are drawn about equally often
_MADE_UP_WORDS = 12_000  # for scripts that are no alphabet, where two characters decide a break


class Auto(Learner):
    MANY_EXAMPLES = 10_000  # from which the tagger takes over without a trial
    LEARNS_FROM_EXAMPLES = REPEATS_EXAMPLES = True
    OPTIONS: ClassVar = {
        "min_confidence": Option(
            "0 to 1 (0.5); higher gives fewer wrong breaks and more missed ones",
            "P",
            kind=float,
            lowest=0,
            highest=1,
        ),
        "for_print": Option("fewer wrong hyphens, for a few more loose lines", default=False),
    }
    UNREAD_HINTS = ()

    def __init__(self, cuts: CutModel, tagger: SvmHmm | None, settings: Mapping[str, Any]) -> None:
        self.cuts, self.tagger = cuts, tagger
        # A tagger is not second-guessed unless the user asks for caution.
        self._usual_confidence = 0 if tagger else EVEN_ODDS
        self._min_confidence: float = settings.get("min_confidence", self._usual_confidence)
        self.is_for_print = bool(settings.get("for_print"))

    @classmethod
    def learn(cls, data: TrainingData) -> Self:
        return cls.from_evidence(study(data), data)

    @classmethod
    def untaught(cls, data: TrainingData) -> Self:
        return cls(CutModel(study(data), WEIGHTS), None, {})

    def with_examples(self, data: TrainingData) -> Self:
        return self.from_evidence(self.cuts.evidence, data)

    @classmethod
    def from_evidence(cls, evidence: Evidence, data: TrainingData) -> Self:
        """Between few examples and many, a trial decides on the tagger."""
        use_tagger = len(data.examples) >= cls.MANY_EXAMPLES
        if _FEW <= len(data.examples) < cls.MANY_EXAMPLES:
            use_tagger = cls._tagger_wins(Trial.of(evidence, data))
        return cls._taught(evidence, data, use_tagger)

    @classmethod
    @lru_cache(1)
    def _tagger_wins(cls, trial: Trial) -> bool:
        evidence, data = trial.evidence, trial.data
        with_cuts = cls._taught(evidence, data, False)
        if (right := trial.words_right(with_cuts)) == len(trial.held_out):
            return False
        if data.options.get("min_confidence"):
            with_tagger = cls._taught(evidence, data, True)
        else:  # the tagger alone decides, so any cut model will do
            with_tagger = cls(with_cuts.cuts, _tagger(evidence, data), data.options)
        return trial.words_right(with_tagger) > right

    @classmethod
    def _taught(cls, evidence: Evidence, data: TrainingData, use_tagger: bool) -> Self:
        examples = data.examples
        # Beside a tagger, the cut model only supplies confidences, which a sample can teach.
        step = len(examples) // _FEW + 1 if use_tagger else 1
        cuts = taught(evidence, data, dict(list(examples.items())[::step]))
        return cls(cuts, _tagger(evidence, data) if use_tagger else None, data.options)

    def in_haste(self, data: TrainingData, latest: Collection[str], earlier: Self | None) -> Self:
        sample = {*list(data.examples)[:: len(data.examples) // _FEW + 1], *latest}
        kept = {word: breaks for word, breaks in data.examples.items() if word in sample}
        cuts = taught(self.cuts.evidence, data, kept)
        return type(self)(cuts, earlier.tagger if earlier else None, data.options)

    @classmethod
    def restore(cls, state: State) -> Self:
        own = {
            key.removeprefix(_TAGGER): value
            for key, value in state.items()
            if key.startswith(_TAGGER)
        }
        cuts = CutModel(
            Evidence.restore(state),
            state["weights"],
            Experience(**state.get("experience", {})),
            UsualCuts.restore(state.get("custom", {})),
        )
        return cls(cuts, SvmHmm.restore(own) if own else None, state)

    def state(self) -> State:
        return {
            **self.cuts.evidence.state(),
            "weights": dict(self.cuts.weights),
            "experience": vars(self.cuts.experience),
            "custom": asdict(self.cuts.usual),  # the stored name of the usual cuts
            "min_confidence": self._min_confidence,
            **({"for_print": True} if self.is_for_print else {}),
            **{
                _TAGGER + key: value
                for key, value in (self.tagger.state() if self.tagger else {}).items()
            },
        }

    def shape(self) -> SyllableShape | None:
        evidence = self.cuts.evidence
        return None if self.tagger else shape_of(evidence.alphabet, evidence.syllabic)

    def scorer(self) -> Scorer | None:
        return self.tagger.scorer() if self.tagger and not self._min_confidence else None

    def page_scorer(self, minimums: Minimums) -> Scorer | None:
        if self.tagger and not self.is_for_print:
            return self.scorer()

        def of_some(words: Sequence[str]) -> Array:
            if self.is_for_print:
                return scores_for_page(self._weighed(words, minimums), words)
            return np.where(self.cuts.mask(words, self._min_confidence), 1, -1).astype(np.float32)

        def scorer(batch: Array) -> Array:
            words = words_of(batch)
            parts = (words[n : n + WORDS_AT_ONCE] for n in range(0, len(words), WORDS_AT_ONCE))
            return np.concatenate([np.full(1, -1, np.float32), *(of_some(s)[1:] for s in parts)])

        return scorer

    def made_up(self, words: int) -> int | None:
        return None if self.tagger or self.cuts.evidence.script == ALPHABET else _MADE_UP_WORDS

    def describe(self) -> State:
        evidence = self.cuts.evidence
        return {
            "learner": "svm-hmm" if self.tagger else "corpus model",
            "script": evidence.script,
            **evidence.alphabet.describe(),
            "syllabic_consonants": list(evidence.syllabic),
            "onsets": stored_counts(evidence.onsets),
            "codas": stored_counts(evidence.codas),
        }

    def syllabify(self, words: Sequence[str]) -> list[Breaks]:
        if not self.tagger:
            return self.cuts.breaks(words, self._min_confidence)
        answers = self.tagger.syllabify(words)
        if not self._min_confidence:
            return answers
        sure = self.cuts.breaks(words, self._min_confidence)
        return [
            tuple(gap for gap in answer if gap in kept)
            for answer, kept in zip(answers, sure, strict=True)
        ]

    def syllables(self, words: Sequence[str]) -> list[Breaks]:
        evidence, found = self.cuts.evidence, self.syllabify(words)
        if not (nasals := nasals_among(evidence.syllabic)):
            return found
        return [
            with_nasals_apart(word, breaks, evidence.alphabet, nasals)
            for word, breaks in zip(words, found, strict=True)
        ]

    @property
    def parts_compounds(self) -> bool:
        return LONG_COMPOUND in self.cuts.weights

    def likely_words(self) -> list[str]:
        """Where compounds are to be divided at their joint: common words, joined at random."""
        if not self.parts_compounds:
            return []
        parts = [word for word in self.cuts.evidence.lexicon.words if len(word) >= SHORTEST_PART]
        if not parts:
            return []
        chances = 1 / np.sqrt(np.arange(len(parts)) + _COMMON_PARTS)
        count = min(_COMPOUNDS, len(parts) ** 2)
        pairs = np.random.RandomState(0).choice(len(parts), (count, 2), p=chances / chances.sum())
        return [parts[head] + parts[tail] for head, tail in pairs.tolist()]

    @property
    def is_careful(self) -> bool:
        return self.is_for_print or self._min_confidence > self._usual_confidence

    def best_guesses(self, words: Sequence[str]) -> list[Breaks]:
        if self.tagger:
            return self.tagger.syllabify(words)
        return self.cuts.breaks(words, min(self._min_confidence, EVEN_ODDS))

    def for_page(self, words: Sequence[str], minimums: Minimums) -> list[Breaks]:
        if not self.is_for_print:
            return self.syllabify(words)
        return for_page(self._weighed(words, minimums), words)

    def _weighed(self, words: Sequence[str], minimums: Minimums) -> Candidates:
        return stricter(self.candidates(words, minimums), self.cuts.experience.sites)

    def candidates(self, words: Sequence[str], minimums: Minimums) -> Candidates:
        if self.tagger:
            doubts = self.doubts(words)
            is_guess = (
                doubts < EVEN_ODDS if self.scorer() else mask_of(pack(words), self.syllabify(words))
            )
            return Candidates.at(words, np.flatnonzero(is_guess), doubts[is_guess], minimums)
        verdicts = self.cuts.judge(words)
        rows = verdicts.winners(self._min_confidence)
        return Candidates.at(
            words, verdicts.sites.gap[rows], 1 - verdicts.confidences[rows], minimums
        )

    @property
    def has_confidence(self) -> bool:
        evidence = self.cuts.evidence
        if self.tagger:
            return self.tagger.scorer() is not None
        return evidence.script == ALPHABET and not evidence.is_format_1

    def doubts(self, words: Sequence[str]) -> Array:
        scorer = self.tagger and self.tagger.scorer()
        return doubt_at(scorer(pack(words))) if scorer else self.cuts.doubts(words)

    def without(self, data: TrainingData, words: Collection[str]) -> Self:
        examples = {word: breaks for word, breaks in data.examples.items() if word not in words}
        use_tagger = self.tagger is not None and bool(examples)
        return self._taught(self.cuts.evidence, replace(data, examples=examples), use_tagger)

    @property
    def orthography(self) -> Orthography:
        return self.cuts.evidence

    @property
    def weights(self) -> Mapping[str, float]:
        return self.cuts.weights

    @property
    def heeds_each_answer(self) -> bool:
        return not self.tagger

    def share_wrong(self, words: Sequence[str], patterns: PatternSet) -> float | None:
        if self.tagger or self.cuts.evidence.is_format_1 or not self.cuts.evidence.medial:
            return None
        verdicts = self.cuts.judge(words)
        printed = verdicts.confidences[patterns.mask(verdicts.sites.batch)[verdicts.sites.gap]]
        return 1 - float(printed.mean()) if len(printed) else None

    def is_surprised(self, word: str, breaks: Breaks, minimums: Minimums) -> bool:
        design = DesignMatrix(self.cuts.evidence, [word])
        # A break where there can be none, or a second one between two vowels.
        is_odd = len(breaks) > (design.by_site(design.marked({word: breaks})) > 0).sum()
        return bool(is_odd or self.cuts.unlikely({word: breaks}, minimums, _SURPRISE))

    def chooser(self, pool: Pool) -> Chooser:
        return GaussianChooser(self.cuts.evidence, pool)

    def draft_rules(self, words: Sequence[str]) -> str:
        from .drafting import draft_rules  # its templates are slow to import

        return draft_rules(self.cuts, words)

    def explain(self, word: str) -> list[str]:
        if self.tagger:
            return self.tagger.explain(word)
        return explain_cuts(self.cuts, word, self._min_confidence)


def _tagger(evidence: Evidence, data: TrainingData) -> SvmHmm:
    is_alphabet = evidence.script == ALPHABET
    vowels = evidence.alphabet.vowel_set if is_alphabet else set("".join(data.examples))
    examples = whole_examples(data, vowels, "auto")
    return SvmHmm.trained(examples, evidence.alphabet, bool(data.symbols))
