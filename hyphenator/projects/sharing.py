"""A project as one file. One that arrives is trusted in nothing."""

import json
import re
import zlib
from collections.abc import Sequence
from zipfile import BadZipFile

from ..model.archive import json_bytes, zip_bytes
from ..support.errors import HyphenatorError
from ..support.translation import _
from ..support.unpacking import ZIP_SIGNATURE, GuardedZip
from ..training.ownfiles import PROJECT
from . import migration, settings
from .project import LOG, SETTINGS, Project
from .shelf import Shelf
from .texts import MALFORMED
from .uploads import Download, Upload

SUFFIX = ".hyphenator"

_UNREADABLE = (*MALFORMED, BadZipFile, zlib.error, EOFError, OSError, RuntimeError)
# The first member, by which every release knows the file and its format.
_FORMAT = {migration.WORK_FILE: json_bytes({"format": settings.FORMAT_VERSION})}


def packed(project: Project) -> Download:
    project.learn()  # so that the patterns go along
    files = {name: project.shelf.read(name) for name in project.needed_files()}
    name = re.sub(r'[\x00-\x1f<>:"/\\|?*]', "", f"{project.name} ({project.tag})").lstrip(". ")
    return Download(name + SUFFIX, zip_bytes(_FORMAT | project.files() | files))


def is_shared(upload: Upload) -> bool:
    """By its first member too, since mail programs rename files."""
    first = upload.data[30 : 30 + len(migration.WORK_FILE)]
    is_ours = upload.data.startswith(ZIP_SIGNATURE) and first == migration.WORK_FILE.encode()
    return is_ours or upload.suffix == SUFFIX


def folders_among(uploads: Sequence[Upload]) -> tuple[list[Upload], list[Upload]]:
    """Each project's folder as one file, and the other uploads. Its exports are no answers."""
    projects, rest = [], list(uploads)
    for shelf in (each.folder for each in uploads if f"/{each.name}".endswith(f"/{PROJECT}/{LOG}")):
        folder = shelf.removesuffix(f"{PROJECT}/")
        members = {each.plain_name: each.data for each in uploads if each.folder == shelf}
        projects.append(Upload(folder.rstrip("/") or PROJECT, zip_bytes(_FORMAT | members)))
        rest = [each for each in rest if not each.name.startswith(folder or shelf)]
    return projects, rest


def unpacked(upload: Upload) -> Project:
    """It has no folder yet."""
    try:
        archive = GuardedZip(upload.data, upload.name)
        names = filter(settings.FILE_NAME.fullmatch, archive.namelist())
        members = {name: archive.read(name) for name in names}
        stored = json.loads(members.pop(migration.WORK_FILE))
        settings.require_known_format(stored["format"], upload.name)
        for data in members.values():
            if data.startswith(b"PK"):
                GuardedZip(data, upload.name)
        return _tried_out(stored, members)
    except _UNREADABLE:
        message = _("This file is damaged, or it is not Hyphenator's. Ask for it again.")
        raise HyphenatorError(message, upload.name) from None


def _tried_out(stored: dict[str, object], members: dict[str, bytes]) -> Project:
    """What would fail at some later step must fail before it is saved."""
    try:
        if stored["format"] == settings.FORMAT_VERSION:
            project = Project.on(Shelf(None, members))
            for name in members.keys() - set(project.needed_files()) | {LOG, SETTINGS}:
                del project.shelf.unsaved[name]
        else:
            project = migration.of_work(stored, members.__getitem__)
        if not project.log.lines:
            raise ValueError("it has no log")
        if not project.fixed:
            project.basis.inputs(project.log.records)
        project.language.best_guesses(list(project.written_words)[:10])
    except HyphenatorError as error:
        raise ValueError(error) from None
    return project
