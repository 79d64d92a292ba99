"""Many words as one array of letters, and the counts that the study of an alphabet rests on."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import pairwise

import numpy as np

from ..text.substrings import Substrings, numbered, ranges
from ..text.words import Array, code_points
from .letters import Alphabet, Letters

EDGE = "\n"  # unlike a dot, it never joins the mark after it
_GRAPHEMES = Alphabet()


class Spelled:
    """Each count lists its entries in the order in which they first appear."""

    def __init__(self, words: Sequence[str], alphabet: Alphabet = _GRAPHEMES) -> None:
        text = EDGE + EDGE.join(words) + EDGE if words else EDGE
        codes, starts, longer = _coded(text, alphabet)
        firsts = np.full(int(codes.max()) + 1, len(codes))
        firsts[codes[::-1]] = np.arange(len(codes))[::-1]
        used = codes[np.sort(firsts[firsts < len(codes)])]
        firsts[used] = np.arange(len(used))
        self.letters = [longer.get(code) or chr(code) for code in used.tolist()]  # the edge first
        self.numbers: Array = firsts[codes]  # in `letters`
        self.offsets: Array = np.append(starts, len(text))  # in code points, and then the end
        self.edges = np.flatnonzero(self.numbers == 0)

    def __len__(self) -> int:
        return len(self.edges) - 1

    def __iter__(self) -> Iterator[Letters]:
        return iter(self.spans(self.edges[:-1] + 1, self.edges[1:]))

    def spans(self, starts: Array, stops: Array) -> list[Letters]:
        numbers, ends = self.numbers.take(ranges(starts, stops)), np.cumsum(stops - starts)
        text = tuple(np.array(self.letters, object).take(numbers).tolist())
        return [text[start:stop] for start, stop in pairwise([0, *ends.tolist()])]

    def where(self, is_chosen: Callable[[str], bool]) -> Array:
        """A mask of the places of such letters."""
        chosen = [letter != EDGE and is_chosen(letter) for letter in self.letters]
        mask: Array = np.array(chosen)[self.numbers]
        return mask

    @cached_property
    def substrings(self) -> Substrings:
        return Substrings(self.numbers + 1)

    def tally(self, starts: Array, stops: Array) -> Counter[Letters]:
        kinds, firsts = numbered(self.substrings.hashes(starts, stops))
        spans = self.spans(starts[firsts], stops[firsts])
        return Counter(dict(zip(spans, np.bincount(kinds).tolist(), strict=True)))

    @cached_property
    def counts(self) -> Counter[str]:
        counts = np.bincount(self.numbers).tolist()
        return Counter(dict(zip(self.letters[1:], counts[1:], strict=True)))

    @cached_property
    def triples(self) -> Counter[Letters]:
        """An edge counts as a letter here."""
        places = np.arange(len(self.numbers) - 2)
        return self.tally(places, places + 3)

    @cached_property
    def pairs(self) -> Counter[tuple[str, str]]:
        """Within words."""
        pairs: Counter[tuple[str, str]] = Counter()
        for (_, letter, after), count in self.triples.items():
            if EDGE not in (letter, after):
                pairs[letter, after] += count
        return pairs

    def edge_clusters(
        self, is_vowel: Callable[[str], bool]
    ) -> tuple[Counter[Letters], Counter[Letters], Counter[Letters]]:
        """The consonants that begin words, those that end them, and the words with no vowel."""
        vowels = np.flatnonzero(self.where(is_vowel))
        starts, stops = self.edges[:-1] + 1, self.edges[1:]
        first, end = np.searchsorted(vowels, starts), np.searchsorted(vowels, stops)
        has_vowel = first < end
        return (
            self.tally(starts[has_vowel], vowels[first[has_vowel]]),
            self.tally(vowels[end[has_vowel] - 1] + 1, stops[has_vowel]),
            self.tally(starts[~has_vowel], stops[~has_vowel]),
        )


def _coded(text: str, alphabet: Alphabet) -> tuple[Array, Array, dict[int, str]]:
    """A code for each letter, where each starts, and the letters whose code is no code point."""
    codes = code_points(text).astype(np.intp)
    parts = alphabet.around_long_letters(text)
    if len(parts) == 1:
        return codes, np.arange(len(codes)), {}
    longer, stops = parts[1::2], np.cumsum(np.fromiter(map(len, parts), np.intp, len(parts)))
    own = {letter: code for code, letter in enumerate(set(longer), int(codes.max()) + 1)}
    firsts = stops[:-1:2]
    codes[firsts] = np.fromiter(map(own.__getitem__, longer), np.intp, len(longer))
    inside = np.zeros(len(codes) + 1, np.intp)
    inside[firsts + 1] += 1
    inside[stops[1::2]] -= 1
    starts = np.flatnonzero(np.cumsum(inside[:-1]) == 0)
    return codes[starts], starts, {code: letter for letter, code in own.items()}
