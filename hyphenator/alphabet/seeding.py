"""A safeguard for Sukhotin, who assumes that the commonest letter is a vowel.

Where tone or stress marks multiply the vowels, a consonant is commonest, and his answer comes
out upside down or mixed. The spectral split of the letters does not depend on a first guess.
"""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from .letters import Letters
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
    side = split * split[0] > 0
    initials = Counter(word[0] for word in words)
    begins_words = sum(initials[letter] for letter in np.array(letters)[side]) > _AGREEMENT * len(
        words
    )
    if begins_words and table[np.ix_(side, side)].sum() > table[np.ix_(~side, ~side)].sum():
        side = ~side
    his = np.isin(letters, find_vowels(matrix))
    if weights[his & side].sum() > _AGREEMENT * weights[his | side].sum():
        return []
    return [letter for letter, is_vowel in zip(letters, side, strict=True) if is_vowel]
