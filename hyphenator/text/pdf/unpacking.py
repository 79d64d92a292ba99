"""Refusing a small file that unpacks to fill the memory. pdfium would unpack it whole."""

import base64
import re
import zlib
from collections.abc import Iterable, Iterator
from contextlib import suppress

from ...support.errors import HyphenatorError
from ...support.translation import N_

_STREAM = re.compile(rb">>\s*stream[ \t]*\r?\n?")
_FILTER = re.compile(rb"/(Fl|A85|ASCII85|AHx|ASCIIHex)(?:ate)?(?:Decode)?\b")
_NEVER_READ = re.compile(rb"/Subtype\s*/Image\b|/Type\s*/EmbeddedFile\b")
_LONGEST_DICTIONARY = 4096
_STEP = 1 << 14
# Real pages and fonts pack to a tenth of their size or so.
_FREE_BYTES, _BEST_PACKING = 32 << 20, 40


def too_large(name: str) -> HyphenatorError:
    return HyphenatorError(
        N_(
            "this PDF unpacks to far more than a book's pages hold; save it again from the "
            "document it was made from"
        ),
        name,
    )


def check_unpacked_size(data: bytes, name: str) -> None:
    excess = 0
    for stream in _STREAM.finditer(data):
        before = data[max(0, stream.start() - _LONGEST_DICTIONARY) : stream.start()]
        dictionary = before.rpartition(b"obj")[2]
        if _NEVER_READ.search(dictionary):
            continue
        end = data.find(b"endstream", stream.end())
        packed = data[stream.end() : end if end >= 0 else None]
        pieces: Iterable[bytes] = [packed]
        # The filter's name may stand in another object.
        for kind in _FILTER.findall(dictionary) or [b"Fl"]:
            pieces = _inflated(pieces) if kind == b"Fl" else _from_ascii(pieces, b"85" in kind)
        size = -_BEST_PACKING * len(packed)
        for piece in pieces:
            size += len(piece)
            if excess + size > _FREE_BYTES:
                raise too_large(name)
        excess += max(0, size)


def _inflated(pieces: Iterable[bytes]) -> Iterator[bytes]:
    inflater = zlib.decompressobj()
    with suppress(zlib.error):  # Damage is for pdfium to judge.
        for piece in pieces:
            for start in range(0, len(piece), _STEP):
                yield inflater.decompress(piece[start : start + _STEP])
                if inflater.eof:
                    return


def _from_ascii(pieces: Iterable[bytes], is_base85: bool) -> Iterator[bytes]:
    text = bytearray()
    for piece in pieces:
        text += piece
        if len(text) > _FREE_BYTES:
            break
    with suppress(ValueError):
        if is_base85:
            yield base64.a85decode(text.partition(b"~")[0])
        else:
            yield bytes.fromhex("".join(text.partition(b">")[0].decode().split()))
