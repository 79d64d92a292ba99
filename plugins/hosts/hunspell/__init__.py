"""A hyphenation dictionary that libhyphen and pyphen read alike."""

import textwrap
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from hyphenator.hosts.export import Export, Guide
from hyphenator.patterns.notation import EDGE, FORBID, close
from hyphenator.patterns.respellings import with_changes
from hyphenator.patterns.spelling_note import spelling_note
from hyphenator.patterns.variants import with_hard_hyphens
from hyphenator.support.errors import warn
from hyphenator.support.translation import N_

from .compounds import two_levels

FILES = ("hyph_{tag}.dic",)
ADVICE = "For pyphen and other programs that take a Hunspell hyphenation dictionary."
GUIDE = Guide(
    N_("Other Hunspell programs"),
    (
        N_("Copy the file into the program's folder of hyphenation dictionaries."),
        N_("Restart the program."),
        N_("Give your text the language {tag}, and turn on hyphenation."),
    ),
)
# libhyphen reads the rest of a longer line, even a comment, as a pattern.
_LONGEST_LINE = 98


def export(job: Export, folder: Path) -> dict[str, bytes]:
    return {file_name(job): dictionary(job)}


def file_name(job: Export) -> str:
    return f"hyph_{job.tag}.dic"


def dictionary(job: Export, *remarks: str) -> bytes:
    spelling, patterns = job.language.spelling, job.language.patterns
    lines = ["UTF-8", f"LEFTHYPHENMIN {patterns.left}", f"RIGHTHYPHENMIN {patterns.right}"]
    if patterns.compounds:
        body = two_levels(job, patterns.compounds)
    elif spelling.apostrophe_inside:
        # This stops libhyphen from cutting words at apostrophes, but at hyphens too.
        lines.append("NEXTLEVEL")
        body = close(with_hard_hyphens(job.all_patterns))
    elif patterns.respellings:
        body = _with_respellings(job)
    else:
        # pyphen crashes on a dictionary with no pattern.
        body = close(job.all_patterns or [f"{EDGE}{FORBID}a"])
    comments = [line for remark in [*remarks, *job.remarks] for line in _comment(remark)]
    lines += [*comments, *spelling_note(spelling).splitlines(), *body]
    kept = [line for line in lines if len(line.encode()) <= _LONGEST_LINE]
    if len(kept) < len(lines):
        warn(
            N_(
                "{count} lines are too long for libhyphen, so some very long words will differ",
                count=len(lines) - len(kept),
            )
        )
    return "".join(line + "\n" for line in kept).encode()


def _with_respellings(job: Export) -> list[str]:
    patterns = job.language.patterns
    language = job.language.with_patterns(patterns.respelling, job.language.answers)
    closed = close(replace(job, language=language).all_patterns)
    return list(with_changes(closed, patterns.respellings))


def _comment(text: str) -> Iterator[str]:
    widest = max((len(sign.encode()) for sign in text), default=1)
    return ("% " + line for line in textwrap.wrap(text, (_LONGEST_LINE - 2) // widest))
