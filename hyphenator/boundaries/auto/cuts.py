"""The chance of each cut, from the corpus's evidence and from what examples have taught."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache, cached_property
from itertools import chain

import numpy as np

from ...patterns.batch import breaks_by_word, word_starts
from ...text.spelling import Breaks, Minimums
from ...text.words import Array
from .clusters import Features
from .evidence import Evidence
from .fitting import Observation, fit
from .sites import Context, Site, Sites
from .surroundings import window_scores, windows_around

PREFIX = "follows a prefix"
_WINDOW = "letters "
_WORDS_AT_ONCE = 50_000
# How far examples may move a weight: general evidence, a kind of cut, the letters around it.
_VARIANCE = {"evidence": 0.05, "cut": 1.5, "letters": 1.0}


def _kinds(context: Context, cut: int) -> list[str]:
    """Ever wider classes of cuts, so that one example corrects the clusters like it."""
    before, cluster, after = context
    if not cluster:
        return ["cut V-V", f"cut {before}-V", f"cut V-{after}", f"cut {before}-{after}"]
    coda, onset = cluster[:cut], cluster[cut:]
    left, right = "C" * len(coda), "C" * len(onset)
    kinds = [
        f"cut {left}-{right}",
        f"cut {left}-{''.join(onset)}",
        f"cut {''.join(coda)}-{right}",
        f"cut {''.join(coda)}-{''.join(onset)}",
        f"cut …-{''.join(onset)}",
        f"cut …-{right}",
    ]
    if len(onset) > 1:
        kinds += [f"cut …-{onset[0]}C…", f"cut …-C{onset[1]}…"]
    if coda and onset:
        kinds.append(f"cut …{coda[-1]}-{onset[0]}…")
    return list(dict.fromkeys(kinds))


def _variance(name: str) -> float:
    return _VARIANCE.get(name.partition(" ")[0], _VARIANCE["evidence"])


class CutModel:
    def __init__(self, evidence: Evidence, weights: Mapping[str, float]) -> None:
        self.evidence, self.weights = evidence, weights
        self._features_of = cache(self._context_features)
        self._scores_of = cache(lambda context: list(map(self.score, self._features_of(context))))

    def score(self, features: Features) -> float:
        return sum([self.weights.get(name, 0) * value for name, value in features.items()])

    def _context_features(self, context: Context) -> list[Features]:
        return [
            features | dict.fromkeys(_kinds(context, cut), 1)
            for cut, features in enumerate(self.evidence.features(context))
        ]

    def features(self, site: Site) -> list[Features]:
        return [
            {
                **features,
                PREFIX: self.evidence.prefixes.get(site.word[:offset], 0),
                **{_WINDOW + window: 1 for window in windows_around(site.word, offset)},
            }
            for features, offset in zip(
                self._features_of(site.context.kind()), site.offsets, strict=True
            )
        ]

    @cached_property
    def _window_weights(self) -> dict[str, float]:
        weights = {
            name.removeprefix(_WINDOW): each
            for name, each in self.weights.items()
            if name.startswith(_WINDOW)
        }
        for prefix, share in self.evidence.prefixes.items():
            weights[f".{prefix}-"] = (
                weights.get(f".{prefix}-", 0) + self.weights.get(PREFIX, 0) * share
            )
        return weights

    def chances(self, sites: Sites) -> Array:
        """Of each cut, by the scores of its `features`. What a site leaves of 1 is for no break."""
        if not sites.contexts:
            return np.zeros(0)
        by_context = [self._scores_of(context.kind()) for context in sites.contexts]
        sizes = np.array([len(each) for each in by_context])
        rows = np.repeat((np.cumsum(sizes) - sizes)[sites.context], sites.sizes) + sites.cut
        scores = np.fromiter(chain.from_iterable(by_context), float)[rows]
        odds = np.exp(
            np.minimum(scores + window_scores(self._window_weights, sites.batch, sites.gap), 50)
        )
        chances: Array = odds / np.repeat(1 + np.add.reduceat(odds, sites.first_cut), sites.sizes)
        return chances

    def breaks(self, words: Sequence[str], min_confidence: float) -> list[Breaks]:
        answers = []
        for start in range(0, len(words), _WORDS_AT_ONCE):
            sites = self.evidence.sites(words[start : start + _WORDS_AT_ONCE])
            chances = self.chances(sites)
            best = np.repeat(np.maximum.reduceat(chances, sites.first_cut), sites.sizes)
            winners = np.flatnonzero((chances == best) & (chances >= min_confidence))
            _, first_winners = np.unique(winners - sites.cut[winners], return_index=True)
            answers += breaks_by_word(sites.gap[winners[first_winners]], word_starts(sites.batch))
        return answers

    def observations(
        self, examples: Mapping[str, Breaks], margins: Minimums
    ) -> Iterator[Observation]:
        """A cut nearer the word's edges than `margins` would not have been marked."""
        left, right = margins
        for site in self.evidence.sites(list(examples)):
            hidden = [not left <= offset <= len(site.word) - right for offset in site.offsets]
            marked = [offset in examples[site.word] for offset in site.offsets]
            if not all(hidden):
                acceptable = [*marked, False] if any(marked) else [*hidden, True]
                yield Observation([*self.features(site), {}], acceptable)

    def corrected(self, examples: Mapping[str, Breaks], margins: Minimums) -> "CutModel":
        return CutModel(
            self.evidence, fit(self.observations(examples, margins), self.weights, _variance)
        )


def is_taught(feature: str) -> bool:
    """Whether it names letters, so that only a language's own examples can give it weight."""
    return feature.startswith(("cut ", _WINDOW))
