"""The one way to open a zip file, so that a small one cannot fill the memory."""

import io
import zipfile
from typing import IO, Any

from .errors import HyphenatorError
from .translation import N_

ZIP_SIGNATURE = b"PK\3\4"

_MEGABYTE = 1 << 20
_LARGEST_TOTAL = 2048 * _MEGABYTE
_ALWAYS_PLAUSIBLE = 64 * _MEGABYTE
_HIGHEST_RATIO = 100


class GuardedZip(zipfile.ZipFile):
    """Damage raises zipfile's own errors, since each caller has its own advice for that."""

    def __init__(self, data: bytes, name: str) -> None:
        super().__init__(io.BytesIO(data))
        size = sum(info.file_size for info in self.infolist())
        if size > min(_LARGEST_TOTAL, max(_ALWAYS_PLAUSIBLE, _HIGHEST_RATIO * len(data))):
            raise HyphenatorError(
                N_(
                    "it would unpack to {megabytes} MB, like a zip bomb; the limit is 64 MB, or "
                    "{ratio} times the file's size up to 2 GB",
                    megabytes=size // _MEGABYTE,
                    ratio=_HIGHEST_RATIO,
                ),
                name,
            )

    def _info(self, name: str | zipfile.ZipInfo) -> zipfile.ZipInfo:
        return self.getinfo(name) if isinstance(name, str) else name

    def open(self, name: str | zipfile.ZipInfo, *rest: Any, **options: Any) -> IO[bytes]:
        # zipfile unpacks the other kinds without any bound.
        if self._info(name).compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise zipfile.BadZipFile("an unusual kind of compression")
        return super().open(name, *rest, **options)

    def read(self, name: str | zipfile.ZipInfo, pwd: bytes | None = None) -> bytes:
        """No further than the declared size, which may be a lie."""
        with self.open(name, pwd=pwd) as stream:
            return stream.read(self._info(name).file_size + 1)
