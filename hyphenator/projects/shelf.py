"""The files of a project. New ones wait in memory until the project is saved."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from hashlib import sha256
from pathlib import Path

from filelock import FileLock

from ..support.errors import HyphenatorError
from ..support.files import read_bytes, write_files
from ..support.patience import remove_file
from ..support.translation import N_
from .settings import FILE_NAME

_PATIENCE = 30  # seconds


def digest(data: bytes | str, length: int = 12) -> str:
    return sha256(data.encode() if isinstance(data, str) else data).hexdigest()[:length]


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Keeps other processes out of the block."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with FileLock(path, timeout=_PATIENCE):
            yield
    except OSError as error:
        message = N_(
            "Saved work cannot be changed ({cause}). Check the free space and the permissions.",
            cause=error.strerror or str(error),
        )
        raise HyphenatorError(message, path.parent) from None


class Shelf:
    def __init__(
        self, folder: Path | None = None, unsaved: Mapping[str, bytes] | None = None
    ) -> None:
        self.folder, self.unsaved = folder, dict(unsaved or {})

    def _path(self, name: str) -> Path | None:
        return self.folder / name if self.folder and FILE_NAME.fullmatch(name) else None

    def has(self, name: str) -> bool:
        return name in self.unsaved or bool((path := self._path(name)) and path.is_file())

    def read(self, name: str) -> bytes:
        if name in self.unsaved:
            return self.unsaved[name]
        if not (self.has(name) and (path := self._path(name))):
            message = N_("{name} is missing from the project; restore it from a backup", name=name)
            raise HyphenatorError(message, self.folder)
        return read_bytes(path)

    def get(self, name: str) -> bytes:
        return self.read(name) if self.has(name) else b""

    def put(self, start: str, suffix: str, data: bytes) -> str:
        """Named by its content, so that it never replaces one that is in use."""
        if not self.has(name := f"{start}-{digest(data)}{suffix}"):
            self.unsaved[name] = data
        return name

    def latest(self, start: str) -> list[str]:
        """The names that begin so, the newest first."""
        changed = {}
        for path in self.folder.glob(f"{start}*") if self.folder else ():
            with suppress(OSError):  # another process has just removed it
                changed[path.name] = os.stat(path).st_mtime_ns
        unsaved = [name for name in reversed(self.unsaved) if name.startswith(start)]
        return list(dict.fromkeys([*unsaved, *sorted(changed, key=changed.__getitem__)[::-1]]))

    @contextmanager
    def locked(self) -> Iterator[Path]:
        assert self.folder
        with locked(self.folder / ".lock"):
            yield self.folder

    def write(self, last: Mapping[str, bytes]) -> None:
        """All that waits, and then the files that refer to it."""
        assert self.folder
        for name in list(self.unsaved):  # one by one, as there may be thousands
            write_files({self.folder / name: self.unsaved[name]})
            del self.unsaved[name]
        write_files({self.folder / name: data for name, data in last.items()})

    def remove(self, name: str) -> None:
        if path := self._path(name):
            with suppress(OSError):
                remove_file(path)
