"""Plain text, which is edited as a stream."""

import codecs
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import accumulate, chain
from typing import BinaryIO

import numpy as np
import regex

from ..model.language import Language
from ..support.progress import track
from ..support.translation import N_
from ..text.decoding import decode_blocks, detect
from ..text.spelling import SOFT_HYPHEN
from ..text.words import MARKED, OPAQUE, Array, code_points, insert, text_of, whole_word_blocks
from .authorship import own_among
from .choosing import breaks_in, breaks_to_redo, old_breaks
from .coverage import Coverage
from .flow import PARAGRAPH_END
from .formats import not_reversible, require_plain, require_writable
from .languages import Passages
from .options import ApplyOptions
from .outcome import Outcome

_LINE_ENDS = "\r\n" + PARAGRAPH_END
_REST_OF_LINE = regex.compile(rf"[^\p{{L}}{_LINE_ENDS}]{{0,250}}(?:[{_LINE_ENDS}]|\Z)")


def with_breaks(
    languages: Sequence[Language],
    passages: Passages,
    options: ApplyOptions,
    outcome: Outcome,
    coverage: Coverage | None,
    text: str,
) -> tuple[str, int]:
    if options.redo:
        masked, sign = _masked(text, options.marker)
        reach = outcome.authorships[0].reach_of_redo(options)
        old = breaks_to_redo(masked, sign, languages[0], reach, _LINE_ENDS)
        own = own_among(outcome.authorships, old, masked, sign)
        outcome.old_breaks += len(old_breaks(masked, sign)) - len(own)
        text = _without(text, own, options.marker)
    # Padded, so that offsets hold for the text itself.
    masked = (
        text
        if options.marker == SOFT_HYPHEN
        else text.replace(options.marker, MARKED * len(options.marker))
    )
    passages.look_at(masked, words := languages[0].find_words(masked))
    division = passages.divide(masked, words)
    offsets = breaks_in(words, division, languages, options, outcome, coverage, _LINE_ENDS)
    return insert(text, offsets, options.marker), len(offsets)


def without_breaks(marker: str, text: str) -> tuple[str, int]:
    old = old_breaks(*_masked(text, marker))
    return _without(text, old, marker), len(old)


def _masked(text: str, marker: str) -> tuple[str, str]:
    """The text with one sign for each marker, and that sign."""
    if marker == SOFT_HYPHEN:
        return text, marker
    return text.replace(MARKED, OPAQUE).replace(marker, MARKED), MARKED


def _without(text: str, offsets: Array, marker: str) -> str:
    """`offsets` count each marker as one sign."""
    if marker == SOFT_HYPHEN:
        return text_of(np.delete(code_points(text), offsets))
    parts = text.split(marker)
    removed = set(offsets.tolist())
    places = accumulate(len(part) + 1 for part in parts)
    kept = [
        part if place - 1 in removed else part + marker
        for part, place in zip(parts[:-1], places, strict=False)
    ]
    return "".join(kept) + parts[-1]


def _with_their_line_ends(blocks: Iterable[str]) -> Iterator[tuple[str, bool]]:
    """Each block, and whether it is the last. A long line's last word is not cut from its end."""
    held = ""
    for block in blocks:
        if held and held[-1] not in _LINE_ENDS and (rest := _REST_OF_LINE.match(block)):
            held, block = held + rest[0], block[rest.end() :]
        if block:
            if held:
                yield held, False
            held = block
    if held:
        yield held, True


def edit_plain(
    head: bytes,
    rest: Iterator[bytes],
    sink: BinaryIO,
    name: str,
    options: ApplyOptions,
    edit: Callable[[str], tuple[str, int]],
) -> int:
    encoding = detect(head, name, options.encoding)
    require_writable(options.marker, encoding, name)
    is_unicode = encoding.codec in ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")
    encoder = codecs.getincrementalencoder(encoding.codec)()
    total = read_sum = rewritten_sum = 0

    def blocks() -> Iterator[bytes]:
        nonlocal read_sum
        for block in chain([head], rest):
            read_sum = zlib.crc32(block, read_sum)
            yield block

    sink.write(encoding.bom)
    texts = track(whole_word_blocks(decode_blocks(blocks(), encoding, name)), N_("Editing"))
    for text, is_last in _with_their_line_ends(texts):
        # The end of the file ends a paragraph too.
        edited, count = edit(text + "\n" * is_last)
        edited = edited[:-1] if is_last else edited
        if len(edited) > len(text):  # `strip` stays possible, as it repairs such damage
            require_plain(name)
        sink.write(encoder.encode(edited))
        total += count
        if not is_unicode:
            rewritten_sum = zlib.crc32(text.encode(encoding.codec), rewritten_sum)
    if not is_unicode and rewritten_sum != read_sum:
        raise not_reversible(name, encoding)
    return total
