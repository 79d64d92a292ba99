"""Phonemes: each symbol is given one stand-in letter, so that all else can treat them as words."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import Any

from ..support.errors import HyphenatorError

BREAK = " - "

# Ideographs are letters with no case and no decomposition. The first stands for the unknown.
_FIRST, _LAST = 0x4E00, 0x9FA5
_STAND_IN = f"[{chr(_FIRST)}-{chr(_LAST)}]"
# Slow to compile, so that waits until they are used.
_STAND_INS = _STAND_IN + "+"
_BREAK_BETWEEN = f"(?<={_STAND_IN})-(?={_STAND_IN})"


def split_symbols(entry: str) -> list[str]:
    return [
        symbol for symbol in unicodedata.normalize("NFC", entry).split() if symbol != BREAK.strip()
    ]


class Symbols:
    def __init__(self, names: Sequence[str]) -> None:
        if len(names) >= _LAST - _FIRST:
            raise HyphenatorError(
                "`--phonemes`: over 20,000 distinct symbols; put spaces between the symbols"
            )
        self.names = list(names)
        self._letters = {name: chr(code) for code, name in enumerate(names, _FIRST + 1)}
        self._names = {letter: name for name, letter in self._letters.items()}

    @classmethod
    def of(cls, entries: Iterable[str]) -> "Symbols":
        return cls(sorted(set(split_symbols(" ".join(entries)))))

    def encode(self, entry: str) -> str:
        return "".join(self._letters.get(symbol, chr(_FIRST)) for symbol in split_symbols(entry))

    def name(self, letter: str) -> str:
        return self._names.get(letter, "?")

    def decode(self, value: Any) -> Any:
        """A string, or JSON of strings, with its stand-ins spelled out."""
        if isinstance(value, str):
            spaced = re.sub(_BREAK_BETWEEN, BREAK, value)
            return re.sub(_STAND_INS, lambda run: " ".join(map(self.name, run[0])), spaced)
        if isinstance(value, dict):
            return {self.decode(key): self.decode(each) for key, each in value.items()}
        return list(map(self.decode, value)) if isinstance(value, list) else value
