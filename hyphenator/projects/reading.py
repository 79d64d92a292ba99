"""The text of an upload in reading order, for a look at it before the library reads it."""

from collections.abc import Sequence

import regex

from ..documents.flow import PARAGRAPH_END, Flow
from ..documents.formats import PLAIN, Source, identify, load_format
from ..support.errors import HyphenatorError
from ..text import spreadsheets
from ..text.decoding import decode, looks_binary
from ..text.rtf import is_rtf, rtf_text
from ..text.spelling import SOFT_HYPHEN
from ..text.words import OPAQUE
from .uploads import Upload

_HEAD = 1 << 16
_PASSAGE = 110  # words
PASSAGES = 12
_SENTENCE_END = regex.compile(r"\p{Sentence_Terminal}\P{L}*\s+")


def flow_of(upload: Upload, encoding: str | None) -> Flow:
    """Empty for a file that cannot be read: the library will say why."""
    flow, (name, data) = Flow(), upload
    try:
        if is_rtf(data):
            flow.add_fixed(rtf_text(data, name))
        elif spreadsheets.is_spreadsheet(data, name):
            rows = (row for sheet in spreadsheets.read_sheets(data, name) for row in sheet.rows)
            flow.add_fixed("\n".join(cell for row in rows for cell in row.cells))
        elif (kind := identify(upload.plain_name, data[:_HEAD])) and kind != PLAIN:
            load_format(kind).read(Source(name, data, encoding), flow)
        elif not looks_binary(data[:_HEAD]):
            flow.add_fixed(decode(data, name, encoding))
    except HyphenatorError:
        return Flow()
    return flow


def text_of(upload: Upload, encoding: str | None) -> str:
    return flow_of(upload, encoding).text.replace(PARAGRAPH_END, "\n").replace(OPAQUE, " ")


def spread(items: Sequence[str], count: int = PASSAGES) -> list[str]:
    """Up to `count` of them, from the whole range."""
    count = min(count, len(items))
    return [items[n * len(items) // count] for n in range(count)]


def passages_in(text: str) -> list[str]:
    """Stretches from all through it. Each begins a sentence where it can."""
    found = []
    for start in range(0, len(text), max(len(text) // PASSAGES, 10 * _PASSAGE)):
        stretch = text[start : start + 30 * _PASSAGE].replace(SOFT_HYPHEN, "")
        begin = start and (_SENTENCE_END.search(stretch, 0, 600) or regex.search(r"\s", stretch))
        words = regex.findall(r"\S+\s*", stretch[begin.end() if begin else 0 :])[:_PASSAGE]
        numbers = sum(word.strip().isdecimal() for word in words)
        if words and (not start or len(words) > _PASSAGE / 3) and numbers < len(words) / 3:
            # The language may change at a line's end.
            lines = (" ".join(each.split()) for each in "".join(words).splitlines())
            found.append("\n".join(filter(None, lines)))
    return found
