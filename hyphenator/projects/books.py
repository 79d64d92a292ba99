"""The book that is being checked: its files, kept beside the work, and what is read from them."""

import io
import json
import zlib
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple
from zipfile import BadZipFile, ZipFile

from ..documents.languages import with_remembered
from ..model.language import Language
from ..proofing.book import Book, read_book
from ..proofing.options import ProofOptions
from ..support.errors import HyphenatorError
from ..support.translation import _
from ..support.unpacking import GuardedZip
from . import storage
from .texts import MALFORMED
from .uploads import Upload, on_disk

FILE = "book.zip"

_ABOUT = "about.json"


class BookFiles(NamedTuple):
    uploads: tuple[Upload, ...]
    encoding: str | None
    ignore_tags: bool

    def to_bytes(self) -> bytes:
        about = self._asdict() | {"uploads": [each.name for each in self.uploads]}
        with ZipFile(buffer := io.BytesIO(), "w") as archive:
            archive.writestr(_ABOUT, json.dumps(about))
            for number, upload in enumerate(self.uploads):
                archive.writestr(str(number), upload.data)
        return buffer.getvalue()

    def name_of(self, path: str) -> str:
        """Of the file that a place in the book names."""
        return self.uploads[int(Path(path).name.partition(".")[0])].plain_name


@dataclass(frozen=True)
class Reader:
    """A language for finding a book's words. Answers change none of those."""

    language: Language = field(compare=False)
    tag: str
    basis: str
    settings: str  # those that change which words are read


def kept(key: str) -> BookFiles:
    try:
        archive = GuardedZip(storage.read_beside(key, FILE), FILE)
        about = json.loads(archive.read(_ABOUT))
        uploads = (Upload(name, archive.read(str(n))) for n, name in enumerate(about["uploads"]))
        return BookFiles(**about | {"uploads": tuple(uploads)})
    except (*MALFORMED, BadZipFile, zlib.error, EOFError):
        raise HyphenatorError(_("The book is no longer here. Drop it in again.")) from None


@lru_cache(1)
def read(files: BookFiles, reader: Reader) -> Book:
    options = ProofOptions(encoding=files.encoding, ignore_tags=files.ignore_tags)
    with on_disk(files.uploads) as paths:
        return read_book(paths, with_remembered([reader.language]), options)
