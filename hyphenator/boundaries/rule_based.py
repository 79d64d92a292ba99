"""The method that follows a rules file."""

import random
from collections.abc import Sequence
from functools import cache
from typing import Self

from ..patterns.nuclei import SyllableShape
from ..support.errors import HyphenatorError, warn
from ..text.spelling import Breaks, graphemes
from .protocol import State, Syllabifier, TrainingData
from .rules.parser import RuleParser
from .rules.structure import ParseError

_FAILURES_SHOWN = 5
_STEPS_SHOWN = 60
_FEWEST_WORDS = 2000
_LEAST_MADE_UP, _MOST_MADE_UP = 400, 12_000


class RuleBased(Syllabifier):
    def __init__(self, parser: RuleParser, unparsed: dict[str, str]) -> None:
        self._parser, self._unparsed = parser, unparsed
        self._breaks = cache(self._parsed_breaks)
        self.rules_text = parser.text

    @classmethod
    def learn(cls, data: TrainingData) -> Self:
        if data.rules is None:
            raise HyphenatorError("this method follows written rules; add `--rules FILE`")
        parser, unparsed = data.rules, {}
        for word in data.counts:
            try:
                parser.parse(word)
            except ParseError as error:
                unparsed[word] = str(error)
        if unparsed:
            shown = "; ".join(
                f"{word} ({why})" for word, why in list(unparsed.items())[:_FAILURES_SHOWN]
            )
            warn(
                f"{len(unparsed):,} word(s) do not parse and stay whole, "
                f"all listed by `inspect --json`: {shown}"
            )
        return cls(parser, unparsed)

    @classmethod
    def restore(cls, state: State) -> Self:
        return cls(
            RuleParser(state["rules"], "the model's rules", state["approach"]), state["unparsed"]
        )

    def state(self) -> State:
        return {
            "rules": self._parser.text,
            "approach": self._parser.method,
            "unparsed": self._unparsed,
        }

    def describe(self) -> State:
        rules = self._parser.phonology
        return {
            "vowels": [each for each in rules.segments if each in rules.nuclei],
            "consonants": [each for each in rules.segments if each not in rules.nuclei],
            "multigraphs": [
                each for each in self._parser.segmenter.graphemes if len(graphemes(each)) > 1
            ],
            "unparsed": self._unparsed,
        }

    def shape(self) -> SyllableShape | None:
        rules, spellings = self._parser.phonology, self._parser.segmenter.spellings
        vowels = [each for segment in sorted(rules.nuclei) for each in spellings[segment]]
        others = [each for each in self._parser.segmenter.graphemes if each not in vowels]
        shape = SyllableShape(vowels, others, self._parser.segmenter.inseparable)
        # Rules may put a nucleus where no single sign shows it. Their word then stands.
        is_plain = all(not set(vowel).isdisjoint(shape.vowel_chars) for vowel in vowels)
        return shape if is_plain and not rules.syllabic else None

    def _parsed_breaks(self, word: str) -> Breaks | None:
        try:
            return self._parser.parse(word).breaks
        except ParseError:
            return None

    def syllabify(self, words: Sequence[str]) -> list[Breaks]:
        return [self._breaks(word) or () for word in words]

    def pattern_words(self, words: list[str]) -> list[str]:
        """Where the corpus is small or absent, words that the rules allow are added."""
        if len(words) >= _FEWEST_WORDS:
            return words
        return list(dict.fromkeys(words + self._possible_words(self.made_up(len(words)))))

    def made_up(self, words: int) -> int:
        """The cost follows the corpus. With none, made-up words are all there is."""
        return min(max(_LEAST_MADE_UP, 2 * words), _MOST_MADE_UP) if words else _MOST_MADE_UP

    def _possible_words(self, count: int) -> list[str]:
        chance, rules = random.Random(0), self._parser.phonology
        spelled = self._parser.segmenter.grapheme_of
        peaks = [spelled[each] for each in rules.segments if each in rules.nuclei | rules.syllabic]
        margins = [spelled[each] for each in rules.segments if each not in rules.nuclei] or [""]

        def margin() -> str:
            return "".join(chance.choices(margins, k=chance.choice((0, 1, 1, 2, 2, 3))))

        drawn = (margin() + chance.choice(peaks) + margin() for _ in range(2 * count))
        syllables = [each for each in drawn if self._breaks(each) == ()] or peaks
        words = ("".join(chance.choices(syllables, k=chance.randint(2, 3))) for _ in range(count))
        return [word for word in dict.fromkeys(words) if self._breaks(word) is not None]

    def explain(self, word: str) -> list[str]:
        steps: list[str] = []
        try:
            outcome = self._parser.tree(self._parser.parse(word, steps))
        except ParseError as error:
            outcome = [
                f"It does not parse: {error}.",
                "Only corpus words that fail are kept whole by the patterns.",
            ]
        return steps[:_STEPS_SHOWN] + ["…"] * (len(steps) > _STEPS_SHOWN) + outcome
