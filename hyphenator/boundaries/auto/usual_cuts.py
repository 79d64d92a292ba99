"""The usual cut of each cluster, which stands unless a word's own evidence is clearly against it.

Otherwise a near tie goes one way in one word and the other way in the next. That is no more often
right, it looks careless on the page, and no pattern can follow it.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from math import exp
from typing import Self

import numpy as np

from ...alphabet.letters import Letters
from ...patterns.census import NO_CUT, usual_cut
from ...text.words import Array
from ..protocol import State
from ..sites import Context, Sites

_FIRMNESS = 1.3  # in log odds: another cut must be nearly four times as likely
_NEGLIGIBLE = 0.05  # a firmness that is not worth the time of a vote
_SMALL_CORPUS = 12_000  # distinct words, up to which few of a word's parts are words themselves
_LARGE_CORPUS = 30_000  # from which enough of them are, and a word's own evidence is trusted
_HALF_WAY = 5  # examples that halve the firmness


def firmness_for(words: int, examples: int) -> float:
    """A word's own evidence is worth more in a large corpus, and once examples have tested it."""
    by_words = np.interp(words, (_SMALL_CORPUS, _LARGE_CORPUS), (1, 0))
    firmness = round(float(_FIRMNESS * by_words * _HALF_WAY / (_HALF_WAY + examples)), 3)
    return firmness if firmness >= _NEGLIGIBLE else 0


def _key(context: Context) -> str:
    return " ".join(context.cluster) or f"{context.before}-{context.after}"


@dataclass(frozen=True)
class UsualCuts:
    cuts: Mapping[str, int] = field(default_factory=dict)  # by `_key`
    firmness: float = 0

    @classmethod
    def of(cls, sites: Sites, rows: Array, firmness: float) -> Self:
        """`rows` has each site's likeliest cut."""
        keys = list(map(_key, sites.contexts))
        cuts = np.where(rows == NO_CUT, NO_CUT, rows - sites.first_cut)
        votes: dict[str, Counter[int]] = {key: Counter() for key in sorted(keys)}
        for context, cut in zip(sites.context.tolist(), cuts.tolist(), strict=True):
            votes[keys[context]][cut] += 1
        return cls({key: usual_cut(tally) for key, tally in votes.items()}, firmness)

    @classmethod
    def restore(cls, state: State) -> Self:
        cuts = {key: int(cut) for key, cut in state.get("cuts", {}).items()}
        for key, cut in cuts.items():
            if not NO_CUT <= cut <= (0 if "-" in key else len(key.split())):
                raise ValueError(f"{key} has no cut {cut}")
        return cls(cuts, float(state.get("firmness", 0)))

    @cached_property
    def _parts(self) -> tuple[set[Letters], set[Letters]]:
        """The usual codas and onsets."""
        cuts = [(tuple(key.split()), cut) for key, cut in self.cuts.items() if cut != NO_CUT]
        return {each[:cut] for each, cut in cuts}, {each[cut:] for each, cut in cuts}

    def _usual(self, context: Context, scores: Sequence[float]) -> int:
        """A cluster that the corpus lacks keeps its likeliest cut only if both sides are known.

        So `n-str` needs n to be a usual coda, and str a usual onset. Otherwise it is left whole.
        """
        if (cut := self.cuts.get(_key(context))) is not None:
            return cut
        cluster, (codas, onsets) = context.cluster, self._parts
        odds = [exp(min(each, 50)) for each in scores]
        best = odds.index(max(odds))
        is_usual = cluster[:best] in codas and cluster[best:] in onsets
        return best if is_usual and 2 * odds[best] >= 1 + sum(odds) else NO_CUT

    def upheld(
        self, sites: Sites, chances: Array, rows: Array, scores: Sequence[Sequence[float]]
    ) -> Array:
        """`rows`, with the usual cut wherever it is nearly as likely.

        `scores` are those of each cut from its cluster alone, which decide for a new cluster.
        """
        if not (self.firmness and len(rows)):
            return rows
        cuts = np.array(list(map(self._usual, sites.contexts, scores)))[sites.context]
        usual = np.where(cuts == NO_CUT, NO_CUT, sites.first_cut + np.maximum(cuts, 0))
        of_usual, of_best = (np.where(n == NO_CUT, np.nan, chances[n]) for n in (usual, rows))
        # To leave a cut out is right whenever that cut is wrong.
        of_usual, of_best = (
            np.where(np.isnan(of_usual), 1 - of_best, of_usual),
            np.where(np.isnan(of_best), 1 - of_usual, of_best),
        )
        return np.where(of_usual * np.exp(self.firmness) > of_best, usual, rows)
