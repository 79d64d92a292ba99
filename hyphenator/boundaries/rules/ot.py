"""Optimality Theory: the best candidate under ranked constraints, found by dynamic programming."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import lru_cache
from itertools import dropwhile

from .approach import Approach, Steps
from .constraints import WORD_EDGE, Placed, read_ranking
from .notation import EDGE, Segments
from .phonology import Phonology
from .structure import ParseError, Syllable

History = tuple[Placed, ...]  # as far back as any constraint looks
Frontier = tuple[tuple[History, int], ...]  # each history with its cost above the lowest

# One violation outweighs any number of violations of the constraints below it.
_RANK_BITS = 12
_NEW = [("onset", True), ("nucleus", True), ("unparsed", False)]
_MAY_FOLLOW = {
    EDGE: _NEW,
    "unparsed": _NEW,
    "onset": [("onset", False), ("nucleus", False)],
    "nucleus": [*_NEW, ("nucleus", False), ("coda", False)],
    "coda": [*_NEW, ("coda", False)],
}


class Optimality(Approach):
    def __init__(self, phonology: Phonology) -> None:
        super().__init__(phonology)
        self._ranking = read_ranking(phonology)
        self._memory = max(1, *(each.width - 1 for each in self._ranking))
        # The wholly unparsed candidate passes the highest constraints, so none that fails can win.
        lower = list(dropwhile(lambda each: each.spares_unparsed, self._ranking))
        self._hopeless = 1 << _RANK_BITS * len(lower)
        self._by_width = defaultdict(list)
        for rank, each in enumerate(reversed(self._ranking)):
            self._by_width[each.width].append((1 << _RANK_BITS * rank, each.is_violated))
        # Words meet the same frontiers again and again, so a step is rarely worked out twice.
        self._advance = lru_cache(1 << 17)(self._step)
        self._cost = lru_cache(1 << 19)(self._weigh)

    def _violated(self, window: Sequence[Placed]) -> list[bool]:
        return [
            len(window) >= each.width and each.is_violated(*window[-each.width :])
            for each in self._ranking
        ]

    def _weigh(self, window: History) -> int:
        """The narrower constraints' share is known already from the window's end."""
        cost = self._cost(window[1:]) if len(window) > 1 else 0
        return cost + sum(weight for weight, test in self._by_width[len(window)] if test(*window))

    def _step(self, frontier: Frontier, segment: str) -> tuple[Frontier, list[int]]:
        """The next frontier, and for each of its histories, the one that it came from."""
        best: dict[History, tuple[int, int]] = {}
        for index, (history, cost) in enumerate(frontier):
            last = history[-1].role
            following = (
                [Placed(segment, *each) for each in _MAY_FOLLOW[last]]
                if segment != EDGE
                else [WORD_EDGE] * (last != "onset")
            )
            for placed in following:
                window = (*history, placed)
                if (added := self._cost(window)) < self._hopeless:
                    offer, key = (cost + added, index), window[-self._memory :]
                    best[key] = min(offer, best.get(key, offer))
        lowest = min(best.values())[0]
        return tuple((key, cost - lowest) for key, (cost, _) in best.items()), [
            index for _, index in best.values()
        ]

    def _winner(self, word: Segments) -> list[Placed]:
        frontier: Frontier = (((WORD_EDGE,), 0),)
        trail = []
        for segment in (*word, EDGE):
            frontier, sources = self._advance(frontier, segment)
            trail.append((frontier, sources))
        index = [cost for _, cost in frontier].index(0)
        placed = []
        for frontier, sources in reversed(trail):
            placed.append(frontier[index][0][-1])
            index = sources[index]
        return placed[:0:-1]

    def parse(self, word: Segments, steps: Steps) -> list[Syllable]:
        placed = self._winner(word)
        if steps is not None:
            padded = [WORD_EDGE, *placed, WORD_EDGE]
            counts = Counter(
                each.name
                for end in range(2, len(padded) + 1)
                for each, violated in zip(self._ranking, self._violated(padded[:end]), strict=True)
                if violated
            )
            steps.append("violations of the winner, highest constraint first:")
            steps += [f"  {each.name} {'*' * counts[each.name]}".rstrip() for each in self._ranking]
        syllables: list[Syllable] = []
        for place, (_, role, begins) in enumerate(placed):
            if begins:
                if syllables and syllables[-1].end < place:
                    raise ParseError(
                        f"the winner leaves {word[place - 1]} at place {place} unparsed"
                    )
                syllables.append(Syllable(place, place, place, place))
            if role != "unparsed":
                start, nucleus, coda, _ = syllables[-1]
                after = place + 1
                syllables[-1] = Syllable(
                    start,
                    after if role == "onset" else nucleus,
                    coda if role == "coda" else after,
                    after,
                )
        if not syllables:
            raise ParseError("the winner has no syllable")
        return syllables
