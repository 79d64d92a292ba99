"""TeX patterns, following the conventions of hyph-utf8."""

import json
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path

from hyphenator.hosts.export import Export, Guide, one_line
from hyphenator.patterns.notation import letters_of
from hyphenator.patterns.spelling_note import spelling_note
from hyphenator.support.errors import warn
from hyphenator.support.translation import N_

FILES = ("hyph-{tag}.tex", "hyph-{tag}.pat.txt")
ADVICE = "TeX patterns in the form that TeX Live collects, for other programs that read them."
GUIDE = Guide(
    N_("TeX patterns"),
    (
        N_("Give the file to a program that reads TeX's patterns."),
        N_("Name {tag} as its language."),
        N_("Use the minimums that the top of the file states."),
    ),
)
# pdfTeX and XeTeX silently cut a pattern here, which would make it match other words.
_LONGEST_PATTERN = 63


def export(job: Export, folder: Path) -> dict[str, bytes]:
    lines = within_limit(job.composed_patterns)
    return {
        f"hyph-{job.tag}.tex": pattern_file(job, lines).encode(),
        f"hyph-{job.tag}.pat.txt": "".join(line + "\n" for line in lines).encode(),
    }


def within_limit(lines: Sequence[str]) -> list[str]:
    kept = [line for line in lines if len(letters_of(line)) <= _LONGEST_PATTERN]
    if len(kept) < len(lines):
        warn(
            N_(
                "{count} patterns are too long for TeX, so some very long words will differ",
                count=len(lines) - len(kept),
            )
        )
    return kept


def pattern_file(job: Export, lines: Sequence[str]) -> str:
    return header(job) + "\\patterns{\n" + "".join(line + "\n" for line in lines) + "}\n"


def _quoted(text: str) -> str:
    # A JSON string is a YAML string, whatever it holds.
    return json.dumps(one_line(text), ensure_ascii=False)


def header(job: Export) -> str:
    """YAML in comments, as hyph-utf8's tools read it."""
    patterns = job.language.patterns
    minimums = [f"        left: {patterns.left}", f"        right: {patterns.right}"]
    fields = [f"title: {_quoted(job.title)}"]
    if job.options.author:
        fields += [f"copyright: {_quoted('Copyright (C) ' + job.options.author)}"]
        fields += ["authors:", f"    - name: {_quoted(job.options.author)}"]
    fields += [
        f"notice: Made by Hyphenator {version('corpus-hyphenator')}",
        "language:",
        f"    name: {_quoted(job.options.name or job.tag)}",
        f"    tag: {_quoted(job.tag)}",
        "licence:",
        f"    text: {_quoted(job.options.licence or 'Not stated')}",
        "hyphenmins:",
        "    generation:",
        *minimums,
        "    typesetting:",
        *minimums,
        "=" * 42,
    ]
    return "".join(f"% {field}\n" for field in fields) + spelling_note(job.language.spelling) + "\n"
