"""Reading TeX pattern files: `\\patterns{...}` with `\\hyphenation{...}`, or a bare list."""

import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path

from ..support.errors import HyphenatorError
from ..support.translation import N_
from ..text.decoding import read_text, split_lines
from ..text.spelling import Minimums
from .notation import DIGITS
from .patternset import PatternSet

_GROUP = re.compile(r"\\(patterns|hyphenation)\s*\{([^}]*)(\}?)")
_PATTERN = re.compile(r"[0-9]?\.?[0-9]?(?:[^0-9.\\{}][0-9]?)+(?:\.[0-9]?)?")
_CARET_CODE = re.compile(r"\^\^\^\^([0-9a-f]{4})|\^\^([0-9a-f]{2})")
_INPUT = re.compile(r"\\input\s*(?:\{([^{}]*)\}|([^\s{}\\]+))")
_MACRO = re.compile(r"\\[egx]?def\b|\\(?:re)?newcommand\b")


def stated_minimums(text: str) -> Minimums | None:
    """From hyph-utf8's header: those for typesetting, or else those of the generation."""
    for purpose in ("typesetting", "generation"):
        if found := re.search(rf"{purpose}:\s*%\s*left: *([1-9])\s*%\s*right: *([1-9])", text):
            return Minimums(*map(int, found.groups()))
    return None


def _with_inputs(text: str, path: Path, reading: Sequence[Path] = ()) -> str:
    def included(command: re.Match[str]) -> str:
        name, line = (
            (command[1] or command[2] or "").strip(),
            body.count("\n", 0, command.start()) + 1,
        )
        is_plain = re.fullmatch(r"\w[\w.-]*", name)
        candidates = [path.with_name(name + ending) for ending in (".tex", "")] if is_plain else []
        found = next(filter(Path.is_file, candidates), None)
        if found is None or found in (path, *reading):
            if found:
                raise HyphenatorError(N_("\\input {name} includes itself", name=name), path, line)
            raise HyphenatorError(
                N_("\\input {name} is not in this file's folder; put a copy there", name=name),
                path,
                line,
            )
        return _with_inputs(read_text(found), found, [*reading, path])

    body = re.split(r"(?m)^\s*\\endinput", _without_comments(text))[0]
    return _INPUT.sub(included, body)


def read_tex(text: str, name: str, exception_list: str = "") -> PatternSet:
    """`exception_list` is the content of the `.hyp.txt` that goes with a `.pat.txt`."""
    body = _with_inputs(text, Path(name))
    entries: dict[str, list[str]] = {"patterns": [], "hyphenation": []}
    groups = _GROUP.findall(body)
    if _MACRO.search(body) and (not groups or any("\\" in content for _, content, _ in groups)):
        raise HyphenatorError(
            N_(
                "it builds its patterns with TeX macros; use its plain list, {stem}.pat.txt, "
                "which hyph-utf8 has in its txt folder",
                stem=Path(name).stem,
            ),
            name,
        )
    for command, content, closing in groups:
        if not closing:
            raise HyphenatorError(
                N_("\\{command} never ends; the file is cut short", command=command), name
            )
        entries[command] += content.split()
    patterns = entries["patterns"] if groups else body.split()
    for pattern in patterns:
        if not _PATTERN.fullmatch(pattern):
            line = body.count("\n", 0, body.find(pattern)) + 1
            raise HyphenatorError(
                N_(
                    "{pattern!r} is not a hyphenation pattern; -m takes a .hyph model, a "
                    "Hunspell .dic or TeX patterns in UTF-8",
                    pattern=pattern[:30],
                ),
                name,
                line,
            )
    if not groups and 2 * sum(not set(DIGITS).isdisjoint(each) for each in patterns) <= len(
        patterns
    ):
        raise HyphenatorError(
            N_("no hyphenation patterns here; make a model with `hyphenator learn`"), name
        )
    words = entries["hyphenation"] + _without_comments(exception_list).split()
    exceptions = [word for word in words if word.strip("-") and not re.search(r"[0-9.]", word)]
    return PatternSet(patterns, exceptions=exceptions)


def _without_comments(text: str) -> str:
    body = "\n".join(line.partition("%")[0] for line in split_lines(text))
    body = _CARET_CODE.sub(lambda code: chr(int(code[1] or code[2], 16)), body)
    return unicodedata.normalize("NFC", body)
