"""Spans whose text is also the key of an entry, which a soft hyphen would make unfindable."""

import re

from hyphenator.support.translation import N_

LOOKED_UP = N_(
    "most of the text stays whole, as \\k, and \\w with no lemma, mark glossary keys; use a copy "
    "without these markers"
)

KEYS = frozenset("k w wg wh wa ndx".split())

_LONGEST_SPAN = 2000
_WORD_ATTRIBUTES = re.compile(r"(?:[^\\|]|\\(?!\+?w[\s*]))*+\|([^\\]*)")
_LEMMA = re.compile(r'\s*[^\s=][^=]*$|(?:.*\s)?lemma\s*=\s*"\s*[^\s"]', re.DOTALL)


def is_key(marker: str, with_lemma: bool) -> bool:
    return marker in KEYS and not (marker == "w" and with_lemma)


def has_lemma(text: str, start: int) -> bool:
    """Of the `\\w` whose content begins at `start`. A bare attribute is the lemma."""
    attributes = _WORD_ATTRIBUTES.match(text, start, start + _LONGEST_SPAN)
    return bool(attributes and _LEMMA.match(attributes[1]))
