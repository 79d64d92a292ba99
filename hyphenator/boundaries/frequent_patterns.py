"""Bona, Lemnaru and Potolea: a word is covered by a chain of frequent syllable sequences."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from math import log
from typing import ClassVar, NamedTuple, Self

from ..support.options import Option
from ..text.spelling import Breaks, breaks_between, pieces
from .categorical import Legality
from .protocol import State, Syllabifier, TrainingData
from .supervision import alphabet_of, whole_examples

STRATEGIES = ("shortest", "overlap", "equivalence", "support")
# The most syllabifications that the equivalence strategy follows into any one pattern.
_BEAM = 64

Syllables = tuple[str, ...]


def mine(words: Iterable[Sequence[str]], least_support: int) -> dict[Syllables, int]:
    """Closed patterns, as BIDE finds them: no longer pattern is in all the same words."""
    support: Counter[Syllables] = Counter()
    for word in words:
        support.update(
            {tuple(word[i:j]) for i in range(len(word)) for j in range(i + 1, len(word) + 1)}
        )
    frequent = {pattern: count for pattern, count in support.items() if count >= least_support}
    absorbed = {
        part
        for pattern, count in frequent.items()
        for part in (pattern[1:], pattern[:-1])
        if frequent.get(part) == count
    }
    return {
        pattern: count for pattern, count in sorted(frequent.items()) if pattern not in absorbed
    }


class Match(NamedTuple):
    start: int
    end: int
    bounds: int  # a bit for its start, its end and each break between
    support: int

    def extends(self, earlier: "Match") -> bool:
        """It starts later and ends later, and both have the same breaks where they meet."""
        shared = (2 << earlier.end) - (1 << self.start)
        return (
            earlier.start < self.start
            and earlier.end < self.end
            and not (self.bounds ^ earlier.bounds) & shared
        )


def _breaks(bounds: int, size: int) -> Breaks:
    return tuple(gap for gap in range(1, size) if bounds >> gap & 1)


class FrequentPatterns(Syllabifier):
    LEARNS_FROM_EXAMPLES = True
    OPTIONS: ClassVar = {
        "strategy": Option(", ".join(STRATEGIES), "NAME", choices=STRATEGIES),
        "support": Option("fewest words with a pattern", "N", kind=int, lowest=1),
    }

    def __init__(self, patterns: Mapping[str, int], strategy: str, fallback: Legality) -> None:
        self._patterns, self._strategy, self._fallback = patterns, strategy, fallback
        self._index: defaultdict[str, list[tuple[int, int]]] = defaultdict(list)
        for pattern, support in patterns.items():
            parts = pattern.split("-")
            letters = "".join(parts)
            bounds = sum(1 << gap for gap in (0, *breaks_between(parts), len(letters)))
            self._index[letters].append((bounds, support))
        self._longest = max(map(len, self._index), default=0)
        self._log_total = log(sum(patterns.values()) + 1)

    @classmethod
    def learn(cls, data: TrainingData) -> Self:
        strategy = data.options.get("strategy", STRATEGIES[0])
        support = data.options.get("support", 2)
        alphabet = alphabet_of(data)
        examples = whole_examples(data, alphabet.vowel_set, "frequent-patterns")
        mined = mine(map(pieces, examples, examples.values()), support)
        patterns = {"-".join(pattern): count for pattern, count in mined.items()}
        return cls(patterns, strategy, Legality.of(alphabet, list(data.counts)))

    @classmethod
    def restore(cls, state: State) -> Self:
        return cls(state["patterns"], state["strategy"], Legality.restore(state["fallback"]))

    def state(self) -> State:
        return {
            "patterns": self._patterns,
            "strategy": self._strategy,
            "fallback": self._fallback.state(),
        }

    def describe(self) -> State:
        commonest = dict(Counter(self._patterns).most_common(100))
        return {
            **self._fallback.describe(),
            "strategy": self._strategy,
            "sequences": len(self._patterns),
            "commonest": commonest,
        }

    def _graph(self, word: str) -> list[tuple[Match, list[int]]]:
        """Each match that a chain from the word's start can reach, with those that it extends."""
        nodes: list[tuple[Match, list[int]]] = []
        passing: defaultdict[int, list[int]] = defaultdict(list)  # the nodes with a bound there
        for start in range(len(word)):
            if start and start not in passing:
                continue
            for end in range(start + 1, min(len(word), start + self._longest) + 1):
                for bounds, support in self._index.get(word[start:end], ()):
                    match = Match(start, end, bounds << start, support)
                    earlier = [n for n in passing[start] if match.extends(nodes[n][0])]
                    if earlier or not start:
                        for gap in range(start + 1, end + 1):
                            if match.bounds >> gap & 1:
                                passing[gap].append(len(nodes))
                        nodes.append((match, earlier))
        return nodes

    def _gain(self, match: Match, overlap: int) -> tuple[float, float]:
        """Support settles ties, and in the `support` strategy it decides."""
        weight = log(match.support) - self._log_total
        return {"shortest": -1, "overlap": overlap, "support": 0}[self._strategy], weight

    def _best_chain(self, word: str) -> list[Match]:
        nodes = self._graph(word)
        best: list[tuple[float, float, list[Match]]] = []
        for match, earlier in nodes:
            options = []
            for n in earlier or [-1]:
                main, tie, chain = best[n] if n >= 0 else (0, 0, [])
                gain, weight = self._gain(match, chain[-1].end - match.start if chain else 0)
                options.append((main + gain, tie + weight, chain))
            main, tie, chain = max(options)
            best.append((main, tie, [*chain, match]))
        return max((each for each in best if each[2][-1].end == len(word)), default=(0, 0, []))[2]

    def chain_counts(self, word: str) -> Counter[Breaks]:
        """For each syllabification, how many closed chains give it."""
        counts: list[Counter[int]] = []
        closed: Counter[Breaks] = Counter()
        for match, earlier in self._graph(word):
            here = Counter({} if earlier else {match.bounds: 1})
            for n in earlier:
                for bounds, count in counts[n].most_common(_BEAM):
                    here[bounds | match.bounds] += count
            counts.append(here)
            if match.end == len(word):
                closed.update({_breaks(bounds, len(word)): count for bounds, count in here.items()})
        return closed

    def _answer(self, word: str) -> Breaks | None:
        if self._strategy == "equivalence":
            counts = self.chain_counts(word)
            return max(counts, key=counts.__getitem__, default=None)
        bounds = 0
        for match in self._best_chain(word):
            bounds |= match.bounds
        return _breaks(bounds, len(word)) if bounds else None

    def syllabify(self, words: Sequence[str]) -> list[Breaks]:
        answers = zip(words, map(self._answer, words), strict=True)
        return [
            self._fallback.syllabify([word])[0] if answer is None else answer
            for word, answer in answers
        ]

    def explain(self, word: str) -> list[str]:
        if self._answer(word) is None:
            return [
                "no closed chain, so the legality principle decides",
                *self._fallback.explain(word),
            ]
        if self._strategy == "equivalence":
            return [
                f"{'-'.join(pieces(word, each))}: {n} chains"
                for each, n in self.chain_counts(word).most_common(5)
            ]
        return [
            f"{'-'.join(pieces(word[start:end], _breaks(bounds >> start, end - start)))}: "
            f"support {support}"
            for start, end, bounds, support in self._best_chain(word)
        ]
