"""Deciding from a corpus whether its apostrophes are letters, and what I is the capital of."""

import re
from collections.abc import Iterable, Mapping

from ..text.spelling import APOSTROPHES, Spelling

_APOSTROPHE = re.compile(f"[{APOSTROPHES}]")
_FEWEST_WORDS = 3
_ELISION_SHARE = 0.5


def decide_spelling(counts: Mapping[str, int], role: str, extra_letters: str) -> Spelling:
    """`counts` holds words with every apostrophe that touches a letter."""
    if role == "punctuation":
        return Spelling(extra_letters=extra_letters)
    text = "\n".join(counts).lower()
    words = set(text.split())
    with_apostrophe = list(filter(_APOSTROPHE.search, words)) if _APOSTROPHE.search(text) else []
    marked = list(map(_APOSTROPHE.split, with_apostrophe))
    inner = [parts for parts in (list(filter(None, each)) for each in marked) if len(parts) > 1]
    # In l'université and Peter's, the longer side is a word in its own right.
    elisions = sum(len(longest := max(parts, key=len)) > 1 and longest in words for parts in inner)
    is_common = len(inner) >= max(_FEWEST_WORDS, len(words) / 2000)
    by_unicode = sum("ʼ" in word for word in with_apostrophe) > len(marked) / 2
    is_letter = (
        role == "letter" or by_unicode or (is_common and elisions < _ELISION_SHARE * len(inner))
    )
    if not is_letter:
        return Spelling(extra_letters=extra_letters)

    def is_letter_at(edge: int) -> bool:
        """A quote stands by words that are also found without it."""
        at_edge = [word for word in with_apostrophe if word[edge] in APOSTROPHES]
        own = sum(word.strip(APOSTROPHES) not in words for word in at_edge)
        return own >= _FEWEST_WORDS and own > len(at_edge) / 2

    return Spelling(True, is_letter_at(0), is_letter_at(-1), extra_letters)


def has_dotless_i(words: Iterable[str]) -> bool:
    """A few Turkish names do not make a language Turkish."""
    text = "".join(words)
    return text.count("ı") + text.count("İ") > 0.1 * text.count("i") + 0.002 * len(text)
