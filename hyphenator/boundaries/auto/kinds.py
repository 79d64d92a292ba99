"""Ever wider classes of a cut, so that one example corrects the cuts like it.

The answer `ca-bra` adds weight to `cluster: -br`, to `onset: br` and to `onset size: 2`. So it
counts much for `li-bro`, and a little for `co-pla`.

A feature is named `group: value`. Its group says how far examples may move its weight. Models
store these names, so they cannot change.
"""

from itertools import pairwise

from ...alphabet.conventions import pair_topic
from ...alphabet.sounds import consonant_kind, vowel_kind
from ..sites import Context


def kinds_of(context: Context, cut: int) -> list[str]:
    before, cluster, after = context
    if not cluster:
        first, second = vowel_kind(before), vowel_kind(after)
        return [
            f"first vowel kind: {first}",
            f"second vowel kind: {second}",
            f"vowel kinds: {first}-{second}",
            f"first vowel: {before}",
            f"second vowel: {after}",
            f"vowels: {before}-{after}",
        ]
    coda, onset = "".join(cluster[:cut]), "".join(cluster[cut:])
    left, right = min(cut, 3), min(len(cluster) - cut, 3)
    if len(cluster) == 1:
        return [
            f"lone: {cut}",
            f"lone kind: {consonant_kind(cluster[0])} {cut}",
            f"lone letter: {coda}-{onset}",
        ]
    sounds = list(map(consonant_kind, cluster))
    kinds = [
        f"shape: {left}-{right}",
        f"onset size: {right}",
        f"cluster: {coda}-{onset}",
        f"onset: {onset}",
        f"coda: {coda}",
        f"onset kinds: {' '.join(sounds[cut:])}",
        f"cluster kinds: {' '.join(sounds[:cut])}-{' '.join(sounds[cut:])}",
    ]
    if right > 1:  # the onset's first consonant is its leader, and the second its follower
        kinds += [
            f"leader: {cluster[cut]}",
            f"follower: {cluster[cut + 1]}",
            f"leader kind: {sounds[cut]}",
            f"follower kind: {sounds[cut + 1]}",
        ]
    # What is said of a pair holds in any cluster: it is parted, or it begins the next syllable.
    for place, (first, second) in enumerate(pairwise(cluster), 1):
        if place >= cut:
            fate = "parted" if place == cut else "opens"
            kinds += [
                f"pair {fate}: {first} {second}",
                f"kinds {fate}: {sounds[place - 1]} {sounds[place]}",
            ]
            if topic := pair_topic(first, second):
                kinds.append(f"{topic}: {fate}")
    return kinds


def group_of(feature: str) -> str:
    return feature.partition(": ")[0]


def is_taught(feature: str) -> bool:
    """Whether it is of a kind whose weight belongs to one language, and not to all."""
    return ": " in feature or feature.startswith(("cut ", "letters "))  # as format 1 named them


def format_1_kinds(context: Context, cut: int) -> list[str]:
    """The classes that the weights of a model of format 1 name."""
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
