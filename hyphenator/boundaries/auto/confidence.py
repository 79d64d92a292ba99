"""How often a break like this one is right, in a language that the weights never saw.

The cut model is too sure of itself, most of all where no example has spoken. So a second, small
logistic model turns its chance into a confidence. Its features say how large the cluster is, how
many examples had it, and how well the examples fitted. Its weights are in weights.json.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from math import log
from typing import NamedTuple

import numpy as np

from ...text.words import Array
from ..sites import Context, Sites
from .evidence import Evidence

# In log odds, as taggers of 2,000 and 20,000 words bear out in English, Czech, German and Latin.
_ODDS_A_SCORE = 1.1  # for each point of a tagger's score
_SUREST_TAGGER = 6  # even its surest breaks are wrong once in 400


@dataclass(frozen=True)
class Experience:
    """What the examples covered, and how well one set of weights could fit them."""

    support: Mapping[str, int] = field(default_factory=dict)  # sites, by `context_key`
    sites: int = 0
    misfit: float = 0  # nats
    lone_sites: int = 0  # of one consonant between two vowels
    lone_misses: int = (
        0  # of those, where the untaught weights gave the example under half a chance
    )


def doubt_at(scores: Array) -> Array:
    """From a tagger's score for a break to the chance that the break is wrong."""
    doubts: Array = 1 / (1 + np.exp(np.clip(_ODDS_A_SCORE * scores, -4, _SUREST_TAGGER)))
    return doubts


def context_key(context: Context) -> str:
    return "".join(context.cluster) or f"{context.before}-{context.after}"


class ConfidenceFeatures(NamedTuple):
    """Most features are the same for a cluster in any word, so they are worked out only once."""

    sites: Sites
    of_contexts: Mapping[str, Array]
    of_cuts: Mapping[str, Array]

    def spread(self, by_context: Array) -> Array:
        return np.repeat(by_context[self.sites.context], self.sites.sizes)

    def confidences(self, weights: Mapping[str, float]) -> Array:
        shared, own = (
            np.asarray(sum(weights.get(name, 0) * values for name, values in features.items()))
            for features in (self.of_contexts, self.of_cuts)
        )
        confidences: Array = 1 / (1 + np.exp(-self.spread(shared) - own))
        return confidences


def confidence_features(
    evidence: Evidence,
    experience: Experience,
    sites: Sites,
    chances: Array,
    places: Mapping[str, Array],
) -> ConfidenceFeatures:
    odds = np.clip(np.log(chances + 1e-9) - np.log(1 - chances + 1e-9), -3, 9)
    support = np.array([experience.support.get(context_key(each), 0) for each in sites.contexts])
    counts = np.array([evidence.medial[each.cluster] for each in sites.contexts])
    sizes = np.array([len(each.cluster) + 1 for each in sites.contexts])
    shapes = {"pair": sizes == 1, "lone": sizes == 2, "two": sizes == 3, "more": sizes > 3}
    ignorance = 1 / (1 + experience.sites / 40)
    misfit = log((experience.misfit + 3) / (experience.sites + 10))
    lone_misses = log((experience.lone_misses + 0.3) / (experience.lone_sites + 10))
    closed = 1 - evidence.codas[()] / max(evidence.codas.total(), 1)
    # A rival cut at the joint of two words is a common reason for a wrong break.
    joints = places["a word follows"] + places["follows a word"] + places["follows a likely prefix"]
    rival = np.repeat(np.maximum.reduceat(joints, sites.first_cut), sites.sizes) - joints
    of_cuts = {
        "odds": odds,
        "odds × ignorance": odds * ignorance,
        "odds × misfit": odds * misfit,
        "rival joint": rival,
        "rival joint × closed words": rival * closed,
        "two letters follow": places["place: two letters follow"],
        "after two letters": places["place: after two letters"],
        "after a vowel pair": places["after vowels: any cut"],
    }
    factors = {
        "": 1,
        " × unasked": 1 / (1 + support),
        " × ignorance": ignorance,
        " × misfit": misfit,
        " × closed words": closed,
    }
    of_contexts = {
        shape + name: has_shape * factor
        for shape, has_shape in shapes.items()
        for name, factor in factors.items()
    }
    of_contexts["rare cluster"] = 1 / (1 + counts / 20)
    of_contexts["lone × misses"] = shapes["lone"] * lone_misses
    return ConfidenceFeatures(sites, of_contexts, of_cuts)
