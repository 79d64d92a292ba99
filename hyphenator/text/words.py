"""Finding the words of a text, for a whole block at once."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
import regex
from numpy.typing import NDArray

from .spelling import JOINERS, SOFT_HYPHEN, Spelling, has_clusters

Array = NDArray[Any]

LONGEST_WORD = 250
# Stands for something unreadable. A word that touches it stays whole.
OPAQUE = "\ufffd"
# Stands for a break that is written with the user's own marker.
MARKED = "\ufffc"

_LETTER, _IRREGULAR, _SPOILER, _APOSTROPHE, _SPACE, _SIGN, _CAPITAL, _SEEN = (
    1 << n for n in range(8)
)
_IS_LETTER = regex.compile(f"[\\p{{L}}\\p{{M}}{JOINERS}]")
_IS_SPOILER = regex.compile(f"[\\p{{Nd}}\\p{{Cs}}_{SOFT_HYPHEN}{OPAQUE}{MARKED}]")
_HYPHENS, _CLOSERS = [*map(ord, "-‐‑–")], [*map(ord, ")]»«”“’")]
_LAST_SPACE = regex.compile(r"(?r)\s")
_LAST_PUNCTUATION = regex.compile(r"(?r)[^\w'’\xad]")


def code_points(text: str) -> Array:
    return np.frombuffer(text.encode("utf-32-le", "surrogatepass"), dtype="<u4")


def text_of(codes: Array) -> str:
    return str(np.ascontiguousarray(codes, dtype="<u4").data, "utf-32-le", "surrogatepass")


def insert(text: str, offsets: Array, marker: str) -> str:
    """`text` with `marker` before each of the sorted `offsets`."""
    signs = code_points(marker)
    places = np.repeat(offsets, len(signs)) + np.arange(len(offsets) * len(signs))
    result = np.empty(len(text) + len(places), "<u4")
    is_old = np.ones(len(result), bool)
    is_old[places] = False
    result[places] = np.tile(signs, len(offsets))
    result[is_old] = code_points(text)
    return text_of(result)


def covered(starts: Array, ends: Array, size: int) -> Array:
    """A mask of the positions within the sorted, disjoint spans."""
    edges = np.empty(2 * len(starts) + 2, np.int64)
    edges[0], edges[1:-1:2], edges[2:-1:2], edges[-1] = 0, starts, ends, size
    inside = np.zeros(len(edges) - 1, bool)
    inside[1::2] = True
    return np.repeat(inside, np.diff(edges))


def whole_word_blocks(blocks: Iterable[str]) -> Iterator[str]:
    """The same text, cut again so that no word, and no line of ordinary length, is divided."""
    rest = ""
    for block in blocks:
        text = rest + block
        # A closing CR waits for its LF.
        cut = max(text.rfind("\n"), text.rfind("\r", 0, -1), text.rfind("\u2029")) + 1
        if not cut and len(text) > 40 * LONGEST_WORD:
            last = _LAST_SPACE.search(text) or _LAST_PUNCTUATION.search(text)
            # With no gap at all, both halves are too long to count as words.
            cut = last.end() if last else len(text) - 2 * LONGEST_WORD
        if cut:
            yield text[:cut]
        rest = text[cut:]
    if rest:
        yield rest


class _Signs:
    """What each code point is and what it folds to, looked up when it is first met."""

    def __init__(self, spelling: Spelling) -> None:
        self._spelling = spelling
        self._kinds = np.zeros(0x110000, np.uint8)
        self.folded = np.zeros(0x110000, np.uint32)

    def kinds(self, codes: Array) -> Array:
        kinds = self._kinds.take(codes)
        if not kinds.all():
            for code in np.flatnonzero(np.bincount(codes[kinds == 0])).tolist():
                self._kinds[code] = _SEEN | self._classify(chr(code))
            kinds = self._kinds.take(codes)
        return kinds

    def _classify(self, sign: str) -> int:
        if sign == "ʼ" and not (
            self._spelling.apostrophe_inside or sign in self._spelling.extra_letters
        ):
            return 0  # an apostrophe like the others, though Unicode calls it a letter
        if _IS_LETTER.match(sign) or sign in [
            *self._spelling.extra_letters,
            *self._spelling.twins.values(),
        ]:
            kind = _LETTER
        elif sign in "'’" and self._spelling.apostrophe_inside:
            kind = _APOSTROPHE
        elif _IS_SPOILER.match(sign):
            return _LETTER | _SPOILER
        elif sign.isspace() or sign == "—":
            return _SPACE
        else:
            return _SIGN if sign in "@\\/.=#+" else 0
        folded = self._spelling.fold(sign)
        if len(folded) != 1 or sign == "Σ" or has_clusters(sign):
            kind |= _IRREGULAR
        else:
            self.folded[ord(sign)] = ord(folded)
        return kind | (_CAPITAL if sign.istitle() else 0)


_signs_of = lru_cache(maxsize=8)(_Signs)


@dataclass
class Words:
    """Spans of a text, with one entry a word in each array after `folded`."""

    text: str
    folded: Array  # a code point for each of the text's, and a closing zero
    starts: Array
    ends: Array
    ordinary: Array  # no digit or soft hyphen in it, no part of an address, not endless
    irregular: Array  # folds to another length or has clusters, so `folded` does not hold it
    capitalised: Array

    def strings(self, chosen: Array | slice) -> list[str]:
        spans = zip(self.starts[chosen].tolist(), self.ends[chosen].tolist(), strict=True)
        return [self.text[start:end] for start, end in spans]

    def only(self, chosen: Array) -> "Words":
        """In a shorter text, where each stretch of the chosen ones is a paragraph."""
        edges = np.flatnonzero(np.diff(chosen, prepend=False, append=False))
        firsts, counts = edges[::2], edges[1::2] - edges[::2]
        starts, ends = self.starts[firsts], self.ends[firsts + counts - 1]
        spans = list(map(slice, starts.tolist(), ends.tolist()))
        gap, sizes = np.zeros(1, np.uint32), ends - starts + 1
        moved = np.repeat(starts - (np.cumsum(sizes) - sizes), counts)
        return Words(
            "\u2029".join(self.text[each] for each in spans),
            np.concatenate([part for each in spans for part in (self.folded[each], gap)]),
            self.starts[chosen] - moved,
            self.ends[chosen] - moved,
            self.ordinary[chosen],
            self.irregular[chosen],
            self.capitalised[chosen],
        )


def find_words(text: str, spelling: Spelling) -> Words:
    signs = _signs_of(spelling)
    codes = code_points(text + " ").astype(np.intp)
    kinds = signs.kinds(codes)
    inside = (kinds & _LETTER).view(bool)
    if spelling.apostrophe_inside:
        _admit_apostrophes(inside, np.flatnonzero(kinds & _APOSTROPHE), spelling)
    edges = np.flatnonzero(np.diff(inside, prepend=False))
    starts, ends = edges[0::2], edges[1::2]

    def having(kind: int) -> Array:
        found = np.zeros(len(starts), bool)
        found[np.searchsorted(ends, np.flatnonzero((kinds & kind) != 0), "right")] = True
        return found

    ordinary = ~having(_SPOILER) & (ends - starts <= LONGEST_WORD)
    ordinary &= ~_in_addresses(codes, kinds, starts, ~ordinary)
    capitalised = (kinds[starts] & _CAPITAL) != 0
    return Words(
        text, signs.folded.take(codes), starts, ends, ordinary, having(_IRREGULAR), capitalised
    )


def _admit_apostrophes(inside: Array, places: Array, spelling: Spelling) -> None:
    before, after = inside[places - 1], inside[places + 1]
    inside[places] = (
        (before & after) | (before & spelling.apostrophe_last) | (after & spelling.apostrophe_first)
    )


def _in_addresses(codes: Array, kinds: Array, starts: Array, spoiled: Array) -> Array:
    """Words within a URL, an e-mail address, a path or encoded data. `and/or` is none of these."""
    places = np.flatnonzero((kinds & _SIGN) != 0)
    signs = codes[places]
    follows_letter = (kinds[places - 1] & _LETTER) != 0
    precedes_letter = (kinds[places + 1] & _LETTER) != 0
    is_dot, is_slash = signs == ord("."), signs == ord("/")
    joins = follows_letter & precedes_letter
    suspect = ~is_dot | joins
    if not suspect.any():
        return np.zeros(len(starts), bool)
    spaces = np.flatnonzero((kinds & _SPACE) != 0)
    before, after = codes[places - 1], codes[places + 1]
    # One slash after a word offers a choice. Beside a hyphen, as in Ein-/Ausgang, it always does.
    is_choice = is_slash & (follows_letter | np.isin(before, _CLOSERS)) & (after != ord("/"))
    is_shortening = is_slash & (
        np.isin(before, _HYPHENS) | (follows_letter & np.isin(after, _HYPHENS))
    )
    weights = np.where(is_choice, 1, 2) * (suspect & ~is_shortening)
    evidence = np.bincount(np.searchsorted(spaces, places), weights, len(spaces) + 1)
    tokens = np.searchsorted(spaces, starts)
    evidence[tokens[spoiled]] += 1
    in_address: Array = evidence[tokens] >= 2
    return in_address
