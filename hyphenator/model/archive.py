"""The container of a model file: a reproducible zip whose comment checksums all before it."""

import io
import json
import zipfile
import zlib
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..support.errors import HyphenatorError
from ..support.translation import N_
from ..support.unpacking import GuardedZip

_COMMENT = b"hyphenator crc32 %08x"
_COMMENT_SIZE = len(_COMMENT % 0)
_QUICK_LEVEL = 4  # a quarter of the usual level's time, for a twentieth more bytes


def zip_bytes(members: Mapping[str, bytes], comment: bytes = b"", level: int = 6) -> bytes:
    """The same members always give the same bytes, on any system."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.comment = comment
        for name, data in members.items():
            info = zipfile.ZipInfo(name)
            info.create_system, info.external_attr = 3, 0o100644 << 16
            archive.writestr(info, data, zipfile.ZIP_DEFLATED, level)
    return buffer.getvalue()


def seal(members: Mapping[str, bytes]) -> bytes:
    body = zip_bytes(members, _COMMENT % 0, _QUICK_LEVEL)[:-_COMMENT_SIZE]
    return body + _COMMENT % zlib.crc32(body)


def json_bytes(value: Any, indent: int | None = 1) -> bytes:
    return json.dumps(value, ensure_ascii=False, indent=indent, allow_nan=False).encode() + b"\n"


def array_bytes(array: Any) -> bytes:
    buffer = io.BytesIO()
    np.save(buffer, array, allow_pickle=False)
    return buffer.getvalue()


def damaged(name: str) -> HyphenatorError:
    return HyphenatorError(
        N_(
            "this model is damaged or is no Hyphenator model; copy it again, or make a new one "
            "with `hyphenator learn`"
        ),
        name,
    )


class Archive:
    """Members are unpacked only when asked for, so that breaking one word stays quick."""

    def __init__(self, data: bytes, name: str) -> None:
        if data[-_COMMENT_SIZE:] != _COMMENT % zlib.crc32(memoryview(data)[:-_COMMENT_SIZE]):
            raise damaged(name)
        try:
            self._zip = GuardedZip(data, name)
        except zipfile.BadZipFile:
            raise damaged(name) from None
        self.data = data

    def names(self) -> list[str]:
        return self._zip.namelist()

    def members(self) -> dict[str, bytes]:
        return {name: self._zip.read(name) for name in self.names()}

    def text(self, member: str) -> str:
        return self._zip.read(member).decode()

    def json(self, member: str) -> Any:
        return json.loads(self.text(member))

    def array(self, member: str) -> Any:
        return np.load(io.BytesIO(self._zip.read(member)), allow_pickle=False)
