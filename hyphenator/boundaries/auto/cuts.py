"""The chance of each cut, from the corpus's evidence and from what examples have taught.

A *site* is the place between two neighbouring nuclei: `palabra` has a-l-a and a-br-a. The second
has four choices: `a-bra`, `ab-ra`, `abr-a` and no break. Each cut has features, and its score is
the sum of their values times their weights. No break scores 0, so a cut above 0 beats it, and a
softmax gives the chances.

A *chance* is what this model believes. A *confidence* is how often such a cut proves right
(`confidence.py`). A *doubt* is 1 less the confidence for a cut that wins, and 1 less the chance for
the others.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from copy import copy
from functools import cache, cached_property
from itertools import chain
from typing import NamedTuple

import numpy as np

from ...alphabet.scripts import ALPHABET
from ...patterns.batch import breaks_of, pack
from ...patterns.census import NO_CUT
from ...text.spelling import Breaks, Minimums
from ...text.words import Array
from ..candidates import MOST_DOUBT
from ..sites import Sites
from .clusters import Features
from .confidence import Experience, confidence_features, context_key
from .design import PREFIX, DesignMatrix
from .evidence import Evidence
from .fitting import Answers, fit
from .kinds import is_taught
from .places import LONG_COMPOUND, long_joints, place_features
from .surroundings import WINDOW, WindowWeights
from .usual_cuts import UsualCuts, firmness_for
from .weights import CONFIDENCE, variance_of

EVEN_ODDS = 0.5
SLIP = 0.015  # how often one site of an example is a slip of the hand, or an exception
WORDS_AT_ONCE = 10_000  # to bound the memory
_NO_EXPERIENCE, _NO_USUAL_CUTS = Experience(), UsualCuts()


class Verdicts(NamedTuple):
    """One value for each cut."""

    sites: Sites
    chances: Array  # what a site leaves of 1 is for no break
    confidences: Array  # how often such a cut is right, where it is its site's likeliest
    usual: UsualCuts
    scores: Sequence[Sequence[float]]  # by context, before the word has its say

    def likeliest(self, least_chance: float = EVEN_ODDS) -> Array:
        """The row of each site's cut, or NO_CUT."""
        sites, chances = self.sites, self.chances
        if not len(chances):
            return np.zeros(0, int)
        best = np.maximum.reduceat(chances, sites.first_cut)
        rows = np.where(
            chances == np.repeat(best, sites.sizes), np.arange(len(chances)), len(chances)
        )
        return np.where(best >= least_chance, np.minimum.reduceat(rows, sites.first_cut), NO_CUT)

    def winners(self, min_confidence: float = EVEN_ODDS) -> Array:
        """Above one half, cuts with less confidence go. Below it, cuts with more chance come."""
        rows = self.usual.upheld(self.sites, self.chances, self.likeliest(), self.scores)
        if min_confidence < EVEN_ODDS:
            rows = np.where(rows == NO_CUT, self.likeliest(min_confidence), rows)
        is_kept = rows != NO_CUT
        if min_confidence > EVEN_ODDS:
            is_kept &= self.confidences[rows] >= min_confidence
        winners: Array = rows[is_kept]
        return winners


