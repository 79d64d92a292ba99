"""Unpacking a PDF's streams piece by piece. At damage each stops, and leaves it to pdfium."""

import base64
import re
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import partial
from itertools import chain, islice

Filter = Callable[[Iterable[bytes]], Iterator[bytes]]

_STEP = 1 << 14
_CLEAR, _END, _MOST_CODES = 256, 257, 4096
_LAST_RUN = 128


def inflated(pieces: Iterable[bytes]) -> Iterator[bytes]:
    inflater = zlib.decompressobj()
    with suppress(zlib.error):
        for piece in pieces:
            for start in range(0, len(piece), _STEP):
                yield inflater.decompress(piece[start : start + _STEP])
                if inflater.eof:
                    return


def lzw(pieces: Iterable[bytes], early: int = 1) -> Iterator[bytes]:
    """early: how many codes before it is needed a further bit is taken."""
    table = [bytes([byte]) for byte in range(_CLEAR)] + [b"", b""]
    last, bits, held, width = b"", 0, 0, 9
    for byte in chain.from_iterable(pieces):
        bits, held = bits << 8 | byte, held + 8
        if held < width:
            continue
        held -= width
        code, bits = divmod(bits, 1 << held)
        if code == _CLEAR:
            del table[_END + 1 :]
            last = b""
        elif code == _END or (code > _END and not last):
            return
        else:
            entry = table[code] if code < len(table) else last + last[:1]
            if last and len(table) < _MOST_CODES:
                table.append(last + entry[:1])
            yield (last := entry)
        width = min((len(table) + early).bit_length(), 12)


late_lzw = partial(lzw, early=0)


def _run_lengths(pieces: Iterable[bytes]) -> Iterator[bytes]:
    data = chain.from_iterable(pieces)
    for length in data:
        if length == _LAST_RUN:
            return
        is_literal = length < _LAST_RUN
        yield (
            bytes(islice(data, length + 1))
            if is_literal
            else bytes(islice(data, 1)) * (257 - length)
        )


def _base85(pieces: Iterable[bytes]) -> Iterator[bytes]:
    text = re.split(rb"[^!-uz\s]", b"".join(pieces), maxsplit=1)[0]
    with suppress(ValueError):
        yield base64.a85decode(text)


def _hexadecimal(pieces: Iterable[bytes]) -> Iterator[bytes]:
    digits = re.sub(rb"[^0-9a-fA-F]+", b"", b"".join(pieces).partition(b">")[0])
    yield bytes.fromhex(digits.decode() + "0" * (len(digits) % 2))


FILTERS: dict[bytes, Filter] = {
    b"FlateDecode": inflated,
    b"Fl": inflated,
    b"LZWDecode": lzw,
    b"LZW": lzw,
    b"RunLengthDecode": _run_lengths,
    b"RL": _run_lengths,
    b"ASCII85Decode": _base85,
    b"A85": _base85,
    b"ASCIIHexDecode": _hexadecimal,
    b"AHx": _hexadecimal,
}
