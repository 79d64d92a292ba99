"""Reading TeX pattern files: `\\patterns{...}` with `\\hyphenation{...}`, or a bare list."""

import re
import unicodedata

from ..support.errors import HyphenatorError
from ..text.decoding import split_lines
from .notation import DIGITS
from .patternset import PatternSet

_GROUP = re.compile(r"\\(patterns|hyphenation)\s*\{([^}]*)(\}?)")
_PATTERN = re.compile(r"[0-9]?\.?[0-9]?(?:[^0-9.\\{}][0-9]?)+(?:\.[0-9]?)?")
_CARET_CODE = re.compile(r"\^\^\^\^([0-9a-f]{4})|\^\^([0-9a-f]{2})")
_MINIMUMS = re.compile(r"typesetting:\s*%\s*left: *([1-9])\s*%\s*right: *([1-9])")


def read_tex(text: str, name: str, exception_list: str = "") -> PatternSet:
    """`exception_list` is the content of the `.hyp.txt` that goes with a `.pat.txt`."""
    body = re.split(r"(?m)^\s*\\endinput", _without_comments(text))[0]
    entries: dict[str, list[str]] = {"patterns": [], "hyphenation": []}
    groups = _GROUP.findall(body)
    for command, content, closing in groups:
        if not closing:
            raise HyphenatorError(f"\\{command} never ends; the file is cut short", name)
        entries[command] += content.split()
    patterns = entries["patterns"] if groups else body.split()
    for pattern in patterns:
        if not _PATTERN.fullmatch(pattern):
            line = body.count("\n", 0, body.find(pattern)) + 1
            raise HyphenatorError(
                f"{pattern[:30]!r} is not a hyphenation pattern; "
                "-m takes a .hyph model, a Hunspell .dic or TeX patterns in UTF-8",
                name,
                line,
            )
    if not groups and 2 * sum(not set(DIGITS).isdisjoint(each) for each in patterns) <= len(
        patterns
    ):
        raise HyphenatorError(
            "no hyphenation patterns here; make a model with `hyphenator learn`", name
        )
    words = entries["hyphenation"] + _without_comments(exception_list).split()
    exceptions = [
        word.lower() for word in words if word.strip("-") and not re.search(r"[0-9.]", word)
    ]
    minimums = _MINIMUMS.search(text)
    left, right = map(int, minimums.groups()) if minimums else (2, 2)
    return PatternSet(patterns, left, right, exceptions)


def _without_comments(text: str) -> str:
    body = "\n".join(line.partition("%")[0] for line in split_lines(text))
    body = _CARET_CODE.sub(lambda code: chr(int(code[1] or code[2], 16)), body)
    return unicodedata.normalize("NFC", body)
