"""Made-up words, which show the patterns how unseen words should break."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..text.spelling import Breaks
from ..text.vocabulary import LONGEST_LEARNED
from ..text.words import Array, text_of
from .batch import SEPARATOR, pack, word_starts
from .notation import EDGE
from .windows import Windows

_PER_JOIN = 2
_SHORTEST_HEAD = 4
_LONGEST_TAIL = 7  # what lies further from the join teaches nothing new
_LONGEST_WALK = 20


class Gait(NamedTuple):
    memories: tuple[int, ...]  # letters that two words must share for a walk to pass between them
    jump: float  # the chance of that at each letter, for each memory


FAR_AFIELD = Gait((2, 3, 4), 0.2)
NEAR_REAL_WORDS = Gait((3, 4, 5), 0.12)


def invent_words(words: Sequence[str], breaks: Sequence[Breaks], count: int) -> list[str]:
    """Heads and tails of real words joined anew, which show how unseen words would break.

    Joins are at syllable boundaries, as in real unseen words. Rare codas and onsets get more
    than their share, since the corpus shows the fewest of their combinations.
    """
    heads, tails = defaultdict(list), defaultdict(list)
    for word, gaps in zip(words, breaks, strict=True):
        size = len(word)
        for gap in (*(gaps or ([size // 2] if size > 3 and word.isalpha() else [])), size):
            # A long head loses its first syllables, but a prefix stays at the word's start.
            index = gap > _LONGEST_TAIL and bisect_right(gaps, gap - _SHORTEST_HEAD)
            head = word[gaps[index - 1] : gap] if index else word[:gap]
            tail = word[gap : gap + _LONGEST_TAIL] or word[:_LONGEST_TAIL]
            heads[head[-2:]].append(head)
            tails[tail[:3]].append(tail)
    if not words:
        return []
    # A language with few kinds of join has shown them all sooner.
    count = min(count, _PER_JOIN * len(heads) * len(tails))
    chance = np.random.RandomState(0)

    def draw(groups: Mapping[str, list[str]]) -> Iterable[str]:
        members = [member for group in groups.values() for member in group]
        sizes = np.array([len(group) for group in groups.values()])
        weights = np.repeat(sizes**-0.5, sizes)
        return map(
            members.__getitem__,
            chance.choice(len(members), count, p=weights / weights.sum()).tolist(),
        )

    real = set(words)
    joined = dict.fromkeys(map(str.__add__, draw(heads), draw(tails)))
    return [word for word in joined if word not in real and len(word) <= LONGEST_LEARNED]


def wander(words: Sequence[str], walks: int, gait: Gait = FAR_AFIELD) -> list[str]:
    """Each walk follows a word of a dictionary, and jumps to others with the same last letters."""
    batch, chance = pack(words), np.random.RandomState(0)
    windows, ends = Windows(batch), np.arange(1, len(batch) + 1) % len(batch)
    alike: list[list[Array]] = []
    for memory in gait.memories:
        numbers = windows.around(ends, memory, memory)
        numbers[numbers == 0] = -1 - np.flatnonzero(numbers == 0)
        order = np.argsort(numbers, kind="stable")
        _, firsts, owners, sizes = np.unique(numbers[order], True, True, True)
        group = np.empty_like(owners)
        group[order] = owners
        alike.append([order, firsts[group], sizes[group]])
    places, walking = chance.choice(word_starts(batch), walks), np.arange(walks)
    signs = np.zeros((walks, _LONGEST_WALK), batch.dtype)
    for step in range(_LONGEST_WALK):
        signs[walking, step] = here = batch.take(places)
        walking, places = walking[here != SEPARATOR], places[here != SEPARATOR]
        choices = (chance.random_sample(len(places)) / gait.jump).astype(int)
        for choice, (order, firsts, sizes) in enumerate(alike):
            old = places[jumping := np.flatnonzero(choices == choice)]
            places[jumping] = order[
                firsts[old] + (chance.random_sample(len(old)) * sizes[old]).astype(int)
            ]
        places += 1
    signs[walking] = 0
    real = set(words)
    return [
        word
        for word in dict.fromkeys(text_of(signs[signs > 0]).split(EDGE))
        if len(word) > 3 and word not in real
    ]
