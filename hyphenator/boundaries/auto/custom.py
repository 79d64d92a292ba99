"""The usual cut of each cluster, which stands unless a word's own evidence is clearly against it.

Otherwise a near tie goes one way in one word and the other way in the next. That is no more often
right, it looks careless on the page, and no pattern can follow it.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from math import exp
from typing import Self

import numpy as np

from ...alphabet.letters import Letters
from ...text.words import Array
from ..protocol import State
from ..sites import Context, Sites

NO_BREAK = -1
_FIRMNESS, _NEGLIGIBLE = 1.3, 0.05  # in log odds
_SMALL_CORPUS, _LARGE_CORPUS = 12_000, 30_000  # distinct words
_HALF_WAY = 5  # examples


def firmness_for(words: int, examples: int) -> float:
    """A word's own evidence is worth more in a large corpus, and once examples have tested it."""
    by_words = np.interp(words, (_SMALL_CORPUS, _LARGE_CORPUS), (1, 0))
    firmness = round(float(_FIRMNESS * by_words * _HALF_WAY / (_HALF_WAY + examples)), 3)
    return firmness if firmness >= _NEGLIGIBLE else 0


def _key(context: Context) -> str:
    return " ".join(context.cluster) or f"{context.before}-{context.after}"


@dataclass(frozen=True)
class Custom:
    cuts: Mapping[str, int] = field(default_factory=dict)  # by `_key`
    firmness: float = 0

    @classmethod
    def of(cls, sites: Sites, rows: Array, firmness: float) -> Self:
        """`rows` has each site's likeliest cut."""
        keys, kinds = np.unique(list(map(_key, sites.contexts)), return_inverse=True)
        cuts = np.where(rows == NO_BREAK, NO_BREAK, rows - sites.first_cut)
        votes = np.zeros((len(keys), cuts.max(initial=0) + 2), int)
        np.add.at(votes, (kinds[sites.context], cuts - NO_BREAK), 1)
        usual = votes.argmax(1) + NO_BREAK
        return cls(dict(zip(keys.tolist(), usual.tolist(), strict=True)), firmness)

    @classmethod
    def restore(cls, state: State) -> Self:
        cuts = {key: int(cut) for key, cut in state.get("cuts", {}).items()}
        for key, cut in cuts.items():
            if not NO_BREAK <= cut <= (0 if "-" in key else len(key.split())):
                raise ValueError(f"{key} has no cut {cut}")
        return cls(cuts, float(state.get("firmness", 0)))

    @cached_property
    def _parts(self) -> tuple[set[Letters], set[Letters]]:
        """The usual codas and onsets."""
        cuts = [(tuple(key.split()), cut) for key, cut in self.cuts.items() if cut != NO_BREAK]
        return {each[:cut] for each, cut in cuts}, {each[cut:] for each, cut in cuts}

    def _usual(self, context: Context, scores: Sequence[float]) -> int:
        """A new cluster is cut into usual parts, if it can be."""
        if (cut := self.cuts.get(_key(context))) is not None:
            return cut
        cluster, (codas, onsets) = context.cluster, self._parts
        odds = [exp(min(each, 50)) for each in scores]
        best = odds.index(max(odds))
        is_usual = cluster[:best] in codas and cluster[best:] in onsets
        return best if is_usual and 2 * odds[best] >= 1 + sum(odds) else NO_BREAK

    def upheld(
        self, sites: Sites, chances: Array, rows: Array, scores: Sequence[Sequence[float]]
    ) -> Array:
        """`rows`, with the usual cut wherever it is nearly as likely.

        `scores` are those of each context's cuts in no word, which decide for a new cluster.
        """
        if not (self.firmness and len(rows)):
            return rows
        cuts = np.array(list(map(self._usual, sites.contexts, scores)))[sites.context]
        usual = np.where(cuts == NO_BREAK, NO_BREAK, sites.first_cut + np.maximum(cuts, 0))
        own, other = (np.where(each == NO_BREAK, np.nan, chances[each]) for each in (usual, rows))
        # To leave a cut out is right whenever that cut is wrong.
        own, other = (
            np.where(np.isnan(own), 1 - other, own),
            np.where(np.isnan(other), 1 - own, other),
        )
        return np.where(own * np.exp(self.firmness) > other, usual, rows)
