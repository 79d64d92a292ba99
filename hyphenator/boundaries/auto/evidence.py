"""What a corpus says for and against each cut between two nuclei.

All counts are of distinct words. `clusters.py` judges consonants, and this module two vowels that
touch, tones, and scripts that are no alphabet.
"""

import json
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache
from math import log
from typing import Self

import numpy as np

from ...alphabet.diphthongs import expected_pairs
from ...alphabet.letters import Alphabet, Letters, restored_counts, stored_counts
from ...alphabet.nasals import nasals_among, stands_alone
from ...alphabet.scripts import ABUGIDA, ALPHABET, SYLLABARY, may_part
from ...alphabet.sonority import syllabic_consonants
from ...alphabet.spelled import Spelled
from ..lexicon import Lexicon
from ..orthography import Orthography
from ..protocol import State
from ..sites import Context
from .clusters import ClusterEvidence, Features, clipped
from .kinds import format_1_kinds, kinds_of

NO_ONSET = "no onset of this language"
_WORDS_A_CLUSTER = 30  # enough for a vote on its usual cut


@dataclass
class Evidence(Orthography):
    onsets: Counter[Letters] = field(default_factory=Counter)  # clusters that begin words
    codas: Counter[Letters] = field(default_factory=Counter)  # that end them
    medial: Counter[Letters] = field(default_factory=Counter)  # that lie between two nuclei
    adjacent: Counter[Letters] = field(default_factory=Counter)  # pairs of vowels that touch
    parted: Counter[Letters] = field(default_factory=Counter)  # and those one consonant apart
    prefixes: dict[str, float] = field(default_factory=dict)  # each with how surely it is one

    _COUNTS = ("onsets", "codas", "medial", "adjacent", "parted")

    @classmethod
    def gather(cls, words: Sequence[str], alphabet: Alphabet, stated: Sequence[str] = ()) -> Self:
        spelled = Spelled(words, alphabet)
        onsets, codas, bare = spelled.edge_clusters(alphabet.is_vowel)
        syllabic = sorted({*syllabic_consonants(onsets + bare), *stated})
        for onset in [each for each in onsets if stands_alone(each, nasals_among(stated))]:
            onsets[onset[1:]] += onsets.pop(onset)
        lexicon = Lexicon(words)
        evidence = cls(ALPHABET, alphabet, syllabic, lexicon, onsets=onsets, codas=codas)
        evidence.prefixes = lexicon.sure_prefixes()
        sites = evidence.sites(words, spelled)
        for (before, cluster, after), count in zip(
            sites.contexts, np.bincount(sites.context).tolist(), strict=True
        ):
            evidence.medial[cluster] += count
            if len(cluster) < 2:
                (evidence.parted if cluster else evidence.adjacent)[before, after] += count
        return evidence

    @classmethod
    def restore(cls, state: State) -> "Evidence":
        """The models of one corpus share it, with all that it has worked out."""
        keys = ("script", "syllabic", "prefixes", "lexicon", *cls._COUNTS)
        own = json.dumps({key: state[key] for key in keys if key in state})
        return cls._restored(Alphabet.restore(state), own)

    @classmethod
    @lru_cache(1)
    def _restored(cls, alphabet: Alphabet, stored: str) -> "Evidence":
        state = json.loads(stored)
        counts = {key: restored_counts(state[key]) for key in cls._COUNTS}
        if any(len(pair) != 2 for pair in (*counts["adjacent"], *counts["parted"])):
            raise ValueError("a pair of vowels has two")
        return cls(
            state["script"],
            alphabet,
            state["syllabic"],
            prefixes=state["prefixes"],
            is_format_1="lexicon" not in state,
            lexicon=Lexicon(state.get("lexicon", "").split()),
            **counts,
        )

    def state(self) -> State:
        return {
            "script": self.script,
            **self.alphabet.state(),
            "syllabic": list(self.syllabic),
            **{key: stored_counts(getattr(self, key)) for key in self._COUNTS},
            "prefixes": self.prefixes,
            "lexicon": " ".join(self.lexicon.words),
        }

    @cached_property
    def sample_words(self) -> list[str]:
        """A few of the corpus's words for each cluster and each pair of vowels."""
        sites = self.sites(self.lexicon.words)
        numbers: dict[Context, int] = {}
        by_context = [numbers.setdefault(each.kind(), len(numbers)) for each in sites.contexts]
        kinds = np.array(by_context, int)[sites.context]
        lots = np.random.RandomState(0).random_sample(len(kinds))
        chosen = sites.word[lots * np.bincount(kinds)[kinds] < _WORDS_A_CLUSTER]
        return [sites.words[each] for each in dict.fromkeys(chosen.tolist())]

    @cached_property
    def _clusters(self) -> ClusterEvidence:
        return ClusterEvidence(self.onsets, self.codas, self.medial, self.is_format_1)

    @cached_property
    def features(self) -> Callable[[Context], list[Features]]:
        """For each cut. Having no break at all is the candidate with no features."""
        kinds = format_1_kinds if self.is_format_1 else kinds_of
        return cache(
            lambda context: [
                each | Counter(kinds(context, cut))
                for cut, each in enumerate(self.general_features(context))
            ]
        )

    def general_features(self, context: Context) -> list[Features]:
        """Those that have a weight before any example."""
        before, cluster, after = context
        if self.script in (ABUGIDA, SYLLABARY) and may_part(before, after):
            return [{"between signs": 1}]
        if self.script != ALPHABET:
            return [{"no evidence": 1}]
        if not cluster:
            is_closed = before.endswith(self.alphabet.tones)
            return [{"after a tone": 1} if is_closed else self._hiatus_features(before, after)]
        features = self._clusters.features(cluster)
        if nasals := nasals_among(self.syllabic):
            # In Swahili `mtu` begins with `mt`, but the m is a syllable, so `mt` is no onset.
            for cut, each in enumerate(features[:-2]):
                if stands_alone(cluster[cut:], nasals) or not self.onsets[cluster[cut:]]:
                    each |= {"syllables are open": 0, NO_ONSET: 1}
        toned = [n for n, each in enumerate(cluster, 1) if each.endswith(self.alphabet.tones)]
        if toned:
            features[toned[-1]]["after a tone"] = 1
            features[: toned[-1]] = [{"inside a tone": 1} for _ in range(toned[-1])]
        return features

    @cached_property
    def _by_chance(self) -> Callable[[str, str], float]:
        return expected_pairs(
            {(first, second): count for (first, second), count in self.parted.items()}
        )

    def _hiatus_features(self, first: str, second: str) -> Features:
        count = self.adjacent[first, second]
        return {
            "between vowels": 1,
            "language has vowel pairs": log((self.medial[()] + 1) / (self.medial.total() + 1))
            + 2.5,
            "vowels attract": clipped(
                log((count + 0.5) / (self._by_chance(first, second) + 1)), -3, 2
            )
            + 1,
            "vowels touch more than part": clipped(
                log((count + 1) / (self.parted[first, second] + 1)), -3, 3
            )
            + 1,
            "same vowel twice": first == second,
        }
