"""The words that the user has accepted or corrected, in a file of the LibreOffice profile."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from .words import HARD_HYPHENS, fold, lower, plain_words

ACCEPTED, CORRECTED, FORGOTTEN = "accepted", "corrected", "forgotten"


class Answer(NamedTuple):
    tags: tuple[str, ...]  # all that one dictionary serves, its own first
    verdict: str
    pieces: tuple[str, ...]


class Corrections:
    """An answer a line, the last one counting. Lines are only added, so a crash loses none."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._answers: dict[tuple[str, str], Answer] = {}
        text = path.read_text("utf-8-sig", "replace") if path.exists() else ""
        self._needs_line_end = bool(text) and not text.endswith("\n")
        for line in text.split("\n"):
            cells = line.split("\t")
            if len(cells) == 3 and cells[1] in (ACCEPTED, CORRECTED, FORGOTTEN) and cells[2]:
                self._note(Answer(tuple(cells[0].split()), cells[1], tuple(cells[2].split("="))))

    def _note(self, answer: Answer) -> None:
        for tag in answer.tags:
            key = tag, fold("".join(answer.pieces), tag)
            self._answers.pop(key, None)
            if answer.verdict != FORGOTTEN:
                self._answers[key] = answer

    def add(self, answer: Answer) -> None:
        line = "\t".join([" ".join(answer.tags), answer.verdict, "=".join(answer.pieces)])
        self._path.parent.mkdir(parents=True, exist_ok=True)
        with self._path.open("a", encoding="utf-8") as stream:
            stream.write("\n" * self._needs_line_end + line + "\n")
        self._needs_line_end = False
        self._note(answer)

    def find(self, word: str, tag: str) -> Answer | None:
        return self._answers.get((tag, fold(word, tag)))

    def folded_words(self) -> set[str]:
        return {word for _, word in self._answers}

    def languages(self) -> list[str]:
        return sorted({answer.tags[0] for answer in self._answers.values()})

    def approved_words(self, language: str) -> list[str]:
        """Written like hy-phen. A word's own answer outranks that for a compound with it."""
        own: dict[str, str] = {}
        parts: dict[str, str] = {}
        for (tag, _), answer in self._answers.items():
            word = "".join(answer.pieces)
            is_compound = not set(word).isdisjoint(HARD_HYPHENS)
            # That a compound is kept whole says nothing of its parts.
            if tag == language and (len(answer.pieces) > 1 or not is_compound):
                for entry in plain_words(answer.pieces):
                    bare = entry.replace("-", "")
                    (own if bare == word else parts)[fold(bare, tag)] = _small(entry, tag)
        return sorted({**parts, **own}.values())


def _small(entry: str, tag: str) -> str:
    """A sigma before a hyphen must not become a final one."""
    return lower(entry.replace("-", "\xad"), tag).replace("\xad", "-")


def examples_file(words: list[str], tag: str) -> bytes:
    """Hyphenator knows a list of answers by the start of its first line."""
    lines = [f"# Hyphenator ({tag}): words approved in LibreOffice Writer", *words]
    return "".join(line + "\n" for line in lines).encode()
