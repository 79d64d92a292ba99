"""What `--only` and `--skip` leave to be hyphenated, and which of their values found nothing."""

from collections.abc import Callable
from functools import cache

from hyphenator.documents.causes import UNSELECTED
from hyphenator.documents.formats import Source
from hyphenator.support.translation import N_


class Selection:
    """For one document. `key` turns a value into the form in which the reader names things."""

    def __init__(self, source: Source, key: Callable[[str], str] = str) -> None:
        self._given = {"--only": source.only, "--skip": source.skip}
        self._key = key
        self._only, self._skip = set(map(key, source.only)), set(map(key, source.skip))
        self.keys = self._only | self._skip
        self._met: set[str] = set()
        self.allows = cache(self._allows)

    def _allows(self, names: frozenset[str]) -> bool:
        """Of text that lies within all of `names`."""
        self._met |= names
        return names.isdisjoint(self._skip) and not (self._only and names.isdisjoint(self._only))

    def cause(self, names: frozenset[str]) -> str | None:
        """Why such text stays whole, if it does."""
        return None if self.allows(names) else UNSELECTED

    def caveats(self, what: str) -> list[str]:
        messages = {
            "--only": N_("`--only` '{value}' matches no {what} in this document"),
            "--skip": N_("`--skip` '{value}' matches no {what} in this document"),
        }
        return [
            messages[flag].format(value=value, what=what)
            for flag, values in self._given.items()
            for value in dict.fromkeys(values)
            if self._key(value) not in self._met
        ]


def style_key(name: str) -> str:
    return " ".join(name.casefold().split())
