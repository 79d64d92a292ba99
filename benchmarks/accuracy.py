"""The tables of docs/accuracy.md. After the data folder, name some or none for all."""

import random
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from statistics import mean

from panel import chosen, languages, print_table

import hyphenator

GEORGIAN_AND_ARMENIAN = [chr(code) for code in (*range(0x10D0, 0x10F6), *range(0x561, 0x587))]
GLAGOLITIC_AND_COPTIC = [chr(code) for code in (*range(0x2C30, 0x2C5F), *range(0x2C81, 0x2CE3, 2))]


def score(folder: Path, size: int = 0, swap: bool = False, **options: float) -> list[float]:
    corpus, reference = (
        (folder / name).read_text("utf-8") for name in ("corpus.tsv", "reference.txt")
    )
    chance = random.Random(0)
    if size:
        words, counts = zip(*(line.split("\t") for line in corpus.splitlines()), strict=True)
        corpus = " ".join(chance.choices(words, list(map(int, counts)), k=size))
    if swap:
        letters = [sign for sign, _ in Counter(corpus + reference).most_common() if sign.isalpha()]
        others = (
            chance.sample(GEORGIAN_AND_ARMENIAN, len(GEORGIAN_AND_ARMENIAN)) + GLAGOLITIC_AND_COPTIC
        )
        table = dict(zip(map(ord, letters), others, strict=False))
        corpus, reference = corpus.translate(table), reference.translate(table)
    with tempfile.TemporaryDirectory() as work:
        Path(work, "corpus.txt").write_text(corpus, "utf-8")
        Path(work, "reference.txt").write_text(reference, "utf-8")
        model = hyphenator.learn(Path(work, "corpus.txt"), lang="qaa", **options)
        result = model.evaluate(Path(work, "reference.txt"))
    return [result["precision"], result["recall"], result["f1"]]


def panel(**options: float) -> list[list[float]]:
    with ProcessPoolExecutor() as pool:
        return list(pool.map(partial(score, **options), languages()))


def means(**options: float) -> list[float]:
    return [mean(column) for column in zip(*panel(**options), strict=True)]


def raw() -> None:
    rows = [[folder.name, *row] for folder, row in zip(languages(), panel(), strict=True)]
    print_table(["Language", "Precision", "Recall", "F1"], rows)


def size() -> None:
    rows = [[f"{n:,}", *means(size=n)] for n in (1000, 3000, 10_000, 30_000, 100_000)]
    print_table(["Running words", "Precision", "Recall", "F1"], rows)


def confidence() -> None:
    rows = [[str(p), *means(min_confidence=p)] for p in (0.7, 0.9)]
    print_table(["--min-confidence", "Precision", "Recall", "F1"], rows)


def swapped() -> None:
    pairs = zip(languages(), panel(), panel(swap=True), strict=True)
    print_table(
        ["Language", "F1 change"], [[folder.name, new[2] - old[2]] for folder, old, new in pairs]
    )


if __name__ == "__main__":
    for table in chosen(raw, size, confidence, swapped):
        table()
