"""A language with a reference list, whose first half answers questions and whose second scores."""

import random
from dataclasses import replace
from functools import cache, cached_property
from pathlib import Path

from panel import reference

from hyphenator.boundaries.auto.asking import GaussianChooser
from hyphenator.boundaries.auto.cuts import CutModel
from hyphenator.boundaries.auto.teaching import taught
from hyphenator.boundaries.auto.unsupervised import study
from hyphenator.review.selection import pool_for
from hyphenator.text.spelling import Minimums, printable
from hyphenator.training.options import TrainingOptions
from hyphenator.training.reading import read_inputs

MINIMUMS = Minimums(2, 2)


class Speaker:
    def __init__(self, folder: Path) -> None:
        self.inputs = read_inputs(TrainingOptions(corpus=[folder / "corpus.tsv"], lang="qaa"))
        self.data = self.inputs.data
        self.evidence = study(self.data)
        entries = list(reference(folder / "reference.txt").items())
        random.Random(0).shuffle(entries)
        self.right = {word: printable(word, breaks, *MINIMUMS) for word, breaks in entries}
        words = list(self.right)
        self.pool, self.test = words[: len(words) // 2], words[len(words) // 2 :]

    def model(self, answers: dict[str, tuple[int, ...]]) -> CutModel:
        return taught(self.evidence, replace(self.data, examples=answers), answers)

    def interview(self, count: int, slips: int = 0, seed: int = 0) -> dict[str, tuple[int, ...]]:
        """Four rounds. A slip is one tap on a gap that should have been left alone."""
        chance, answers = random.Random(seed), {}
        slipped = chance.sample(range(count), slips)
        for _ in range(4 if count else 0):
            for word, _ in self._chooser.choose(
                self.model(answers).weights, list(answers), count // 4
            ):
                taps = {chance.randrange(2, len(word) - 1)} if len(answers) in slipped else set()
                answers[word] = tuple(sorted(set(self.right[word]) ^ taps))
        return answers

    @cached_property
    def _chooser(self) -> GaussianChooser:
        words = [word for word in self.pool if len(word) > 3]
        return GaussianChooser(self.evidence, pool_for(self.data, words, 200))


speaker = cache(Speaker)
