"""Opening users' files, and writing results whole or not at all."""

import os
import shutil
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from itertools import product
from pathlib import Path
from typing import BinaryIO

from .errors import HyphenatorError

PathLike = str | os.PathLike[str]
STANDARD_STREAM = "-"


def is_standard_stream(path: PathLike) -> bool:
    return os.fspath(path) == STANDARD_STREAM


def display_name(path: PathLike) -> str:
    return "standard input" if is_standard_stream(path) else os.fspath(path)


@contextmanager
def open_input(path: PathLike) -> Iterator[BinaryIO]:
    if is_standard_stream(path):
        yield sys.stdin.buffer
        return
    if os.path.isdir(path):
        raise HyphenatorError(f"{path}: this is a folder; name a file in it")
    with ExitStack() as stack:
        try:
            stream = stack.enter_context(open(path, "rb"))
        except FileNotFoundError:
            raise HyphenatorError(f"{path}: no such file; check the name and the folder") from None
        except OSError as error:
            raise HyphenatorError(
                f"{path}: cannot be read ({error.strerror}); close any program that holds it "
                "and check its permissions"
            ) from None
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
        raise HyphenatorError(f"{path}: this is a folder; name the file to write")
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
            f"{path}: cannot be written ({error.strerror}); check the free space and the "
            "permissions, and close any program that holds the file"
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


def write_files(contents: Mapping[Path, bytes], inputs: Iterable[PathLike] = ()) -> None:
    """Write every file in full before the first one takes its name, and never over an input."""
    for source, path in product(inputs, contents):
        if is_same_file(source, path):
            raise HyphenatorError(f"{path}: this is one of the inputs; choose another -o")
    with ExitStack() as stack:
        for path, data in contents.items():
            stream = stack.enter_context(open_output(path))
            stream.write(data)
            stream.flush()
