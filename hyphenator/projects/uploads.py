"""Files that a page has sent, under names of our own making."""

import re
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from ..documents.formats import project_uploads
from ..support.errors import (
    HyphenatorError,
    HyphenatorWarning,
    holding_warnings,
    release,
    with_flags,
)


class Upload(NamedTuple):
    name: str  # only ever shown
    data: bytes

    @property
    def plain_name(self) -> str:
        return re.split(r"[/\\]", self.name)[-1]

    @property
    def suffix(self) -> str:
        found = re.search(r"(?:\.pat)?\.[a-z0-9]{1,8}\Z", self.name.lower())
        return found[0] if found else ""


def texts_among(uploads: Sequence[Upload]) -> list[Upload]:
    """Without hidden files, lock files, and the data files of a project."""
    shown = [each for each in uploads if not re.search(r"(?:^|/)(?:\.[^./]|~\$)", each.name)]
    kept = project_uploads([each.plain_name for each in shown], [each.data for each in shown])
    return [shown[number] for number in kept]


@contextmanager
def on_disk(uploads: Sequence[Upload]) -> Iterator[list[Path]]:
    """The block's errors and warnings name each file as its owner knows it."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        paths = [Path(folder, f"{n:05}{each.suffix}") for n, each in enumerate(uploads)]
        for path, upload in zip(paths, uploads, strict=True):
            path.write_bytes(upload.data)
        names = {str(path): each.name for path, each in zip(paths, uploads, strict=True)}
        names[folder] = "the folder"
        ours = re.compile("|".join(map(re.escape, names)))

        def renamed(text: str) -> str:
            return ours.sub(lambda path: names[path[0]], text)

        try:
            with holding_warnings() as caveats:
                yield paths
        except HyphenatorError as error:
            raise HyphenatorError(renamed(with_flags(error))) from None
        release(*(HyphenatorWarning(renamed(with_flags(each))) for each in caveats))
