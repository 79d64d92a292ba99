"""Saved work: a folder for each language, with work.json and the model that it started from."""

import json
import os
import re
import shutil
from dataclasses import asdict, dataclass, field
from pathlib import Path

from platformdirs import user_data_path

from ..support.errors import HyphenatorError
from ..support.files import read_bytes, write_files

FORMAT_VERSION = 1
_KEY = re.compile("[0-9a-f]{12}")


@dataclass
class Work:
    name: str
    tag: str
    source: str  # the model's file in this folder, or the tag of a dictionary that pyphen ships
    step: str
    letters: dict[str, list[str]] = field(default_factory=dict)  # options of `learn`
    replies: list[str] = field(default_factory=list)  # hy-phen-at-ed, or ?skipped
    exceptions: str = ""
    left: int | None = None
    right: int | None = None
    warnings: list[str] = field(default_factory=list)


def home() -> Path:
    return Path(os.environ.get("HYPHENATOR_HOME") or user_data_path("Hyphenator", False))


def new_key() -> str:
    return os.urandom(6).hex()


def folder_of(key: str) -> Path:
    if not _KEY.fullmatch(key):
        raise HyphenatorError("there is no such saved work")
    return home() / key


def save(key: str, work: Work, files: dict[str, bytes] | None = None) -> None:
    text = json.dumps({"format": FORMAT_VERSION, **asdict(work)}, ensure_ascii=False, indent=1)
    contents = {"work.json": text.encode(), **(files or {})}
    write_files({folder_of(key) / name: data for name, data in contents.items()})


def read(key: str) -> Work:
    path = folder_of(key) / "work.json"
    try:
        stored = json.loads(read_bytes(path))
        if stored.pop("format") > FORMAT_VERSION:
            raise HyphenatorError("a later version saved this work; upgrade Hyphenator", path)
        return Work(**stored)
    except (ValueError, LookupError, TypeError, AttributeError):
        raise HyphenatorError(
            "this saved work is damaged; restore it from a backup", path
        ) from None


def saved() -> list[dict[str, str]]:
    """The latest first. Work that cannot be read is listed too, and says why when it is opened."""
    listed = []
    for path in sorted(home().glob("*/work.json"), key=os.path.getmtime, reverse=True):
        key = path.parent.name
        try:
            work = read(key)
            listed.append({"key": key, "name": work.name, "tag": work.tag})
        except HyphenatorError:
            listed.append({"key": key, "name": "Unreadable work", "tag": key})
    return listed


def delete(key: str) -> None:
    shutil.rmtree(folder_of(key), ignore_errors=True)
