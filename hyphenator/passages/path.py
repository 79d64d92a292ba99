"""The likeliest language for each word of a text, where a change of language has a cost.

Scores and costs are logarithms of chances. This is Viterbi's method, run in both directions so that
each word also gets the score of the best path that gives it another language.
"""

from functools import cache

import numpy as np
import regex

from ..text.words import Array, Words, code_points

# What it costs to change language before a word, by what stands there.
_IN_PHRASE = 9.0
_AT_PAUSE = 4.0  # a comma, or the end of a line that may just be full
_AT_BREAK = 3.0  # a sentence's end, a bracket, a quotation mark or a dash
AT_PARAGRAPH = 1.5  # also at a tab, and where the style changes
_COSTS = {
    regex.compile(r"[\t\u2029]"): AT_PARAGRAPH,
    regex.compile(r"[,،\r\n/=]"): _AT_PAUSE,
    regex.compile(r"(?!’)[\p{Term}\p{Ps}\p{Pe}\p{Pi}\p{Pf}\"¿¡…—–|]"): _AT_BREAK,
}

# No word speaks more than this against a language, for it may be a loanword.
LOANWORD = 7.0
_CAPITALISED, _OPENING = 0.25, 0.6  # the weight of a word that may be a name
_LANE, _OVERLAP = 32, 16  # words


@cache
def _cost_at(sign: str) -> float:
    return next((cost for signs, cost in _COSTS.items() if signs.match(sign)), _IN_PHRASE)


def change_costs(words: Words) -> Array:
    """Before each word."""
    codes = code_points(words.text)
    by_sign = np.full(int(codes.max()) + 1, _IN_PHRASE, np.float32)
    for code in np.flatnonzero(np.bincount(codes)).tolist():
        by_sign[code] = _cost_at(chr(code))
    gaps = np.stack([words.ends[:-1], words.starts[1:]], 1).ravel()
    if not len(gaps):
        return np.full(1, AT_PARAGRAPH, np.float32)
    costs = np.minimum.reduceat(by_sign.take(codes), gaps)[::2]
    line_ends = np.add.reduceat(codes == ord("\n"), gaps, dtype=np.int32)[::2]
    costs[line_ends + (costs <= _AT_BREAK) > 1] = AT_PARAGRAPH
    return np.append(np.float32(AT_PARAGRAPH), costs)


def tempered(scores: Array, words: Words, costs: Array) -> Array:
    """Names and loanwords stay with their sentence. `scores` has a row for each language."""
    weights = np.where(costs <= _AT_PAUSE, _OPENING, _CAPITALISED)
    weights = np.where(words.capitalised, weights, 1) * words.ordinary
    found: Array = np.maximum(scores - scores.max(0), -LOANWORD) * weights.astype(np.float32)
    return found


def best_paths(scores: Array, costs: Array, entries: Array) -> Array:
    """For each language and word, the score of the best path that gives it that language.

    entries: what it costs besides to begin a passage in each language.
    The text is cut into overlapping lanes, which are all stepped through at once.
    """
    count = scores.shape[1]
    width = min(_LANE, count)
    overlap = _OVERLAP if count > _LANE else 0
    places = np.arange(-overlap, width + overlap)[:, None] + np.arange(0, count, width)
    inside, places = (places >= 0) & (places < count), places.clip(0, count - 1)
    here = (scores[:, places] * inside).transpose(1, 0, 2)  # by step, language and lane
    changes, entries = np.where(inside, costs[places], np.inf), entries[:, None]
    paths = np.empty_like(here)
    best = np.broadcast_to(-entries, here.shape[1:])
    for step in range(len(here)):
        best = paths[step] = np.maximum(best, best.max(0) - changes[step] - entries) + here[step]
    rest = np.zeros_like(best)
    for step in reversed(range(len(here))):
        paths[step] += rest
        rest = rest + here[step]
        rest = np.maximum(rest, (rest - entries).max(0) - changes[step])
    in_order: Array = paths[overlap : overlap + width].transpose(1, 2, 0).reshape(len(scores), -1)
    return in_order[:, :count]
