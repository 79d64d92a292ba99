"""Liang's notation: `.ab2c1` is the letters `.abc` with a level in each gap."""

import re
from collections.abc import Iterable
from itertools import chain

EDGE = "."
DIGITS = "0123456789"
# Only a whole word's pattern uses 9, so a pattern of this level always forbids its gap.
FORBID = 8

Levels = tuple[int, ...]

_WITHOUT_DIGITS = str.maketrans("", "", DIGITS)
_LOOSELY_WRITTEN = re.compile("0|[0-9][0-9]")


def letters_of(pattern: str) -> str:
    return pattern.translate(_WITHOUT_DIGITS)


def parse(pattern: str) -> tuple[str, Levels]:
    levels = [0]
    for char in pattern:
        if char in DIGITS:
            levels[-1] = int(char)
        else:
            levels.append(0)
    return letters_of(pattern), tuple(levels)


def spell(letters: str, levels: Levels) -> str:
    digits = [DIGITS[level] if level else "" for level in levels]
    return "".join(chain.from_iterable(zip(digits, letters, strict=False))) + digits[-1]


def by_letters(patterns: Iterable[str]) -> dict[str, Levels]:
    table: dict[str, Levels] = {}
    for pattern in patterns:
        letters, levels = parse(pattern)
        table[letters] = tuple(map(max, table.get(letters, levels), levels))
    return table


def merge(patterns: Iterable[str]) -> list[str]:
    """Sorted, with one pattern for each string of letters, as TeX demands."""
    table: dict[str, str] = {}
    for pattern in patterns:
        letters = letters_of(pattern)
        if table.setdefault(letters, pattern) != pattern or _LOOSELY_WRITTEN.search(pattern):
            table[letters] = spell(letters, by_letters([table[letters], pattern])[letters])
    return [table[letters] for letters in sorted(table)]


def with_letters(patterns: list[str]) -> list[str]:
    """A bare level holds at every gap here, but hosts ignore it, so it is spelled out."""
    bare = [each for each in patterns if each in DIGITS]
    if not bare:
        return patterns
    chars = set(letters_of("".join(patterns))) - {EDGE}
    spelled = (f"{level}{char}{level}" for level in bare for char in chars)
    return merge([*(each for each in patterns if each not in bare), *spelled])


def close(patterns: Iterable[str]) -> list[str]:
    """Give each prefix of a pattern the levels of all patterns that end it.

    libhyphen applies only the longest prefix that matches, and is silently wrong without this.
    """
    table = by_letters(patterns)
    prefixes = {letters[:end] for letters in table for end in range(1, len(letters) + 1)}
    closed: dict[str, Levels] = {"": (0,)}
    for prefix in sorted(prefixes, key=len):
        start = next(n for n in range(1, len(prefix) + 1) if prefix[n:] in closed)
        inherited = (0,) * start + closed[prefix[start:]]
        closed[prefix] = tuple(map(max, table.get(prefix, inherited), inherited))
    return [spell(letters, levels) for letters, levels in sorted(closed.items()) if any(levels)]


def close_over(unclosed: Iterable[str], patterns: Iterable[str]) -> list[str]:
    """For libhyphen: `patterns` hold in full, and `unclosed` go on doing just what they did."""
    tables = by_letters(unclosed), by_letters(close(patterns))
    states = [{each[:end] for each in ["", *t] for end in range(len(each) + 1)} for t in tables]
    lines = []
    for letters in sorted(states[0] | states[1]):
        levels = (0,) * (len(letters) + 1)
        for table, known in zip(tables, states, strict=True):
            start = next(n for n in range(len(letters) + 1) if letters[n:] in known)
            if found := table.get(letters[start:]):
                levels = tuple(map(max, levels, (0,) * start + found))
        if any(levels) or letters in tables[0]:
            lines.append(spell(letters, levels))
    return lines


def whole_word(entry: str) -> str:
    """The pattern that dictates every gap of a word written like `ta-ble`."""
    return EDGE + "9".join("8".join(part) for part in entry.split("-") if part) + EDGE
