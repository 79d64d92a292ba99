"""What the methods that learn from examples share."""

from collections import Counter
from collections.abc import Container, Mapping, Sequence

import numpy as np

from ..alphabet.conventions import APART, S_FIRST, pair_topic
from ..alphabet.discovery import discover_alphabet, stated_kinds
from ..alphabet.letters import Alphabet
from ..alphabet.spelled import Spelled
from ..alphabet.vowels import classify
from ..patterns.nuclei import SyllableShape
from ..support.errors import HyphenatorError
from ..text.spelling import Breaks, Minimums, pieces
from .protocol import TrainingData

_LARGEST_MINIMUM = 3
_MARKED_SHARE = 0.002
_SAMPLE = 20_000


def minimums_shown(examples: Mapping[str, Breaks]) -> Minimums:
    """How near to each edge the list marks breaks at all."""

    def minimum(distances: Counter[int]) -> int:
        marked = (
            n for n in range(1, _LARGEST_MINIMUM) if distances[n] > _MARKED_SHARE * len(examples)
        )
        return next(marked, _LARGEST_MINIMUM)

    return Minimums(
        minimum(Counter(breaks[0] for breaks in examples.values() if breaks)),
        minimum(Counter(len(word) - breaks[-1] for word, breaks in examples.items() if breaks)),
    )


def alphabet_of(data: TrainingData) -> Alphabet:
    words = list(data.counts)
    if not data.symbols:
        return discover_alphabet(words, data.hints)
    stated = stated_kinds(words[:_SAMPLE], data.hints)
    if data.examples:
        vowels = {each for each in _nuclei(data.examples) | set(stated) if stated.get(each, True)}
    else:
        vowels = classify(Spelled(words[:: len(words) // _SAMPLE + 1]), stated)
    return Alphabet.of(words, vowels)


def _nuclei(examples: Mapping[str, Breaks]) -> set[str]:
    """The symbols of which each syllable has one, by least squares."""
    syllables = sorted({part for word, breaks in examples.items() for part in pieces(word, breaks)})
    number = {symbol: n for n, symbol in enumerate(sorted(set("".join(syllables))))}
    together, present = np.zeros((len(number), len(number))), np.zeros(len(number))
    for syllable in syllables:
        columns = [number[symbol] for symbol in syllable]
        np.add.at(together, np.ix_(columns, columns), 1)
        np.add.at(present, columns, 1)
    weights = np.linalg.solve(together + 0.01 * np.eye(len(number)), present)
    return {symbol for symbol, column in number.items() if weights[column] > 0.5}


def whole_examples(data: TrainingData, vowels: Container[str], method: str) -> dict[str, Breaks]:
    """The examples, with the breaks near the edges that their list leaves unmarked.

    Such a gap gets a break if the same letters mostly have one further inside other words.
    """
    examples = data.examples
    if not examples:
        raise HyphenatorError(
            f"`--method {method}` learns from hyphenated words; add `--examples FILE`"
        )
    left, right = minimums_shown(examples)
    if (left, right) == (1, 1):
        return dict(examples)
    votes: Counter[str] = Counter()
    for word, breaks in examples.items():
        for gap in range(left, len(word) - right + 1):
            vote = 1 if gap in breaks else -1
            votes[word[gap - 1 : gap + 1]] += vote
            votes[word[gap - 1 : gap + 2]] += vote

    def has_vowel(part: str) -> bool:
        return any(char in vowels for char in part)

    completed = {}
    for word, breaks in examples.items():
        gaps = [0, *breaks, len(word)]
        for gap in (
            *range(1, min(left, len(word))),
            *range(max(left, len(word) - right + 1), len(word)),
        ):
            if (
                gap not in gaps
                and votes.get(word[gap - 1 : gap + 2], votes[word[gap - 1 : gap + 1]]) > 0
            ):
                start, end = max(n for n in gaps if n < gap), min(n for n in gaps if n > gap)
                if has_vowel(word[start:gap]) and has_vowel(word[gap:end]):
                    gaps.append(gap)
        completed[word] = tuple(sorted(gaps)[1:-1])
    return completed


def constituents(syllable: str, vowels: Container[str]) -> tuple[str, str, str]:
    """Onset, nucleus and coda. The nucleus is the first vowels, or else the last character."""
    start = next((n for n, char in enumerate(syllable) if char in vowels), len(syllable) - 1)
    end = start + 1
    while end < len(syllable) and syllable[end] in vowels:
        end += 1
    return syllable[:start], syllable[start:end], syllable[end:]


def shape_of(alphabet: Alphabet, syllabic: Sequence[str] = ()) -> SyllableShape:
    single = [each for each in syllabic if len(each) == 1]
    return SyllableShape(
        alphabet.vowels, alphabet.consonants, alphabet.multigraphs, single, alphabet.signs
    )


def parted_multigraphs(alphabet: Alphabet, data: TrainingData) -> list[str]:
    """Those that a stated convention divides, or two examples and about half of all."""
    left, right = minimums_shown(data.examples)
    apart = {topic for topic, choice in data.hints.conventions.items() if choice == APART}
    balance: Counter[str] = Counter()
    for word, breaks in data.examples.items() if alphabet.multigraphs else ():
        start = 0
        for letter in alphabet.letters(word):
            inner = [
                gap
                for gap in range(start + 1, start + len(letter))
                if left <= gap <= len(word) - right
            ]
            if inner:
                balance[letter] += 2 if set(inner) & set(breaks) else -1
            start += len(letter)
    return [
        each
        for each in alphabet.multigraphs
        if each not in data.hints.multigraphs
        and (
            balance[each] > 2
            or (each in alphabet.consonants and pair_topic(each[0], each[1]) in apart - {S_FIRST})
        )
    ]
