"""What a method learns from, and what it must be able to do. All words here are folded."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Protocol, Self

from ..alphabet.hints import Hints
from ..patterns.nuclei import SyllableShape
from ..patterns.teacher import Scorer
from ..support.options import Option
from ..text.spelling import Breaks, Minimums
from ..text.symbols import Symbols

if TYPE_CHECKING:
    from ..patterns.patternset import PatternSet
    from ..text.words import Array
    from .candidates import Candidates
    from .orthography import Orthography
    from .rules.parser import RuleParser

State = dict[str, Any]


@dataclass(frozen=True)
class TrainingData:
    counts: Mapping[str, int]  # commonest first
    names: Collection[str] = frozenset()  # words that are always capitalised
    hints: Hints = field(default_factory=Hints)
    options: Mapping[str, Any] = field(default_factory=dict)  # the method's own
    examples: Mapping[str, Breaks] = field(default_factory=dict)  # `counts` has these words too
    symbols: Symbols | None = None  # if the letters stand in for phonemes
    encoding: str | None = None  # of any file that the options name
    rules: "RuleParser | None" = None
    minimums: Minimums = Minimums(2, 2)
    # The examples as they were a few answers ago. A slow choice that rests on them is made once.
    settled: Mapping[str, Breaks] | None = None


class Syllabifier(ABC):
    OPTIONS: ClassVar[Mapping[str, Option]] = {}  # the method's own
    UNREAD_HINTS: ClassVar[Collection[str]] = ("conventions", "syllabic")
    LEARNS_FROM_EXAMPLES: ClassVar[bool] = False
    REPEATS_EXAMPLES: ClassVar[bool] = False  # they are its own answers, not only the patterns'

    rules_text: str | None = None  # the rules file that it follows

    @classmethod
    @abstractmethod
    def learn(cls, data: TrainingData) -> Self: ...

    @classmethod
    @abstractmethod
    def restore(cls, state: State) -> Self: ...

    @abstractmethod
    def state(self) -> State:
        """JSON values, or NumPy arrays at the top level. This is part of the model format."""

    @abstractmethod
    def describe(self) -> State:
        """JSON for `inspect`, with at least the lists vowels, consonants and multigraphs."""

    @abstractmethod
    def syllabify(self, words: Sequence[str]) -> list[Breaks]:
        """Each word's syllable boundaries, with no minimums."""

    @abstractmethod
    def explain(self, word: str) -> list[str]:
        """Lines that tell a person how the answer came about."""

    @property
    def is_careful(self) -> bool:
        """Whether it keeps some of its best guesses out of print."""
        return False

    @property
    def has_confidence(self) -> bool:
        """Whether it is a `Learner` whose doubts were checked against real languages."""
        return False

    def syllables(self, words: Sequence[str]) -> list[Breaks]:
        """As `syllabify`, with any syllables that are never a piece of a divided word."""
        return self.syllabify(words)

    def best_guesses(self, words: Sequence[str]) -> list[Breaks]:
        """As `syllabify`, however careful it was told to be."""
        return self.syllabify(words)

    def for_page(self, words: Sequence[str], minimums: Minimums) -> list[Breaks]:
        """The boundaries that the patterns are to give. They need not keep to the minimums."""
        return self.syllabify(words)

    def with_examples(self, data: TrainingData) -> Self | None:
        """What it would have learned from the same corpus with these examples, if it can say."""
        if not self.LEARNS_FROM_EXAMPLES:
            return self
        return self.learn(data) if data.examples else None

    def shape(self) -> SyllableShape | None:
        """Its nuclei and multigraphs, if the patterns are to be held to them."""
        return None

    def scorer(self) -> Scorer | None:
        """If it is quick enough for a million words: how sure it is of each gap of a batch."""
        return None

    def page_scorer(self, minimums: Minimums) -> Scorer | None:
        """The same for the answers of `for_page`."""
        return self.scorer()

    def made_up(self, words: int) -> int | None:
        """If it is slow or simple: how many made-up words to ask about, beside so many real."""
        return None

    @property
    def parts_compounds(self) -> bool:
        """Whether it was told that two long words are divided at their joint."""
        return False

    def likely_words(self) -> list[str]:
        """Words that the corpus lacks, and that the patterns should learn from."""
        return []

    def pattern_words(self, words: list[str]) -> list[str]:
        """The words to make patterns from, given the corpus's."""
        return words


class Pool(NamedTuple):
    """What questions are chosen from."""

    corpus: Mapping[str, float]  # a sample of words, each with how many it stands for
    candidates: Mapping[str, float]  # the words that may be asked, each with how welcome it is
    minimums: Minimums


class Stake(NamedTuple):
    """What an answer would mend in its own word, beyond what it teaches."""

    gain: float
    group: str  # words that are doubtful for one reason, and so are asked one at a time


class Question(NamedTuple):
    word: str
    gain: float  # roughly the share of the corpus's decisions that its answer would mend


class Chooser(Protocol):
    def choose(
        self,
        weights: Mapping[str, float],
        answered: Sequence[str],
        count: int,
        barred: Collection[str] = (),
        stakes: Mapping[str, Stake] | None = None,
    ) -> list[Question]:
        """The words that would teach most to a `Learner` with these weights."""


class Learner(Syllabifier):
    """A method that knows its doubts, asks questions and learns from each answer."""

    MANY_EXAMPLES: ClassVar[int]  # from which `without` is too slow to use

    @classmethod
    @abstractmethod
    def untaught(cls, data: TrainingData) -> Self:
        """With the corpus studied, which is the slow part, and with no example or convention."""

    @abstractmethod
    def with_examples(self, data: TrainingData) -> Self: ...

    @abstractmethod
    def in_haste(self, data: TrainingData, latest: Collection[str], earlier: Self | None) -> Self:
        """As `with_examples`, but quick with any number. It samples all but the `latest`, and
        keeps whatever took `earlier` long to learn.
        """

    @abstractmethod
    def without(self, data: TrainingData, words: Collection[str]) -> Self:
        """The same kind of model, had these examples not been given."""

    @property
    @abstractmethod
    def orthography(self) -> "Orthography": ...

    @property
    @abstractmethod
    def weights(self) -> Mapping[str, float]:
        """What it has been taught, for its `chooser`."""

    @property
    @abstractmethod
    def heeds_each_answer(self) -> bool:
        """Whether one more answer corrects other words too. After thousands it may not."""

    @abstractmethod
    def doubts(self, words: Sequence[str]) -> "Array":
        """For each gap of the words' batch, the chance that a break there is wrong."""

    @abstractmethod
    def candidates(self, words: Sequence[str], minimums: Minimums) -> "Candidates":
        """The best guesses that could be printed, with the doubt about each."""

    @abstractmethod
    def share_wrong(self, words: Sequence[str], patterns: "PatternSet") -> float | None:
        """Of the breaks that these patterns give, if it can say."""

    @abstractmethod
    def is_surprised(self, word: str, breaks: Breaks, minimums: Minimums) -> bool:
        """Whether this answer may be a slip."""

    @abstractmethod
    def chooser(self, pool: Pool) -> Chooser:
        """It also serves any learner that comes from this one by `with_examples`."""

    @abstractmethod
    def draft_rules(self, words: Sequence[str]) -> str:
        """A rules file that comes near to what it does with these words."""
