"""Users' TOML files, read so that a mistake names its key and the remedy."""

import re
import tomllib
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from difflib import get_close_matches
from typing import Any

from ..support.errors import HyphenatorError
from ..support.files import PathLike, display_name
from .decoding import read_text, split_lines


def suggestion(word: str, choices: Sequence[str]) -> str:
    close = get_close_matches(word, choices, 1)
    return f"did you mean {close[0]}?" if close else f"choose from {', '.join(choices[:30])}"


class Table:
    def __init__(self, values: Mapping[str, Any], file: str, path: str = "") -> None:
        self._values, self._file, self._path = values, file, path

    def __contains__(self, key: str) -> bool:
        return key in self._values

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def mistake(self, key: str, message: str) -> HyphenatorError:
        return HyphenatorError(f"{self._path}{key}: {message}", self._file)

    def allow(self, *keys: str) -> None:
        for key in self._values:
            if key not in keys:
                raise self.mistake(key, f"unknown key; {suggestion(key, keys)}")

    def _typed(self, key: str, kind: type, default: Any, example: str) -> Any:
        value = self._values.get(key, default)
        if type(value) is not kind:
            raise self.mistake(key, f"write it like {key} = {example}")
        return value

    def flag(self, key: str, default: bool) -> bool:
        return bool(self._typed(key, bool, default, "true"))

    def number(self, key: str, default: int, lowest: int, highest: int) -> int:
        value = int(self._typed(key, int, default, str(default)))
        if not lowest <= value <= highest:
            raise self.mistake(key, f"give a number from {lowest} to {highest}")
        return value

    def fraction(self, key: str) -> float:
        is_whole = type(self._values.get(key)) is int
        return float(self._typed(key, int if is_whole else float, None, "0.9"))

    def text(self, key: str, default: str | None = None) -> str:
        return str(self._typed(key, str, default, '"text"'))

    def choice(self, key: str, choices: Sequence[str]) -> str:
        """The first choice is the default."""
        value = str(self._typed(key, str, choices[0], f'"{choices[0]}"'))
        if value not in choices:
            raise self.mistake(key, f"{value!r} is not known; {suggestion(value, choices)}")
        return value

    def text_or_texts(self, key: str) -> str | list[str]:
        value = self._values.get(key, [])
        if isinstance(value, str) or (
            isinstance(value, list) and all(isinstance(each, str) for each in value)
        ):
            return value
        raise self.mistake(key, f'write it like {key} = ["a", "b"]')

    def texts(self, key: str) -> list[str]:
        value = self.text_or_texts(key)
        return [value] if isinstance(value, str) else value

    def words(self, key: str) -> list[str]:
        """A list, or one string with spaces between the items."""
        return [word for text in self.texts(key) for word in text.split()]

    def table(self, key: str) -> "Table":
        values = self._values.get(key, {})
        if not isinstance(values, dict):
            raise self.mistake(key, f"this is a section; start it with a line [{self._path}{key}]")
        return Table(values, self._file, f"{self._path}{key}.")

    def tables(self, key: str) -> list["Table"]:
        values = self._values.get(key, [])
        if not isinstance(values, list) or not all(isinstance(each, dict) for each in values):
            raise self.mistake(key, f"start each entry with a line [[{self._path}{key}]]")
        return [
            Table(each, self._file, f"{self._path}{key}[{n}].") for n, each in enumerate(values, 1)
        ]


def clean_toml(text: str) -> str:
    return unicodedata.normalize("NFC", "\n".join(split_lines(text)))


def parse_toml(text: str, name: str) -> Table:
    try:
        return Table(tomllib.loads(clean_toml(text)), name)
    except (ValueError, RecursionError) as error:
        line = re.search(r"at line (\d+)", str(error))
        raise HyphenatorError(
            f"not valid TOML: {error}; give each key once, put text in straight quotes, "
            "and write true and false in lower case",
            name,
            int(line[1]) if line else None,
        ) from None


def read_toml(path: PathLike, encoding: str | None) -> Table:
    return parse_toml(read_text(path, encoding), display_name(path))
