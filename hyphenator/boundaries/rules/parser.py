"""A rules file with one of its approaches: from a written word to its syllables."""

from typing import NamedTuple

from ...support.errors import HyphenatorError
from ...text.settings import parse_toml
from ...text.spelling import APOSTROPHES, Breaks, Spelling
from .approach import Approach, Steps
from .cv import CvPatterns
from .moraic import Moraic
from .notation import Segments
from .nuclear import NuclearProjection
from .onc import Onc
from .ot import Optimality
from .phonology import Phonology
from .segmenting import Segmenter
from .sonority import SonorityHierarchy
from .structure import ParseError, Syllable

APPROACHES: dict[str, type[Approach]] = {
    "onc": Onc,
    "cv": CvPatterns,
    "sonority": SonorityHierarchy,
    "moraic": Moraic,
    "nuclear": NuclearProjection,
    "ot": Optimality,
}
_MOST_SEGMENTS = 250


class Parsed(NamedTuple):
    segments: Segments
    graphemes: Segments
    syllables: list[Syllable]

    @property
    def breaks(self) -> Breaks:
        return tuple(len("".join(self.graphemes[: each.start])) for each in self.syllables[1:])


class RuleParser:
    def __init__(self, text: str, name: str, method: str | None = None) -> None:
        self.text, self.name = text, name
        file = parse_toml(text, name)
        self.phonology = Phonology(file)
        self.method = method or file.choice("method", list(APPROACHES))
        if self.method not in APPROACHES:
            raise HyphenatorError(
                f"with a rules file, `--method` takes one of {', '.join(APPROACHES)}"
            )
        self.approach = APPROACHES[self.method](self.phonology)
        # A mistake in another approach's section should not lie in wait.
        for section in APPROACHES.keys() & set(file) - {self.method}:
            APPROACHES[section](self.phonology)
        written = "".join(Segmenter(self.phonology, Spelling()).graphemes)
        self.spelling = Spelling(apostrophe_inside=not set(APOSTROPHES).isdisjoint(written))
        self.segmenter = Segmenter(self.phonology, self.spelling)

    def parse(self, word: str, steps: Steps = None) -> Parsed:
        """`word` is folded."""
        if not 0 < len(word) <= _MOST_SEGMENTS:
            raise ParseError(f"a word has from 1 to {_MOST_SEGMENTS} letters")
        segments, graphemes = self.segmenter.read(word)
        if steps is not None:
            steps.append("segments: " + " ".join(segments))
        return self.parse_segments(segments, graphemes, steps)

    def parse_segments(
        self, segments: Segments, graphemes: Segments, steps: Steps = None
    ) -> Parsed:
        if not segments:
            raise ParseError("it has no segments")
        return Parsed(segments, graphemes, self.approach.parse(segments, steps))

    def tree(self, parsed: Parsed) -> list[str]:
        return list(self.approach.tree(parsed.segments, parsed.syllables).lines())
