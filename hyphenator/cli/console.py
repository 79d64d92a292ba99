"""Talking to the user."""

import json
import os
import sys
from collections.abc import Iterable, Sequence
from contextlib import suppress

from ..support.errors import with_flags
from ..support.progress import Listener, T


def say(message: str) -> None:
    with suppress(OSError):
        print(message, file=sys.stderr)


def complain(message: object, kind: str = "") -> None:
    say(f"hyphenator: {kind}{with_flags(message)}")


class Console(Listener):
    def track(self, steps: Iterable[T], label: str) -> Iterable[T]:
        if not sys.stderr.isatty():
            return steps
        from tqdm import tqdm

        return tqdm(steps, desc=label, leave=False, delay=0.5, unit="")

    def note(self, message: str) -> None:
        say(message)


def print_lines(lines: Iterable[object]) -> None:
    sys.stdout.write("".join(f"{line}\n" for line in lines))


def print_json(value: object) -> None:
    print(json.dumps(value, ensure_ascii=False, indent=1))


def print_table(rows: Sequence[Sequence[object]]) -> None:
    cells = [[str(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    print_lines("  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)


def print_version() -> None:
    from importlib.metadata import version

    print("hyphenator", version("corpus-hyphenator"))


def typed_text(argument: str) -> str:
    """An argument as UTF-8, where a C locale has left its bytes undecoded."""
    if any("\udc80" <= sign <= "\udcff" for sign in argument):
        return os.fsencode(argument).decode("utf-8", "replace")
    return argument


class Failures:
    """Reports each bad document, and remembers the exit status."""

    status = 0

    def __call__(self, error: Exception) -> None:
        complain(error)
        self.status = 1
