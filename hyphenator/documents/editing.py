"""Adding breaks to one document, or taking them out."""

import codecs
import zlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import chain
from typing import BinaryIO

from .. import registry
from ..errors import HyphenatorError, warn
from ..files import PathLike, display_name, open_input, open_output
from ..language import Language
from ..progress import track
from ..text.decoding import blocks_of, decode_blocks, detect
from ..text.spelling import SOFT_HYPHEN
from ..text.words import insert, whole_word_blocks
from .choosing import Options, assign_languages, find_breaks, wanted_words
from .flow import Flow
from .formats import PLAIN, Source, identify, load_format, not_reversible, require_writable

Edited = tuple[bytes, int]


def add_breaks(
    languages: Sequence[Language], path: PathLike, output: PathLike, options: Options
) -> int:
    for language in languages:
        language.require_letters("apply")

    def in_text(text: str) -> tuple[str, int]:
        if options.redo:
            text = _without_breaks(text, options.marker)[0]
        # A word that already holds the marker must look as if it held a soft hyphen.
        masked = text.replace(options.marker, SOFT_HYPHEN * len(options.marker))
        words = languages[0].find_words(masked)
        offsets = languages[0].offsets(words, wanted_words(words, options, "\r\n\u2029"))
        return insert(text, offsets, options.marker), len(offsets)

    def in_markup(kind: str, source: Source) -> Edited:
        if options.redo:
            flow, write = _read(kind, source)
            old = flow.soft_hyphens()
            flow.remove_signs(old[assign_languages(flow, languages, options)[0][old] >= 0])
            source = replace(source, data=write())
        flow, write = _read(kind, source)
        assigned, caveat = assign_languages(flow, languages, options)
        offsets = find_breaks(flow, languages, assigned, options)
        flow.insert_breaks(offsets)
        data = write()
        if caveat:
            warn(f"{source.name}: {caveat}")
        return data, len(offsets)

    return _edit(path, output, options, in_text, in_markup)


def remove_breaks(path: PathLike, output: PathLike, options: Options) -> int:
    def in_markup(kind: str, source: Source) -> Edited:
        flow, write = _read(kind, source)
        count = flow.remove_signs(flow.soft_hyphens())
        return write(), count

    return _edit(
        path, output, options, lambda text: _without_breaks(text, options.marker), in_markup
    )


def _without_breaks(text: str, marker: str) -> tuple[str, int]:
    bare = text.replace(marker, SOFT_HYPHEN)
    return bare.replace(SOFT_HYPHEN, ""), bare.count(SOFT_HYPHEN)


def _read(kind: str, source: Source) -> tuple[Flow, Callable[[], bytes]]:
    flow = Flow(source.marker)
    return flow, load_format(kind).read(source, flow)


def _edit(
    path: PathLike,
    output: PathLike,
    options: Options,
    in_text: Callable[[str], tuple[str, int]],
    in_markup: Callable[[str, Source], Edited],
) -> int:
    if not options.marker or any(sign < " " for sign in options.marker):
        raise HyphenatorError("--marker needs at least one sign, and no control characters")
    name = display_name(path)
    # The input closes first: Windows cannot replace a file that is still open.
    with open_output(output) as sink, open_input(path) as stream:
        blocks = blocks_of(stream)
        head = next(blocks, b"")
        kind = options.format or identify(name, head)
        if kind is None:
            detect(head, name, options.encoding)
            kinds = ", ".join([PLAIN, *registry.names(registry.DOCUMENTS)])
            raise HyphenatorError(
                f"{name}: unknown kind of document; name it with --format ({kinds})"
            )
        if (options.only or options.skip) and (
            kind == PLAIN or not getattr(load_format(kind), "SELECTS", False)
        ):
            raise HyphenatorError(
                f"{name}: --only and --skip choose XML elements, and this is {kind}"
            )
        if kind == PLAIN:
            return _edit_plain(head, blocks, sink, name, options, in_text)
        data = head + stream.read()
        data, count = in_markup(
            kind, Source(name, data, options.encoding, options.marker, options.only, options.skip)
        )
        sink.write(data)
        return count


def _edit_plain(
    head: bytes,
    rest: Iterator[bytes],
    sink: BinaryIO,
    name: str,
    options: Options,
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
    for text in track(whole_word_blocks(decode_blocks(blocks(), encoding, name)), name):
        edited, count = edit(text)
        sink.write(encoder.encode(edited))
        total += count
        if not is_unicode:
            rewritten_sum = zlib.crc32(text.encode(encoding.codec), rewritten_sum)
    if not is_unicode and rewritten_sum != read_sum:
        raise not_reversible(name, encoding)
    return total
