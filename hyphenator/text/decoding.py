"""The one place where users' bytes become text."""

import codecs
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain
from typing import BinaryIO

from ..support.errors import HyphenatorError
from ..support.files import PathLike, display_name, read_bytes
from ..support.translation import N_

BLOCK_SIZE = 1 << 18

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_CONTROLS = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")
_LINE_END = re.compile("\r\n|\r|\n")


@dataclass(frozen=True)
class Encoding:
    codec: str = "utf-8"
    bom: bytes = b""

    def encode(self, text: str) -> bytes:
        return self.bom + text.encode(self.codec)

    def can_write(self, text: str) -> bool:
        try:
            return text.encode(self.codec).decode(self.codec) == text
        except UnicodeError:
            return False


def blocks_of(stream: BinaryIO) -> Iterator[bytes]:
    return iter(lambda: stream.read(BLOCK_SIZE), b"")


def codec_named(label: str) -> str | None:
    try:
        "a".encode(label)
    except (LookupError, ValueError):
        return None
    name = codecs.lookup(label).name
    # These three would write a byte order mark of their own.
    return {"utf-8-sig": "utf-8", "utf-16": "utf-16-le", "utf-32": "utf-32-le"}.get(name, name)


def _decodes(head: bytes, codec: str) -> str | None:
    try:
        return codecs.getincrementaldecoder(codec)().decode(head)
    except UnicodeError:
        return None


def _unmarked_utf16(head: bytes) -> str | None:
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) <= 4 * min(even, odd) or max(even, odd) < len(head) / 100:
        return None
    codec = "utf-16-le" if odd > even else "utf-16-be"
    text = _decodes(head, codec)
    return codec if text and not _CONTROLS.search(text) else None


def marked_encoding(head: bytes) -> Encoding | None:
    """The encoding that the bytes themselves give away."""
    for bom, codec in _BYTE_ORDER_MARKS:
        if head.startswith(bom):
            return Encoding(codec, bom)
    wide = _unmarked_utf16(head)
    return Encoding(wide) if wide else None


def preview(head: bytes) -> str:
    """The start of a file, decoded well enough to recognise its format."""
    encoding = marked_encoding(head) or Encoding()
    return head[len(encoding.bom) : 8192].decode(encoding.codec, "replace")


def looks_binary(head: bytes) -> bool:
    text = preview(head)
    return "\0" in text or len(_CONTROLS.findall(text)) > 2 + len(text) / 50


def is_utf8(head: bytes) -> bool:
    return _decodes(head, "utf-8") is not None


def detect(
    head: bytes, name: str, given: str | None = None, declared: str | None = None
) -> Encoding:
    """`given` is the user's word for files that are not Unicode; `declared` is the file's own."""
    if given and not codec_named(given):
        raise HyphenatorError(
            N_("`--encoding {given}`: not a known encoding; try one like cp1252", given=given)
        )
    if marked := marked_encoding(head):
        return marked
    if looks_binary(head) and not (given and "\0" in "a".encode(given).decode("latin-1")):
        raise HyphenatorError(N_("this is a binary file, not text; save it as UTF-8 text"), name)
    if given and (head.isascii() or not is_utf8(head)):
        return Encoding(codec_named(given) or given)
    if declared and not given:
        codec = codec_named(declared)
        if codec is None:
            raise HyphenatorError(
                N_(
                    "it declares the unknown encoding '{declared}'; name one with `--encoding`",
                    declared=declared,
                ),
                name,
            )
        # A declaration that could be read as ASCII cannot be true of UTF-16 or UTF-32.
        return Encoding("utf-8" if codec.startswith(("utf-16", "utf-32")) else codec)
    return Encoding()


def _likely_code_page(sample: bytes) -> str:
    from charset_normalizer import from_bytes

    windows = [f"cp{number}" for number in (1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258)]
    best = from_bytes(sample, cp_isolation=windows).best()
    if best is None or "cp1252" in best.could_be_from_charset:
        return "cp1252"
    return best.encoding


def decode_blocks(blocks: Iterable[bytes], encoding: Encoding, name: str) -> Iterator[str]:
    decoder = codecs.getincrementaldecoder(encoding.codec)()
    line = 1
    skip = len(encoding.bom)
    for block in chain(blocks, [b""]):
        try:
            text = decoder.decode(block[skip:], final=not block)
        except UnicodeDecodeError as error:
            line += error.object.count(b"\n", 0, error.start)
            sample = error.object[max(0, error.start - 2000) : error.start + 20000]
            # Code pages cannot be told apart safely in a language that no detector knows.
            raise HyphenatorError(
                N_(
                    "byte 0x{byte:02X} is not {encoding} text; save the file as UTF-8, or name "
                    "its encoding (perhaps `--encoding {likely}`)",
                    byte=error.object[error.start],
                    encoding=encoding.codec.upper(),
                    likely=_likely_code_page(sample),
                ),
                name,
                line,
            ) from None
        line += text.count("\n")
        skip = 0
        yield text


def decode(data: bytes, name: str, given: str | None = None) -> str:
    return "".join(decode_blocks([data], detect(data[:BLOCK_SIZE], name, given), name))


def read_text(path: PathLike, given: str | None = None) -> str:
    return decode(read_bytes(path), display_name(path), given)


def split_lines(text: str) -> list[str]:
    return _LINE_END.split(text)


def read_lines(path: PathLike, given: str | None = None) -> list[str]:
    lines = [line.strip() for line in split_lines(read_text(path, given))]
    return lines if lines[-1] else lines[:-1]
