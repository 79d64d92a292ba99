"""Onset, nucleus and coda, built left to right under the parameters, filters and templates."""

from collections.abc import Iterator
from functools import partial

from .approach import Approach, Steps, sweep
from .notation import Segments
from .structure import ParseError, Syllable


class Onc(Approach):
    def parse(self, word: Segments, steps: Steps) -> list[Syllable]:
        is_nucleus = [self.phonology.is_nucleus(word, place) for place in range(len(word))]
        if not any(is_nucleus):
            raise ParseError("it has no nucleus")
        refusals: list[tuple[int, str]] = []
        for start, end in self.phonology.appendices(word):
            if steps is not None and end - start < len(word):
                steps.append(f"try again with an appendix, leaving {' '.join(word[start:end])}")
            syllables = sweep(
                start,
                end,
                partial(self._candidates, word, is_nucleus, (start, end), refusals, steps),
            )
            if syllables:
                return syllables
        raise ParseError(
            max(refusals, key=lambda each: each[0], default=(0, "no syllable fits"))[1]
        )

    def nucleus_objection(self, word: Segments, start: int, end: int) -> str | None:
        return self.phonology.objection("nucleus", word, start, end)

    def _candidates(
        self,
        word: Segments,
        is_nucleus: list[bool],
        span: tuple[int, int],
        refusals: list[tuple[int, str]],
        steps: Steps,
        start: int,
    ) -> Iterator[Syllable]:
        rules, limit = self.phonology, span[1]

        def refused(kind: str, first: int, last: int, objection: str | None) -> bool:
            if objection:
                refusals.append((last, f"{kind} {' '.join(word[first:last]) or '∅'}: {objection}"))
                if steps is not None:
                    steps.append(f"at {first + 1}: refuse {refusals[-1][1]}")
            return bool(objection)

        def run_end(place: int, of_nuclei: bool) -> int:
            while place < limit and is_nucleus[place] == of_nuclei:
                place += 1
            return place

        # A segment that may be either, such as a glide written i, is an onset before a vowel.
        peak = run_end(start, False)
        while peak + 1 < limit and word[peak] in rules.onsets and word[peak + 1] in rules.nuclei:
            peak += 1
        lacks_onset = peak == start and rules.needs_onset(start == span[0])
        objection = (
            "the onset principle requires one"
            if lacks_onset
            else rules.objection("onset", word, start, peak)
        )
        if peak == limit or refused("onset", start, peak, objection):
            return
        for coda in range(run_end(peak, True), peak, -1):
            if refused("nucleus", peak, coda, self.nucleus_objection(word, peak, coda)):
                continue
            last = run_end(coda, False)
            ends = [last] if last == limit else range(coda, last + 1)
            for end in ends if rules.maximise_onsets else reversed(ends):
                syllable = Syllable(start, peak, coda, end)
                if not (
                    refused("coda", coda, end, rules.objection("coda", word, coda, end))
                    or refused("syllable", start, end, rules.whole_objection(word, syllable))
                ):
                    if steps is not None:
                        steps.append(
                            f"at {start + 1}: try the syllable {' '.join(word[start:end])}"
                        )
                    yield syllable
