"""Which words may be asked about: common ones that look native."""

from bisect import bisect
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import accumulate
from math import log

from ..boundaries.protocol import Pool, TrainingData
from ..model.answers import Answers
from ..text.spelling import Minimums, printable

_SAMPLE, _CANDIDATES = 20_000, 18_000  # letters, on which the time for a question depends
_WORDS_SAMPLED = 30_000
_RARE_LETTER = 1 / 1500
_LONGEST_WELCOME = 14


def sample_of(data: TrainingData) -> list[str]:
    """Words from the whole range of the corpus, which stand for all of it."""
    long_enough = [word for word in data.counts if len(word) >= sum(data.minimums)]
    words = [word for word in long_enough if word not in data.names][:_WORDS_SAMPLED] or long_enough
    return words[:: sum(map(len, words)) // _SAMPLE + 1]


def asked_words(answers: Answers) -> set[str]:
    return {*answers.words, *answers.unsure}


def open_words(answers: Answers, written: Mapping[str, int], minimums: Minimums) -> dict[str, str]:
    """Each folded word that has a gap and has not been asked, with its plainest spelling."""
    spellings, asked = dict[str, str](), asked_words(answers)
    for word in sorted(written, key=lambda word: word[0].istitle()):
        folded = answers.spelling.fold(word)
        if folded not in asked and printable(folded, tuple(range(len(folded))), *minimums):
            spellings.setdefault(folded, word)
    return spellings


def pool_for(data: TrainingData, words: Sequence[str], count: int) -> Pool:
    """`words` come commonest first. Names and foreign words are the last resort."""
    letters = Counter("".join(sample := sample_of(data)))
    least = _RARE_LETTER * letters.total()
    native = {letter for letter, seen in letters.items() if seen >= least}

    def welcome(word: str) -> float:
        is_strange = word in data.names or not native.issuperset(word)
        familiar = 1 + 0.02 * log(1 + data.counts.get(word, 0))
        return familiar * (0.01 if is_strange else 1) * min(1, _LONGEST_WELCOME / len(word)) ** 2

    best = sorted(words, key=lambda word: welcome(word) < 0.02)
    del best[max(bisect(list(accumulate(map(len, best))), _CANDIDATES), 3 * count) :]
    candidates = {word: welcome(word) for word in best}
    return Pool(dict.fromkeys(sample, 1), candidates, data.minimums)
