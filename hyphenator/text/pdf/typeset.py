"""A PDF's text, and the hyphens that were printed at the ends of its lines."""

from collections.abc import Callable
from dataclasses import dataclass

import regex

from ..rejoining import rejoin


@dataclass(frozen=True)
class PrintedHyphen:
    head: str  # the line's last run of signs, without the hyphen; it may hold punctuation
    tail: str  # the first run of signs of the line where the word goes on
    page: int  # counted from 1
    line: int  # on that page in reading order, counted from 1, without running heads
    next_page: int  # where the tail stands
    text: str  # the line as printed
    next_text: str  # the line where the word goes on
    in_a_row: int  # how many lines of its column end in a hyphen, up to this one
    is_hard: bool  # the hyphen belongs to the spelling, as far as can be told


@dataclass(frozen=True)
class Typeset:
    text: str  # with its words rejoined
    hyphens: list[PrintedHyphen]
    pages: int


def read_typeset(
    data: bytes, name: str, is_word: Callable[[str], bool] = lambda word: False
) -> Typeset:
    from .cleaning import whole_letters, without_margins
    from .pages import read_pages

    pages = [whole_letters(page) for page in without_margins(read_pages(data, name))]
    lines = [
        (page, number, regex.sub("\xad+$", "-", line).replace("\xad", ""))
        for page, text in enumerate(pages, 1)
        for number, line in enumerate(text.split("\n"), 1)
        if line.strip("\xad ")
    ]
    hyphens, row = [], 0
    for (page, number, line), (next_page, _, following) in zip(lines, lines[1:], strict=False):
        row = row + 1 if regex.search(r"[\p{L}\p{M}'’][-‐]$", line) else 0
        if row:
            head, tail = line.split()[-1][:-1], following.split()[0]
            is_hard = tail[0].isupper() and not head.isupper()
            hyphens.append(
                PrintedHyphen(head, tail, page, number, next_page, line, following, row, is_hard)
            )
    return Typeset(rejoin("\n".join(line for _, _, line in lines)), hyphens, len(pages))
