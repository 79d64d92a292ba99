"""Sonority induced from word edges: the more sonorous consonant stands nearer the vowel."""

from collections import Counter, defaultdict
from collections.abc import Mapping

from .letters import Letters
from .prior import Usual, is_liquid, usual

_SYLLABIC_SHARE = 0.002
_FEWEST, _FEWEST_NEIGHBOURS = 10, 6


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


def syllabic_consonants(onsets: Counter[Letters]) -> list[str]:
    """Consonants that are a nucleus where no vowel is near, like r in prst or y in myth.

    That takes many words, with many different consonants on both sides. `onsets` has the
    consonants that begin each word, which are all of a word with no vowel.
    """
    peaks: defaultdict[str, Counter[Letters]] = defaultdict(Counter)
    for cluster, count in onsets.items():
        for before, letter, after in zip(cluster, cluster[1:], cluster[2:], strict=False):
            if letter not in (before, after):
                peaks[letter][before, after] += count
    openers = sum(n for onset, n in onsets.items() if len(onset) > 2) + 1
    return sorted(
        letter
        for letter, seen in peaks.items()
        if len(letter) == 1
        and (is_liquid(letter) or usual(letter) is Usual.EITHER)
        and seen.total()
        >= max(_FEWEST, openers / 25, _SYLLABIC_SHARE * onsets.total() * is_liquid(letter))
        and _commonest_follower(seen) < seen.total() / 2  # not the r of Polish rz
        and min(len(set(side)) for side in zip(*seen, strict=True)) >= _FEWEST_NEIGHBOURS
    )


def _commonest_follower(neighbours: Counter[Letters]) -> int:
    return max(Counter(after for _, after in neighbours.elements()).values())
