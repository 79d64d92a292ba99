"""Putting together the words that typesetting broke at the ends of lines."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Iterable
from enum import StrEnum
from functools import lru_cache

import regex

from .spelling import POSSIBLE_LETTERS, SOFT_HYPHEN

HYPHENS = f"-‐‑֊᐀⸗{SOFT_HYPHEN}"

_HYPHEN = f"[{HYPHENS[:-1]}]"
_SIGN = r"[\p{L}\p{M}\p{N}'’\u200c\u200d\ufffd]"
_PIECE = regex.compile(f"{_SIGN}+")
_MAY_BE_LETTER = rf"(?:{_SIGN}|[{regex.escape(POSSIBLE_LETTERS)}])"
_LAST_PIECE = regex.compile(rf"(?r){_SIGN}+{_MAY_BE_LETTER}?\Z")
_FIRST_PIECE = regex.compile(rf"{_MAY_BE_LETTER}?{_SIGN}+")
_LETTER = regex.compile(r"[\p{L}\ufffd]")
_COMPOUND = regex.compile(rf"(?<!{_SIGN})({_SIGN}++){_HYPHEN}(?=({_SIGN}+))")
_SUSPENDED = regex.compile(rf"{_HYPHEN}(?<=\p{{L}}.) (\p{{Ll}}+)\b")
_INNER_CAPITAL = regex.compile(r"\p{Ll}\p{M}*\p{Lu}")
_BROKEN = regex.compile(
    rf"(?<!\S)(?P<head>\S+?)(?P<mark>[{HYPHENS}])[ \t]*+\n\s*+(?=(?P<tail>\S+))"
)
# Conjunctions that follow a suspended hyphen and hardly ever are the last syllable of a word.
# The text's own usage adds others.
_CONJUNCTIONS = frozenset("and und oder sowie bzw beziehungsweise och og eller vagy või".split())


class Joint(StrEnum):
    """What stands between the halves when the line's end is gone."""

    SOFT = ""
    HARD = "-"
    SUSPENDED = "- "  # Haupt- und Nebensatz


def divides_a_word(head: str, tail: str) -> bool:
    """Whether a hyphen between these runs of signs is neither a dash nor in a range of numbers."""
    if not head or head[-1] in HYPHENS + "–—" or not _PIECE.search(tail):
        return False
    if head[-1].isdecimal() and tail[0].isdecimal():
        return False
    return bool(_PIECE.search(head) and _LETTER.search(head + tail))


@lru_cache(1 << 15)  # each is looked at several times
def _halves(head: str, tail: str) -> tuple[str, str]:
    """The pieces that touch the hyphen, without punctuation."""
    last, first = _LAST_PIECE.search(head), _FIRST_PIECE.match(tail)
    return last[0].lstrip("'’") if last else "", first[0].rstrip("'’") if first else ""


def _starting_with(start: str, words: list[str]) -> int:
    return bisect_left(words, start + "\U0010ffff") - bisect_left(words, start + "\0")


