"""The benchmark data, which lies beside the checkout."""

import warnings
from pathlib import Path

from hyphenator import HyphenatorWarning
from hyphenator.text.spelling import Breaks, breaks_between

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
PANEL = sorted((DATA / "panel").glob("*"))

warnings.simplefilter("ignore", HyphenatorWarning)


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
