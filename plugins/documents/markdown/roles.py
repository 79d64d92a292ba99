"""What each sign of a Markdown source is for."""

from enum import IntEnum

import numpy as np


class Role(IntEnum):
    """Where dialects disagree, the later role wins."""

    PROSE = 0
    FIXED = 1  # words for a corpus, which are never edited
    ENTITY = 2
    OPAQUE = 3  # shows as something that may be part of a word
    MARKUP = 4  # shows as nothing
    OUTSIDE = 5
    UNSELECTED = 6  # prose that `--only` or `--skip` rules out


class Roles:
    def __init__(self, size: int) -> None:
        self.of_sign = np.zeros(size, np.int8)

    def mark(self, start: int, end: int, role: Role) -> None:
        span = self.of_sign[start:end]
        np.maximum(span, int(role), out=span)
