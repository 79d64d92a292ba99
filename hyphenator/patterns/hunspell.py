"""Reading hyphenation dictionaries (`hyph_*.dic`) the way libhyphen does."""

import re

from ..support.errors import HyphenatorError
from ..support.translation import N_
from ..text.decoding import codec_named, decode, marked_encoding, split_lines
from .notation import DIGITS, parse, spell
from .patternset import CompoundLevel, PatternSet

_MINIMUM = re.compile(r"^((?:COMPOUND)?(?:LEFT|RIGHT))HYPHENMIN[ \t]*([0-9]{1,3})", re.MULTILINE)
_PATTERN = re.compile(r"^(?!%|#|[A-Z]*HYPHEN)[^\x00- ]+", re.MULTILINE)
_LONG_COMMENT = re.compile(r"^%.{24,}", re.MULTILINE)
_INNER_EDGE = re.compile(r"[^0-9][0-9]*\.[0-9]*[^0-9]")


def charset(first_line: str) -> str | None:
    return codec_named(first_line.strip().removeprefix("microsoft-"))


def decode_dictionary(data: bytes, name: str) -> str:
    if marked_encoding(data):
        return decode(data, name)
    codec = charset(data[:40].splitlines()[0].decode("latin-1")) or "utf-8"
    return decode(data, name, codec) if codec == "utf-8" else data.decode(codec, "replace")


def read_dictionary(text: str) -> PatternSet:
    body = _LONG_COMMENT.sub(_in_buffers, "\n".join(split_lines(text)[1:]))
    first, *second = re.split(r"(?m)^NEXTLEVEL.*$", body, maxsplit=1)
    minimums = {key: int(value) for key, value in _MINIMUM.findall(first)}
    lines, compounds = _patterns(second[0] if second else first), None
    if second and (joints := _patterns(first)):
        left, right = minimums.get("COMPOUNDLEFT", 0), minimums.get("COMPOUNDRIGHT", 0)
        compounds = CompoundLevel(joints, left, right)
    left, right = minimums.get("LEFT") or 2, minimums.get("RIGHT") or 2
    return PatternSet(lines, left, right, compounds=compounds, longest_only=True)


def _in_buffers(comment: re.Match[str]) -> str:
    """libhyphen takes 99 bytes at a time for a line, so a long comment's tail is a pattern."""
    data = comment[0].encode()
    return "\n".join(data[n : n + 99].decode(errors="replace") for n in range(0, len(data), 99))


def _patterns(section: str) -> list[str]:
    lines = [
        _without_respelling(line) if "/" in line else line for line in _PATTERN.findall(section)
    ]
    return [line for line in lines if line.strip(DIGITS) and not _INNER_EDGE.search(line)]


def _without_respelling(line: str) -> str:
    """`s1sz/sz=,1,3` breaks only by changing the spelling, so its break becomes a ban."""
    pattern, _, change = line.partition("/")
    letters, levels = parse(pattern)
    span = re.search(r",([0-9]{1,3}),([0-9]{1,3})", change)
    first = int(span[1]) - 1 + letters.startswith(".") if span else 0
    last = first + int(span[2]) if span else len(letters)
    banned = (
        min(level + 1, 8) if level % 2 and first <= gap <= last else level
        for gap, level in enumerate(levels)
    )
    return spell(letters, tuple(banned))


def require_one_level(patterns: PatternSet) -> None:
    if patterns.compounds:
        raise HyphenatorError(
            N_(
                "this dictionary has two levels of patterns, which cannot be converted; use the "
                "dictionary itself, or export a word list"
            )
        )
