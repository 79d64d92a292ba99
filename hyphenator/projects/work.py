"""What is saved of a language, and its form in work.json. See docs/app.md."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, fields
from enum import StrEnum
from typing import Any, NamedTuple, Self

from ..text.tags import canonical, is_tag

FORMAT_VERSION = 2
LETTER_KINDS = ("vowels", "consonants", "multigraphs", "signs", "not_multigraphs")

_SOURCE_FILE = re.compile(r"[a-zA-Z0-9][a-zA-Z0-9-]*\.(?:hyph|dic|pat\.txt)")
_COUNTS = re.compile(r"(?:\S++\t[0-9]{1,30}\n)*+")

Letters = tuple[tuple[str, tuple[str, ...]], ...]


class Care(StrEnum):
    """Which breaks go into print."""

    CAREFUL = "careful"
    FULL = "full"
    APPROVED = "approved"


class Kind(StrEnum):
    ANSWER = "answer"  # which words like it follow
    EXCEPTION = "exception"  # for this word alone
    SKIP = "skip"
    FORGET = "forget"


class Reply(NamedTuple):
    kind: Kind
    entry: str  # as written, with a hyphen at each break

    @property
    def word(self) -> str:
        return self.entry.replace("-", "")

    @classmethod
    def parsed(cls, line: str) -> Self:
        kind, entry = line.split(" ")
        return cls(Kind(kind), entry)


@dataclass(frozen=True)
class Work:
    name: str
    tag: str
    source: str  # the model's file in the work's folder, or the tag of a built-in dictionary
    step: str
    care: Care
    letters: Letters = ()  # options of `learn`
    listed: tuple[Reply, ...] = ()  # taken in from lists
    replies: tuple[Reply, ...] = ()  # given one by one. These outrank the listed, and can be undone
    left: int | None = None
    right: int | None = None
    texts: tuple[str, ...] = ()  # the names of the files that were read
    passages: tuple[str, ...] = ()
    counts: str = ""  # the texts' words, where the source holds none: word, tab, count
    paratext: str = ""  # the team's hyphenatedWords.txt
    warnings: tuple[str, ...] = ()  # from the last reading

    def to_bytes(self) -> bytes:
        stored = {"format": FORMAT_VERSION, **vars(self), "letters": dict(self.letters)}
        for key in ("listed", "replies"):
            stored[key] = list(map(" ".join, getattr(self, key)))
        return json.dumps(stored, ensure_ascii=False, indent=1).encode()

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> Self:
        """Raises ValueError, LookupError, TypeError or AttributeError: a stranger may send it."""
        _require(stored.keys() == {"format", *(each.name for each in fields(cls))})
        _require(stored["format"] == FORMAT_VERSION)
        texts = {key: stored[key] for key in ("name", "source", "step", "counts", "paratext")}
        _strings(list(texts.values()))
        _require(is_tag(texts["source"]) or is_source_file(texts["source"]))
        _require(_COUNTS.fullmatch(texts["counts"]))
        _require(is_tag(stored["tag"]) and stored["letters"].keys() <= {*LETTER_KINDS})
        for side in (stored["left"], stored["right"]):
            _require(side is None or (type(side) is int and 1 <= side <= 9))
        return cls(
            **texts,
            tag=canonical(stored["tag"]),
            care=Care(stored["care"]),
            letters=tuple((key, _strings(each)) for key, each in stored["letters"].items()),
            listed=tuple(map(Reply.parsed, _strings(stored["listed"]))),
            replies=tuple(map(Reply.parsed, _strings(stored["replies"]))),
            left=stored["left"],
            right=stored["right"],
            texts=_strings(stored["texts"]),
            passages=_strings(stored["passages"]),
            warnings=_strings(stored["warnings"]),
        )


def is_source_file(source: str) -> bool:
    return _SOURCE_FILE.fullmatch(source) is not None


def _strings(values: Any) -> tuple[str, ...]:
    _require(isinstance(values, list))
    "".join(values).encode()  # fails for a number, and for half of a surrogate pair
    return tuple(values)


def _require(condition: object) -> None:
    if not condition:
        raise ValueError("not the form of saved work")
