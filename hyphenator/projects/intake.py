"""Sorting what was dropped in: text, lists of hyphenated words, models and colleagues' files."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field

import regex

from ..documents.formats import project_uploads
from ..support.errors import HyphenatorError, holding_warnings
from ..support.progress import track
from ..support.translation import _
from ..text.decoding import decode, preview
from ..text.lexicons import is_word_list
from ..text.pdf import is_pdf, pdf_text
from ..text.texlists import without_comments
from ..text.wordlists import (
    INSTRUCTIONS,
    REVIEW_HEADER,
    Entry,
    is_paratext_list,
    is_review_table,
    read_entries,
    starred_in,
)
from . import paratext, sharing
from .reading import passages_in, spread, text_of
from .uploads import Upload, on_disk

_MODELS = (".hyph", ".dic", ".pat.txt")
_HIDDEN = re.compile(r"(?:^|/)(?:\.[^./]|~\$)")
_MARKED = regex.compile(r"[\p{L}\p{M}'’] ?[-‐‑–.*=·‧•|][\p{L}'’]")
_LINES_JUDGED = 2000


@dataclass
class Intake:
    encoding: str | None
    settings: paratext.Settings
    texts: list[Upload] = field(default_factory=list)
    passages: list[str] = field(default_factory=list)
    lists: list[Upload] = field(default_factory=list)
    team_lists: list[Upload] = field(default_factory=list)  # Paratext's
    models: list[Upload] = field(default_factory=list)
    shared: list[Upload] = field(default_factory=list)

    def team_list(self) -> str:
        last = self.team_lists[-1:]
        return "".join(decode(each.data, each.name, self.encoding) for each in last)

    def entries(self, letters: str) -> list[Entry]:
        """The approved words of every list. `letters` are the signs that count as letters."""
        found = [
            entry
            for name, data in self.team_lists
            for entry in starred_in(decode(data, name, self.encoding), name)
        ]
        for upload in self.lists:
            with on_disk([upload]) as [path]:
                own = read_entries(path, encoding=self.encoding, letters=letters)
            found += [entry._replace(file=upload.name) for entry in own]
        return found


def sorted_uploads(uploads: Sequence[Upload], encoding: str = "") -> Intake:
    settings = paratext.settings_among(_shown(uploads))
    intake = Intake(encoding or settings.encoding or None, settings)
    for upload in track(wanted_uploads(uploads), _("Reading files")):
        _sort(upload, intake)
    intake.passages = spread(intake.passages)
    return intake


def _sort(upload: Upload, intake: Intake) -> None:
    opening = preview(upload.data[:100_000])
    if sharing.is_shared(upload):
        intake.shared.append(upload)
    elif upload.suffix in _MODELS:
        intake.models.append(upload)
    elif upload.plain_name.lower() == paratext.LIST_FILE.lower() or (
        upload.suffix == ".txt" and is_paratext_list(opening)
    ):
        intake.team_lists.append(upload)
    elif is_word_list(opening):
        intake.texts.append(upload)
        if re.search(rb'(?i)hyphenationApproved="true', upload.data.replace(b"\0", b"")):
            intake.lists.append(upload)
    elif is_pdf(upload.data):
        try:
            text = pdf_text(upload.data, upload.name)  # slow, and so done only once
            intake.texts.append(Upload(upload.name, text.encode("utf-8-sig")))
            intake.passages += passages_in(text)
        except HyphenatorError:
            intake.texts.append(upload)
    else:
        with holding_warnings():
            text = text_of(upload, intake.encoding)
        if _is_hyphenated_list(text) or (text and _is_returned_sheet(upload, text)):
            intake.lists.append(upload)
        else:
            intake.texts.append(upload)
            intake.passages += passages_in(text)


def _is_returned_sheet(upload: Upload, text: str) -> bool:
    """It may quote the book at length, and its words may have few breaks."""
    if upload.suffix == ".docx":
        with suppress(HyphenatorError):
            return is_review_table(upload.data, upload.name, len(text))
    return text.startswith(REVIEW_HEADER)


def _is_hyphenated_list(text: str) -> bool:
    """Short lines, many of them with a break. A table gives a line for each of its cells."""
    lines = text[: 100 * _LINES_JUDGED].splitlines()
    lines = [without_comments(line) for line in lines if not line.startswith("#")]
    lines = [line for line in lines if any(map(str.isalpha, line))]
    words = [line for line in lines if len(line.split()) <= 4 and not re.search("@|//", line)]
    marked = sum(_MARKED.search(line) is not None for line in words)
    # Short words have no break, and in ordinary spelling few of the long ones have a hyphen.
    is_long = sum(len(line.strip()) > 5 or bool(_MARKED.search(line)) for line in words)
    listed, everything = sum(map(len, words)), sum(map(len, lines))
    is_prose = len(words) < 0.8 * len(lines) or everything - listed > max(listed, INSTRUCTIONS)
    return not is_prose and marked > 0.35 * is_long


def _shown(uploads: Sequence[Upload]) -> list[Upload]:
    return [each for each in uploads if not _HIDDEN.search(each.name)]


def wanted_uploads(uploads: Sequence[Upload]) -> list[Upload]:
    """No hidden files. Of a Paratext project, only the books and the list beside its settings."""
    uploads = _shown(uploads)
    folders = {each.folder for each in uploads if each.plain_name == paratext.SETTINGS_FILE}
    kept = [each for each in uploads if not each.folder.startswith(tuple(folders))]
    for folder in sorted(folders):
        own = [each for each in uploads if each.folder == folder]
        books = project_uploads([each.plain_name for each in own], [each.data for each in own])
        kept += [own[number] for number in books]
        kept += [each for each in own if each.plain_name.lower() == paratext.LIST_FILE.lower()]
    return kept
