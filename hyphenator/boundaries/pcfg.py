"""Müller (2006): probabilistic grammars of the syllable, trained on a treebank.

The grammars are regular, so the likeliest tree is found by dynamic programming over syllables.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, lru_cache
from math import inf, log
from typing import ClassVar, NamedTuple, Self

from ..alphabet.letters import Alphabet
from ..support.options import Option
from ..text.spelling import Breaks, pieces
from .protocol import State, Syllabifier, TrainingData
from .supervision import alphabet_of, constituents, whole_examples

# Whether a consonant depends on the one before it, the onset on the nucleus, and the coda too.
GRAMMARS = {
    "complexity": (False, False, False),
    "phonotactic": (True, False, False),
    "on-nuc": (True, True, False),
    "nuc-coda": (True, False, True),
    "on-nuc-coda": (True, True, True),
}
_POSITIONS = {
    (True, True): "one",
    (True, False): "ini",
    (False, False): "med",
    (False, True): "fin",
}
_UNSEEN = 1e-3


class Rule(NamedTuple):
    conditions: tuple[object, ...]  # the last is given up first
    choice: object


class Pcfg(Syllabifier):
    LEARNS_FROM_EXAMPLES = True
    OPTIONS: ClassVar = {"grammar": Option(", ".join(GRAMMARS), "NAME", choices=GRAMMARS)}

    def __init__(
        self, alphabet: Alphabet, grammar: str, syllables: Mapping[str, Mapping[str, int]]
    ) -> None:
        self._alphabet, self._grammar, self._syllables = alphabet, grammar, syllables
        self._counts: defaultdict[tuple[object, ...], Counter[object]] = defaultdict(Counter)
        for position, counts in syllables.items():
            for syllable, count in counts.items():
                for conditions, choice in self._rules(position, syllable):
                    for kept in range(1, len(conditions) + 1):
                        self._counts[conditions[:kept]][choice] += count
        seen = [syllable for counts in syllables.values() for syllable in counts]
        self._longest = max(map(len, seen)) + 2
        self._vowelless = {each for each in seen if alphabet.vowel_set.isdisjoint(each)}
        self._most_vowels = max(sum(sign in alphabet.vowel_set for sign in each) for each in seen)
        self._chance = cache(self._smoothed)
        self._margin_score = cache(self._score_margin)
        self._score = lru_cache(1 << 20)(self._score_syllable)

    @classmethod
    def learn(cls, data: TrainingData) -> Self:
        grammar = data.options.get("grammar", "on-nuc-coda")
        alphabet = alphabet_of(data)
        syllables: dict[str, Counter[str]] = {
            position: Counter() for position in _POSITIONS.values()
        }
        for word, breaks in whole_examples(data, alphabet.vowel_set, "pcfg").items():
            for index, syllable in enumerate(pieces(word, breaks)):
                syllables[_POSITIONS[index == 0, index == len(breaks)]][syllable] += 1
        return cls(
            alphabet,
            grammar,
            {key: dict(sorted(counts.items())) for key, counts in syllables.items()},
        )

    @classmethod
    def restore(cls, state: State) -> Self:
        return cls(Alphabet.restore(state), state["grammar"], state["syllables"])

    def state(self) -> State:
        return {**self._alphabet.state(), "grammar": self._grammar, "syllables": self._syllables}

    def describe(self) -> State:
        tables: State = {}
        for position, counts in self._syllables.items():
            for name, index in (("onsets", 0), ("codas", 2)):
                clusters: Counter[str] = Counter()
                for syllable, count in counts.items():
                    clusters[" ".join(constituents(syllable, self._alphabet.vowel_set)[index])] += (
                        count
                    )
                shares = {
                    each: round(n / clusters.total(), 5) for each, n in clusters.most_common()
                }
                tables[f"{name}_{position}"] = shares
        return {**self._alphabet.describe(), "grammar": self._grammar, **tables}

    def _core_rules(self, position: str, nucleus: str) -> Iterator[Rule]:
        yield Rule(("word", position in ("one", "ini")), position)
        yield Rule(("nucleus size", position), len(nucleus))
        for place, vowel in enumerate(nucleus):
            yield Rule(("vowel", nucleus[:place], position, len(nucleus)), vowel)

    def _margin_rules(self, side: str, position: str, cluster: str, nucleus: str) -> Iterator[Rule]:
        chained, on_nuc, nuc_coda = GRAMMARS[self._grammar]
        link = (nucleus,) if (on_nuc if side == "onset" else nuc_coda) else ()
        yield Rule((side + " size", position, *link), len(cluster))
        for place, consonant in enumerate(cluster):
            if place and chained:
                yield Rule((side, cluster[place - 1], len(cluster), place, position), consonant)
            else:
                yield Rule(
                    (side, place, len(cluster), position, *(() if place else link)), consonant
                )

    def _rules(self, position: str, syllable: str) -> Iterator[Rule]:
        onset, nucleus, coda = constituents(syllable, self._alphabet.vowel_set)
        yield from self._core_rules(position, nucleus)
        yield from self._margin_rules("onset", position, onset, nucleus)
        yield from self._margin_rules("coda", position, coda, nucleus)

    def _smoothed(self, conditions: tuple[object, ...], choice: object) -> float:
        """Witten-Bell smoothing, which leaves every rule some chance."""
        if not conditions:
            return _UNSEEN
        general, counts = self._chance(conditions[:-1], choice), self._counts.get(conditions)
        return (
            (counts[choice] + len(counts) * general) / (counts.total() + len(counts))
            if counts
            else general
        )

    def _score_margin(self, side: str, position: str, cluster: str, nucleus: str) -> float:
        rules = list(self._margin_rules(side, position, cluster, nucleus))
        if side == "onset":
            rules += self._core_rules(position, nucleus)
        return sum(log(self._chance(*rule)) for rule in rules)

    def _score_syllable(self, position: str, syllable: str) -> float:
        onset, nucleus, coda = constituents(syllable, self._alphabet.vowel_set)
        return self._margin_score("onset", position, onset, nucleus) + self._margin_score(
            "coda", position, coda, nucleus
        )

    def _parse(self, word: str) -> Breaks:
        """A word that cannot be divided into syllables of the known kinds is one syllable."""
        vowels, size = self._alphabet.vowel_set, len(word)
        best: list[tuple[float, Breaks]] = [(-inf, ())] * (size + 1)
        best[0] = 0, ()
        for start in range(size):
            so_far, breaks = best[start]
            count = 0
            for end in range(
                start + 1, min(size, start + self._longest) + 1 if so_far > -inf else 0
            ):
                count += word[end - 1] in vowels
                if count > self._most_vowels:
                    break
                if count or word[start:end] in self._vowelless:
                    score = so_far + self._score(
                        _POSITIONS[start == 0, end == size], word[start:end]
                    )
                    if score > best[end][0]:
                        best[end] = score, (*breaks, start)
        return best[size][1][1:]

    def syllabify(self, words: Sequence[str]) -> list[Breaks]:
        return list(map(self._parse, words))

    def explain(self, word: str) -> list[str]:
        parts = pieces(word, self._parse(word)) if word else []
        lines = [f"grammar: {self._grammar}"]
        for index, syllable in enumerate(parts):
            position = _POSITIONS[index == 0, index == len(parts) - 1]
            onset, nucleus, coda = (
                part or "∅" for part in constituents(syllable, self._alphabet.vowel_set)
            )
            score = self._score(position, syllable)
            lines.append(
                f"Syl.{position}: onset {onset}, nucleus {nucleus}, coda {coda}; "
                f"log probability {score:.1f}"
            )
        return lines
