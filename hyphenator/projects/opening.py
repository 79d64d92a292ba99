"""Finding and opening a project: a folder, in any form that a release has left it, or one file."""

import json
import os
import re
from pathlib import Path

from ..hosts.options import LABELS
from ..model.learned import LearnedModel
from ..model.log import UNDATED, Log
from ..support.errors import HyphenatorError
from ..support.files import PathLike, read_bytes
from ..support.patience import patiently
from ..support.translation import N_
from ..text.tags import model_file_name
from ..training.ownfiles import PROJECT, REPORT
from . import migration, settings, sharing, starting
from .history import DELIVERED
from .migration import WORK_FILE
from .project import LOG, SETTINGS, Project
from .shelf import Shelf
from .texts import MALFORMED
from .uploads import Upload


def is_project(path: PathLike) -> bool:
    folder = Path(path)
    return bool(_shelf_in(folder) or (folder / WORK_FILE).is_file() or _built_models(folder))


def _shelf_in(folder: Path) -> Path | None:
    own = [folder] * folder.name.startswith(PROJECT)
    return next((each for each in (folder / PROJECT, *own) if _holds_project(each)), None)


def _holds_project(folder: Path) -> bool:
    return (folder / LOG).is_file() or (folder / SETTINGS).is_file()


def _built_models(folder: Path) -> list[Path]:
    """What `build` left before there were projects: TAG.hyph, beside a report."""
    if not (folder / REPORT).is_file():
        return []
    return [
        each
        for each in sorted(folder.glob("*.hyph"))
        if (folder / f"hyph_{each.stem.removesuffix('-model')}.dic").is_file()
    ]


def opened(path: PathLike, tag: str = "") -> Project:
    """One of an earlier release stays as it is until it is `saved`.

    tag: the language that is meant, where an earlier `build` has left several.
    """
    folder = Path(os.path.abspath(path))
    if folder.is_file():
        return sharing.unpacked(Upload(os.fspath(path), read_bytes(path)))
    if shelf := _shelf_in(folder):
        if not (shelf / LOG).is_file():
            message = N_("the project's log is missing; restore it from a backup, or build again")
            raise HyphenatorError(message, shelf / LOG)
        return Project.on(Shelf(shelf))
    if (folder / WORK_FILE).is_file():
        project = _of_work(folder)
    elif len(models := _models_of(folder, tag)) == 1:
        upload = Upload(models[0].name, read_bytes(models[0]))
        first = Log().next_action([upload.data], UNDATED)
        project = starting.of_patterns(
            upload, LearnedModel(upload.data, str(models[0])), first, **_credits(models[0])
        )
    else:
        message = N_(
            "this folder is no project; make one with `hyphenator build`, or name a .hyph model"
        )
        raise HyphenatorError(message, path)
    project.shelf.folder = folder / PROJECT
    return project


def _credits(model: Path) -> dict[str, str]:
    """An earlier `build` recorded them only in the files that it made."""
    tag = model.stem.removesuffix("-model")
    text = read_bytes(model.with_name(f"hyph_{tag}.dic")).decode(errors="replace")
    found = {
        key: re.search(f"^% {label} (.+)", text, re.MULTILINE) for key, label in LABELS.items()
    }
    credits = {key: each[1].strip() for key, each in found.items() if each}
    return {key: each for key, each in credits.items() if each != tag and f"({tag})" not in each}


def _models_of(folder: Path, tag: str) -> list[Path]:
    return [each for each in _built_models(folder) if not tag or each.name == model_file_name(tag)]


def _of_work(folder: Path) -> Project:
    path = folder / WORK_FILE
    try:
        stored = json.loads(read_bytes(path))
        settings.require_known_format(stored["format"], path)
        project = migration.of_work(stored, lambda name: read_bytes(folder / name))
    except MALFORMED:
        message = N_("This saved work is damaged. Restore it from a backup.")
        raise HyphenatorError(message, path) from None
    if (folder / DELIVERED).is_file():
        text = read_bytes(folder / DELIVERED).decode(errors="replace")
        project.shelf.unsaved[DELIVERED] = project.spelling.lower(text).encode()
    return project


def in_present_form(path: PathLike) -> Project:
    """Ready to be changed."""
    if os.path.isfile(path):
        message = N_(
            "this is a file, and answers go into a project's folder; name that folder, or open a "
            ".hyphenator file in the app"
        )
        raise HyphenatorError(message, path)
    project = opened(path)
    return project if project.stored else migrated(project)


def migrated(project: Project) -> Project:
    """Saved. An earlier release must not go on with the old file: its answers would be missed."""
    project, old = project.saved(), project.folder / WORK_FILE
    if project.log.is_migrated and old.is_file():
        patiently(lambda: os.replace(old, old.with_stem("work-earlier")))
    return project
