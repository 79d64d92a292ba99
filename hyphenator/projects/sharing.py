"""All the work on a language as one file. One that arrives is trusted in nothing."""

import io
import json
import re
import zlib
from zipfile import BadZipFile, ZipFile

from ..model.archive import zip_bytes
from ..support.errors import HyphenatorError
from ..support.translation import _
from . import storage
from .languages import tidy_name
from .project import Project
from .sources import Source
from .uploads import Download, Upload
from .wordbook import require_words
from .work import Work, is_source_file

SUFFIX = ".hyphenator"

_LARGEST = 200 << 20  # unpacked
_UNREADABLE = (*storage.MALFORMED, BadZipFile, zlib.error, EOFError, OSError, RuntimeError)


def packed(project: Project) -> Download:
    work, source = project.work, project.source
    members = {storage.WORK_FILE: work.to_bytes()} | (
        {source.name: source.data} if source.data else {}
    )
    name = re.sub(r'[\x00-\x1f<>:"/\\|?*]', "", f"{work.name} ({work.tag})").lstrip(". ")
    return Download(name + SUFFIX, zip_bytes(members))


def is_shared(upload: Upload) -> bool:
    """By its first member too, since mail programs rename files."""
    first = upload.data[30 : 30 + len(storage.WORK_FILE)]
    is_ours = upload.data.startswith(b"PK\3\4") and first == storage.WORK_FILE.encode()
    return is_ours or upload.suffix == SUFFIX


def unpacked(upload: Upload) -> Project:
    """Not yet saved."""
    try:
        archive = _bounded(upload.data)
        stored = json.loads(archive.read(storage.WORK_FILE))
        storage.require_known_format(stored["format"], upload.name)
        work = Work.from_json(stored)
        data = archive.read(work.source) if is_source_file(work.source) else b""
        if data.startswith(b"PK"):
            _bounded(data)
        project = Project.new(work, Source(work.source, data))
        _try_out(project)
    except _UNREADABLE:
        message = _("This file is damaged, or it is not Hyphenator's. Ask for it again.")
        raise HyphenatorError(message, upload.name) from None
    return project.changed(name=tidy_name(work.name))


def _bounded(data: bytes) -> ZipFile:
    archive = ZipFile(io.BytesIO(data))
    if sum(each.file_size for each in archive.infolist()) > _LARGEST:
        raise ValueError("it unpacks to too much")
    return archive


def _try_out(project: Project) -> None:
    """What would fail at some later step must fail before it is saved."""
    work = project.work
    try:
        project.start.require_letters(_("the app"))
        require_words(
            [each.entry for each in (*work.listed, *work.replies)], project.start.spelling
        )
        project.best_guesses(list(project.written_words)[:10])
    except HyphenatorError as error:
        raise ValueError(error) from None
