"""The usual cut of each cluster, in patterns that cannot strand a consonant.

Take a language with the onsets t, r and tr, and the codas s and t.

- Level 1 breaks before every onset that has its nucleus after it: `1ta`, `1ra`, `1tra`.
- That gives `a-t-ra` two breaks. Level 2 takes back all but the usual one: `t2r`.
- Level 4 takes a break back where the consonants before it are no known coda: `k4` keeps `akta`
  whole, and `.s4` keeps the s of `sta` from standing alone.

So any string of letters gets at most one break between two nuclei, and none outside them.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from itertools import islice, product
from math import prod
from typing import NamedTuple

from .census import NO_CUT, Census
from .notation import EDGE
from .teacher import Teacher

_NUCLEUS = "\0"  # stands for any, until a pattern is spelled out
# Names bring these into a language that lacks them.
_CONSONANTS = ["bcdfghjklmnpqrstvwxz", "бвгджзйклмнпрстфхцчшщ"]
_OWN_SCRIPT = 0.002  # of all characters; a script with fewer came from a quotation
_COMMON_VOWEL = 0.01  # of all vowels; it is spelled out even after the rarest consonant
_MOST_ASKED = 600  # unseen clusters, since some methods are slow
_TRIALS = 4  # the commonest partners that a new coda or onset is tried beside
_TO_COME = 2  # new codas or onsets that further text brings, for each that was seen only once


class _Cut(NamedTuple):
    coda: str
    onset: str


class DefaultCuts:
    """Each cluster, coda and onset has a value: the number of patterns that it is worth.

    A coda needs a level-4 pattern for each consonant that may stand before it. With 20 consonants,
    it is kept only if its value is 20 or more.
    """

    def __init__(self, census: Census, teacher: Teacher, worth: float) -> None:
        """A pattern is worth writing if it is expected to serve this share of new words."""
        shape, chars = teacher.shape, census.chars
        self._census, self._shape = census, shape
        self._most_asked = _MOST_ASKED if teacher.made_up is None else teacher.made_up
        least = _OWN_SCRIPT * chars.total()
        foreign = (each for each in _CONSONANTS if sum(map(chars.__getitem__, each)) > least)
        letters = {*chars, *"".join(shape.consonants), *"".join(foreign)}
        self._consonants = sorted(letters - set(shape.vowel_chars))
        self._values = {each: n / (worth * census.words) for each, n in census.expected.items()}
        self._coda_values: defaultdict[str, float] = defaultdict(float)
        self._onset_values: defaultdict[str, float] = defaultdict(float)
        for cluster, value in self._values.items():
            if (cut := census.cuts[cluster]) != NO_CUT:
                self._coda_values[cluster[:cut]] += value
                self._onset_values[cluster[cut:]] += value
        self._add_edge_clusters()
        self.codas = self._usual_codas()
        self._vowels_after = self._usual_onsets()
        self.onsets = set(self._vowels_after)
        # With no onset, the break is written after the coda's last character.
        self._bare = {each[-1] for each in self._values if census.cuts[each] == len(each)}

    def _add_edge_clusters(self) -> None:
        """Gives a value to clusters that so far only end or begin words.

        If `nst` ends words, a new compound may bring it inside one. It becomes a coda if the method
        would cut `nst-b`, `nst-t` and the like.
        """
        census, codas, onsets = self._census, self._coda_values, self._onset_values
        lefts, rights = (dict(Counter(each).most_common(_TRIALS)) for each in (codas, onsets))
        letters = self._likeliest_first(filter(census.chars.__getitem__, self._consonants))
        endings, beginnings = map(self._likeliest_first, (census.endings, census.beginnings))
        as_codas = {each: [_Cut(each, other) for other in rights] for each in (*letters, *endings)}
        as_onsets = {each: [_Cut(other, each) for other in lefts] for each in beginnings}
        # A new coda also makes a new cluster with every onset, which level 2 may have to settle.
        codas.update(
            self._to_come(as_codas, codas, len(self._consonants) + len(self._shape.vowel_chars))
        )
        onsets.update(self._to_come(as_onsets, onsets, len(self._shape.vowel_chars)))

    def _likeliest_first(self, clusters: Iterable[str]) -> list[str]:
        chars, total = self._census.chars, self._census.chars.total()
        return sorted(clusters, key=lambda each: -prod(chars[char] / total for char in each))

    def _to_come(
        self, trials: Mapping[str, list[_Cut]], known: Mapping[str, float], cost: int
    ) -> dict[str, float]:
        """The value of each new part that the method cuts off in at least half of its trials.

        The likeliest `trials` come first. Only as many are tried as can earn their `cost`.
        """
        census, once = self._census, min(self._values.values(), default=0)
        expected = _TO_COME * sum(each for each in known.values() if each <= once)
        unknown = ((part, cuts) for part, cuts in trials.items() if part not in known and cuts)
        new = dict(islice(unknown, int(expected / max(cost, 1))))
        clusters = dict.fromkeys("".join(cut) for cuts in new.values() for cut in cuts)
        census.ask([each for each in clusters if each not in census.cuts][: self._most_asked])
        return {
            part: min(expected / len(new), once)
            for part, cuts in new.items()
            if 2 * sum(census.cuts.get("".join(cut)) == len(cut.coda) for cut in cuts) >= len(cuts)
        }

    def _usual_codas(self) -> set[str]:
        """Each costs a pattern for every consonant."""
        usual = (
            each for each, value in self._coda_values.items() if value >= len(self._consonants)
        )
        codas = {"", *(coda[n:] for coda in usual for n in range(len(coda)))}
        # Where signs come in pairs, the pairs that the corpus lacks are codas too.
        signs = "".join(self._shape.signs)
        stems = {coda.rstrip(signs) for coda in codas if len(coda.rstrip(signs)) < len(coda) - 1}
        return {*codas, *self._shape.syllabic, *map("".join, product(stems, ["", *signs], signs))}

    def _usual_onsets(self) -> dict[str, list[str]]:
        """Each with the nuclei that get a pattern after it. A rare onset gets only common ones."""
        values, after = dict(self._onset_values), {}
        for each in self._shape.consonants:
            if len(each) == 1:
                values[each] = max(values.get(each, 0), 1 / _COMMON_VOWEL)
        for onset, value in values.items():
            vowels = self._census.commonest_vowels(1 / value)
            if vowels and set(onset[:-1]).isdisjoint(self._shape.syllabic):
                seen = (each for each in self._census.after[onset] if onset or len(each) == 1)
                after[onset] = sorted({*vowels, *seen})
        return after

    def patterns(self) -> list[str]:
        return [*self._breaks(), *self._spelled(self._bans()), *self._unknown_codas()]

    def _breaks(self) -> Iterator[str]:
        for onset, vowels in self._vowels_after.items():
            for left, after in product([""] if onset else self._bare, vowels):
                yield f"{left}1{onset}{after}"
        for pair, is_parted in self._census.is_parted.items():
            if is_parted and set(pair) <= set(self._shape.vowel_chars):
                yield "1".join(pair)

    def _unknown_codas(self) -> Iterator[str]:
        syllabic = set(self._shape.syllabic)
        for coda, char in product(self.codas, [EDGE, *self._consonants]):
            is_nucleus = coda[:1] in syllabic and char != EDGE
            if char + coda not in self.codas and char + coda != EDGE and not is_nucleus:
                yield f"{char}{coda}4"

    def _choices(self) -> dict[str, list[_Cut]]:
        """The cuts of each cluster that levels 1 and 4 leave, the longest onset first."""
        choices: defaultdict[str, list[_Cut]] = defaultdict(list)
        for coda, onset in product(sorted(self.codas), sorted(self.onsets)):
            is_forbidden = coda[-1:] + onset[:1] in self._shape.multigraphs
            if (onset or coda[-1:] in self._bare) and not is_forbidden:
                choices[coda + onset].append(_Cut(coda, onset))
        return choices

    def _bans(self) -> set[_Cut]:
        """For each wrong cut, the window around it that level 2 forbids.

        To forbid `s|tr`, the window `s|t` is shortest, but it spoils `s-t` if that is usual. The
        window with the lowest sum of patterns and spoiled value is taken.
        """
        choices = self._choices()
        values, usual = self._values, self._census.cuts
        spoiled: defaultdict[_Cut, float] = defaultdict(float)
        wrong = []
        for cluster in filter(values.__contains__, choices):
            for cut in choices[cluster]:
                if len(cut.coda) != usual[cluster]:
                    wrong.append(cut)
                    continue
                for window in _windows(cut):
                    spoiled[window] += values[cluster]
        bans: set[_Cut] = set()

        def ban(cut: _Cut) -> None:
            bans.add(min(_windows(cut), key=lambda each: spoiled.get(each, 0) + self._cost(each)))

        for cut in wrong:
            if bans.isdisjoint(_windows(cut)):
                ban(cut)
        # Any other cluster keeps the longest onset that these bans leave it.
        for cluster, cuts in choices.items():
            if cuts[1:] and cluster not in values:
                for cut in [each for each in cuts if bans.isdisjoint(_windows(each))][1:]:
                    ban(cut)
        return bans

    def _cost(self, window: _Cut) -> int:
        """A nucleus has to be spelled out for every vowel."""
        lefts = len(self._shape.vowel_chars) if window.coda[:1] == _NUCLEUS else 1
        is_closed = window.onset[-1:] == _NUCLEUS
        return lefts * (len(self._vowels_after[window.onset[:-1]]) if is_closed else 1)

    def _spelled(self, bans: set[_Cut]) -> Iterator[str]:
        for coda, onset in bans:
            # A syllabic consonant is its own nucleus, so any consonant may precede this coda.
            is_open = coda[1:2] in set(self._shape.syllabic)
            before = [*self._shape.vowel_chars, *self._consonants * is_open]
            lefts = [each + coda[1:] for each in before] if coda[:1] == _NUCLEUS else [coda]
            rights = [onset]
            if onset[-1:] == _NUCLEUS:
                rights = [onset[:-1] + each for each in self._vowels_after[onset[:-1]]]
            yield from map("2".join, product(lefts, rights))


def _windows(cut: _Cut) -> list[_Cut]:
    """The characters around a cut, the fewest first."""
    left, right = _NUCLEUS + cut.coda, cut.onset + _NUCLEUS
    return [_Cut(left[a:], right[:b]) for a, b in _spans(len(left), len(right))]


@cache
def _spans(left: int, right: int) -> list[tuple[int, int]]:
    spans = (each for each in product(range(left + 1), range(right + 1)) if each != (left, 0))
    return sorted(spans, key=lambda span: span[1] - span[0])
