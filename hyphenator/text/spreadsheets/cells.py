"""What the readers of spreadsheets share: a cell's text, and the limits."""

from typing import NamedTuple

from ...support.errors import HyphenatorError
from ...support.translation import N_
from ..delimited import Row

_LARGEST_UNPACKED = 256 << 20
_MOST_CELLS = 20_000_000


class Table(NamedTuple):
    title: str
    rows: list[Row]


class Allowance:
    """Repeated cells and shared strings let a small file stand for a huge table."""

    def __init__(self, name: str) -> None:
        self.name = name
        self._cells = self._characters = 0

    def spend(self, cells: int, characters: int) -> None:
        self._cells += cells
        self._characters += characters
        if self._cells > _MOST_CELLS or self._characters > _LARGEST_UNPACKED:
            raise too_large(self.name)


def too_large(name: str) -> HyphenatorError:
    return HyphenatorError(
        N_(
            "it unpacks past the limit of {megabytes} MB or {cells:,} cells, like a zip bomb; "
            "save the list alone as CSV",
            megabytes=_LARGEST_UNPACKED >> 20,
            cells=_MOST_CELLS,
        ),
        name,
    )


def encrypted(name: str) -> HyphenatorError:
    return HyphenatorError(N_("this spreadsheet is encrypted; save it with no password"), name)


def as_text(value: object) -> str:
    if isinstance(value, bool):  # what a spreadsheet makes of the words "true" and "false"
        return str(value).lower()
    if isinstance(value, int | float):
        # Never three decimals, which would read as thousands.
        return f"{value:.4f}".removesuffix(".0000")
    return " ".join(value.split()) if isinstance(value, str) else ""


def number_text(stored: str) -> str:
    """Some programs store text where they announce a number."""
    try:
        return as_text(float(stored))
    except ValueError:
        return as_text(stored)
