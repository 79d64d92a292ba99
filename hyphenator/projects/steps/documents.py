"""Putting the breaks into a document, also into one that has had them before."""

import re
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ...documents.authorship import Authorship
from ...documents.editing import add_breaks, remove_breaks
from ...documents.flow import PARAGRAPH_END, Flow
from ...documents.options import ApplyOptions
from ...model.language import Language
from ...patterns.patternset import PatternSet
from ...proofing.book import no_book
from ...support.errors import holding_warnings
from ...support.translation import _, ngettext
from ...text import ownsheets
from ...text.spelling import SOFT_HYPHEN
from ...text.tags import best_match
from ..notices import Question, Remedy, say, some_of
from ..project import Project
from ..reading import flow_of
from ..uploads import Download, Upload, on_disk
from . import preview

REDO, KEEP, REMOVE = "redo", "keep", "remove"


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
    language, encoding = project.language, choices.encoding or None
    with holding_warnings():
        flow = flow_of(upload, encoding)
    if ownsheets.is_page(upload.data) or ownsheets.is_sheet(flow.text.replace(PARAGRAPH_END, "\n")):
        raise no_book(upload.plain_name)
    options = ApplyOptions(
        encoding=encoding,
        only=_lines(choices.only),
        skip=_lines(choices.skip),
        skip_headings=not choices.headings,
        ignore_tags=choices.ignore_tags or not is_tagged(flow, language.tag),
        redo=True,
    )
    is_again = SOFT_HYPHEN in flow.text
    authorship = Authorship(language, keeps_authors=choices.old_breaks != REDO)
    with on_disk([upload]) as [path]:
        if is_again:
            _clear(language, path, options, authorship)
        if not choices.old_breaks:
            _ask_about(upload, authorship.authors)
        count = add_breaks([language], path, path, options, authorships=[authorship])
        download = Download(_named(upload, "-hyphenated"), path.read_bytes())
    if not is_again:
        message = ngettext(
            "Added {count:,} break. {file} is in your downloads.",
            "Added {count:,} breaks. {file} is in your downloads.",
            count,
        )
    elif authorship.authors:
        message = ngettext(
            "The author's breaks were kept, and ours were redone. {file} has {count:,} break, and "
            "is in your downloads.",
            "The author's breaks were kept, and ours were redone. {file} has {count:,} breaks, and "
            "is in your downloads.",
            count,
        )
    else:
        message = ngettext(
            "The old breaks were redone. {file} has {count:,} break, and is in your downloads.",
            "The old breaks were redone. {file} has {count:,} breaks, and is in your downloads.",
            count,
        )
    say(message.format(count=count, file=download.name), *[_removal()] * is_again)
    preview.tell_of_lost_breaks(project)
    return download


def is_tagged(flow: Flow, own_tag: str) -> bool:
    """Word gives all text the computer's language, and seldom knows the user's own."""
    tags = {place.language for place in flow.places()[0]} if flow.text else set()
    return any(tag and best_match(tag, [own_tag]) is not None for tag in tags)


def _clear(language: Language, path: Path, options: ApplyOptions, authorship: Authorship) -> None:
    """Takes our breaks out of this language's text, also where none are wanted this time."""
    no_breaks = Language(language.tag, language.spelling, PatternSet([]))
    everywhere = replace(options, skip_headings=False, only=(), skip=())
    with holding_warnings():
        add_breaks([no_breaks], path, path, everywhere, authorships=[authorship])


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
        Remedy(_("Keep these, and redo the others"), {"old_breaks": KEEP}),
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
