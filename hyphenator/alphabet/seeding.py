"""A safeguard for Sukhotin, who assumes that the commonest letter is a vowel.

Where tone or stress marks multiply the vowels, a consonant is commonest, and his answer comes
out upside down or mixed. The spectral split of the letters does not depend on a first guess.
"""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from .letters import Letters
from .prior import base_letter
from .sukhotin import Neighbours, find_vowels

_FEWEST_LETTERS = 6
_AGREEMENT = 0.6
_MOST_LETTERS = 300


def first_vowels(words: Sequence[Letters], matrix: Neighbours) -> list[str]:
    """Vowels to start from, or none where Sukhotin can be left to himself."""
    totals = Counter({letter: sum(row.values()) for letter, row in matrix.items()})
    letters = [letter for letter, _ in totals.most_common(_MOST_LETTERS)]
    if len(letters) < _FEWEST_LETTERS:
        return []
    weights = np.array([totals[letter] for letter in letters])
    table = np.array([[matrix[a].get(b, 0) for b in letters] for a in letters])
    # A little of every pair keeps a few foreign letters from forming a split of their own.
    smoothed = table + 0.05 * np.outer(weights, weights) / weights.sum() + 1
    sums = smoothed.sum(1)
    split = np.linalg.eigh(smoothed / np.sqrt(np.outer(sums, sums)))[1][:, 0]
    side = split > 0
    members = set(np.array(letters)[side].tolist())
    if _vowel_likeness(words, members) < _vowel_likeness(words, set(letters) - members):
        side = ~side
    his = np.isin(letters, find_vowels(matrix))
    if weights[his & side].sum() > _AGREEMENT * weights[his | side].sum():
        return []
    return [letter for letter, is_vowel in zip(letters, side, strict=True) if is_vowel]


def _vowel_likeness(words: Sequence[Letters], letters: set[str]) -> float:
    """Vowels are the fewer, are in every word, seldom cluster, and tend to end words."""
    counts = Counter(base_letter(each) for word in words for each in word if each in letters)
    shares = np.array(list(counts.values())) / counts.total()
    lacking = sum(letters.isdisjoint(word) for word in words if len(word) > 1)
    ending = sum((word[-1] in letters) - (word[0] in letters) for word in words)
    runs = sum(
        a != b and a in letters and b in letters for word in words for a, b in pairwise(word)
    )
    variety = -float((shares * np.log(shares)).sum())
    return (0.5 * ending - 20 * lacking) / len(words) - 1.5 * runs / counts.total() - 0.7 * variety
