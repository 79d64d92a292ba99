"""TeX patterns, following the conventions of hyph-utf8."""

import json
import time
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path

from hyphenator.hosts.export import Export, Guide, one_line
from hyphenator.patterns.notation import letters_of
from hyphenator.patterns.spelling_note import spelling_note
from hyphenator.support.errors import warn
from hyphenator.support.translation import N_

from ..publishing import copyright_line, licence_text, now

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
        fields += [f"copyright: {_quoted(copyright_line(job))}"]
        fields += ["authors:", f"    - name: {_quoted(job.options.author)}"]
    text = licence_text(job) or ("As below" if job.notice else "Not stated")
    fields += [
        f"notice: Made by Hyphenator {version('corpus-hyphenator')}",
        "language:",
        f"    name: {_quoted(job.name)}",
        f"    tag: {_quoted(job.tag)}",
        f"version: {_quoted(time.strftime('%Y-%m-%d', now()))}",
        "licence:",
        *(
            ["    name: MIT", "    text: >", *(" " * 8 + line for line in text.splitlines())]
            if "\n" in text
            else [f"    text: {_quoted(text)}"]
        ),
        "hyphenmins:",
        "    generation:",
        *minimums,
        "    typesetting:",
        *minimums,
        "=" * 42,
        *job.notice,
    ]
    return (
        "".join(f"% {each}".rstrip() + "\n" for each in fields)
        + spelling_note(job.language.spelling)
        + "\n"
    )
