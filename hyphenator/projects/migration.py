"""Saved work of format 1, in the form of format 2."""

from collections.abc import Callable, Mapping
from typing import Any

from ..model.language import Language
from ..support.errors import holding_warnings
from ..text.wordlists import read_entries
from .uploads import Upload, on_disk
from .wordbook import spelled_entries
from .work import FORMAT_VERSION, Care, Kind


def from_format_1(old: Mapping[str, Any], start: Callable[[], Language]) -> dict[str, Any]:
    replies = [
        f"{Kind.SKIP} {each[1:]}" if each.startswith("?") else f"{Kind.ANSWER} {each.strip()}"
        for each in old["replies"]
    ]
    listed: list[str] = []
    if (text := old.get("exceptions", "")).strip():
        spelling = start().spelling
        with holding_warnings(), on_disk([Upload("exceptions.txt", text.encode())]) as [path]:
            entries = spelled_entries(read_entries(path, letters=spelling.extra_letters), spelling)
        answered = {spelling.fold(each.strip().replace("-", "")) for each in old["replies"]}
        for word, entry in entries.items():
            # In format 1 an exception outranked any answer. Now the later one does.
            (replies if word in answered else listed).append(f"{Kind.EXCEPTION} {entry}")
    return {
        "format": FORMAT_VERSION,
        **{key: old[key] for key in ("name", "tag", "source", "step", "letters", "warnings")},
        "care": Care.FULL,
        "listed": listed,
        "replies": replies,
        "left": old.get("left") or None,
        "right": old.get("right") or None,
        "texts": [],
        "passages": [],
        "counts": "",
        "paratext": "",
    }
