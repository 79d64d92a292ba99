"""A script that puts soft hyphens into a page as it is shown."""

import json
import re
from pathlib import Path

from hyphenator.hosts.export import Export, Guide
from hyphenator.model.language import Language
from hyphenator.patterns.notation import spell
from hyphenator.support.translation import N_

from ..wordrules import exception_levels, expressions, pattern_levels, word_rules
from .shrinking import shrink

FILES = ("hyphenate-{tag}.js",)
ADVICE = "For web pages: load it with a script tag, and give the text its language with lang."
GUIDE = Guide(
    N_("Web pages"),
    (
        N_("Put the file beside your page."),
        N_('Add <script src="hyphenate-{tag}.js"></script> to the page.'),
        N_('Give the page, or the passages in this language, lang="{tag}".'),
    ),
)
_SOURCES = ("words.js", "page.js")
_REPEATED = ("token", "word", "accent", "ignored")  # expressions used for all their matches


def export(job: Export, folder: Path) -> dict[str, bytes]:
    name, arguments = f"hyphenate-{job.tag}.js", _arguments(job.language)
    sources = "".join(Path(__file__).with_name(each).read_text("utf-8") for each in _SOURCES)
    function = shrink(f"(({','.join(arguments)}) => {{{sources}}})")
    call = f"{function}({','.join(arguments.values())});\n"
    remarks = [*job.remarks, "Made by Hyphenator, for a script tag"]
    return {name: ("".join(f"// {remark}\n" for remark in remarks) + _in_ascii(call)).encode()}


def _arguments(language: Language) -> dict[str, str]:
    """The names that the sources rely on, each with its value in JavaScript."""
    values = word_rules(language) | {
        "subtags": language.tag.lower().split("-")[1:],
        "longestOnly": language.patterns.longest_only,
        "patternLines": _spelled(pattern_levels(language.patterns)),
        "exceptionLines": _spelled(exception_levels(language.patterns)),
    }
    return {
        f"{name}Pattern": f"/{source}/{'gu' if name in _REPEATED else 'u'}"
        for name, source in expressions(language).items()
    } | {name: json.dumps(value, separators=(",", ":")) for name, value in values.items()}


def _in_ascii(script: str) -> str:
    """A script is read in its page's encoding, whatever that is."""
    return re.sub(r"[^\0-\x7f]", lambda sign: json.dumps(sign[0])[1:-1], script)


def _spelled(table: dict[str, tuple[int, ...]]) -> str:
    return " ".join(spell(*entry) for entry in sorted(table.items()))
