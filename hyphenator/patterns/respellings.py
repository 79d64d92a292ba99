"""Breaks that change the spelling, as Hungarian asszony is divided asz-szony.

We never make one, since a soft hyphen cannot. A host that reads the dictionary does.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from .notation import EDGE, FORBID, Levels, parse, spell

_CHANGE = re.compile(r"([^=,]*)=([^=,]*)(?:,([0-9]{1,3}),([0-9]{1,3}))?")


@dataclass(frozen=True)
class Respelling:
    """`s1sz/sz=sz,1,3` prints `before`, a hyphen and `after` in place of `letters[start:end]`."""

    letters: str
    levels: Levels
    before: str
    after: str
    start: int
    end: int

    @property
    def gaps(self) -> list[int]:
        return [
            g for g, level in enumerate(self.levels) if level % 2 and self.start <= g <= self.end
        ]

    @property
    def replaced(self) -> str:
        return self.letters[self.start : self.end]

    @property
    def pattern(self) -> str:
        return spell(self.letters, self.levels)

    @property
    def ban(self) -> str:
        """The pattern, for a program that would break there and leave the spelling as it is."""
        levels = [min(n + 1, FORBID) if g in self.gaps else n for g, n in enumerate(self.levels)]
        return spell(self.letters, tuple(levels))

    def change_ending(self, letters: str) -> str:
        """What follows the slash, in a pattern whose `letters` end with this one's."""
        start = self.start + len(letters) - len(self.letters) + 1 - letters.startswith(EDGE)
        return f"{self.before}={self.after},{start},{self.end - self.start}"


def read_respelling(line: str) -> Respelling | None:
    pattern, _, change = line.partition("/")
    letters, levels = parse(pattern)
    if not (letters and (found := _CHANGE.match(change))):
        return None
    start = max(int(found[3] or 1) - 1, 0) + letters.startswith(EDGE)
    end = start + int(found[4]) if found[4] else len(letters.removesuffix(EDGE))
    return Respelling(letters, levels, found[1], found[2], start, end)


def with_changes(closed: Iterable[str], respellings: Sequence[Respelling]) -> Iterator[str]:
    """Each line that owes a break to one of these gets its change of spelling."""
    table = {each.letters: each for each in respellings}
    for line in closed:
        letters, levels = parse(line)
        for shift in range(len(letters)):
            found = table.get(letters[shift:])
            if found and any(levels[shift + gap] == found.levels[gap] for gap in found.gaps):
                line += "/" + found.change_ending(letters)
                break
        yield line
