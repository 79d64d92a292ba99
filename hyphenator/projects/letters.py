"""The letters as tiles to check, and what moving one states."""

from collections import Counter, defaultdict
from typing import Any

from ..alphabet.habits import LetterCounts
from ..alphabet.letters import Alphabet
from ..alphabet.prior import Usual, usual
from ..boundaries.protocol import TrainingData
from ..support.errors import HyphenatorError
from ..text.spelling import graphemes

KINDS = ("vowels", "consonants", "multigraphs", "signs")
_WORDS_STUDIED = 4000
_EXAMPLES = 3
_RARE = 0.0005


def letter_tiles(alphabet: Alphabet, data: TrainingData) -> dict[str, list[dict[str, Any]]]:
    """Each kind's letters with words that have them, the doubtful ones first."""
    words = [word for word in data.counts if word not in data.names][:_WORDS_STUDIED]
    facts = alphabet.describe()
    examples: defaultdict[str, list[str]] = defaultdict(list)
    facts["multigraphs"] = list(alphabet.multigraphs)
    for word in sorted(data.counts, key=lambda word: (word in data.names, len(word) < 4)):
        for letter in {*graphemes(word), *(each for each in alphabet.multigraphs if each in word)}:
            if len(examples[letter]) < _EXAMPLES:
                examples[letter].append(word)
    counts = Counter(letter for word in words for letter in graphemes(word))
    habits = LetterCounts([tuple(graphemes(word)) for word in words]).habits(set(facts["vowels"]))
    stated = {each for kind in KINDS for each in getattr(data.hints, kind)}

    def is_doubtful(letter: str, kind: str) -> bool:
        if letter in stated or kind == "multigraphs" or counts[letter] <= _RARE * counts.total():
            return False
        if usual(letter) is Usual.EITHER:
            return kind == "vowels" or habits[letter].flanked > habits[letter].total / 10
        return kind != usual(letter).value + "s"

    return {
        kind: sorted(
            (
                {"letter": each, "words": examples[each], "doubtful": is_doubtful(each, kind)}
                for each in facts[kind]
                if examples[each]
            ),
            key=lambda tile: not tile["doubtful"],
        )
        for kind in KINDS
    }


def moved(alphabet: Alphabet, data: TrainingData, letter: str, kind: str) -> dict[str, list[str]]:
    """The options of `learn` that put `letter` in its new place. `not_multigraphs` is one too."""
    is_group = len(graphemes(letter)) > 1
    if kind not in (*KINDS, "not_multigraphs") or is_group != kind.endswith("multigraphs"):
        raise HyphenatorError("a group has two letters or more, like ch; anything else has one")
    if not any(letter in word for word in data.counts):
        raise HyphenatorError(f"no word of the text has {letter}")
    stated = {key: list(getattr(data.hints, key)) for key in (*KINDS, "not_multigraphs")}
    if not is_group:
        # One common vowel, stated alone, would be taken for the whole list.
        stated["vowels"] = alphabet.describe()["vowels"]
    return {
        key: [each for each in letters if each != letter] + [letter] * (key == kind)
        for key, letters in stated.items()
    }
