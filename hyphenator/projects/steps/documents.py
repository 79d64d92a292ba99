"""Putting the breaks into a document, also into one that has had them before."""

import re
from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import regex

from ...documents.editing import add_breaks, remove_breaks
from ...documents.flow import Flow
from ...documents.options import ApplyOptions
from ...model.language import Language
from ...patterns.patternset import PatternSet
from ...support.errors import holding_warnings
from ...support.translation import _, ngettext
from ...text.spelling import SOFT_HYPHEN
from ...text.tags import best_match
from .. import storage
from ..notices import Question, Remedy, say, some_of
from ..project import Project
from ..reading import flow_of
from ..uploads import Download, Upload, on_disk

REDO, KEEP, REMOVE = "redo", "keep", "remove"

_LETTERS = regex.compile(rf"[\p{{L}}\p{{M}}{SOFT_HYPHEN}]+")


class Choices(NamedTuple):
    encoding: str = ""
    only: str = ""  # one value a line
    skip: str = ""
    headings: bool = False
    ignore_tags: bool = False
    old_breaks: str = ""  # REDO, KEEP or REMOVE. With none, the user is asked if in doubt


def hyphenated(project: Project, upload: Upload, choices: Choices) -> Download:
    if choices.old_breaks == REMOVE:
        return _without_breaks(upload, choices)
    language, encoding = project.compiled(), choices.encoding or None
    with holding_warnings():
        flow = flow_of(upload, encoding)
    options = ApplyOptions(
        encoding=encoding,
        only=_lines(choices.only),
        skip=_lines(choices.skip),
        skip_headings=not choices.headings,
        ignore_tags=choices.ignore_tags or not is_tagged(flow, language.tag),
    )
    bare = " ".join(set(flow.text.replace(SOFT_HYPHEN, "").split()))
    ours = set(_broken_words(language.hyphenate(bare, SOFT_HYPHEN)))
    old = Counter[str]()
    with on_disk([upload]) as [path]:
        if SOFT_HYPHEN in flow.text and choices.old_breaks != KEEP:
            old = _broken_words(flow.text) - _cleared(language, path, options)
            if choices.old_breaks != REDO:
                _ask_about(upload, old.keys() - ours - storage.delivered(project.key))
        count = add_breaks([language], path, path, options)
        download = Download(_named(upload, "-hyphenated"), path.read_bytes())
    storage.add_delivered(project.key, ours)
    if old:
        message = ngettext(
            "The old breaks were redone. {file} has {count:,} break, and is in your downloads.",
            "The old breaks were redone. {file} has {count:,} breaks, and is in your downloads.",
            count,
        )
    else:
        message = ngettext(
            "Added {count:,} break. {file} is in your downloads.",
            "Added {count:,} breaks. {file} is in your downloads.",
            count,
        )
    say(message.format(count=count, file=download.name), *[_removal()] * bool(old))
    return download


def is_tagged(flow: Flow, own_tag: str) -> bool:
    """Word gives all text the computer's language, and seldom knows the user's own."""
    tags = {place.language for place in flow.places()[0]} if flow.text else set()
    return any(tag and best_match(tag, [own_tag]) is not None for tag in tags)


def _cleared(language: Language, path: Path, options: ApplyOptions) -> Counter[str]:
    """Takes the breaks out of this language's text, headings too. Returns those that stay."""
    no_breaks = Language(language.tag, language.spelling, PatternSet([]))
    with holding_warnings():
        add_breaks([no_breaks], path, path, replace(options, redo=True, skip_headings=False))
        return _broken_words(flow_of(Upload(path.name, path.read_bytes()), options.encoding).text)


def _broken_words(text: str) -> Counter[str]:
    return Counter(word for word in _LETTERS.findall(text) if SOFT_HYPHEN in word)


def _ask_about(upload: Upload, strange: set[str]) -> None:
    if not strange:
        return
    message = ngettext(
        "{file} has breaks already. Those in {count:,} word may be the author's own: {words}",
        "{file} has breaks already. Those in {count:,} words may be the author's own: {words}",
        len(strange),
    )
    words = some_of(sorted(strange)).replace(SOFT_HYPHEN, "-")
    raise Question(
        message.format(file=upload.plain_name, count=len(strange), words=words),
        Remedy(_("Redo all the breaks"), {"old_breaks": REDO}),
        Remedy(_("Keep them, and hyphenate the other words"), {"old_breaks": KEEP}),
        _removal(),
    )


def _removal() -> Remedy:
    return Remedy(_("Remove all the breaks"), {"old_breaks": REMOVE})


def _without_breaks(upload: Upload, choices: Choices) -> Download:
    with on_disk([upload]) as [path]:
        count = remove_breaks(path, path, ApplyOptions(encoding=choices.encoding or None))
        download = Download(_named(upload, "-no-breaks"), path.read_bytes())
    message = ngettext(
        "Removed {count:,} break. {file} is in your downloads.",
        "Removed {count:,} breaks. {file} is in your downloads.",
        count,
    )
    say(message.format(count=count, file=download.name))
    return download


def _named(upload: Upload, ending: str) -> str:
    earlier = r"(?:-(?:hyphenated|no-breaks)(?: ?\(\d+\))?)?"
    return re.sub(earlier + r"(\.[^.]*)?\Z", ending + r"\1", upload.plain_name, count=1)


def _lines(text: str) -> list[str]:
    return [line.strip() for line in text.splitlines() if line.strip()]
