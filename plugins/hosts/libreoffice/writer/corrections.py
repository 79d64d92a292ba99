"""The words that the user has accepted or corrected, in a file of the LibreOffice profile."""

from __future__ import annotations

import re
from functools import partial
from pathlib import Path
from typing import Iterator, Sequence

from .records import IN_WRITER, Record, Verdict, in_print, listed, standing
from .words import HARD_HYPHENS, fold

_STORED = {verdict: name for name, verdict in IN_WRITER.items()}


class Corrections:
    """A log, with a record a line. Lines are only added, so a crash loses none."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._standing: dict[tuple[str, str], tuple[Record, ...]] = {}  # by tag and folded word
        self._languages: set[str] = set()
        self._count = 0
        text = path.read_text("utf-8-sig", "replace") if path.exists() else ""
        self._needs_line_end = bool(text) and not text.endswith("\n")
        for line in text.split("\n"):
            cells = line.split("\t")
            if len(cells) == 3 and cells[0].strip() and cells[1] in IN_WRITER and cells[2]:
                self._note(
                    cells[0].split(), Record(tuple(cells[2].split("=")), IN_WRITER[cells[1]])
                )

    def _note(self, tags: Sequence[str], record: Record) -> None:
        self._count += 1
        record = record._replace(action=str(self._count))
        self._languages.add(tags[0])
        for tag in tags:
            word = fold(record.word, tag)
            log = [*self._standing.get((tag, word), ()), record]
            self._standing[tag, word] = standing(log, [word] * len(log), partial(fold, tag=tag))[
                word
            ]

    def add(self, tags: Sequence[str], record: Record) -> None:
        """`tags` are all that one dictionary serves, its own first."""
        line = "\t".join([" ".join(tags), _STORED[record.verdict], "=".join(record.parts)])
        self._path.parent.mkdir(parents=True, exist_ok=True)
        with self._path.open("a", encoding="utf-8") as stream:
            stream.write("\n" * self._needs_line_end + line + "\n")
        self._needs_line_end = False
        self._note(tags, record)

    def find(self, word: str, tag: str) -> Record | None:
        return in_print(self._standing.get((tag, fold(word, tag)), ()), word)

    def folded_words(self) -> set[str]:
        return {word for (_, word), held in self._standing.items() if in_print(held)}

    def languages(self) -> list[str]:
        return sorted(self._languages)

    def records(self, language: str) -> list[Record]:
        """What stands, for a model to learn. Those that were withdrawn are to go there too."""
        held = (each for (tag, _), each in sorted(self._standing.items()) if tag == language)
        return [word for each in held for record in each for word in _as_a_model_sees_it(record)]


def _as_a_model_sees_it(record: Record) -> Iterator[Record]:
    """LibreOffice joins words at a full stop, and a verse number to the word that it touches."""
    for part in re.sub(f"[{HARD_HYPHENS}]", "-", "=".join(record.parts)).split("."):
        if word := re.sub(r"^[\d=]+", "", part).strip("=-"):
            # That a compound is kept whole says nothing of the words in it.
            is_whole = "-" in word and "=" not in word and record.approves
            yield Record(tuple(word.split("=")), Verdict.NAME if is_whole else record.verdict)


def corrections_file(records: Sequence[Record], tag: str) -> bytes:
    """Hyphenator knows it by its first line."""
    return f"# Hyphenator ({tag}): words checked in LibreOffice Writer\n{listed(records)}".encode()
