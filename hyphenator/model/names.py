"""Finding the names and acronyms of a text, for a house that keeps them whole."""

from collections import Counter
from collections.abc import Mapping

import numpy as np
import regex

from ..text.words import Array, Words, code_points

_OFTEN = 3  # times that a corpus has a word, and always with a capital
# What may stand between a sentence and the one before it.
_OPENS = regex.compile(r"[\p{Sentence_Terminal}:¿¡“«‘\"„—–…\r\n\t\u2029]")


def has_inner_capital(word: str) -> bool:
    """As in uJesu and openSUSE."""
    return not word.isupper() and any(map(str.isupper, word[1:]))


def is_corpus_name(word: str, corpus: Mapping[str, int]) -> bool:
    is_often = corpus.get(word, 0) >= _OFTEN and word.lower() not in corpus
    return is_often or has_inner_capital(word)


def names_in(words: Words, corpus: Mapping[str, int]) -> Array:
    """A mask of the words. `corpus` has a model's words as they are written.

    A word that only opens sentences is none. If the text has it just once, the corpus decides.
    """
    written = words.strings(slice(None))
    small = {word for word in written if word.islower()}
    counts = Counter(word for word in written if word not in small)
    inside = {written[n] for n in np.flatnonzero(~_opens_sentence(words)).tolist()}

    def is_name(word: str) -> bool:
        if word.lower() in small or word.lower() in corpus or word == word.lower():
            return has_inner_capital(word)
        if word in inside or word.isupper() or has_inner_capital(word):
            return True
        return counts[word] == 1 and is_corpus_name(word, corpus)

    names = set(filter(is_name, counts))
    return np.array([word in names for word in written], bool)


def _opens_sentence(words: Words) -> Array:
    codes = code_points(words.text)
    signs = [code for code in np.unique(codes).tolist() if _OPENS.match(chr(code))]
    before = np.searchsorted(np.flatnonzero(np.isin(codes, signs)), words.starts)
    opens: Array = np.diff(before, prepend=-1) > 0
    return opens
