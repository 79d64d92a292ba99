"""Keeping the patterns few enough for a Hunspell dictionary of 20,000 lines."""

import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import replace

from ..text.spelling import APOSTROPHES
from .batch import word_starts
from .notation import EDGE, letters_of
from .targets import Targets

MOST_LINES = 19_000  # the rest is for what an export adds
_LEAST_GAINS = (2, 2.5, 3, 4, 6, 9, 14, 22, 40, 100)  # gaps that a pattern must mend, tried in turn
_COMMON_WORDS = 4000  # divided by the least gain, these stay right in any case


def within_size(
    make: Callable[[Targets, float], list[str]], targets: Targets, examples: int
) -> list[str]:
    """Exact patterns if they fit. Otherwise those that mend most, and the examples' own.

    The batch begins with the examples, and goes on with the commonest words.
    """
    lines, starts = make(targets, 0), word_starts(targets.batch)
    size, last_tried = dictionary_lines(lines), 1.0
    for least_gain in _LEAST_GAINS:
        if size <= MOST_LINES:
            break
        # Twice the least gain gives at best half the size, so skip a try that cannot be enough.
        if 1.2 * least_gain * MOST_LINES >= last_tried * size or least_gain == _LEAST_GAINS[-1]:
            binding = targets.binding.copy()
            binding[starts.take(examples + int(_COMMON_WORDS / least_gain), mode="clip") :] = False
            lines = make(replace(targets, binding=binding), least_gain)
            size, last_tried = dictionary_lines(lines), least_gain
    return lines


def dictionary_lines(patterns: Sequence[str]) -> int:
    """At most: a line for each beginning of a pattern, in each of its spellings."""
    text = letters_of("\n".join(patterns))
    spellings = {text, unicodedata.normalize("NFD", text)}
    if "'" in text:
        spellings = {each.replace("'", char) for each in spellings for char in APOSTROPHES}
        spellings |= {each.replace(EDGE, "-") for each in spellings}
    words = set("\n".join(spellings).split())
    return len({word[:end] for word in words for end in range(2, len(word) + 1)})
