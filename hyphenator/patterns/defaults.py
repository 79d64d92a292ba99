"""Levels 1 and 2: the usual cut of each cluster, in patterns that cannot strand a consonant.

Level 1 breaks before every onset that has its nucleus after it. Level 2 takes the break back
where the coda before it is not a known one, which covers the start of a word, and at all but one
place of any cluster that has several. So any string of letters gets at most one break between
two nuclei, and none outside them.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from itertools import product
from typing import NamedTuple

import numpy as np

from ..text.spelling import Breaks
from ..text.words import Array, text_of
from .notation import EDGE
from .nuclei import Stretches, SyllableShape

_NUCLEUS = "\0"
# Rarer codas and onsets, as a share of all, are left to the exceptions: each costs many patterns.
_USUAL_CODA, _USUAL_ONSET, _USUAL_SIGN = 1 / 4000, 1 / 8000, 1 / 20_000
# Names bring these into a language that lacks them.
_CONSONANTS = [set("bcdfghjklmnpqrstvwxz"), set("бвгджзйклмнпрстфхцчшщ")]
_COMMON_VOWEL = 0.002
_MOST_SEEN_ONCE = 80  # more clusters than this that occur just once are no closed set


class _Cut(NamedTuple):
    coda: str
    onset: str


class DefaultCuts:
    def __init__(
        self, batch: Array, stretches: Stretches, wanted: Array, shape: SyllableShape
    ) -> None:
        """`wanted` marks the method's own breaks, with no minimums."""
        text = text_of(batch)
        self._shape, self._signs = shape, Counter(text.replace(EDGE, ""))
        foreign = (each for script in _CONSONANTS if self._signs.keys() & script for each in script)
        self._consonants = sorted(
            {*self._signs, *"".join(shape.consonants), *foreign} - set(shape.peaks)
        )
        cuts = np.full(len(stretches.firsts), -1)
        gaps = np.flatnonzero(wanted)
        owners = stretches.of_gap[gaps]
        cuts[owners] = gaps - stretches.firsts[owners] - 1
        # A syllabic consonant is known by the consonant after it.
        ends = stretches.seconds + 1 + stretches.is_syllabic[stretches.seconds]
        spans = map(slice, stretches.firsts.tolist(), ends.tolist())
        votes: defaultdict[str, Counter[int]] = defaultdict(Counter)
        self._hiatus: Counter[str] = Counter()
        self._seen: defaultdict[str, set[str]] = defaultdict(set)  # nuclei after each onset
        for (span, cut), count in Counter(
            zip(map(text.__getitem__, spans), cuts.tolist(), strict=True)
        ).items():
            end = -1 if span[-1] in shape.peaks else -2
            if cluster := span[1:end]:
                votes[cluster][cut] += count
                self._seen[cluster[max(cut, 0) :]].add(span[end:])
            else:
                self._hiatus[span] += count if cut == 0 else -count
        self._cuts = {cluster: tally.most_common(1)[0][0] for cluster, tally in votes.items()}
        codas: Counter[str] = Counter()
        onsets: Counter[str] = Counter()
        for cluster, cut in self._cuts.items():
            if cut >= 0:
                codas[cluster[:cut]] += votes[cluster][cut]
                onsets[cluster[cut:]] += votes[cluster][cut]
        self._codas = {
            "",
            *(coda[n:] for coda in _usual(codas, _USUAL_CODA) for n in range(len(coda))),
        }
        self._codas |= {*shape.syllabic, *self._with_any_tones()}
        usual = (
            each
            for each in _usual(onsets, _USUAL_ONSET)
            if set(each[:-1]).isdisjoint(shape.syllabic)
        )
        self._onsets = {*usual, *(each for each in shape.consonants if len(each) == 1)}
        # With no onset, the break is written after the coda's last sign.
        self._bare = {each[-1] for each, cut in self._cuts.items() if cut == len(each)}

    def _with_any_tones(self) -> Iterator[str]:
        """Where signs come in pairs, the pairs that the corpus lacks are codas too."""
        signs = "".join(self._shape.signs)
        stems = {
            coda.rstrip(signs) for coda in self._codas if len(coda.rstrip(signs)) < len(coda) - 1
        }
        return map("".join, product(stems, ["", *signs], signs))

    def patterns(
        self, syllabify: Callable[[Sequence[str]], list[Breaks]], most_asked: int | None
    ) -> list[str]:
        choices: defaultdict[str, list[_Cut]] = defaultdict(list)
        for coda, onset in product(sorted(self._codas), sorted(self._onsets)):
            if onset or coda[-1:] in self._bare:
                choices[coda + onset].append(_Cut(coda, onset))
        vowels = sorted(self._shape.peaks, key=lambda vowel: -self._signs[vowel])
        doubtful = [each for each, cuts in choices.items() if len(cuts[0].onset) > 1 or cuts[1:]]
        unseen = sorted((each for each in doubtful if each not in self._cuts), key=len)
        self._ask(unseen[:most_asked], vowels, syllabify)
        # Left unasked, a cluster keeps its longest onset.
        self._cuts |= {
            each: len(choices[each][0].coda) for each in unseen if each not in self._cuts
        }
        right: list[_Cut] = []
        wrong: list[_Cut] = []
        for cluster, cuts in choices.items():
            for cut in cuts:
                is_right = self._cuts.get(cluster, len(cut.coda)) == len(cut.coda)
                (right if is_right else wrong).append(cut)
        return [*self._breaks(), *self._unknown_codas(), *self._bans(wrong, right)]

    def _ask(
        self,
        unseen: list[str],
        vowels: list[str],
        syllabify: Callable[[Sequence[str]], list[Breaks]],
    ) -> None:
        """Put the clusters that no word has into a made-up word, and see how the method cuts."""
        # A word that begins with its vowel could be taken for one with a prefix.
        first = next((each for each, _ in self._signs.most_common() if each in self._onsets), "")
        head, tail = (first + vowels[0]) * 2, vowels[0] + first + vowels[0]
        for cluster, breaks in zip(
            unseen, syllabify([head + each + tail for each in unseen]), strict=True
        ):
            inside = [gap - len(head) for gap in breaks if 0 <= gap - len(head) <= len(cluster)]
            self._cuts[cluster] = inside[-1] if inside else -1

    def _after(self, onset: str) -> list[str]:
        """What proves that a nucleus follows. Rare vowels are spelled out only where seen."""
        peaks = self._shape.peaks
        least = _COMMON_VOWEL * sum(self._signs[each] for each in peaks)
        kept = [
            each
            for each in peaks
            if self._signs[each] >= least / (1 if len(onset) > 1 else 20)
            or each in self._seen[onset]
        ]
        return kept + sorted(each for each in self._seen[onset] if onset and len(each) > 1)

    def _breaks(self) -> Iterator[str]:
        for onset in self._onsets:
            for left, after in product([""] if onset else self._bare, self._after(onset)):
                yield f"{left}1{onset}{after}"
        for pair, votes in self._hiatus.items():
            if votes > 0 and set(pair) <= set(self._shape.peaks):
                yield "1".join(pair)

    def _unknown_codas(self) -> Iterator[str]:
        syllabic = set(self._shape.syllabic)
        codas = self._codas
        for coda, sign in product(codas, [EDGE, *self._consonants]):
            is_nucleus = coda[:1] in syllabic and sign != EDGE
            if sign + coda not in codas and sign + coda != EDGE and not is_nucleus:
                yield f"{sign}{coda}2"

    def _bans(self, wrong: list[_Cut], right: list[_Cut]) -> Iterator[str]:
        """Each wrong cut is banned by the fewest signs around it that spare every right one."""
        # A pattern needs a letter, even if no cut is right.
        spared = {_Cut("", ""), *(window for cut in right for window in _windows(cut))}
        chosen: set[_Cut] = set()
        for cut in wrong:
            windows = _windows(cut)
            if chosen.isdisjoint(windows):
                chosen.add(next(each for each in windows if each not in spared))
        for coda, onset in chosen:
            # After any consonant, a syllabic one counts as a coda that has its nucleus.
            is_open = coda[1:2] in set(self._shape.syllabic)
            before = [*self._shape.peaks, *self._consonants * is_open]
            lefts = [each + coda[1:] for each in before] if coda[:1] == _NUCLEUS else [coda]
            rights = (
                [onset[:-1] + each for each in self._after(onset[:-1])]
                if onset[-1:] == _NUCLEUS
                else [onset]
            )
            yield from map("2".join, product(lefts, rights))


def _usual(counts: Counter[str], share: float) -> Iterable[str]:
    single, several = _USUAL_SIGN * counts.total(), max(1, share * counts.total())
    if sum(n == 1 for n in counts.values()) > _MOST_SEEN_ONCE:
        several = max(several, 2)
    return (each for each, n in counts.items() if n >= (several if len(each) > 1 else single))


def _windows(cut: _Cut) -> list[_Cut]:
    """Cheapest first: a nucleus has to be spelled out for every vowel."""
    left, right = _NUCLEUS + cut.coda, cut.onset + _NUCLEUS
    return [_Cut(left[a:], right[:b]) for a, b in _spans(len(left), len(right))]


@cache
def _spans(left: int, right: int) -> list[tuple[int, int]]:
    spans = product(range(left + 1), range(right + 1))
    return sorted(spans, key=lambda span: ((span[0] == 0) + (span[1] == right), span[1] - span[0]))
