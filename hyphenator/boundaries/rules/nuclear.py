"""Nuclear projection: ordered rules, each a sweep that attaches the segments still free."""

from itertools import pairwise

from .approach import Approach, Steps
from .notation import Pattern, Segments
from .phonology import Phonology
from .structure import Node, ParseError, Syllable, leaves

_ACTIONS = ("nucleus", "augment nucleus", "onset", "augment onset", "coda", "augment coda")


class NuclearProjection(Approach):
    def __init__(self, phonology: Phonology) -> None:
        super().__init__(phonology)
        table = phonology.file.table("nuclear")
        table.allow("rules")
        last = ["onset", "augment onset", "coda", "augment coda"]
        if not phonology.maximise_onsets:
            last = ["onset", "coda", "augment coda", "augment onset"]
        self._rules: list[tuple[str, Pattern]] = []
        for text in table.texts("rules") or [f"{action}: [Any]" for action in ("nucleus", *last)]:
            action, _, target = map(str.strip, text.partition(":"))
            if action not in _ACTIONS:
                raise table.mistake(
                    "rules", f"{text!r} must start with one of {', '.join(_ACTIONS)}, and a colon"
                )
            pattern = phonology.notation.pattern(target, table, "rules")
            if len(pattern.slots) != 1:
                raise table.mistake(
                    "rules", f"{text!r} must attach one segment; put its neighbours after a /"
                )
            self._rules.append((action, pattern))

    def parse(self, word: Segments, steps: Steps) -> list[Syllable]:
        syllables: list[Syllable] = []
        for action, pattern in self._rules:
            before = list(syllables)
            if action == "nucleus":
                free = set(range(len(word))).difference(
                    *(range(each.start, each.end) for each in syllables)
                )
                peaks = [
                    n
                    for n in free
                    if self.phonology.is_nucleus(word, n) and any(pattern.matches(word, n, n + 1))
                ]
                syllables = sorted(syllables + [Syllable(n, n, n + 1, n + 1) for n in peaks])
            else:
                for index in range(len(syllables)):
                    while grown := self._attach(action, pattern, word, syllables, index):
                        syllables[index] = grown
            if steps is not None and syllables != before:
                built = "  ".join(
                    f"[{' '.join(word[each.start : each.end])}]" for each in syllables
                )
                steps.append(f"{action}: {pattern.text}  →  {built}")
        self._check(word, syllables)
        return syllables

    def _attach(
        self, action: str, pattern: Pattern, word: Segments, syllables: list[Syllable], index: int
    ) -> Syllable | None:
        rules, old = self.phonology, syllables[index]
        kind, augments = action.removeprefix("augment "), action.startswith("augment")
        if kind == "onset":
            place, neighbour, new = old.start - 1, old.start, old._replace(start=old.start - 1)
            is_free = place >= (syllables[index - 1].end if index else 0)
            span, allowed = (new.start, new.nucleus), rules.onsets
        else:
            place, neighbour, new = old.end, old.end - 1, old._replace(end=old.end + 1)
            is_free = place < (
                syllables[index + 1].start if index + 1 < len(syllables) else len(word)
            )
            span, allowed = (new.coda, new.end), rules.codas
            if kind == "nucleus":
                is_free &= old.coda == old.end
                new = new._replace(coda=new.end)
                span, allowed = (new.nucleus, new.coda), rules.nuclei
        if not is_free or augments != (span[1] - span[0] > 1) or word[place] not in allowed:
            return None
        if not any(pattern.matches(word, place, place + 1)) or rules.filter_against(
            kind, word, *span
        ):
            return None
        obeys = augments and kind != "nucleus" and not pattern.slots[0].exempt
        return None if obeys and not rules.is_sequenced(word[place], word[neighbour]) else new

    def _check(self, word: Segments, syllables: list[Syllable]) -> None:
        if not syllables:
            raise ParseError("it has no nucleus")
        first, last = syllables[0].start, syllables[-1].end
        stray = [a.end for a, b in pairwise(syllables) if a.end < b.start]
        if (first, last) not in self.phonology.appendices(word):
            stray.append(last if last < len(word) else 0)
        if stray:
            raise ParseError(f"no rule attaches {word[stray[0]]} at place {stray[0] + 1}")
        for index, each in enumerate(syllables):
            if each.start == each.nucleus and self.phonology.needs_onset(index == 0):
                raise ParseError(f"the onset principle requires an onset at place {each.start + 1}")
            for kind, start in (("rime", each.nucleus), ("syllable", each.start)):
                if found := self.phonology.filter_against(kind, word, start, each.end):
                    raise ParseError(
                        f"the filter {found.text} forbids the {kind} at place {start + 1}"
                    )

    def syllable_tree(self, word: Segments, syllable: Syllable) -> Node:
        onset, nucleus, coda = syllable.parts(word)
        return Node(
            "N″", [*leaves(("onset", onset)), Node("N′", leaves(("N", nucleus), ("coda", coda)))]
        )
