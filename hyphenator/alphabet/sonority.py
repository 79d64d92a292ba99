"""Sonority induced from word edges: the more sonorous consonant stands nearer the vowel."""

from collections import Counter, defaultdict
from collections.abc import Mapping

from .letters import Letters

_SYLLABIC_SHARE = 0.002


def induce_sonority(
    onsets: Mapping[Letters, int], codas: Mapping[Letters, int]
) -> defaultdict[str, float]:
    """From 0 to 1, and a half where nothing is known."""
    inner: defaultdict[str, float] = defaultdict(float)
    outer: defaultdict[str, float] = defaultdict(float)
    for cluster, count in (*onsets.items(), *((coda[::-1], n) for coda, n in codas.items())):
        if len(cluster) == 2 and cluster[0] != cluster[1]:
            # The root keeps one common cluster from deciding alone.
            outer[cluster[0]] += count**0.5
            inner[cluster[1]] += count**0.5
    return defaultdict(
        lambda: 0.5,
        {each: (inner[each] + 1) / (inner[each] + outer[each] + 2) for each in [*inner, *outer]},
    )


def syllabic_consonants(onsets: Counter[Letters], sonority: Mapping[str, float]) -> list[str]:
    """Consonants that often form a sonority peak before a word's first vowel, like r in prst."""
    peaks: Counter[str] = Counter()
    for cluster, count in onsets.items():
        for before, letter, after in zip(cluster, cluster[1:], cluster[2:], strict=False):
            if sonority[letter] > max(0.6, sonority[before] + 0.2, sonority[after]):
                peaks[letter] += count
    return sorted(
        each for each, count in peaks.items() if count > max(4, _SYLLABIC_SHARE * onsets.total())
    )
