"""Making zipped documents, and checking what `apply` promises of any document."""

import io
import re
import warnings
import zipfile

from lxml import etree

import hyphenator

from .machine import SAMPLES


def members(path):
    with zipfile.ZipFile(path) as archive:
        return {info.filename: archive.read(info) for info in archive.infolist()}


def zipped(parts):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    return buffer.getvalue()


def check_promises(model, source, folder, **options):
    once, twice, stripped = (
        folder / (stem + source.suffix) for stem in ("once", "twice", "stripped")
    )
    count = hyphenator.apply(model, source, once, **options)
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*has breaks already")
        assert hyphenator.apply(model, once, twice, **options) == 0
    assert twice.read_bytes() == once.read_bytes()
    assert hyphenator.strip(once, stripped) == count
    if zipfile.is_zipfile(source):
        assert list(members(stripped).items()) == list(members(source).items())
        for name, data in members(once).items():
            if data != members(source)[name]:
                etree.fromstring(data)
    else:
        assert stripped.read_bytes() == source.read_bytes()
    return once, count


def with_body(sample, member, pattern, body, **replaced):
    parts = members(SAMPLES / sample) | replaced
    parts[member] = re.sub(
        pattern, lambda _: body, parts[member].decode(), count=1, flags=re.DOTALL
    )
    return zipped(parts)
