"""Putting together the words that typesetting broke at the ends of lines."""

from collections import Counter

import regex

from .spelling import SOFT_HYPHEN

_PIECE = r"[\p{L}\p{M}'’]++"
_HYPHEN = "[-‐‑]"
_WORD_START = r"(?<![\p{L}\p{M}'’])"
_BROKEN = regex.compile(
    rf"{_WORD_START}(?P<head>{_PIECE})(?P<mark>[-‐‑{SOFT_HYPHEN}])[ \t]*+\n\s*+"
    rf"(?=(?P<tail>\p{{L}}[\p{{L}}\p{{M}}'’]*+))"
)
_COMPOUND = regex.compile(rf"{_WORD_START}({_PIECE}){_HYPHEN}(?=({_PIECE}))")


def rejoin(text: str) -> str:
    """A hyphen stays where the text writes the word more often with it than without."""
    folded = text.casefold()
    solid = Counter(regex.findall(_PIECE, folded))
    hyphenated = Counter(_COMPOUND.findall(folded))

    def joined(broken: regex.Match[str]) -> str:
        head, tail = broken["head"], broken["tail"]
        with_hyphen = hyphenated[head.casefold(), tail.casefold()]
        without = solid[(head + tail).casefold()]
        starts_a_name = tail[0].isupper() and not head.isupper() and not without
        is_hard = broken["mark"] != SOFT_HYPHEN and (with_hyphen > without or starts_a_name)
        return head + "-" * is_hard

    return _BROKEN.sub(joined, text)
