"""What hangs on the numbers that tell a language of open syllables. Each is moved in turn."""

from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from itertools import product
from pathlib import Path

from interviews import MINIMUMS
from panel import data, languages, print_table, reference

from hyphenator.boundaries.auto import clusters
from hyphenator.boundaries.auto.teaching import taught
from hyphenator.boundaries.auto.unsupervised import study
from hyphenator.review.measures import measure
from hyphenator.text.spelling import printable
from hyphenator.training.options import TrainingOptions
from hyphenator.training.reading import read_inputs

STEP = 0.05
RAMPS = ("OPEN_ENDS", "INNER_CLUSTERS")
COUNTS = (
    "EXPLAINED_BY_A_BEGINNING",
    "UNEXPLAINED_AT_FIRST",
    "SUPPORT_OF_A_BEGINNING",
    "VOTES_FOR_AN_ONSET",
    "VOTES_FOR_A_CODA",
)


def moves() -> Iterator[tuple[str, object]]:
    for name, end, step in product(RAMPS, (0, 1), (-STEP, STEP)):
        yield name, [each + step * (n == end) for n, each in enumerate(getattr(clusters, name))]
    for name, factor in product(COUNTS, (0.5, 2)):
        yield name, factor * getattr(clusters, name)


def scores(path: Path) -> list[float]:
    """As it is, and after each move: F1, or with no reference, the breaks that follow a vowel."""
    given = read_inputs(TrainingOptions(corpus=[path], lang="qaa")).data
    evidence, listed = study(given), path.with_name("reference.txt")
    right = reference(listed) if listed.exists() else {}
    words = list(right or given.counts)

    def score() -> float:
        found = taught(replace(evidence), given, {}).breaks(words)
        found = [printable(*each, *MINIMUMS) for each in zip(words, found, strict=True)]
        if right:
            return measure(right, found)["f1"]
        before = [word[gap - 1] for word, gaps in zip(words, found, strict=True) for gap in gaps]
        return 100 * sum(map(evidence.alphabet.is_vowel, before)) / len(before)

    results = [score()]
    for name, moved in moves():
        usual = getattr(clusters, name)
        setattr(clusters, name, moved)
        results.append(score())
        setattr(clusters, name, usual)
    return results


if __name__ == "__main__":
    groups = ("panel", "wider", "unseen", "dictionaries/panel")
    paths = [folder / "corpus.tsv" for group in groups for folder in languages(group)]
    paths += data("open-syllables/*.tsv")
    with ProcessPoolExecutor() as pool:
        rows = [
            ["/".join(path.parts[-3:]), usual, min(moved) - usual, max(moved) - usual]
            for path, (usual, *moved) in zip(paths, pool.map(scores, paths), strict=True)
        ]
    print_table(["Language", "Score", "Worst move", "Best move"], rows)
