"""A zip container whose untouched members keep their bytes, order and compression."""

import copy
import io
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from hyphenator.documents.formats import Source
from hyphenator.support.errors import HyphenatorError, Label, warn
from hyphenator.support.translation import N_
from hyphenator.support.unpacking import GuardedZip

from .textfile import TextFile

_LARGEST_TEXT = 256 << 20


class Container:
    def __init__(self, source: Source) -> None:
        self._source = source
        self.is_signed = False
        self._texts: dict[str, TextFile] = {}
        if not source.data:
            raise self.damaged(N_("it is empty"))
        with self._unpacking():
            self._zip = GuardedZip(source.data, source.name)
        members = self._zip.infolist()
        # Office and EPUB readers disagree on case, and some writers use backslashes.
        self._members = {_key(info.filename): info for info in members}
        if any(info.flag_bits & 1 for info in members):
            raise self.encrypted()
        if len({info.filename for info in members}) < len(members):
            raise self.damaged(N_("two parts have the same name"))

    def damaged(self, cause: str) -> HyphenatorError:
        return HyphenatorError(
            N_(
                "the file is damaged or cut short ({cause}); copy it again, or open and save it "
                "in the program that made it",
                cause=cause,
            ),
            self._source.name,
        )

    def encrypted(self) -> HyphenatorError:
        return HyphenatorError(
            N_("it is encrypted; save a copy with no password or DRM"), self._source.name
        )

    @contextmanager
    def _unpacking(self) -> Iterator[None]:
        try:
            yield
        except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError, OSError):
            raise self.damaged(N_("it is not a whole zip archive")) from None

    def _unpack(self, info: zipfile.ZipInfo) -> bytes:
        with self._unpacking():
            return self._zip.read(info)

    def __iter__(self) -> Iterator[str]:
        return iter(self._zip.namelist())

    def __contains__(self, member: str) -> bool:
        return _key(member) in self._members

    def source(self, member: str) -> Source:
        if member not in self:
            raise self.damaged(N_("{part} is missing", part=member))
        info = self._members[_key(member)]
        name = Label.of_part(self._source.name, info.filename)
        if info.file_size > _LARGEST_TEXT:
            raise HyphenatorError(N_("over the limit of 256 MB a part; divide the document"), name)
        return replace(self._source, name=name, data=self._unpack(info), encoding=None)

    def watch(self, member: str, text: TextFile) -> None:
        """Write this member again if it gets edits."""
        self._texts[self._members[_key(member)].filename] = text

    def write(self) -> bytes:
        changed = {name: text.write() for name, text in self._texts.items() if text.part.edits}
        if not changed:
            return self._source.data
        if self.is_signed:
            warn(
                N_("a change voids its digital signature; sign the result again"), self._source.name
            )
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w") as archive:
            archive.comment = self._zip.comment
            for info in sorted(self._zip.infolist(), key=lambda info: info.filename != "mimetype"):
                data = changed.get(info.filename) or self._unpack(info)
                new = copy.copy(info)
                new.extra = b""  # may hold the old sizes, and is forbidden on `mimetype`
                if info.filename == "mimetype":
                    new.compress_type = zipfile.ZIP_STORED
                archive.writestr(new, data)
        return buffer.getvalue()


def _key(member: str) -> str:
    return member.replace("\\", "/").lstrip("/").lower()
