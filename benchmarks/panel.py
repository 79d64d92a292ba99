"""The data folder that every benchmark takes as its first argument."""

import compileall
import sys
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

import hyphenator
from hyphenator import HyphenatorWarning
from hyphenator.text.spelling import Breaks, breaks_between

warnings.simplefilter("ignore", HyphenatorWarning)


def data(pattern: str) -> list[Path]:
    """The files that match, of which there must be some."""
    found = sorted(Path(sys.argv[1]).glob(pattern)) if sys.argv[1:] else []
    if not found:
        sys.exit(
            f"usage: python {sys.argv[0]} DATA [PART...]\n"
            f"DATA must hold {pattern}; benchmarks/README.md says which public sources fill it"
        )
    return found


def compile_as_installed() -> None:
    """pip compiles what it installs. A checkout that keeps no bytecode would start more slowly."""
    compileall.compile_dir(Path(hyphenator.__file__).parent, quiet=1)


def languages(folder: str = "panel") -> list[Path]:
    return [path.parent for path in data(f"{folder}/*/reference.txt")]


def chosen(*parts: Callable[..., Any]) -> list[Callable[..., Any]]:
    """The parts named after the data folder, or all."""
    by_name = {part.__name__: part for part in parts}
    if unknown := set(sys.argv[2:]) - set(by_name):
        sys.exit(f"{min(unknown)} is no part of this benchmark; choose from {', '.join(by_name)}")
    return [by_name[name] for name in sys.argv[2:] or by_name]


def reference(path: Path) -> dict[str, Breaks]:
    entries = [entry.split("-") for entry in path.read_text("utf-8").split()]
    return {"".join(parts): breaks_between(parts) for parts in entries}


def print_table(header: list[str], rows: list[list[object]]) -> None:
    for row in (header, ["---"] * len(header), *rows):
        print(
            "| "
            + " | ".join(f"{cell:.1f}" if isinstance(cell, float) else str(cell) for cell in row)
            + " |"
        )
