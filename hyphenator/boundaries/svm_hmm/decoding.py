"""The best tags for many words of one length. Scores are by sign, then word, then tag.

The last row and column of the transitions are the word's edge.
"""

import numpy as np

from ...text.words import Array


def _forward(scores: Array, transitions: Array) -> list[Array]:
    best = [scores[0] + transitions[-1, :-1, None]]
    for here in scores[1:]:
        best.append((best[-1][:, None] + transitions[:-1, :-1, None]).max(0) + here)
    return best


def viterbi(emissions: Array, transitions: Array) -> Array:
    best = _forward(np.ascontiguousarray(emissions.transpose(0, 2, 1)), transitions)
    tags = [(best.pop() + transitions[:-1, -1, None]).argmax(0)]
    while best:
        tags.append((best.pop() + transitions[:-1, tags[-1]]).argmax(0))
    return np.stack(tags[::-1])


def first_tag_scores(emissions: Array, transitions: Array) -> Array:
    """For each sign, how far the best path through tag 0 leads the best that avoids it."""
    scores = np.ascontiguousarray(emissions.transpose(0, 2, 1))
    rest, leads = transitions[:-1, -1, None], []
    for so_far, here in zip(_forward(scores, transitions)[::-1], scores[::-1], strict=True):
        through = so_far + rest
        leads.append(through[0] - through[1:].max(0))
        rest = ((rest + here)[None] + transitions[:-1, :-1, None]).max(1)
    return np.stack(leads[::-1])
