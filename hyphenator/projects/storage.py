"""The app's own folder: a project for each language, or a link to one that lies elsewhere."""

import json
import os
import re
import tomllib
from collections.abc import Iterable, Mapping
from contextlib import AbstractContextManager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..support.errors import HyphenatorError, HyphenatorWarning, with_flags
from ..support.files import PathLike, read_bytes, write_files
from ..support.home import home
from ..support.paths import resolved
from ..support.patience import patiently, remove_file, remove_folder
from ..support.stored_messages import restored_warning, stored_warning
from ..support.translation import _
from ..training.ownfiles import PROJECT
from . import opening, sharing, shelf
from .migration import WORK_FILE
from .project import LOG, SETTINGS, Project
from .texts import MALFORMED

_KEY = re.compile("[0-9a-f]{12}")
_DELETED, _LAST = "deleted", "last"
_LINK, _STEP, _WARNINGS, _OPENING = "link.txt", "step.txt", "warnings.txt", "opening.txt"


def _folder(key: str, is_deleted: bool = False) -> Path:
    if not _KEY.fullmatch(key):
        raise _missing()
    return home() / _DELETED / key if is_deleted else home() / key


def _missing() -> HyphenatorError:
    return HyphenatorError(
        _("This language is not among the saved ones. It may have been deleted.")
    )


def locked(name: str = "saving") -> AbstractContextManager[None]:
    return shelf.locked(home() / f"{name}.lock")


def _project_folder(folder: Path) -> Path:
    link = folder / _LINK
    return Path(os.fsdecode(read_bytes(link))) if link.exists() else folder


def opened(key: str) -> Project:
    """As it is on the disk now."""
    if not (own := _folder(key)).is_dir():
        raise _missing()
    project = opening.opened(folder := _project_folder(own))
    if not project.stored:
        with suppress(HyphenatorError, *MALFORMED):
            old = json.loads(read_bytes(folder / WORK_FILE))
            remember_step(key, str(old["step"]))
            # The model's own go when their cause does.
            told = set(map(with_flags, project.warnings))
            others = (each for each in old["warnings"] if each.replace("`", "") not in told)
            remember_warnings(key, map(HyphenatorWarning, others))
        project = opening.migrated(project)
    return replace(project, key=key)


def added(project: Project) -> Project:
    """Saved as a new language."""
    key = os.urandom(6).hex()
    project.shelf.folder = _folder(key) / PROJECT
    return replace(project, key=key).saved()


def is_linked(key: str) -> bool:
    return (_folder(key) / _LINK).exists()


def open_next(path: PathLike) -> None:
    """The page opens this project when it is next loaded. The project stays where it is."""
    folder = resolved(path)
    if folder.is_file():
        if folder.suffix.lower() == sharing.SUFFIX:
            opening.opened(path)  # to refuse one that is damaged
        wanted = os.fsencode(folder)
    elif _KEY.fullmatch(folder.name) and folder.parent == resolved(home()):
        wanted = folder.name.encode()
    else:
        folder = opening.opened(path).folder
        key = shelf.digest(os.fsencode(folder))
        erase(key)
        write_files({_folder(key) / _LINK: os.fsencode(folder)})
        wanted = key.encode()
    write_files({home() / _OPENING: wanted})


def open_last() -> None:
    """The next page shows what the last one did."""
    write_files({home() / _OPENING: _LAST.encode()})


def to_open() -> str | Path:
    """The key or the file that `open_next` has left, or "last". It is told once."""
    if not (path := home() / _OPENING).exists():
        return ""
    wanted = os.fsdecode(read_bytes(path))
    remove_file(path)
    return wanted if wanted == _LAST or _KEY.fullmatch(wanted) else Path(wanted)


def step_of(key: str) -> str:
    return read_beside(key, _STEP).decode(errors="replace")


def remember_step(key: str, step: str) -> None:
    if step != step_of(key):
        write_beside(key, {_STEP: step.encode(errors="replace")})


def warnings_of(key: str) -> list[HyphenatorWarning]:
    """From the last reading of text. Each line is JSON, or English from an earlier release."""

    def read(line: str) -> HyphenatorWarning:
        try:
            return restored_warning(json.loads(line))
        except MALFORMED:
            return HyphenatorWarning(line)

    return list(map(read, read_beside(key, _WARNINGS).decode(errors="replace").splitlines()))


def remember_warnings(key: str, warnings: Iterable[HyphenatorWarning]) -> None:
    lines = (json.dumps(stored_warning(each)) + "\n" for each in warnings)
    write_beside(key, {_WARNINGS: "".join(lines).encode()})


def listing(is_deleted: bool = False) -> list[dict[str, Any]]:
    """The latest first. Work that cannot be read is listed too, and says why when it is opened."""
    found = {}
    for own in (home() / _DELETED if is_deleted else home()).glob("*"):
        marks = [own / _STEP, own / _LINK, own / PROJECT / LOG, own / WORK_FILE]
        if _KEY.fullmatch(own.name) and any(map(Path.exists, marks[1:])):
            found[own] = max(each.stat().st_mtime for each in marks if each.exists())
    latest_first = sorted(found, key=found.__getitem__, reverse=True)
    return [{**_entry(own), "changed": found[own]} for own in latest_first]


def approved_in(key: str, is_deleted: bool = False) -> int | None:
    """How many words. Nothing is migrated or learned for it, so it may not be known."""
    with suppress(HyphenatorError, *MALFORMED):
        if (path := _project_folder(_folder(key, is_deleted)) / PROJECT / LOG).exists():
            return len(opening.opened(path.parent.parent).answers.in_print)
    return None


def _entry(own: Path) -> dict[str, str]:
    folder = _project_folder(own)
    entry = {"key": own.name, "folder": "" if folder == own else str(folder)}
    try:
        if (path := folder / PROJECT / SETTINGS).exists():
            stored = tomllib.loads(read_bytes(path).decode("utf-8-sig"))
            name, tag = stored.get("name", stored["lang"]), stored["lang"]
        elif (folder / WORK_FILE).exists():
            stored = json.loads(read_bytes(folder / WORK_FILE))
            name, tag = stored["name"], stored["tag"]
        else:
            name = tag = opening.opened(folder).tag
    except (HyphenatorError, *MALFORMED):
        name, tag = _("Unreadable work"), own.name
    return {**entry, "name": str(name), "tag": str(tag)}


def delete(key: str) -> None:
    """Of a project that lies elsewhere, only the link goes."""
    _move(_folder(key), _folder(key, is_deleted=True))


def restore(key: str) -> None:
    _move(_folder(key, is_deleted=True), _folder(key))


def _move(folder: Path, target: Path) -> None:
    with locked():
        if not folder.is_dir():
            raise _missing()
        target.parent.mkdir(exist_ok=True)
        patiently(lambda: folder.rename(target))


def erase(key: str) -> None:
    """Only work that has been deleted."""
    with locked():
        remove_folder(_folder(key, is_deleted=True))


def read_beside(key: str, name: str) -> bytes:
    """A file that the app keeps for a language, and that is no part of its project. Or nothing."""
    path = _folder(key) / name
    return read_bytes(path) if path.exists() else b""


def write_beside(key: str, contents: Mapping[str, bytes]) -> None:
    with locked():
        if not _folder(key).is_dir():
            raise _missing()
        write_files({_folder(key) / name: data for name, data in contents.items()})


def remove_beside(key: str, names: Iterable[str]) -> None:
    with locked():
        for name in names:
            remove_file(_folder(key) / name)
