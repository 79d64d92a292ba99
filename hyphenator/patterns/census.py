"""Where a method usually cuts each cluster, and how often new words will bring that cluster.

If a method gives `as-ta` in 40 words and `a-sta` in 3, the usual cut of `st` is 1, after one
consonant, and the 3 are exceptions. A cut of 0 lies before the whole cluster.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import product

import numpy as np

from ..text.substrings import Substrings, numbered
from ..text.words import Array, text_of
from .batch import SEPARATOR
from .notation import EDGE
from .nuclei import Stretches
from .teacher import Teacher

NO_CUT = -1
_DISCOUNT = 0.4  # off each count, as rare clusters seldom recur; dictionaries get a tenth shorter
_COMMON_VOWEL = 0.002  # of all vowels; pairs of rarer ones are not worth asking about


def usual_cut(votes: Mapping[int, int]) -> int:
    """A tie goes to no cut, and then to the earliest."""
    return min(votes, key=lambda cut: (-votes[cut], cut))


class Census:
    def __init__(self, batch: Array, stretches: Stretches, breaks: Array, teacher: Teacher) -> None:
        """`breaks` marks the method's own, with no minimums."""
        self._teacher, self._text, self._substrings = teacher, text_of(batch), Substrings(batch)
        self.words = int((batch == SEPARATOR).sum()) - 1
        counts = np.bincount(batch)
        self.chars = Counter({chr(code): int(counts[code]) for code in np.flatnonzero(counts)})
        del self.chars[EDGE]
        vowel_chars = teacher.shape.vowel_chars
        self.vowels = sorted(vowel_chars, key=lambda vowel: -self.chars[vowel])
        self.after: defaultdict[str, set[str]] = defaultdict(set)  # the nuclei after each onset
        votes: defaultdict[str, Counter[int]] = defaultdict(Counter)
        pairs: defaultdict[str, Counter[int]] = defaultdict(Counter)
        for span, cut, count in self._spans(stretches, breaks):
            end = -1 if span[-1] in vowel_chars else -2
            if cluster := span[1:end]:
                votes[cluster][cut] += count
                self.after[cluster[max(cut, 0) :]].add(span[end:])
            else:
                pairs[span][cut] += count
        self.cuts = {cluster: usual_cut(tally) for cluster, tally in votes.items()}
        self.is_parted = {pair: usual_cut(tally) != NO_CUT for pair, tally in pairs.items()}
        # The count to expect in a new corpus of the same size, with the usual cut.
        self.expected = {each: votes[each][cut] - _DISCOUNT for each, cut in self.cuts.items()}
        tallies = (*votes.values(), *pairs.values())
        self.exceptions = sum(each.total() - max(each.values()) for each in tallies)
        self.beginnings, self.endings = self._edge_clusters(batch, stretches)
        self._ask_about_vowels()

    def _edge_clusters(self, batch: Array, stretches: Stretches) -> list[list[str]]:
        """The distinct clusters before a word's first nucleus, and those after its last."""
        marks = np.flatnonzero(stretches.is_vowel | stretches.is_syllabic | (batch == SEPARATOR))
        is_edge, text, found = batch[marks] == SEPARATOR, self._substrings, []
        for is_outer in (is_edge[:-1] & ~is_edge[1:], ~is_edge[:-1] & is_edge[1:]):
            places = np.flatnonzero(is_outer & (np.diff(marks) > 1))
            starts, stops = marks[places] + 1, marks[places + 1]
            _, shown = numbered(text.hashes(starts, stops))
            found.append(sorted(self._texts(starts[shown], stops[shown])))
        return found

    def _texts(self, starts: Array, stops: Array) -> Iterable[str]:
        return map(self._text.__getitem__, map(slice, starts.tolist(), stops.tolist()))

    def _spans(self, stretches: Stretches, breaks: Array) -> Iterable[tuple[str, int, int]]:
        """Each stretch with its two nuclei, a cut of it, and how often it is cut there."""
        cuts, gaps = np.full(len(stretches.firsts), NO_CUT), np.flatnonzero(breaks)
        owners = stretches.of_gap[gaps]
        cuts[owners] = gaps - stretches.firsts[owners] - 1
        # Include the next character, which shows that a consonant is syllabic.
        starts, stops = stretches.firsts, stretches.seconds + 1
        stops += stretches.is_syllabic[stretches.seconds]
        kinds, shown = numbered(self._substrings.hashes(starts, stops) + cuts.view(np.uint64))
        spans = self._texts(starts[shown], stops[shown])
        return zip(spans, cuts[shown].tolist(), np.bincount(kinds).tolist(), strict=True)

    def _ask_about_vowels(self) -> None:
        """Pairs that no word has, so that a stated convention holds for them too."""
        common = self.commonest_vowels(_COMMON_VOWEL)
        pairs = [a + b for a, b in product(common, common) if a + b not in self.is_parted]
        pairs = pairs[: self._teacher.made_up]
        for pair, inside in zip(pairs, self._cuts_in(pairs), strict=True):
            self.is_parted[pair] = bool(inside)

    def commonest_vowels(self, least_share: float) -> list[str]:
        least = least_share * sum(self.chars[each] for each in self.vowels)
        return [each for each in self.vowels if self.chars[each] >= least]

    def ask(self, clusters: Sequence[str]) -> None:
        """Put clusters that no word has into a made-up word, and see how the method cuts."""
        spans = [self.vowels[0] + each + self.vowels[0] for each in clusters]
        for cluster, inside in zip(clusters, self._cuts_in(spans), strict=True):
            self.cuts[cluster] = inside[-1] if inside else NO_CUT

    def _cuts_in(self, spans: Sequence[str]) -> list[list[int]]:
        # A word that begins with its vowel could be taken for one with a prefix.
        consonants = self._teacher.shape.consonants
        first = next((each for each, _ in self.chars.most_common() if each in consonants), "")
        head, tail = first + self.vowels[0] + first, first + self.vowels[0]
        answers = self._teacher.syllabify([head + each + tail for each in spans]) if spans else []
        return [
            [gap - len(head) - 1 for gap in breaks if 0 < gap - len(head) < len(span)]
            for span, breaks in zip(spans, answers, strict=True)
        ]
