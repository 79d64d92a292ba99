"""The words to read: the riskiest first, with the random sample among them."""

from bisect import bisect
from collections.abc import Collection
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from ..boundaries.protocol import Learner, Pool, Stake
from ..model.learned import require_learned
from ..training.stored import teachable
from .risks import Risks

# One word in so many is drawn by lot. Patterns need more, as the sample is all that is known.
SAMPLE_EVERY = {True: 5, False: 3}
# How far the mending that an answer promises in other words comes true.
_TEACHING = 0.02
_SAMPLE = 40_000  # letters of the words that stand for the book; the time depends on it
_CANDIDATES = 30_000  # letters of the riskiest words, which are chosen from; likewise
_MOST_EXAMPLES = 2000  # more would not change what is in doubt
_MOST_GROUPED = 500  # words chosen one by one; a longer list goes on by risk alone


class Choice(NamedTuple):
    word: str  # folded
    is_random: bool


def words_to_read(risks: Risks, count: int) -> list[Choice]:
    every, skipped = SAMPLE_EVERY[risks.judge.has_confidence], risks.language.answers.unsure
    if not count:
        return []
    drawn = [word for word in risks.sample_to_come if word not in skipped][: count // every]
    ranked = riskiest(risks, count - len(drawn), {*drawn, *skipped})
    chosen = [Choice(word, False) for word in ranked]
    for number, word in enumerate(drawn, 1):
        chosen.insert(number * every - 1, Choice(word, True))
    return chosen


def riskiest(risks: Risks, count: int, barred: Collection[str] = ()) -> list[str]:
    if not count:
        return []
    order = np.argsort(-risks.stakes, kind="stable")
    ranked = [risks.words[n] for n in order[risks.is_open[order]].tolist()]
    ranked = [word for word in ranked if word not in barred]
    if ranked and (learner := teachable(risks.language)):
        chosen = set(_one_for_each_doubt(risks, learner, ranked, min(count, _MOST_GROUPED)))
        ranked.sort(key=lambda word: word not in chosen)
    return ranked[:count]


def _one_for_each_doubt(risks: Risks, learner: Learner, ranked: list[str], count: int) -> list[str]:
    """An answer teaches the words like it, so they wait for a later proof."""
    corpus = _weighted_sample(risks)
    most = max(bisect(list(accumulate(map(len, ranked))), _CANDIDATES), 2 * count)
    minimums = risks.language.patterns.minimums
    candidates = dict.fromkeys(ranked[:most], 1.0)
    chooser = learner.chooser(Pool(corpus, candidates, minimums))
    # The chooser counts in shares of the book's hyphens.
    stakes = risks.stakes / (_TEACHING * max(risks.hyphens, 1))
    shares = dict(zip(risks.words, stakes.tolist(), strict=True))
    own = {
        word: Stake(shares[word], doubt) for word, doubt in risks.main_doubts(candidates).items()
    }
    examples = require_learned(risks.language, "proof").examples
    answered = [word for word in examples if word in risks.approved][:_MOST_EXAMPLES]
    return [each.word for each in chooser.choose(learner.weights, answered, count, (), own)]


def _weighted_sample(risks: Risks) -> dict[str, float]:
    """The commonest open words, and some that stand for all the rest."""
    counts = risks.book.counts
    words = [word for word in risks.words if word not in risks.approved]
    common = bisect(list(accumulate(map(len, words))), _SAMPLE // 2)
    step = 2 * sum(map(len, words[common:])) // _SAMPLE + 1
    return {word: counts[word] for word in words[:common]} | {
        word: counts[word] * step for word in words[common::step]
    }
