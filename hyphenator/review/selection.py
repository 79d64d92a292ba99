"""Choosing the words whose answers would teach most."""

import heapq
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from math import log

import numpy as np

from ..boundaries.auto.cuts import CutModel
from ..patterns.batch import within_minimums
from ..text.spelling import Minimums

# The model is never as sure as it thinks, so even a confident cut is worth something.
_LEAST_DOUBT = 0.25
_AFFIX = 5
_AFFIX_WEIGHT = 0.5
_FREQUENCY_BONUS = 0.03


def _questions(
    model: CutModel, words: Sequence[str], left: int, right: int
) -> list[list[tuple[object, float]]]:
    """For each word, the kinds of its sites that show in print, each with the model's doubt."""
    sites = model.evidence.sites(words)
    chances = model.chances(sites)
    no_break = 1 - np.add.reduceat(chances, sites.first_cut)
    doubts = 1 - np.maximum(np.maximum.reduceat(chances, sites.first_cut), no_break) + _LEAST_DOUBT
    shows = np.logical_or.reduceat(
        within_minimums(sites.batch, left, right)[sites.gap], sites.first_cut
    )
    kinds = [context.kind() for context in sites.contexts]
    questions: list[list[tuple[object, float]]] = [[] for _ in words]
    for word, context, doubt in zip(
        *(each[shows].tolist() for each in (sites.word, sites.context, doubts)), strict=True
    ):
        questions[word].append((kinds[context], doubt))
    for site, doubt, word, shown in zip(
        sites, doubts.tolist(), sites.word.tolist(), shows.tolist(), strict=True
    ):
        # Affixes have breaks of their own, so a common beginning or ending is a question too.
        if shown and site.offsets[-1] <= _AFFIX:
            questions[word].append(("." + site.word[: site.offsets[-1]], _AFFIX_WEIGHT * doubt))
        if shown and len(site.word) - site.offsets[0] <= _AFFIX:
            questions[word].append((site.word[site.offsets[0] :] + ".", _AFFIX_WEIGHT * doubt))
    return questions


def most_useful(
    model: CutModel,
    corpus: Mapping[str, int],
    candidates: Sequence[str],
    answered: Sequence[str],
    count: int,
    minimums: Minimums,
) -> list[str]:
    """Greedily, the word whose sites stand for the most doubt still left in the corpus."""
    stake: defaultdict[object, float] = defaultdict(float)
    for questions in _questions(model, list(corpus) or candidates, *minimums):
        for kind, doubt in questions:
            stake[kind] += doubt
    asked = Counter(
        kind for questions in _questions(model, answered, *minimums) for kind, _ in questions
    )
    all_questions = _questions(model, candidates, *minimums)

    def value(index: int) -> float:
        worth = sum(
            ((stake[kind] + 1) * doubt) ** 0.75 / (1 + asked[kind])
            for kind, doubt in dict(all_questions[index]).items()
        )
        return float(worth * (1 + _FREQUENCY_BONUS * log(1 + corpus.get(candidates[index], 0))))

    # Values only fall, so a word that is still best when looked at again is the best of all.
    heap = [(-value(index), index) for index in range(len(candidates))]
    heapq.heapify(heap)
    chosen: list[str] = []
    while heap and len(chosen) < count:
        _, index = heapq.heappop(heap)
        entry = (-value(index), index)
        if heap and entry > heap[0]:
            heapq.heappush(heap, entry)
        else:
            chosen.append(candidates[index])
            asked.update(kind for kind, _ in all_questions[index])
    return chosen