class Usage:
    """How a text writes its words where no line divides them, and so what a hyphen is."""

    def __init__(self, text: str, is_word: Callable[[str], bool] = lambda word: False) -> None:
        self._is_word, self._spellings = is_word, lru_cache(1 << 15)(self._count_spellings)
        self._solid, self._compounds = Counter[str](), Counter[tuple[str, str]]()
        inner_capitals, capital_tails = set[str](), set[tuple[str, str]]()
        for run, count in Counter(text.split()).items():
            pieces = [run] if run.isalpha() else [each.strip("'’") for each in _PIECE.findall(run)]
            if not run.islower():
                inner_capitals.update(filter(_INNER_CAPITAL.search, pieces))
            for piece in map(str.casefold, pieces):
                self._solid[piece] = self._solid.get(piece, 0) + count
            for head, tail in _COMPOUND.findall(run) if len(pieces) > 1 else ():
                self._compounds[head.lstrip("'’").casefold(), tail.rstrip("'’").casefold()] += count
                if tail[0].isupper():
                    capital_tails.add((head, tail))
        self._heads = Counter(head for head, _ in self._compounds)
        self._tails = Counter(tail for _, tail in self._compounds)
        self._suspended = Counter(_SUSPENDED.findall(text))
        self._forwards = sorted(self._solid)
        self._backwards = sorted(word[::-1] for word in self._solid)
        doubled = sum(len(w) >= 6 and w == 2 * w[: len(w) // 2] for w in self._solid)
        self._hyphenates_doubles = doubled <= 2 + 2 * sum(h == t for h, t in self._compounds)
        self._hyphenates_capitals = len(inner_capitals) <= 10 + 3 * len(capital_tails)
        self._settled = Counter[tuple[int, bool]]()

    def study(self, divided: Iterable[tuple[str, str]]) -> None:
        """Learn from the line ends that the text's spellings settle what the others may be."""
        for head, tail in {_halves(head.casefold(), tail.casefold()) for head, tail in divided}:
            hyphenated, solid = self._spellings(head, tail)
            if hyphenated != solid:
                self._settled[self._known_halves(head, tail), hyphenated > solid] += 1

    def is_known_solid(self, head: str, tail: str) -> bool:
        hyphenated, solid = self._spellings(*_halves(head, tail))
        return solid > 0 and not hyphenated

    def is_known_hard(self, head: str, tail: str) -> bool:
        return self._spellings(*_halves(head, tail))[0] > 0

    def joint(self, head: str, tail: str, is_added: bool | None = None) -> Joint:
        """is_added: whether the file says that the typesetter added the hyphen, or that not."""
        head, tail = _halves(head, tail)
        hyphenated, solid = self._spellings(head, tail)
        if is_added:
            return Joint.HARD if hyphenated >= 1 and not solid else Joint.SOFT
        if is_added is None and solid and solid >= hyphenated:
            return Joint.SOFT
        if hyphenated:
            return Joint.HARD
        if self._is_suspended(tail, is_typed=is_added is False):
            return Joint.SUSPENDED
        return Joint.HARD if is_added is False or self._seems_hard(head, tail) else Joint.SOFT

    def _count_spellings(self, head: str, tail: str) -> tuple[float, float]:
        """How often it is written with the hyphen, and without. The text itself counts most."""
        hyphenated = self._compounds[head.casefold(), tail.casefold()]
        solid = self._solid[(head + tail).casefold()]
        if not (head and tail):
            return 0, 0
        if hyphenated or solid:
            return hyphenated, solid
        return self._is_word(f"{head}-{tail}") / 2, self._is_word(head + tail) / 2

    def _is_suspended(self, tail: str, is_typed: bool) -> bool:
        as_ending = 0 if is_typed else _starting_with(tail[::-1], self._backwards)
        return tail in _CONJUNCTIONS or self._suspended[tail] > as_ending + self._tails[tail]

    def _known_halves(self, head: str, tail: str) -> int:
        """The length of the shorter half, up to four, if both are words."""
        if all(half.casefold() in self._solid or self._is_word(half) for half in (head, tail)):
            return min(len(head), len(tail), 4)
        return 0

    def _seems_hard(self, head: str, tail: str) -> bool:
        """For a word that is written nowhere else."""
        if not (_LETTER.search(head) and _LETTER.search(tail)):
            return True
        if tail[0].isupper() and not (head.isupper() and tail.isupper()):
            return self._hyphenates_capitals
        known = self._known_halves(head, tail)
        head, tail = head.casefold(), tail.casefold()
        if head == tail and len(head) > 2:
            return self._hyphenates_doubles
        return self._odds(head, tail, known) > 1

    def _odds(self, head: str, tail: str, known: int) -> float:
        """Of a hard hyphen: among halves as well known, moved by how each is joined elsewhere."""
        overall = (len(self._compounds) + 1) / (2 * len(self._solid) + 50)
        # Short words are also common syllables.
        expected = 3 if known >= 3 else overall
        odds = (self._settled[known, True] + expected) / (self._settled[known, False] + 1)
        for hyphenated, solid in (
            (self._heads[head], _starting_with(head, self._forwards)),
            (self._tails[tail], _starting_with(tail[::-1], self._backwards)),
        ):
            odds *= (hyphenated + 0.5) / (solid * overall + 0.5)
        return odds


def rejoin(text: str) -> str:
    """Each hyphen at a line's end goes, unless it seems to belong to the spelling."""
    usage = Usage(regex.sub(rf"(?<!\S)(?:\S*?[{HYPHENS}][ \t]*+\n\s*+)++\S*", " ", text))
    usage.study((broken["head"], broken["tail"]) for broken in _BROKEN.finditer(text))

    def joined(broken: regex.Match[str]) -> str:
        head, tail = broken["head"], broken["tail"]
        if not divides_a_word(head, tail):
            return broken[0]
        if tail[0] in HYPHENS or broken["mark"] == SOFT_HYPHEN:
            return head
        return head + usage.joint(head, tail).value

    return _BROKEN.sub(joined, text)
