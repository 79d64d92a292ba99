"""Lists that give each word's verdict: what Writer's menu saves, and what it keeps for itself."""

import re

from ..support.errors import warn
from ..support.translation import N_
from . import ownsheets
from .countlists import content_lines
from .decoding import split_lines
from .listed import Kind, Listed
from .records import IN_WRITER, Record, Verdict, parts_of

WRITER = "LibreOffice Writer"

_LINE = re.compile(rf"({'|'.join(each.value for each in Verdict)})\s+(\S+)")
_KEPT_LINE = re.compile(rf"([a-zA-Z0-9-]+)[ a-zA-Z0-9-]*\t({'|'.join(IN_WRITER)})\t(\S+)")


def is_writers_own(text: str) -> bool:
    return _KEPT_LINE.match(text.lstrip("\ufeff")) is not None


def records_in(text: str, name: str) -> list[Record]:
    """Of what `listed` wrote."""
    records = []
    for number, line in content_lines(split_lines(text)):
        if found := _LINE.fullmatch(line):
            records.append(Record(parts_of(found[2]), Verdict(found[1]), name, number))
        else:  # somebody has added a word by hand
            records.append(Record(parts_of(line), Verdict.ANSWER, name, number))
    return records


def read_verdicts(text: str, name: str) -> Listed | None:
    """None for any other list."""
    if is_writers_own(text):
        return _writers_own(text, name)
    if not ownsheets.is_list(text) or WRITER not in split_lines(text[:200])[0]:
        return None
    if not any(_LINE.fullmatch(line) for _, line in content_lines(split_lines(text))):
        return None
    return Listed(records_in(text, name), Kind.WRITER, ownsheets.tag_in(text))


def _writers_own(text: str, name: str) -> Listed:
    """It may hold several languages. The latest answer tells which is meant."""
    lines = (
        (number, _KEPT_LINE.fullmatch(line)) for number, line in content_lines(split_lines(text))
    )
    found = [(number, each) for number, each in lines if each]
    tag = found[-1][1][1] if found else ""
    latest: dict[str, Record] = {}
    for number, each in found:
        if each[1] == tag:
            record = Record(tuple(each[3].split("=")), IN_WRITER[each[2]], name, number)
            earlier = latest.pop(record.word.lower(), record)
            # What is withdrawn is the answer that was given there, and no other.
            is_withdrawn = record.verdict is Verdict.WITHDRAWN
            latest[record.word.lower()] = (
                record._replace(parts=earlier.parts) if is_withdrawn else record
            )
    if others := sorted({each[1] for _, each in found} - {tag}):
        message = N_(
            "only the words of {tag} were read; for {others}, choose Hyphenation > Save my "
            "corrections in Writer",
            tag=tag,
            others=", ".join(others),
        )
        warn(message, name)
    return Listed(list(latest.values()), Kind.WRITER, tag)
