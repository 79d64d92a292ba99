"""CV patterns: the first pattern in the list that lets the rest of the word be parsed too."""

from collections.abc import Iterator

from .approach import Approach, Steps, sweep
from .notation import Segments
from .phonology import Phonology
from .structure import Node, ParseError, Syllable, leaves


class CvPatterns(Approach):
    def __init__(self, phonology: Phonology) -> None:
        super().__init__(phonology)
        table = phonology.file.table("cv")
        table.allow("patterns")
        self._patterns = phonology.notation.patterns(table, "patterns")
        if not self._patterns:
            raise table.mistake(
                "patterns", 'list them under [cv], as in patterns = ["[C] [V]", "# [V]"]'
            )

    def parse(self, word: Segments, steps: Steps) -> list[Syllable]:
        reached = [0]

        def candidates(start: int) -> Iterator[Syllable]:
            reached.append(start)
            for pattern in self._patterns:
                for size in sorted(set(map(len, pattern.matches(word, start, len(word))))):
                    if not self._obeys_parameters(word, start, start + size):
                        continue
                    if steps is not None:
                        steps.append(
                            f"at {start + 1}: "
                            f"try {' '.join(word[start : start + size])} as {pattern.text}"
                        )
                    yield Syllable(start, start, start + size, start + size)

        if syllables := sweep(0, len(word), candidates):
            return syllables
        raise ParseError(f"no CV pattern fits {' '.join(word[max(reached) :])}")

    def _obeys_parameters(self, word: Segments, start: int, end: int) -> bool:
        rules = self.phonology
        lacks_onset = word[start] in rules.nuclei and word[start] not in rules.onsets
        has_coda = not rules.is_nucleus(word, end - 1)
        return not (lacks_onset and rules.needs_onset(start == 0)) and not (
            has_coda and not rules.codas
        )

    def syllable_tree(self, word: Segments, syllable: Syllable) -> Node:
        segments = word[syllable.start : syllable.end]
        return Node(
            "σ",
            leaves(
                *(("V" if each in self.phonology.nuclei else "C", (each,)) for each in segments)
            ),
        )
