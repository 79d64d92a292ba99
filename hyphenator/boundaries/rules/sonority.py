"""The sonority hierarchy: a syllable starts at the trough between two nuclei."""

from itertools import pairwise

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
        # Of equally low segments, the last begins the onset.
        troughs = [
            min(range(b - 1, a, -1), key=levels.__getitem__, default=b) for a, b in pairwise(peaks)
        ]
        spans = zip([0, *troughs], peaks, [*troughs, len(word)], strict=True)
        return [Syllable(start, peak, peak + 1, end) for start, peak, end in spans]
