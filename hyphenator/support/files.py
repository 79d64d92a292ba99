"""Opening users' files, and writing results whole or not at all."""

import glob
import os
import shutil
import stat
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from contextvars import ContextVar
from itertools import count
from pathlib import Path
from typing import BinaryIO

from .errors import HyphenatorError, Label
from .errors import PathLike as PathLike
from .paths import resolved
from .patience import patiently, remove_file
from .progress import note
from .translation import N_

Paths = PathLike | Sequence[PathLike]
STANDARD_STREAM = "-"
_WINDOWS_FILES = ("desktop.ini", "thumbs.db")
_SHORTCUTS = (".url", ".lnk", ".webloc")
_HIDDEN = (".", "~$", "$RECYCLE.BIN", "$Recycle.Bin", "System Volume Information")


def is_standard_stream(path: PathLike) -> bool:
    return os.fspath(path) == STANDARD_STREAM


def display_name(path: PathLike) -> str:
    return Label("standard input") if is_standard_stream(path) else os.fspath(path)


_reads: ContextVar[list[Path] | None] = ContextVar("files read", default=None)
_every_read: ContextVar[list[Path] | None] = ContextVar("every file read", default=None)


def recording_reads() -> AbstractContextManager[list[Path]]:
    """The files that the block opens, which its results must not replace."""
    return _recording(_reads)


def recording_every_read() -> AbstractContextManager[list[Path]]:
    """Also those that a `recording_reads` inside the block keeps to itself."""
    return _recording(_every_read)


@contextmanager
def _recording(record: ContextVar[list[Path] | None]) -> Iterator[list[Path]]:
    paths: list[Path] = []
    token = record.set(paths)
    try:
        yield paths
    finally:
        record.reset(token)


def _record(path: PathLike) -> None:
    for record in (_reads, _every_read):
        if (paths := record.get()) is not None:
            paths.append(Path(path))


@contextmanager
def open_input(path: PathLike) -> Iterator[BinaryIO]:
    if is_standard_stream(path):
        _record(path)
        yield sys.stdin.buffer
        return
    if os.path.isdir(path):
        raise HyphenatorError(N_("this is a folder; name a file in it"), path)
    with ExitStack() as stack:
        try:
            stream = stack.enter_context(open(path, "rb"))
        except FileNotFoundError:
            raise HyphenatorError(N_("no such file; check the name and the folder"), path) from None
        except OSError as error:
            raise HyphenatorError(
                N_(
                    "cannot be read ({cause}); close any program that holds it and check its "
                    "permissions",
                    cause=error.strerror,
                ),
                path,
            ) from None
        _record(os.path.abspath(path))
        yield stream


def read_bytes(path: PathLike) -> bytes:
    with open_input(path) as stream:
        return stream.read()


_results: ContextVar[Path | None] = ContextVar("folder of results", default=None)


@contextmanager
def writing_into(folder: PathLike) -> Iterator[None]:
    """An earlier run's results in `folder` are no part of a corpus folder around it."""
    token = _results.set(resolved(folder))
    try:
        yield
    finally:
        _results.reset(token)


def expanded(paths: Paths) -> list[PathLike]:
    """With the files that `*.docx` stands for, since the shells of Windows pass it as it is."""
    found: list[PathLike] = []
    for path in [paths] if isinstance(paths, str | os.PathLike) else paths:
        is_pattern = (
            isinstance(path, str) and not set("*?").isdisjoint(path) and not os.path.lexists(path)
        )
        matches = sorted(glob.glob(os.fspath(path).replace("[", "[[]"))) if is_pattern else []
        found += [each for each in matches if not Path(each).name.startswith("~$")] or [path]
    return found


def files_below(folder: Path) -> list[Path]:
    """Files in a fixed order, without hidden ones, Windows' own, and word processors' locks."""
    results = _results.get()
    holds_results = results is not None and resolved(folder) in results.parents
    return [
        path
        for path in sorted(folder.rglob("*"), key=Path.as_posix)
        if path.is_file()
        and path.name.lower() not in _WINDOWS_FILES
        and path.suffix.lower() not in _SHORTCUTS
        and not (holds_results and results in resolved(path).parents)
        and not any(part.startswith(_HIDDEN) for part in path.relative_to(folder).parts)
    ]


def is_same_file(first: PathLike, second: PathLike) -> bool:
    return os.path.exists(first) and os.path.exists(second) and os.path.samefile(first, second)


@contextmanager
def open_output(path: PathLike) -> Iterator[BinaryIO]:
    """A stream whose bytes replace `path` only when the block ends without an error."""
    if is_standard_stream(path):
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
        return
    if os.path.isdir(path):
        raise HyphenatorError(N_("this is a folder; name the file to write"), path)
    try:
        if os.path.exists(path) and not os.path.isfile(path):
            # A device or a pipe must not be replaced by a file.
            with open(path, "wb") as stream:
                yield stream
        else:
            with _replacing(resolved(path)) as stream:
                yield stream
    except BrokenPipeError:
        raise
    except OSError as error:
        raise HyphenatorError(
            N_(
                "cannot be written ({cause}); check the free space and the permissions, and "
                "close any program that holds the file",
                cause=error.strerror,
            ),
            path,
        ) from None


@contextmanager
def _replacing(target: Path) -> Iterator[BinaryIO]:
    new_folders = [folder for folder in target.parents if not folder.exists()]
    draft = target.with_name(f".hyphenator-{os.urandom(6).hex()}.tmp")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with open(draft, "xb") as stream:
            if target.exists():
                shutil.copymode(target, draft)
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        patiently(lambda: os.replace(draft, target))
    except BaseException:
        with suppress(OSError):
            draft.chmod(stat.S_IWRITE)  # Windows deletes no read-only file
        with suppress(OSError):
            remove_file(draft)
            for folder in new_folders:
                folder.rmdir()
        raise


def _identity(path: PathLike) -> object:
    """The same for every name of one file, also for standard input that comes from it."""
    try:
        status = os.fstat(sys.stdin.fileno()) if is_standard_stream(path) else os.stat(path)
    except (OSError, ValueError, AttributeError):
        return None
    # Some network drives number no file.
    return (status.st_dev, status.st_ino) if status.st_ino else os.path.normcase(resolved(path))


def require_unread(targets: Iterable[PathLike], inputs: Iterable[PathLike]) -> None:
    read = set(map(_identity, inputs)) - {None}
    for target in targets:
        if not is_standard_stream(target) and os.path.isfile(target) and _identity(target) in read:
            raise HyphenatorError(
                N_("this is one of the inputs; write the result elsewhere"), target
            )


def earlier_name(path: Path) -> Path:
    """A free one, for what the file holds now."""
    names = (path.with_stem(f"{path.stem}-earlier{f'-{n}' * (n > 1)}") for n in count(1))
    return next(each for each in names if not each.exists())


def write_keeping(path: Path, new: bytes, old: bytes, inputs: Iterable[PathLike]) -> Path:
    """What the file held goes beside it, under a free name."""
    kept = earlier_name(path)
    write_files({path: new, kept: old}, inputs)
    note(f"Kept what {path.name} held as {kept.name}.")
    return kept


def write_files(contents: Mapping[Path, bytes], inputs: Iterable[PathLike] = ()) -> None:
    """Write every file in full before the first one takes its name, and never over an input."""
    require_unread(contents, inputs)
    with ExitStack() as stack:
        for path, data in contents.items():
            stream = stack.enter_context(open_output(path))
            stream.write(data)
            stream.flush()
