"""What is known of a hyphen at the end of a printed line."""

from dataclasses import dataclass, field
from typing import NamedTuple


class LooseEnd(NamedTuple):
    """A line that ends in a part of a word, whose rest was not found or cannot be read."""

    page: int
    line: int
    text: str


@dataclass(slots=True)
class PrintedHyphen:
    """In a word that is spread over three lines, `head` and `tail` reach to its ends."""

    head: str  # the line's last run of signs, without the hyphen; it may hold punctuation
    tail: str  # the first run of signs of the line where the word goes on, less a repeated hyphen
    page: int  # counted from 1
    line: int  # on that page in reading order, counted from 1, without running heads
    next_page: int  # where the tail stands
    text: str  # the line as printed
    next_text: str  # the line where the word goes on
    in_a_row: int  # how many lines of its column end in a hyphen, up to this one
    is_hard: bool  # the hyphen belongs to the spelling, as far as can be told
    is_unclear: bool = field(default=False, compare=False)  # it is only a guess that it is hard
    token: int = field(default=0, compare=False)  # which of the book's runs of signs holds it