class CutModel:
    def __init__(
        self,
        evidence: Evidence,
        weights: Mapping[str, float],
        experience: Experience = _NO_EXPERIENCE,
        usual: UsualCuts = _NO_USUAL_CUTS,
    ) -> None:
        self.evidence, self.weights, self.experience = evidence, weights, experience
        self.usual = usual
        features = evidence.features if any(map(is_taught, weights)) else evidence.general_features
        self._scores_of = cache(lambda context: list(map(self.score, features(context))))

    def score(self, features: Features) -> float:
        return sum([self.weights.get(name, 0) * value for name, value in features.items()])

    @cached_property
    def _window_weights(self) -> WindowWeights:
        weights = {
            name.rpartition(" ")[2]: each
            for name, each in self.weights.items()
            if name.startswith(WINDOW + " ") and each
        }
        for prefix, share in self.evidence.prefixes.items():
            weights[f".{prefix}-"] = (
                weights.get(f".{prefix}-", 0) + self.weights.get(PREFIX, 0) * share
            )
        return WindowWeights(weights)

    def judge(self, words: Sequence[str], with_confidence: bool = True) -> Verdicts:
        """As with a `DesignMatrix`, but quicker. Only here do the joints of long words count."""
        sites = self.evidence.sites(words)
        if not sites.contexts:
            return Verdicts(sites, np.zeros(0), np.zeros(0), self.usual, [])
        by_context = [self._scores_of(context.kind()) for context in sites.contexts]
        sizes = np.array([len(each) for each in by_context])
        rows = np.repeat((np.cumsum(sizes) - sizes)[sites.context], sites.sizes) + sites.cut
        scores = np.fromiter(chain.from_iterable(by_context), float)[rows]
        scores += self._window_weights.scores(sites)
        places = place_features(sites, self.evidence.lexicon)
        scores += sum(self.weights.get(name, 0) * values for name, values in places.items())
        if weight := self.weights.get(LONG_COMPOUND):
            scores += weight * long_joints(sites, self.evidence.lexicon)
        odds = np.exp(np.minimum(scores, 50))
        chances = odds / np.repeat(1 + np.add.reduceat(odds, sites.first_cut), sites.sizes)
        if not with_confidence or self.evidence.is_format_1 or self.evidence.script != ALPHABET:
            return Verdicts(sites, chances, chances, self.usual, by_context)
        features = confidence_features(self.evidence, self.experience, sites, chances, places)
        return Verdicts(sites, chances, features.confidences(CONFIDENCE), self.usual, by_context)

    def breaks(self, words: Sequence[str], min_confidence: float = EVEN_ODDS) -> list[Breaks]:
        answers = []
        for start in range(0, len(words), WORDS_AT_ONCE):
            some = words[start : start + WORDS_AT_ONCE]
            answers += breaks_of(pack(some), self.mask(some, min_confidence))
        return answers

    def mask(self, words: Sequence[str], min_confidence: float = EVEN_ODDS) -> Array:
        """The same breaks, as gaps of the words' batch."""
        verdicts = self.judge(words, min_confidence > EVEN_ODDS)
        mask = np.zeros(len(verdicts.sites.batch), bool)
        mask[verdicts.sites.gap[verdicts.winners(min_confidence)]] = True
        return mask

    def doubts(self, words: Sequence[str]) -> Array:
        """For each gap of the words' batch, the chance that a break there is wrong."""
        verdicts = self.judge(words)
        gaps, winners = verdicts.sites.gap, verdicts.winners()
        doubts = np.full(len(verdicts.sites.batch), MOST_DOUBT)
        doubts[gaps] = np.minimum(1 - verdicts.chances, MOST_DOUBT)
        doubts[gaps[winners]] = 1 - verdicts.confidences[winners]
        return doubts

    def with_usual_cuts(self, examples: int) -> "CutModel":
        firmness = firmness_for(len(self.evidence.lexicon.words), examples)
        if not (firmness and self.evidence.sample_words):
            return self
        verdicts = self.judge(self.evidence.sample_words, with_confidence=False)
        model = copy(self)
        model.usual = UsualCuts.of(verdicts.sites, verdicts.likeliest(), firmness)
        return model

    def unlikely(
        self, examples: Mapping[str, Breaks], minimums: Minimums, chance: float
    ) -> list[str]:
        """The examples with a site that it gives less than this chance."""
        design = DesignMatrix(self.evidence, list(examples))
        chances = Answers(design, examples, minimums).likelihoods(
            design.chances(design.vector(self.weights))
        )
        return [design.words[each] for each in dict.fromkeys(design.sites.word[chances < chance])]

    def corrected(self, examples: Mapping[str, Breaks], minimums: Minimums) -> "CutModel":
        """With the weights moved to fit the examples."""
        if not examples:
            return self
        design = DesignMatrix(self.evidence, list(examples))
        answers, prior = Answers(design, examples, minimums, SLIP), design.vector(self.weights)
        variances = np.array(list(map(variance_of, design.names)))
        weights = fit(answers, prior, variances)
        shows, sites = answers.shows, design.sites
        lone = shows & (sites.sizes == 2)
        misfit = answers.loss(weights)[0] + float(((weights - prior) ** 2 / variances).sum()) / 2
        experience = Experience(
            Counter(context_key(sites.contexts[each]) for each in sites.context[shows]),
            int(shows.sum()),
            round(max(misfit, 0), 2),
            int(lone.sum()),
            int((answers.likelihoods(design.chances(prior))[lone] < EVEN_ODDS).sum()),
        )
        moved = dict(zip(design.names, np.round(weights, 3).tolist(), strict=True))
        kept = {name: each for name, each in {**self.weights, **moved}.items() if each}
        return CutModel(self.evidence, kept, experience)
