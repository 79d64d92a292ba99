"""Files that a page has sent, under names of our own making."""

import re
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from ..hosts.export import one_line
from ..support.errors import HyphenatorError, holding_warnings, release, with_names
from ..support.translation import _


def plain_name(path: str) -> str:
    """With no folder, and fit for a line of the log."""
    return one_line(re.split(r"[/\\]", path)[-1]) or "-"


class Upload(NamedTuple):
    name: str  # only ever shown
    data: bytes

    @property
    def plain_name(self) -> str:
        return plain_name(self.name)

    @property
    def folder(self) -> str:
        return re.sub(r"[^/\\]*\Z", "", self.name, count=1)

    @property
    def suffix(self) -> str:
        found = re.search(r"(?:(?:\.pat)?\.[a-z0-9]{1,10}|\.fb2\.zip)\Z", self.name.lower())
        return found[0] if found else ""


class Download(NamedTuple):
    name: str
    data: bytes


@contextmanager
def on_disk(uploads: Sequence[Upload]) -> Iterator[list[Path]]:
    """The block's errors and warnings name each file as its owner knows it."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        paths = [Path(folder, _safe_name(n, each)) for n, each in enumerate(uploads)]
        for path, upload in zip(paths, uploads, strict=True):
            path.write_bytes(upload.data)
        names = {str(path): each.name for path, each in zip(paths, uploads, strict=True)}
        names[folder] = _("The folder")
        ours = re.compile("|".join(map(re.escape, names)))

        def renamed(text: str) -> str:
            return ours.sub(lambda path: names[path[0]], text)

        try:
            with holding_warnings() as caveats:
                yield paths
        except HyphenatorError as error:
            raise with_names(error, renamed) from None
        release(*(with_names(each, renamed) for each in caveats))


def _safe_name(number: int, upload: Upload) -> str:
    """A dictionary's name is all that tells its language."""
    stated = re.match(r"hyph[-_][a-zA-Z0-9_-]{2,40}", upload.plain_name)
    is_patterns = upload.suffix in (".dic", ".pat.txt")
    return f"{stated[0] + '.' if stated and is_patterns else ''}{number:05}{upload.suffix}"
