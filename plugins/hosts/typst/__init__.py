"""A Typst module. Typst cannot load patterns, so a show rule matches them itself."""

import json
from pathlib import Path

from hyphenator.hosts.export import Export, Guide
from hyphenator.model.language import Language
from hyphenator.patterns.notation import close, parse
from hyphenator.patterns.patternset import PatternSet
from hyphenator.support.templates import fill
from hyphenator.support.translation import N_

from ..wordrules import cased_levels, exception_levels, expressions, pattern_levels, word_rules

FILES = ("hyphenate-{tag}.typ",)
ADVICE = "For Typst: put it beside your document, and copy the two lines from the top of the file."
GUIDE = Guide(
    "Typst",
    (
        N_("Put the file beside your document, or upload it to your project."),
        N_('After your template and text settings, write #import "hyphenate-{tag}.typ": hyphenate'),
        N_("On the next line, write #show: hyphenate"),
    ),
)
_PUNCTUATION = ",.;:!?()“”‘«»¿¡"


def export(job: Export, folder: Path) -> dict[str, bytes]:
    patterns, name = job.one_level.patterns, f"hyphenate-{job.tag}.typ"
    extra_letters = job.language.spelling.extra_letters
    rules = word_rules(job.language) | {
        "expressions": expressions(job.language),
        "plain": _plain_letters(job.language),
        "punctuation": "".join(sign for sign in _PUNCTUATION if sign not in extra_letters),
        "states": _states(patterns),
        "exceptions": exception_levels(patterns),
        "cased": cased_levels(job.language),
    }
    # Typst reads JSON far faster than a literal of its own.
    data = json.dumps(rules, ensure_ascii=False, separators=(",", ":"))
    quoted = data.replace("\\", "\\\\").replace('"', '\\"')
    return {
        name: fill(__file__, "module.typ", remarks=job.remarks, name=name, data=quoted).encode()
    }


def _plain_letters(language: Language) -> dict[str, str]:
    """The language's letters that fold one by one, in both cases, each with its folded form."""
    alphabet = "".join(language.patterns.alphabet) + language.spelling.extra_letters
    words = language.find_words(" ".join(sorted({*alphabet, *alphabet.upper()})))
    letters = words.strings(words.ordinary & ~words.irregular)
    return {letter: language.spelling.fold(letter) for letter in letters}


def _states(patterns: PatternSet) -> dict[str, list[tuple[int, int]]]:
    """Each prefix of a pattern, with the levels that it sets and their distances from its end.

    Closed patterns need one step a letter, which matters in so slow an interpreter.
    """
    own = pattern_levels(patterns)
    levels = dict(map(parse, close([*patterns.lines, *patterns.rules])))
    prefixes = {letters[:end] for letters in own for end in range(len(letters) + 1)} | {""}
    return {
        prefix: [(len(prefix) - gap, n) for gap, n in enumerate(levels.get(prefix, ())) if n]
        for prefix in sorted(prefixes)
    }
