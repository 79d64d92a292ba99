"""A simulated book: words drawn from a reference list, and set in a narrow column."""

import random
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from panel import reference

import hyphenator
from hyphenator.text.spelling import breaks_between, pieces

COLUMN, LOOSE = 36, 5  # letters in a line, and the most spare ones in a line that is not loose
TOO_TIGHT = 3  # with no more spare letters than this, no word is divided


class Page(NamedTuple):
    wrong: float  # in 100 hyphens
    loose: float  # in 100 lines


class Book:
    def __init__(self, listed: Path, folder: Path, seed: int, flatness: int = 20) -> None:
        """By Zipf's law, short words first. A greater `flatness` gives more distinct words."""
        self.right, chance = reference(listed), random.Random(seed)
        order = sorted(self.right, key=lambda word: chance.gauss(len(word), 3))
        weights = [1 / rank for rank in range(flatness, flatness + len(order))]
        self.words = chance.choices(order, weights, k=60_000)
        self.path = folder / f"book-{seed}.txt"
        self.path.write_text(" ".join(self.words), "utf-8")

    def answers(self, words: Sequence[str]) -> list[str]:
        return ["-".join(pieces(word, self.right[word])) for word in words if word in self.right]

    def read(self, model: hyphenator.Model, count: int) -> hyphenator.Model:
        chosen = hyphenator.proof(model, self.path, count=count)["words"]
        return model.corrected(self.answers([each["word"] for each in chosen]))

    def typeset(self, model: hyphenator.Model | None) -> Page:
        distinct = list(set(self.words))
        entries = zip(distinct, model.hyphenate_words(distinct) if model else distinct, strict=True)
        breaks = {word: breaks_between(entry.split("-")) for word, entry in entries}
        are_wrong, spares, spare = [], [], COLUMN + 1
        for word in self.words:
            if len(word) < spare:
                spare -= len(word) + 1
                continue
            fitting = [gap for gap in breaks[word] if gap + 2 <= spare > TOO_TIGHT]
            head = fitting[-1] if fitting else 0
            if head:
                are_wrong.append(head not in self.right[word])
            spares.append(spare - head - 2 if head else spare)
            spare = COLUMN - len(word) + head
        loose = sum(each > LOOSE for each in spares)
        return Page(100 * sum(are_wrong) / max(len(are_wrong), 1), 100 * loose / len(spares))
