"""Putting the breaks into a document, also into one that has had them before."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ...documents.authorship import Authorship, authorships_of
from ...documents.editing import add_breaks, remove_breaks
from ...documents.flow import PARAGRAPH_END
from ...documents.languages import Passages
from ...documents.options import ApplyOptions
from ...model.language import Language
from ...model.primers import syllabified
from ...passages.telling import left_whole
from ...patterns.patternset import PatternSet
from ...proofing.book import no_book
from ...support.errors import holding_warnings
from ...support.translation import _, ngettext
from ...text import ownsheets
from ...text.spelling import SOFT_HYPHEN
from .. import others
from ..notices import Question, Remedy, say, shown_text, some_of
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
    stops_auto_hyphenation: bool = False
    syllable_marker: str = ""  # with one, every syllable is marked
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
        ignore_tags=choices.ignore_tags,
        stop_auto_hyphenation=choices.stops_auto_hyphenation,
        redo=True,
    )
    if choices.syllable_marker:
        return _with_syllables(
            project, upload, replace(options, marker=choices.syllable_marker, redo=False)
        )
    is_again = SOFT_HYPHEN in flow.text
    passages = others.passages_for(language, options.goes_by_spelling)
    authorships = authorships_of(passages.languages, keeps_authors=choices.old_breaks != REDO)
    authorship = authorships[0]
    with on_disk([upload]) as [path]:
        if is_again:
            _clear(passages, path, options, authorships)
        if not choices.old_breaks:
            _ask_about(upload, authorship.authors)
        count = add_breaks(
            passages.languages, path, path, options, None, authorships, passages
        ).breaks
        download = Download(renamed(upload, "-hyphenated"), path.read_bytes())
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
    foreign = (*passages.found(), *passages.found(is_marked=True))
    for each in () if project.settings.get("approved_only") else foreign:
        everything = Remedy(_("Hyphenate all of it"), {"ignore_tags": "yes"})
        say(
            shown_text(left_whole(each))["text"],
            *others.offer(project, each) or [everything],
            is_good=False,
        )
    preview.tell_of_lost_breaks(project)
    return download


def _with_syllables(project: Project, upload: Upload, options: ApplyOptions) -> Download:
    """A copy for a primer. A soft hyphen would keep its word from being marked."""
    language = syllabified(project.over(project.learn(), guesses=True))
    with on_disk([upload]) as [path]:
        remove_breaks(path, path, ApplyOptions(encoding=options.encoding))
        passages = Passages([language], options.goes_by_spelling)
        count = add_breaks([language], path, path, options, None, (), passages).breaks
        download = Download(renamed(upload, "-syllables"), path.read_bytes())
    message = ngettext(
        "Added {count:,} break. {file} is in your downloads.",
        "Added {count:,} breaks. {file} is in your downloads.",
        count,
    )
    say(message.format(count=count, file=download.name))
    return download


def _clear(
    passages: Passages, path: Path, options: ApplyOptions, authorships: Sequence[Authorship]
) -> None:
    """Takes our breaks out of these languages' text, also where none are wanted this time."""
    everywhere = replace(options, only=(), skip=())
    no_breaks = [Language(each.tag, each.spelling, PatternSet([])) for each in passages.languages]
    same = Passages(passages.languages, passages.by_spelling)
    with holding_warnings():
        add_breaks(no_breaks, path, path, everywhere, None, authorships, same)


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
        download = Download(renamed(upload, "-no-breaks"), path.read_bytes())
    message = ngettext(
        "Removed {count:,} break. {file} is in your downloads.",
        "Removed {count:,} breaks. {file} is in your downloads.",
        count,
    )
    say(message.format(count=count, file=download.name))
    return download


def renamed(upload: Upload, ending: str) -> str:
    earlier = r"(?:-(?:hyphenated|no-breaks)(?: ?\(\d+\))?)?"
    return re.sub(
        earlier + r"((?i:\.fb2\.zip)|\.[^.]*)?\Z", ending + r"\1", upload.plain_name, count=1
    )


def _lines(text: str) -> list[str]:
    return [line.strip() for line in text.splitlines() if line.strip()]
