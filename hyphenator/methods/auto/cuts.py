"""The chance of each cut, from the corpus's evidence and from what examples have taught."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from math import exp

from ...text.spelling import Breaks
from .clusters import Features
from .evidence import Context, Evidence, Site
from .fitting import Observation, fit

PREFIX = "follows a prefix"
_REACH = 4
# How far examples may move a weight: general evidence, a kind of cut, the letters around it.
_VARIANCE = {"evidence": 0.05, "cut": 1.0, "letters": 0.5}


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


def _surroundings(word: str, offset: int) -> list[str]:
    head, tail = "." + word[:offset], word[offset:] + "."
    return [
        *(f"letters {head[-n:]}-" for n in range(1, min(len(head), _REACH + 1) + 1)),
        *(f"letters -{tail[:n]}" for n in range(2, min(len(tail), _REACH + 1) + 1)),
        f"letters {head[-2:]}-{tail[:1]}",
        f"letters {head[-1:]}-{tail[:2]}",
    ]


def _variance(name: str) -> float:
    return _VARIANCE.get(name.partition(" ")[0], _VARIANCE["evidence"])


class CutModel:
    def __init__(self, evidence: Evidence, weights: Mapping[str, float]) -> None:
        self.evidence, self.weights = evidence, weights
        self._is_corrected = any(name.startswith("letters ") for name in weights)
        self._general = cache(evidence.features)
        self._context_scores = cache(self._score_context)

    def score(self, features: Features) -> float:
        return sum(self.weights.get(name, 0) * value for name, value in features.items())

    def _context_features(self, context: Context) -> list[Features]:
        return [
            features | dict.fromkeys(_kinds(context, cut), 1)
            for cut, features in enumerate(self._general(context))
        ]

    def _score_context(self, context: Context) -> list[float]:
        return list(
            map(
                self.score,
                self._context_features(context) if self._is_corrected else self._general(context),
            )
        )

    def features(self, word: str, site: Site) -> list[Features]:
        return [
            {
                **features,
                PREFIX: self.evidence.prefixes.get(word[:offset], 0),
                **dict.fromkeys(_surroundings(word, offset), 1),
            }
            for features, offset in zip(
                self._context_features(site.context), site.offsets, strict=True
            )
        ]

    def chances(self, word: str, site: Site) -> list[float]:
        """Of each cut; what is left of 1 is the chance of no break. Equals scoring `features`."""
        prefixes, weight = self.evidence.prefixes, self.weights.get
        odds = []
        for score, offset in zip(self._context_scores(site.context), site.offsets, strict=True):
            score += weight(PREFIX, 0) * prefixes.get(word[:offset], 0)
            if self._is_corrected:
                score += sum([weight(name, 0) for name in _surroundings(word, offset)])
            odds.append(exp(min(score, 50)))
        total = 1 + sum(odds)
        return [each / total for each in odds]

    def breaks(self, word: str, min_confidence: float) -> Breaks:
        found = []
        for site in self.evidence.sites(word):
            chances = self.chances(word, site)
            if (best := max(chances)) >= min_confidence:
                found.append(site.offsets[chances.index(best)])
        return tuple(found)

    def observations(
        self, examples: Mapping[str, Breaks], margins: Sequence[int]
    ) -> Iterator[Observation]:
        """A cut nearer the word's edges than `margins` would not have been marked."""
        left, right = margins
        for word, breaks in examples.items():
            for site in self.evidence.sites(word):
                hidden = [not left <= offset <= len(word) - right for offset in site.offsets]
                marked = [offset in breaks for offset in site.offsets]
                if not all(hidden):
                    acceptable = [*marked, False] if any(marked) else [*hidden, True]
                    yield Observation([*self.features(word, site), {}], acceptable)

    def corrected(self, examples: Mapping[str, Breaks], margins: Sequence[int]) -> "CutModel":
        return CutModel(
            self.evidence, fit(self.observations(examples, margins), self.weights, _variance)
        )
