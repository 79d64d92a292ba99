"""Which breaks of a book reach the page, and how often."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..boundaries.candidates import Candidates, lengths_of, spans_of
from ..text.words import Array
from .book import Book

# Letters in a line of a book that is not typeset yet. It changes amounts, and hardly any rate.
LINE = 45


class Exposure(NamedTuple):
    """One entry for each break."""

    word: Array
    offset: Array
    amount: Array  # hyphens
    square: Array  # the mean square of that, since line ends fall by chance


def expected(breaks: Candidates, words: Sequence[str], counts: Counter[str]) -> Exposure:
    times = np.array([counts[word] for word in words])
    amounts = times[breaks.word] * spans_of(breaks, lengths_of(words)) / LINE
    return Exposure(breaks.word, breaks.offset, amounts, amounts * (amounts + 1))


def at_least(breaks: Exposure, hyphens: float) -> Exposure:
    """Of a text that is repeated until it has so many. A short one may get no hyphen at all."""
    amounts = breaks.amount * max(1, hyphens / (breaks.amount.sum() or hyphens))
    return breaks._replace(amount=amounts, square=amounts * (amounts + 1))


def printed(book: Book, words: Sequence[str]) -> Exposure:
    number = {word: n for n, word in enumerate(words)}
    found = Counter((number[each.word], each.gap) for each in book.hyphens if each.word)
    places = np.array(list(found), int).reshape(-1, 2)
    amounts = np.array(list(found.values()), float)
    return Exposure(places[:, 0], places[:, 1], amounts, amounts**2)


def joined(*parts: Exposure) -> Exposure:
    return Exposure(*map(np.concatenate, zip(*parts, strict=True)))
