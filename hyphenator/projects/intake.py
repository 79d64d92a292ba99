"""Sorting what was dropped in: text, lists of hyphenated words, models and colleagues' files."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from ..documents.formats import project_uploads
from ..support.errors import HyphenatorError, HyphenatorWarning, holding_warnings
from ..support.progress import track
from ..support.translation import _
from ..text import ownsheets
from ..text.columns import bare
from ..text.decoding import preview
from ..text.lexicons import is_word_list
from ..text.listlike import INSTRUCTIONS, is_hyphenated_list
from ..text.pdf import is_pdf, pdf_text
from ..text.tables import layout_of
from ..text.verdicts import is_writers_own
from ..text.wordlists import is_paratext_list
from . import paratext, sharing
from .reading import passages_in, text_of
from .texts import Text, with_few_passages
from .uploads import Upload, on_disk

_MODELS = (".hyph", ".dic", ".pat.txt")
_HIDDEN = re.compile(r"(?:^|/)(?:\.[^./]|~\$)")


@dataclass
class Intake:
    encoding: str | None = None
    settings: paratext.Settings = field(default_factory=paratext.Settings)
    texts: list[Upload] = field(default_factory=list)
    passages: dict[str, list[str]] = field(default_factory=dict)  # by the text's name
    lists: list[Upload] = field(default_factory=list)
    team_lists: list[Upload] = field(default_factory=list)  # Paratext's
    models: list[Upload] = field(default_factory=list)
    shared: list[Upload] = field(default_factory=list)
    warnings: list[HyphenatorWarning] = field(default_factory=list)  # from reading the texts

    @property
    def has_answers(self) -> bool:
        return bool(self.lists or self.team_lists or self.models or self.shared)

    def read_texts(self, letters: str) -> list[Text]:
        """Among several files, a picture is passed over. A single one must be text."""
        found = []
        with holding_warnings() as caveats, on_disk(self.texts) as paths:
            for path, (name, _data) in track([*zip(paths, self.texts, strict=True)], _("Reading")):
                text = Text.read(path, name, letters, self.encoding, in_folder=len(paths) > 1)
                found.append(text._replace(passages=self.passages.get(name, ())))
        self.warnings += caveats
        return with_few_passages(found)

    def sort(self, upload: Upload) -> None:
        opening = preview(upload.data[:100_000])
        if sharing.is_shared(upload):
            self.shared.append(upload)
        elif upload.suffix in _MODELS and not opening.startswith("OOoUserDict"):
            self.models.append(upload)
        elif upload.plain_name.lower() == paratext.LIST_FILE.lower() or (
            upload.suffix == ".txt" and is_paratext_list(opening) and not ownsheets.is_list(opening)
        ):
            self.team_lists.append(upload)
        elif is_word_list(opening):
            self.texts.append(upload)
            if re.search(rb'(?i)hyphenationApproved="true', upload.data.replace(b"\0", b"")):
                self.lists.append(upload)
        elif is_pdf(upload.data):
            with suppress(HyphenatorError):
                text = pdf_text(upload.data, upload.name)  # slow, and so done only once
                upload = Upload(upload.name, text.encode("utf-8-sig"))
                self.passages[upload.name] = passages_in(text)
            self.texts.append(upload)
        else:
            with holding_warnings():
                text = text_of(upload, self.encoding)
            if _holds_answers(upload, text):
                self.lists.append(upload)
            else:
                self.texts.append(upload)
                self.passages[upload.name] = passages_in(text)


def sorted_uploads(uploads: Sequence[Upload], encoding: str = "") -> Intake:
    projects, uploads = sharing.folders_among(_shown(uploads))
    settings = paratext.settings_among(uploads)
    intake = Intake(encoding or settings.encoding or None, settings, shared=projects)
    for upload in track(wanted_uploads(uploads), _("Reading files")):
        intake.sort(upload)
    return intake


def _holds_answers(upload: Upload, text: str) -> bool:
    if ownsheets.is_page(upload.data) or ownsheets.is_sheet(text) or is_writers_own(text):
        return True
    return is_hyphenated_list(text) or bool(text and _is_table_of_words(upload, len(text)))


def _is_table_of_words(upload: Upload, length: int) -> bool:
    """Rows of a word and its hyphenation. They may quote a book at length, and have few breaks."""
    if upload.suffix not in (".docx", ".odt"):
        return False
    try:
        rows = [row.cells for row in layout_of(upload.data, upload.name).rows]
    except HyphenatorError:
        return False
    filled = [cells for cells in rows if len(cells) < 2 or cells[-1]]
    repeating = sum(len(cells) > 1 and bare(cells[0]) == bare(cells[-1]) for cells in filled)
    is_all = length - sum(len(cell) + 1 for cells in rows for cell in cells) < INSTRUCTIONS
    return is_all and 2 * repeating > len(filled) - 1 > 0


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
