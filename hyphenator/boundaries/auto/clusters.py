"""What a corpus says for and against each cut of a consonant cluster.

The edges of words show what a syllable may begin and end with. If many words begin with `br` and
none ends in `b`, that speaks for `a-bra` and against `ab-ra`. Each such fact is a feature, whose
weight was fitted with it as it stands here: run benchmarks/fit_weights.py after any change.
"""

from collections import Counter, defaultdict
from functools import cached_property
from itertools import pairwise
from math import log, prod

from ...alphabet.letters import Letters
from ...alphabet.sonority import induce_sonority

Features = dict[str, float]

_EM_ROUNDS = 6  # a fixed number, so that the same corpus gives the same counts
_FINAL_CODA_WEIGHT = 0.1  # words end in suffixes, so their ends say little about inner codas
_LONGEST_CLUSTER = 8  # past this, the chance of a cluster would round to nothing
_USUAL_SHARE = 0.78  # of words that begin with a consonant, in the languages that were fitted
# Where a language starts to count as one of open syllables, and where it fully does.
# benchmarks/ramps.py moves these two, and halves and doubles the five after them.
OPEN_ENDS = (0.8, 0.92)  # the share of words that end in a vowel
INNER_CLUSTERS = (0.8, 0.58)  # the share of inner clusters that begin no word
EXPLAINED_BY_A_BEGINNING = 30  # words with a cluster inside, for each word that begins with it
UNEXPLAINED_AT_FIRST = 5  # words, so that a few clusters prove nothing
SUPPORT_OF_A_BEGINNING = 10  # for a cluster as a whole onset; a word with it inside gives 1
VOTES_FOR_AN_ONSET = 3  # what a cluster has before any support
VOTES_FOR_A_CODA = 5  # more, since a rare cluster is likely to be a loan's


def clipped(value: float, lowest: float, highest: float) -> float:
    return max(lowest, min(highest, value))


def _ramp(value: float, none: float, full: float) -> float:
    """From 0 to 1 by degrees, so that a small change of corpus has a small effect."""
    return clipped((value - none) / (full - none), 0, 1)


