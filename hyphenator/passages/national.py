"""The national languages that are known by their commonest words."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

from ..support.translation import ENGLISH, chosen_language

FILE = Path(__file__).with_name("common-words.txt")


class National(NamedTuple):
    tags: list[str]  # the usual one first
    english_name: str
    listed: bytes  # decoded only when it is needed

    @property
    def tag(self) -> str:
        return self.tags[0]

    def commonest(self, count: int = -1) -> list[str]:
        words = self.listed.split(b" ", count)
        return b" ".join(words[:count] if count > 0 else words).decode().split()

    def counts(self) -> dict[str, int]:
        """As Zipf's law would have them."""
        words = self.commonest()
        return {word: len(words) // rank for rank, word in enumerate(words, 1)}

    @property
    def name(self) -> str:
        if chosen_language() == ENGLISH:
            return self.english_name
        from babel import Locale

        return str(Locale.parse(chosen_language()).languages.get(self.tag, self.english_name))


@cache
def nationals() -> dict[str, National]:
    rows = (line.split(b"\t") for line in FILE.read_bytes().splitlines() if line[:1] != b"#")
    found = (National(tags.decode().split(), name.decode(), words) for tags, name, words in rows)
    return {each.tag: each for each in found}


def national_for(tag: str) -> National | None:
    language = tag.strip().replace("_", "-").partition("-")[0].lower()
    return next((each for each in nationals().values() if language in each.tags), None)
