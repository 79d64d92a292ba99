"""Reading hyphenation dictionaries (`hyph_*.dic`) as their authors meant them."""

import re
from itertools import takewhile

from ..text.decoding import codec_named, decode, marked_encoding, split_lines
from .notation import letters_of
from .patternset import CompoundLevel, PatternSet
from .respellings import Respelling, read_respelling
from .spelling_note import is_spelling_note

_MINIMUM = re.compile(r"^((?:COMPOUND)?(?:LEFT|RIGHT))HYPHENMIN[ \t]*([0-9]{1,3})", re.MULTILINE)
_NO_HYPHEN = re.compile(r"^NOHYPHEN[ \t]+(\S+)", re.MULTILINE)
_PATTERN = re.compile(r"^(?!%|#|[A-Z]*HYPHEN|NEXTLEVEL)[^\x00- ]+", re.MULTILINE)
_INNER_EDGE = re.compile(r"[^0-9][0-9]*\.[0-9]*[^0-9]")


def charset(first_line: str) -> str | None:
    return codec_named(first_line.strip().removeprefix("microsoft-"))


def decode_dictionary(data: bytes, name: str) -> str:
    if marked_encoding(data):
        return decode(data, name)
    codec = charset(data[:40].splitlines()[0].decode("latin-1")) or "utf-8"
    return decode(data, name, codec) if codec == "utf-8" else data.decode(codec, "replace")


def read_dictionary(text: str) -> PatternSet:
    rows = split_lines(text)[1:]
    first, *second = re.split(r"(?m)^NEXTLEVEL.*$", "\n".join(rows), maxsplit=1)
    minimums = {key: int(value) for key, value in _MINIMUM.findall(first)}
    joints, compounds = _plain(_patterns(first, keeps_bare=True)) if second else [], None
    # A first level with no letters only ends words at hyphens and apostrophes, as we do anyway.
    if any(map(str.isalpha, "".join(joints))):
        left, right = minimums.get("COMPOUNDLEFT", 0), minimums.get("COMPOUNDRIGHT", 0)
        compounds = CompoundLevel(joints, left, right, "".join(_NO_HYPHEN.findall(first)[-1:]))
    patterns = _patterns(second[0] if second else first, keeps_bare=bool(compounds))
    opening = takewhile(lambda row: not _PATTERN.match(row), rows)
    return PatternSet(
        _plain(patterns),
        minimums.get("LEFT") or 2,
        minimums.get("RIGHT") or 2,
        compounds=compounds,
        respellings=[each for each in patterns if isinstance(each, Respelling)],
        notice=[row.lstrip("%#").strip() for row in opening if _is_credit(row)],
    )


def _is_credit(row: str) -> bool:
    return row.startswith(("%", "#")) and not is_spelling_note(row)


def _patterns(section: str, keeps_bare: bool) -> list[str | Respelling]:
    """Of two with the same letters the later one stands, in libhyphen and pyphen alike.

    One with no level matters only in libhyphen, where it hides the shorter ones that end it.
    """
    table: dict[str, str | Respelling] = {}
    for line in _PATTERN.findall(section):
        pattern, slash, _ = line.partition("/")
        letters = letters_of(pattern)
        is_wanted = letters and (keeps_bare or pattern.strip("0" + letters))
        entry = read_respelling(line) if slash else line
        if is_wanted and entry and not _INNER_EDGE.search(pattern):
            table[letters] = entry
    return list(table.values())


def _plain(patterns: list[str | Respelling]) -> list[str]:
    return [each if isinstance(each, str) else each.ban for each in patterns]
