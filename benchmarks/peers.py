"""The peers' side of the speed benchmark. As a script: pyphen with a regex, from file to file."""

import re
import subprocess
import sys
from pathlib import Path

import pyphen

# Hyph-bench's best four-level profile: pattern lengths, then weights and threshold.
PATGEN_LEVELS = [("1 3", "1 5 1"), ("1 3", "1 5 1"), ("2 6", "1 3 1"), ("2 7", "1 3 1")]


def new_pyphen() -> pyphen.Pyphen:
    return pyphen.Pyphen(lang="en_US", left=2, right=3, cache=False)


def prepare_patgen(entries: list[str], folder: Path) -> None:
    """patgen wants one byte a letter."""
    letters = sorted(set("".join(entries)) - {"-"})
    table = {ord(letter): 0x80 + n for n, letter in enumerate(letters)}
    (folder / "words").write_bytes(
        "".join(entry + "\n" for entry in entries).translate(table).encode("latin-1")
    )
    (folder / "letters").write_bytes(
        b" 2 2\n" + b"".join(b" %c  \n" % code for code in table.values())
    )
    (folder / "none").write_bytes(b"")


def run_patgen(folder: Path) -> None:
    answers = ["1 4", *(line for level in PATGEN_LEVELS for line in level), "n", ""]
    command = ["patgen", "words", "none", "patterns", "letters"]
    subprocess.run(
        command, cwd=folder, input="\n".join(answers).encode(), capture_output=True, check=True
    )


if __name__ == "__main__":
    engine = new_pyphen()
    text = Path(sys.argv[1]).read_text("utf-8")
    Path(sys.argv[2]).write_text(
        re.sub(r"[^\W\d_]+", lambda word: engine.inserted(word[0], "\xad"), text), "utf-8"
    )
