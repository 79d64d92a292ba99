"""Refusing a small file that unpacks to fill the memory. pdfium would unpack it whole."""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property

from ...support.errors import HyphenatorError
from ...support.translation import N_
from .filters import FILTERS, Filter, inflated, late_lzw, lzw

_STREAM = re.compile(rb">>\s*stream[ \t]*\r?\n?")
_FILTERS = re.compile(rb"/Filter\b\s*(\[[^\]]*\]|/\w+|\d+\s+\d+\s+R)")
_REFERENCE = re.compile(rb"\b(\d+)\s+\d+\s+R\b")
_NAMING_OBJECT = re.compile(rb"\b(\d+)\s+\d+\s+obj\s*(\[[^\]]{0,999}\]|/[\w#]+)")
_ESCAPE = re.compile(rb"#([0-9a-fA-F]{2})")
_LATE_CHANGE = re.compile(rb"/EarlyChange\s+0")
_NEVER_READ = re.compile(rb"/Subtype\s*/Image\b|/Type\s*/EmbeddedFile\b")
_LONGEST_DICTIONARY = 4096
_MOST_FILTERS = 20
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
    chains, excess = _Chains(data), 0
    for stream in _STREAM.finditer(data):
        before = data[max(0, stream.start() - _LONGEST_DICTIONARY) : stream.start()]
        dictionary = _unescaped(before.rpartition(b"obj")[2])
        if _NEVER_READ.search(dictionary):
            continue
        end = data.find(b"endstream", stream.end())
        packed = data[stream.end() : end if end >= 0 else None]
        usual = _BEST_PACKING * len(packed)
        limit = usual + _FREE_BYTES - excess
        size = max(_largest_stage(packed, chain, limit) for chain in chains.of(dictionary))
        if size > limit:
            raise too_large(name)
        excess += max(0, size - usual)


def _unescaped(names: bytes) -> bytes:
    return _ESCAPE.sub(lambda code: bytes([int(code[1], 16)]), names)


class _Chains:
    def __init__(self, data: bytes) -> None:
        self._data = data

    @cached_property
    def _objects(self) -> dict[bytes, bytes]:
        return {number: _unescaped(names) for number, names in _NAMING_OBJECT.findall(self._data)}

    def of(self, dictionary: bytes) -> list[list[Filter]]:
        """A stream's filters in their order, or some guesses where they are out of sight."""
        stated = _FILTERS.search(dictionary)
        if not stated:
            return [[inflated]]
        names = stated[1]
        for _ in ("the list", "its members"):
            names = _REFERENCE.sub(lambda each: self._objects.get(each[1], each[0]), names)
        if _REFERENCE.search(names):
            return [[inflated] * 3, [lzw, inflated], [inflated, lzw]]
        chain = [FILTERS[each] for each in re.findall(rb"/(\w+)", names) if each in FILTERS]
        late = [late_lzw if each is lzw else each for each in chain]
        return [chain, late] if _LATE_CHANGE.search(dictionary) else [chain]


def _largest_stage(packed: bytes, chain: list[Filter], limit: int) -> int:
    """pdfium holds what each filter gives, not the last one's alone. Counting stops at `limit`."""
    if len(chain) > _MOST_FILTERS:
        return limit + 1
    sizes = [0] * len(chain)

    def counted(pieces: Iterable[bytes], stage: int) -> Iterator[bytes]:
        for piece in pieces:
            sizes[stage] += len(piece)
            if max(sizes) > limit:
                return
            yield piece

    stages: list[Iterable[bytes]] = [[packed]]
    for stage, unpack in enumerate(chain):
        stages.append(counted(unpack(stages[-1]), stage))
    for pieces in reversed(stages):  # a filter may stop before the one that feeds it
        for _ in pieces:
            pass
    return max(sizes, default=0)
