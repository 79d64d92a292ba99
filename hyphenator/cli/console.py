"""Talking to the user."""

import os
import sys
from collections.abc import Iterable, Sequence
from contextlib import suppress


def say(message: str) -> None:
    with suppress(OSError):
        print(message, file=sys.stderr)


def print_lines(lines: Iterable[str]) -> None:
    sys.stdout.write("".join(line + "\n" for line in lines))


def print_table(rows: Sequence[Sequence[object]]) -> None:
    cells = [[str(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    print_lines("  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)


def print_version(_: object) -> None:
    from importlib.metadata import version

    print("hyphenator", version("corpus-hyphenator"))


def typed_text(argument: str) -> str:
    """An argument as UTF-8, where a C locale has left its bytes undecoded."""
    if any("\udc80" <= sign <= "\udcff" for sign in argument):
        return os.fsencode(argument).decode("utf-8", "replace")
    return argument
