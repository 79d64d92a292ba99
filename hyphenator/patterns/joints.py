"""Patterns for stated prefixes, suffixes and parts, at levels that outrank learned ones.

A joint is a break at the edge of such a part. Take the prefix meng. For each letter that may
follow, a pattern like `.me8n8g7a8` breaks at the joint and forbids the gaps beside it. Further ones
forbid a second break before the next vowel (`.mengtr8`), and the joint itself where no vowel
follows (`.meng8t.`). So no piece is left without a vowel.

An exception's whole-word pattern has 8 and 9, and outranks them all. Among rules, though, 8 would
always beat 7. So a shorter rule's patterns are narrowed until they miss the longer rule's words.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, product
from typing import NamedTuple

from ..text.spelling import Breaks
from .notation import EDGE, FORBID, Levels, merge, spell

_BREAK = 7  # above every learned level
_MOST_PAIRS = 1700  # of consonants; more would not fit a dictionary, so only known ones are used

Pattern = tuple[str, Levels]


@dataclass(frozen=True)
class Letters:
    """Single characters, but for the multigraphs and the clusters."""

    vowels: str
    consonants: str
    marks: str  # which never begin a piece
    multigraphs: tuple[str, ...] = ()
    clusters: tuple[str, ...] = ()  # the runs of consonants that the language is known to have

    @cached_property
    def every(self) -> str:
        return self.vowels + self.consonants + self.marks

    @cached_property
    def runs(self) -> list[str]:
        """Of characters with no vowel: all short ones, and the known longer ones."""
        chars = self.consonants + self.marks
        pairs = map("".join, product(chars, repeat=2)) if len(chars) ** 2 < _MOST_PAIRS else ()
        known = (
            cluster[start:end]
            for cluster in self.clusters
            for start in range(len(cluster))
            for end in range(start + 2, len(cluster) + 1)
        )
        return sorted({*chars, *pairs, *known})

    def has_vowel(self, text: str) -> bool:
        return any(char in self.vowels for char in text)


class Part(NamedTuple):
    """A rule in folded letters."""

    letters: str  # with a dot where it stands at a word's edge
    breaks: Breaks  # inside it
    has_joints: bool  # at each end that is no word's edge
    is_dictated: bool  # every other gap inside it is forbidden


def rule_patterns(parts: Sequence[Part], letters: Letters) -> list[str]:
    ordered = sorted(parts, key=lambda each: -len(each.letters.strip(EDGE)))
    lines = []
    for number, part in enumerate(ordered):
        for shift, patterns in _patterns_of(part, letters):
            for longer in ordered[:number]:
                for start in _overlaps(part.letters, longer):
                    patterns = list(_narrowed(patterns, shift, start, longer, letters))
            lines += [spell(text, levels) for text, levels in patterns]
    return merge([*lines, *_ties(ordered, letters)])


def _ties(ordered: Sequence[Part], letters: Letters) -> Iterator[str]:
    """With one letter between a prefix and a suffix, each bans the other's joint, as in ber-i-kan.

    That is a whole word, so a 9 may give it to the longer rule.
    """
    for longer, shorter in combinations(ordered, 2):
        prefix, suffix = (longer, shorter) if longer.letters[0] == EDGE else (shorter, longer)
        if prefix.letters[0] == EDGE == suffix.letters[-1]:
            for char in letters.vowels + letters.consonants:
                word = prefix.letters + char + suffix.letters
                gap = len(prefix.letters) + (longer is suffix)
                rivals = ordered[: ordered.index(longer)]
                if not any(each.letters in word for each in rivals) and not any(
                    each in word[max(gap - len(each) + 1, 0) : gap + len(each) - 1]
                    for each in letters.multigraphs
                ):
                    yield f"{word[:gap]}9{word[gap:]}"


def _patterns_of(part: Part, letters: Letters) -> Iterator[tuple[int, list[Pattern]]]:
    """In groups, each with the place in its patterns where the part begins."""
    core, inner = part.letters, _inner_levels(part, letters)
    opens, closes = (part.has_joints and core[end] != EDGE for end in (0, -1))
    if part.is_dictated:
        yield 0, [(core, inner)]
        inner = (0,) * len(inner)
    if closes:
        yield 0, list(_after(core, inner, letters, letters.marks))
    if opens and core[0] not in letters.marks:
        mirror = Letters(
            letters.vowels,
            letters.consonants,
            letters.marks,
            *(
                tuple(each[::-1] for each in some)
                for some in (letters.multigraphs, letters.clusters)
            ),
        )
        groups: dict[int, list[Pattern]] = {}
        for text, levels in _after(core[::-1], inner[::-1], mirror, ""):
            groups.setdefault(len(text) - len(core), []).append((text[::-1], levels[::-1]))
        yield from groups.items()


def _inner_levels(part: Part, letters: Letters) -> Levels:
    core = part.letters
    levels = [0] * (len(core) + 1)
    if part.is_dictated:
        levels[1:-1] = [FORBID] * (len(core) - 1)
    for gap in part.breaks:
        for rival in (*_rivals(core, gap, -1, letters), *_rivals(core, gap, 1, letters)):
            levels[rival] = FORBID
    for gap in part.breaks:
        levels[gap] = _BREAK
    return tuple(levels)


def _rivals(text: str, gap: int, step: int, letters: Letters) -> Iterator[int]:
    """The gaps on one side of a break, up to the nearest vowel."""
    while 0 <= (place := gap - (step < 0)) < len(text) and text[place] not in letters.vowels + EDGE:
        gap += step
        yield gap


def _after(core: str, inner: Levels, letters: Letters, never_first: str) -> Iterator[Pattern]:
    """For a joint after `core`."""
    joint, levels = len(core), list(inner)
    for gap in (*_rivals(core, joint, -1, letters), joint - 1):
        levels[gap] = levels[gap] or FORBID
    levels[joint] = _BREAK
    rests = {
        each[cut:]
        for each in letters.multigraphs
        for cut in range(1, len(each))
        if core.endswith(each[:cut])
    }
    chars = [each for each in letters.every if each not in never_first and each not in rests]
    for char in chars:
        yield core + char, (*levels, FORBID)

    def banning(tail: str, gap: int) -> Pattern:
        return core + tail, tuple(FORBID * (n == joint + gap) for n in range(joint + len(tail) + 1))

    yield from (banning(rest, 0) for rest in rests if len(rest) > 1)
    for run in letters.runs:
        if run[0] in chars:
            yield banning(run + EDGE, 0)
            if len(run) > 1:
                yield banning(run, len(run))


def _overlaps(core: str, longer: Part) -> Iterator[int]:
    """Each place, counted from the start of `core`, where both can match and share a letter."""
    for start in range(1 - len(longer.letters), len(core)):
        if (shared := _shared(core, start, longer.letters)) and shared.strip(EDGE):
            yield start


def _shared(text: str, start: int, other: str) -> str | None:
    """What `other` has in common with `text` if it begins there, or None if they disagree."""
    first, last = max(start, 0), min(start + len(other), len(text))
    shared = text[first:last]
    if shared != other[first - start : last - start]:
        return None
    whole = other[: first - start] + text + other[last - start :]
    return None if EDGE in whole[1:-1] else shared


def _narrowed(
    patterns: Iterable[Pattern], shift: int, start: int, longer: Part, letters: Letters
) -> Iterator[Pattern]:
    """So that none forbids a break of the `longer` rule, or breaks inside it against its word."""
    start, other = start + shift, longer.letters
    ends = [gap for gap, end in ((0, 0), (len(other), -1)) if other[end] != EDGE]
    breaks = [start + gap for gap in (*longer.breaks, *ends * longer.has_joints)]
    for text, levels in patterns:
        is_against = any(
            levels[gap] == FORBID if gap in breaks else levels[gap] == _BREAK
            for gap in range(max(start, 0), min(start + len(other), len(text)) + 1)
        )
        if not is_against or _shared(text, start, other) is None:
            yield text, levels
            continue
        for char in other[len(text) - start :]:
            yield from (
                (text + each, (*levels, 0)) for each in letters.every + EDGE if each != char
            )
            text, levels = text + char, (*levels, 0)
        for char in reversed(other[: max(-start, 0)]):
            yield from (
                (each + text, (0, *levels)) for each in letters.every + EDGE if each != char
            )
            text, levels = char + text, (0, *levels)
