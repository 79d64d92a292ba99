"""Streams packed in every way. pdfium's reading of them shows that they are packed rightly."""

import base64
import hashlib
import random
import re
import zlib

import pytest

from hyphenator import HyphenatorError
from hyphenator.text.pdf import pdf_text, unpacking
from hyphenator.text.pdf.filters import FILTERS

from .drawn import lines_at, pdf


def lzw(data, early=1):
    bits, table, run = [f"{256:09b}"], {}, b""

    def put(code):
        bits.append(f"{code:0{min((257 + len(table) + early).bit_length(), 12)}b}")

    for byte in data:
        longer = run + bytes([byte])
        if len(longer) > 1 and longer not in table:
            put(table.get(run, run[0]))
            table[longer] = 258 + len(table)
            longer = longer[-1:]
            if len(table) == 3830:
                put(256)
                table.clear()
        run = longer
    put(table.get(run, run[0]))
    text = "".join(bits)
    return (int(text, 2) << -len(text) % 8).to_bytes((len(text) + 7) // 8)


def run_lengths(data):
    runs = re.finditer(rb"(?s)(.)\1{0,127}", data)
    return b"".join(bytes([(257 - len(run[0])) % 256]) + run[1] for run in runs) + b"\x80"


PACKERS = {
    "Fl": zlib.compress,
    "LZW": lzw,
    "RL": run_lengths,
    "A85": lambda data: base64.a85encode(data, wrapcol=70) + b"~>",
    "AHx": lambda data: data.hex(" ").encode() + b">",
    "late": lambda data: lzw(data, early=0),
}
CHAINS = [
    ("LZW", b"/LZWDecode"),
    ("LZW", b"/L#5aWDecode"),
    ("late", b"/LZWDecode/DecodeParms<</EarlyChange 0>>"),
    ("A85 LZW", b"[/ASCII85Decode /LZWDecode]"),
    ("Fl LZW", b"[/FlateDecode/LZWDecode]"),
    ("LZW Fl", b"[/LZW/Fl]"),
    ("Fl RL", b"[/FlateDecode/RunLengthDecode]"),
    ("AHx RL Fl Fl", b"[/AHx/RL/Fl/Fl]"),
]
PAGE = lines_at(50, 700, "wonderful day").encode()
NOISE = b"%" + random.Random(0).randbytes(6000).hex().encode() + b"\n"


def packed(content, chain, filters):
    for name in reversed(chain.split()):
        content = PACKERS[name](content)
    return pdf(content, packings=0, filters=filters)


@pytest.fixture
def small_limit(monkeypatch):
    monkeypatch.setattr(unpacking, "_FREE_BYTES", 50_000)
    monkeypatch.setattr(unpacking, "_BEST_PACKING", 5)


@pytest.mark.usefixtures("small_limit")
@pytest.mark.parametrize(("chain", "filters"), CHAINS)
def test_a_page_is_read_and_a_bomb_is_refused(chain, filters):
    assert pdf_text(packed(NOISE + PAGE, chain, filters), "a.pdf") == "wonderful day"
    with pytest.raises(HyphenatorError, match="unpacks to far more"):
        pdf_text(packed(NOISE + b" " * 300_000 + PAGE, chain, filters), "a.pdf")


@pytest.mark.usefixtures("small_limit")
@pytest.mark.parametrize("objects", [b"", b"90 0 obj [91 0 R/Fl] endobj 91 0 obj /LZW endobj"])
def test_filters_that_are_named_elsewhere(objects):
    with pytest.raises(HyphenatorError, match="unpacks to far more"):
        pdf_text(packed(b" " * 300_000, "LZW Fl", b" 90 0 R") + objects, "a.pdf")


@pytest.mark.usefixtures("small_limit")
def test_a_bomb_between_two_filters():
    content = zlib.compress(zlib.compress(PAGE) + bytes(300_000))
    with pytest.raises(HyphenatorError, match="unpacks to far more"):
        pdf_text(pdf(content, packings=0, filters=b"[/Fl/Fl]"), "a.pdf")


@pytest.mark.parametrize("name", ["LZW", "RL", "A85", "AHx"])
def test_each_filter_gives_the_bytes_back(name):
    data = NOISE * 2 + bytes(999)
    assert b"".join(FILTERS[name.encode()]([PACKERS[name](data)])) == data


def rc4(key, data):
    box, j = list(range(256)), 0
    for i in range(256):
        j = (j + box[i] + key[i % len(key)]) % 256
        box[i], box[j] = box[j], box[i]
    result, j = bytearray(), 0
    for n, byte in enumerate(data, 1):
        i = n % 256
        j = (j + box[i]) % 256
        box[i], box[j] = box[j], box[i]
        result.append(byte ^ box[(box[i] + box[j]) % 256])
    return bytes(result)


def locked_against_copying(content):
    """By the standard's revision 2, with an empty password for readers."""
    padding = bytes.fromhex("28bf4e5e4e758a4164004e56fffa01082e2e00b6d0683e802f0ca9fe6453697a")
    owner, rights = b"o" * 32, -64
    key = hashlib.md5(padding + owner + rights.to_bytes(4, "little", signed=True) + b"a").digest()
    of_object_4 = hashlib.md5(key[:5] + b"\4\0\0\0\0").digest()[:10]
    lock = f"/V 1/R 2/P {rights}/O<{owner.hex()}>/U<{rc4(key[:5], padding).hex()}>"
    return pdf(
        rc4(of_object_4, zlib.compress(content)),
        packings=0,
        filters=b"/FlateDecode",
        trailer_keys=f"/ID[(a)(a)]/Encrypt<</Filter/Standard{lock}>>",
    )


@pytest.mark.usefixtures("small_limit")
def test_a_file_that_opens_with_no_password_is_read_and_guarded():
    assert pdf_text(locked_against_copying(NOISE + PAGE), "a.pdf") == "wonderful day"
    with pytest.raises(HyphenatorError, match="unpacks to far more"):
        pdf_text(locked_against_copying(b" " * 300_000 + PAGE), "a.pdf")
