"""A script that puts soft hyphens into a page as it is shown."""

import json
import re
import unicodedata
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


def export(job: Export, folder: Path) -> dict[str, bytes]:
    patterns = expressions(job.language)
    del patterns["joiner"]  # which `binding` holds too
    word_shape = patterns.pop("word").replace(patterns["letter"], "%")
    values = _values(job.one_level) | {"wordShape": word_shape}
    sources = "".join(Path(__file__).with_name(each).read_text("utf-8") for each in _SOURCES)
    function = shrink([*(f"{name}Pattern" for name in patterns), *values], sources)
    # With the flag u, \p{L} would be a syntax error in an old browser, which no `try` catches.
    literals = ",".join(f"/{source}/" for source in patterns.values())
    data = json.dumps([*values.values()], separators=(",", ":"))[1:-1]
    call = f'try{{{function}(...[{literals}].map(p=>RegExp(p,"gu")),{data})}}catch(e){{}}\n'
    remarks = [*job.remarks, "Made by Hyphenator, for a script tag"]
    script = "".join(f"// {remark}\n" for remark in remarks) + _in_ascii(call)
    return {f"hyphenate-{job.tag}.js": script.encode()}


def _values(language: Language) -> dict[str, object]:
    """By the names that the sources rely on."""
    return word_rules(language) | {
        "subtags": language.tag.lower().split("-")[1:],
        "patternLines": _spelled(pattern_levels(language.patterns)),
        "exceptionLines": _spelled(exception_levels(language.patterns)),
        "casedWords": _cased_words(language),
    }


def _cased_words(language: Language) -> list[tuple[str, list[int]]]:
    """Exceptions whose case matters, in their likely spellings, with breaks in UTF-16 units."""
    listed = [each.word for held in language.cased.values() for each in held]
    spellings = sorted(
        {
            unicodedata.normalize(form, each)
            for word in listed
            for each in (word, word.lower(), word.capitalize(), word.upper())
            for form in ("NFC", "NFD")
        }
    )
    return [
        (word, [len(word[:gap].encode("utf-16-le")) // 2 for gap in breaks])
        for word, breaks in zip(spellings, language.breaks(spellings), strict=True)
    ]


def _in_ascii(script: str) -> str:
    """A script is read in its page's encoding, whatever that is."""
    return re.sub(r"[^\0-\x7f]", lambda sign: json.dumps(sign[0])[1:-1], script)


def _spelled(table: dict[str, tuple[int, ...]]) -> str:
    return " ".join(spell(*entry) for entry in sorted(table.items()))
