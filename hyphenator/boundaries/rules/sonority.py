"""The sonority hierarchy: a syllable starts at the trough between two nuclei."""

from .approach import Approach, Steps
from .notation import Segments
from .phonology import Phonology
from .structure import ParseError, Syllable


class SonorityHierarchy(Approach):
    def __init__(self, phonology: Phonology) -> None:
        super().__init__(phonology)
        if "sonority" not in phonology.file.table("syllable"):
            raise phonology.file.table("syllable").mistake(
                "sonority", 'list the levels, as in ["p t", "m n", "[V]"]'
            )

    def parse(self, word: Segments, steps: Steps) -> list[Syllable]:
        levels = [self.phonology.sonority[segment] for segment in word]
        if steps is not None:
            steps.append("sonority: " + "  ".join(map("{} {}".format, word, levels)))
        peaks = [place for place in range(len(word)) if self.phonology.is_nucleus(word, place)]
        if not peaks:
            raise ParseError("it has no nucleus")
        syllables: list[Syllable] = []
        for peak in peaks:
            start = self._onset_start(word, levels, syllables[-1].coda, peak) if syllables else 0
            if start == peak and self.phonology.needs_onset(not syllables):
                if not syllables or syllables[-1].coda < peak:
                    raise ParseError(f"the onset principle requires an onset at place {peak + 1}")
                syllables[-1] = syllables[-1]._replace(coda=peak + 1, end=len(word))
                continue
            if syllables:
                syllables[-1] = syllables[-1]._replace(end=start)
            syllables.append(Syllable(start, peak, peak + 1, len(word)))
        for syllable in syllables:
            onset, _, coda = syllable.parts(word)
            if objection := self._misplaced(coda, onset):
                raise ParseError(objection)
        return syllables

    def _misplaced(self, coda: Segments, onset: Segments) -> str | None:
        rules = self.phonology
        for kind, segments, allowed in (
            ("coda", coda, rules.codas),
            ("onset", onset, rules.onsets),
        ):
            if barred := [each for each in segments if each not in allowed]:
                return f"{barred[0]} may not be in the {kind}"
        return None

    def _onset_start(self, word: Segments, levels: list[int], first: int, peak: int) -> int:
        """The trough, or the nearest place to it that the parameters allow."""
        # Of equally low segments, the last begins the onset.
        best = min(range(peak - 1, first - 1, -1), key=levels.__getitem__, default=peak)
        if not self.phonology.maximise_onsets:
            best = max(first, peak - 1)
        places = sorted(range(first, peak + 1), key=lambda place: abs(place - best))
        return next((n for n in places if not self._misplaced(word[first:n], word[n:peak])), best)
