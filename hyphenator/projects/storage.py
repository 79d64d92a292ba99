"""Saved work: a folder for each language, with work.json and the model that it started from."""

import json
import os
import re
import shutil
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from filelock import FileLock
from platformdirs import user_data_path

from ..support.errors import HyphenatorError
from ..support.files import read_bytes, write_files
from ..support.patience import patiently, remove_file
from ..support.translation import _
from .migration import from_format_1
from .sources import Source
from .work import FORMAT_VERSION, Work, is_source_file

WORK_FILE = "work.json"
MALFORMED = (ValueError, LookupError, TypeError, AttributeError, RecursionError)

_KEY = re.compile("[0-9a-f]{12}")
_DELETED = "deleted"
_DELIVERED = "delivered.txt"
_PATIENCE = 30  # seconds


class Saved(NamedTuple):
    work: Work
    source: Source
    seen: bytes | None  # work.json as it was read; None before the first save


def home() -> Path:
    return Path(os.environ.get("HYPHENATOR_HOME") or user_data_path("Hyphenator", False))


def new_key() -> str:
    return os.urandom(6).hex()


def _folder(key: str, is_deleted: bool = False) -> Path:
    if not _KEY.fullmatch(key):
        raise _missing()
    return home() / _DELETED / key if is_deleted else home() / key


def _missing() -> HyphenatorError:
    return HyphenatorError(
        _("This language is not among the saved ones. It may have been deleted.")
    )


@contextmanager
def locked(name: str = "saving") -> Iterator[None]:
    """Keeps other processes out of the block."""
    try:
        home().mkdir(parents=True, exist_ok=True)
        with FileLock(home() / f"{name}.lock", timeout=_PATIENCE):
            yield
    except OSError as error:
        message = _(
            "Saved work cannot be changed ({cause}). Check the free space and the permissions."
        )
        raise HyphenatorError(message.format(cause=error.strerror or error), home()) from None


def read(key: str) -> Saved:
    path = _folder(key) / WORK_FILE
    if not path.exists():
        raise _missing()
    seen = read_bytes(path)
    try:
        stored = json.loads(seen)
        require_known_format(stored["format"], path)
        name = stored["source"]
        source = Source(name, read_bytes(path.with_name(name)) if is_source_file(name) else b"")
        if stored["format"] == 1:
            stored = from_format_1(stored, lambda: source.language)
        return Saved(Work.from_json(stored), source, seen)
    except MALFORMED:
        raise HyphenatorError(
            _("This saved work is damaged. Restore it from a backup."), path
        ) from None


def require_known_format(number: int, path: Path | str) -> None:
    if number > FORMAT_VERSION:
        raise HyphenatorError(_("A later version saved this work. Upgrade Hyphenator."), path)


def save(key: str, work: Work, source: Source, seen: bytes | None) -> Saved:
    """Refuses unless work.json is still as it was `seen`."""
    path, data = _folder(key) / WORK_FILE, work.to_bytes()
    with locked():
        if (read_bytes(path) if path.exists() else None) != seen:
            raise HyphenatorError(
                _("This language has just changed in another window. Please try again.")
            )
        contents = {path: data}  # the first is the last to take its name
        is_new = is_source_file(source.name) and not path.with_name(source.name).exists()
        write_files(contents | ({path.with_name(source.name): source.data} if is_new else {}))
        if is_new and seen and is_source_file(earlier := json.loads(seen)["source"]):
            with suppress(OSError):
                remove_file(path.with_name(earlier))
    return Saved(work, source, data)


def listing(is_deleted: bool = False) -> list[dict[str, str]]:
    """The latest first. Work that cannot be read is listed too, and says why when it is opened."""
    listed = []
    paths = (home() / _DELETED if is_deleted else home()).glob(f"*/{WORK_FILE}")
    for path in sorted(paths, key=os.path.getmtime, reverse=True):
        key = path.parent.name
        try:
            stored = json.loads(read_bytes(path))
            listed.append({"key": key, "name": str(stored["name"]), "tag": str(stored["tag"])})
        except (HyphenatorError, *MALFORMED):
            listed.append({"key": key, "name": _("Unreadable work"), "tag": key})
    return listed


def delete(key: str) -> None:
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
    with locked(), suppress(FileNotFoundError):
        patiently(lambda: shutil.rmtree(_folder(key, is_deleted=True)))


def read_beside(key: str, name: str) -> bytes:
    """Another file of the work's folder. Empty if there is none."""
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


def delivered(key: str) -> set[str]:
    """Each word as it was ever broken in a document."""
    return set(read_beside(key, _DELIVERED).decode(errors="replace").split())


def add_delivered(key: str, words: set[str]) -> None:
    with locked():
        if _folder(key).is_dir():
            text = "\n".join(sorted(delivered(key) | words))
            write_files({_folder(key) / _DELIVERED: text.encode()})