class ClusterEvidence:
    """Counts are of distinct words: clusters that begin them, end them and lie between vowels."""

    def __init__(
        self,
        onsets: Counter[Letters],
        codas: Counter[Letters],
        medial: Counter[Letters],
        is_format_1: bool = False,
    ) -> None:
        self.onsets, self.codas, self.medial = onsets, codas, medial
        self._words, self._medials = max(onsets.total(), 1), max(medial.total(), 1)
        # Onsets are weighed against each other, however many words begin with a vowel.
        self._begun = max((self._words - onsets[()]) / _USUAL_SHARE, 1)
        self._is_format_1 = is_format_1  # whose weights were fitted to the plain counts
        if is_format_1:
            self._begun = self._words
        self._sonority = induce_sonority(onsets, codas)
        self._complex_onsets = sum(n for onset, n in onsets.items() if len(onset) > 1) / self._begun
        self._heads: Counter[Letters] = Counter()
        self._tails: Counter[Letters] = Counter()
        self._pairs: Counter[Letters] = Counter()
        self._letters: Counter[str] = Counter()
        self._firsts: Counter[str] = Counter()
        self._seconds: Counter[str] = Counter()
        for cluster, count in medial.items():
            for cut in range(len(cluster) + 1):
                self._heads[cluster[:cut]] += count
                self._tails[cluster[cut:]] += count
            for letter in cluster:
                self._letters[letter] += count
            for first, second in pairwise(cluster):
                self._pairs[first, second] += count
                self._firsts[first] += count
                self._seconds[second] += count
        self._letter_total, self._pair_total = self._letters.total() + 1, self._pairs.total() + 1

    @cached_property
    def _openness(self) -> float:
        """Near 1 if words end in vowels, and the clusters inside them begin words too."""
        clusters = {cluster: n for cluster, n in self.medial.items() if len(cluster) > 1}
        unexplained = UNEXPLAINED_AT_FIRST + sum(
            n * n / (n + EXPLAINED_BY_A_BEGINNING * self.onsets[each])
            for each, n in clusters.items()
        )
        share = unexplained / (sum(clusters.values()) + UNEXPLAINED_AT_FIRST)
        return _ramp(self.codas[()] / self._words, *OPEN_ENDS) * _ramp(share, *INNER_CLUSTERS)

    def _lacks_onsets(self, last: Letters) -> float:
        """Near 1 if words begin with vowels and end in consonants, such as `last`."""
        if self._is_format_1:
            return self.onsets[()] > 0.85 * self._words
        ending = (self.codas[last] + 1) / (self.codas[last] + 20 * self.onsets[last] + 1)
        closed = 1 - self.codas[()] / self._words
        return ending * _ramp(min(self.onsets[()] / self._words, closed), 0.8, 1)

    def _by_chance(self, cluster: Letters) -> float:
        return prod(
            0.2 * (self._letters[each] + 1) / self._letter_total
            for each in cluster[:_LONGEST_CLUSTER]
        )

    def _shares(self, cluster: Letters, inner_codas: dict[Letters, float]) -> list[float]:
        """The chance of each cut that leaves an onset, if coda and onset are drawn apart."""
        weights = []
        for cut in range(len(cluster)):
            coda, onset = cluster[:cut], cluster[cut:]
            as_coda = inner_codas.get(coda, 0) + _FINAL_CODA_WEIGHT * self.codas[coda]
            weights.append(
                (as_coda + 20 * self._by_chance(coda))
                * (self.onsets[onset] + 5 * self._by_chance(onset))
            )
        total = sum(weights)
        return [weight / total for weight in weights]

    @cached_property
    def _inner_codas(self) -> dict[Letters, float]:
        """Expectation maximisation. Onsets stay tied to word beginnings, or it would drift."""
        counts: dict[Letters, float] = {}
        for _ in range(_EM_ROUNDS):
            earlier, counts = counts, defaultdict(float)
            for cluster, count in self.medial.items():
                for cut, share in enumerate(self._shares(cluster, earlier)):
                    counts[cluster[:cut]] += count * share
        return counts

    def _edge_ratio(self, at_edge: float, inside: int) -> float:
        return log((at_edge + 0.3) / self._words * self._medials / (inside + 1))

    def _attraction(self, first: str, second: str) -> float:
        expected = self._firsts[first] * self._seconds[second] / self._pair_total
        return log((self._pairs[first, second] + 1) / (expected + 1))

    def features(self, cluster: Letters) -> list[Features]:
        """For each cut, from before the first consonant to after the last."""
        shares = self._shares(cluster, self._inner_codas)
        result = []
        for cut in range(len(cluster) + 1):
            coda, onset = cluster[:cut], cluster[cut:]
            features = self._onset_features(onset, is_whole=not coda)
            if onset:
                features["coda and onset model"] = max(log(shares[cut] + 1e-9), -6)
            if coda:
                ends_words = clipped(self._edge_ratio(self.codas[coda], self._heads[coda]), -4, 1)
                features["coda ends words"] = ends_words
                if len(coda) > 1:
                    features |= {"complex coda": 1, "complex coda ends words": ends_words}
            if not coda and len(onset) > 1:
                # A rare cluster that begins no word is a loan's, and keeps its coda.
                support = self.medial[cluster] + SUPPORT_OF_A_BEGINNING * self.onsets[cluster]
                votes = support + VOTES_FOR_AN_ONSET
                features["syllables are open"] = self._openness * votes / (votes + VOTES_FOR_A_CODA)
            if not onset:
                features["words begin with vowels"] = self._lacks_onsets(cluster[-1:])
            if coda and onset:
                features["parts a double letter"] = coda[-1] == onset[0]
                features["parts a close pair"] = self._attraction(coda[-1], onset[0])
            result.append(features)
        return result

    def _onset_features(self, onset: Letters, is_whole: bool) -> Features:
        if not onset:
            return {"no onset": 1}
        if len(onset) == 1:
            return {"simple onset": 1, "lone consonant": is_whole}
        return {
            "complex onset": 1,
            "onset of three": len(onset) > 2,
            "onset takes all": is_whole,
            "onset begins words": log(self.onsets[onset] / self._begun + 1e-4) + 6,
            "onset prefers beginnings": clipped(
                self._edge_ratio(
                    self.onsets[onset] * self._words / self._begun, self._tails[onset]
                ),
                -4,
                1.5,
            ),
            "onset is a close pair": self._attraction(onset[0], onset[1]),
            "onset ends sonorous": self._sonority[onset[-1]],
            "language has complex onsets": log(self._complex_onsets + 0.01),
            "language has closed words": 1 - self.codas[()] / self._words,
        }
