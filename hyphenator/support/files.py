"""Opening users' files, and writing results whole or not at all."""

import os
import shutil
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from contextvars import ContextVar
from itertools import product
from pathlib import Path
from typing import BinaryIO

from .errors import HyphenatorError, Label
from .errors import PathLike as PathLike

Paths = PathLike | Sequence[PathLike]
STANDARD_STREAM = "-"


def is_standard_stream(path: PathLike) -> bool:
    return os.fspath(path) == STANDARD_STREAM


def display_name(path: PathLike) -> str:
    return Label("standard input") if is_standard_stream(path) else os.fspath(path)


_reads: ContextVar[list[Path] | None] = ContextVar("files read", default=None)


@contextmanager
def recording_reads() -> Iterator[list[Path]]:
    """The files that the block opens, which its results must not replace."""
    paths: list[Path] = []
    token = _reads.set(paths)
    try:
        yield paths
    finally:
        _reads.reset(token)


@contextmanager
def open_input(path: PathLike) -> Iterator[BinaryIO]:
    if is_standard_stream(path):
        yield sys.stdin.buffer
        return
    if os.path.isdir(path):
        raise HyphenatorError("this is a folder; name a file in it", path)
    with ExitStack() as stack:
        try:
            stream = stack.enter_context(open(path, "rb"))
        except FileNotFoundError:
            raise HyphenatorError("no such file; check the name and the folder", path) from None
        except OSError as error:
            raise HyphenatorError(
                f"cannot be read ({error.strerror}); close any program that holds it "
                "and check its permissions",
                path,
            ) from None
        if (paths := _reads.get()) is not None:
            paths.append(Path(path).absolute())
        yield stream


def read_bytes(path: PathLike) -> bytes:
    with open_input(path) as stream:
        return stream.read()


def files_below(folder: Path) -> list[Path]:
    """Files in a fixed order, without hidden ones and the lock files of word processors."""
    return [
        path
        for path in sorted(folder.rglob("*"), key=Path.as_posix)
        if path.is_file()
        and not any(part.startswith((".", "~$")) for part in path.relative_to(folder).parts)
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
        raise HyphenatorError("this is a folder; name the file to write", path)
    try:
        if os.path.exists(path) and not os.path.isfile(path):
            # A device or a pipe must not be replaced by a file.
            with open(path, "wb") as stream:
                yield stream
        else:
            with _replacing(Path(path).resolve()) as stream:
                yield stream
    except BrokenPipeError:
        raise
    except OSError as error:
        raise HyphenatorError(
            f"cannot be written ({error.strerror}); check the free space and the "
            "permissions, and close any program that holds the file",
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
        os.replace(draft, target)
    except BaseException:
        with suppress(OSError):
            draft.unlink(missing_ok=True)
            for folder in new_folders:
                folder.rmdir()
        raise


def require_unread(targets: Iterable[PathLike], inputs: Iterable[PathLike]) -> None:
    for target, source in product(filter(os.path.isfile, targets), inputs):
        if is_same_file(source, target):
            raise HyphenatorError("this is one of the inputs; write the result elsewhere", target)


def write_files(contents: Mapping[Path, bytes], inputs: Iterable[PathLike] = ()) -> None:
    """Write every file in full before the first one takes its name, and never over an input."""
    require_unread(contents, inputs)
    with ExitStack() as stack:
        for path, data in contents.items():
            stream = stack.enter_context(open_output(path))
            stream.write(data)
            stream.flush()
