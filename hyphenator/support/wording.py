"""The app's wording of a message: with no flag or command. It is what the catalogues translate.

The library writes "cause; remedy", with options and commands in backticks. The app leaves out each
remedy that names one, and offers a control in its place.
"""

import re

ENGLISH = "en"
FIELD = re.compile(r"\{(?P<name>\w+)(?P<quotes>!r)?(?::(?P<spec>[^{}]*))?\}")

_COMMANDS = "app|apply|build|export|inspect|install|learn|proof|review|split|strip|teach"
# Stored models hold their warnings without the backticks. `re` compiles this when it is first used.
NAMED = (
    rf"`(?P<quoted>-[a-z]\b|--[a-z-]+|(?:hyphenator )?(?:{_COMMANDS})\b) ?(?P<value>`(?=`)|[^`]*)`"
    rf"|(?<!\S)(?P<bare>--[a-z][a-z-]+|-m(?= )|hyphenator (?:{_COMMANDS})\b)(?: (?P<last>\S)$)?"
)


def app_wording(template: str) -> str:
    return re.sub(r"\bcorpus\b(?!\})", "text", without_flags(template))


def catalogue_key(template: str) -> str:
    """How a value is formatted is no concern of a translator's."""
    return FIELD.sub(r"{\g<name>}", app_wording(template))


def without_flags(text: str) -> str:
    """Only the start of the cause may still name an option."""
    cause, *advice = text.split("; ")
    cause = re.sub(r" \([^()]*\)", lambda aside: "" if _names_one(aside[0]) else aside[0], cause)
    start, *rest = re.split("(?=: |, or )", cause)
    cause = start + "".join(each for each in rest if not _names_one(each))
    return "; ".join([cause, *filter(None, map(_other_ways, advice))])


def _other_ways(clause: str) -> str:
    """Of "do this, or that", the ways that need no flag."""
    return ", or ".join(way for way in clause.split(", or ") if not _names_one(way))


def _names_one(text: str) -> bool:
    return re.search(NAMED, text) is not None
