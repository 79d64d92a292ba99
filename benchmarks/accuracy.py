"""The tables of docs/accuracy.md. After the data folder, name some or none for all."""

import random
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import partial
from itertools import pairwise, repeat
from pathlib import Path
from statistics import mean
from typing import Any

import numpy as np
from interviews import MINIMUMS, Speaker
from panel import chosen, data, languages, print_table

import hyphenator
from hyphenator.boundaries.auto.design import DesignMatrix
from hyphenator.model.learned import LearnedModel
from hyphenator.review.measures import measure
from hyphenator.text.records import Record
from hyphenator.text.spelling import pieces, printable
from hyphenator.training.options import TrainingOptions
from hyphenator.training.pipeline import make_model
from hyphenator.training.reading import read_inputs

CAREFUL = 0.92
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
    for group in ("panel", "unseen"):
        with ProcessPoolExecutor() as pool:
            rows = list(pool.map(score, languages(group)))
        named = [[folder.name, *row] for folder, row in zip(languages(group), rows, strict=True)]
        means = list(map(mean, zip(*rows, strict=True)))
        print_table([group, "Precision", "Recall", "F1"], [*named, ["mean", *means]])


def _dictionary_lines(model: LearnedModel) -> int:
    with tempfile.TemporaryDirectory() as work:
        return hyphenator.Model(model).export("hunspell", work)[0].read_bytes().count(b"\n")


def _after_answers(folder: Path) -> dict[object, Any]:
    """Each result is the exported patterns' on the words that no question could be about."""
    language, results = Speaker(folder), {}
    wanted = {word: language.right[word] for word in language.test}

    def run(answers: dict[str, tuple[int, ...]], **options: float) -> dict[str, Any]:
        log = [Record(tuple(pieces(*each))) for each in answers.items()]
        corpus = replace(language.inputs.corpus, options=options)
        model = make_model(replace(language.inputs, corpus=corpus, log=log))
        scores = measure(wanted, model.patterns.breaks(language.test))
        return scores | {"lines": _dictionary_lines(model)}

    twenty = language.interview(20)
    results["20"], results["200"] = run(twenty), run(language.interview(200))
    results["careful"] = run(twenty, min_confidence=CAREFUL)
    return results


def answers() -> None:
    for group in ("panel", "unseen", "wider"):
        with ProcessPoolExecutor() as pool:
            results = list(pool.map(_after_answers, languages(group)))
        rows = [
            [
                folder.name,
                each["20"]["f1"],
                each["200"]["f1"],
                each["careful"]["precision"],
                each["careful"]["recall"],
            ]
            for folder, each in zip(languages(group), results, strict=True)
        ]
        means = [mean(row[n] for row in rows) for n in range(1, 5)]
        print_table(
            [group, "F1, 20", "F1, 200", "Careful: precision", "recall"], [*rows, ["mean", *means]]
        )
        print(f"Largest .dic after 20 answers: {max(e['20']['lines'] for e in results):,} lines")


def _judged(folder: Path) -> list[Any]:
    """The cut model's own answers: F1 with no slip and with two, and each break's confidence."""
    language = Speaker(folder)
    design, scores, breaks = DesignMatrix(language.evidence, language.test), [], []
    wanted = {word: language.right[word] for word in language.test}
    for count, slips, seed in [(0, 0, 0), (20, 0, 0), (20, 2, 1), (20, 2, 2)]:
        model = language.model(language.interview(count, slips, seed))
        found = map(printable, language.test, model.breaks(language.test), repeat(2), repeat(2))
        scores.append(measure(wanted, list(found))["f1"])
        verdicts = model.judge(language.test)
        rows = verdicts.winners()[design.visible(MINIMUMS)[verdicts.winners()]]
        breaks.append(np.stack([verdicts.confidences[rows], design.marked(wanted)[rows]]))
    return [scores[1], mean(scores[2:]), *breaks[:2]]


def trust() -> None:
    for group in ("panel", "unseen"):
        with ProcessPoolExecutor() as pool:
            clean, slipped, *breaks = zip(*pool.map(_judged, languages(group)), strict=True)
        print(f"{group}: F1 {mean(clean):.1f} after 20 answers, {mean(slipped):.1f} with 2 wrong")
        rows = []
        for low, high in pairwise([0.5, 0.75, 0.85, 0.95, 0.98, 1]):
            pooled = map(np.hstack, breaks)
            shares = [100 * each[:, (low <= each[0]) & (each[0] < high)].mean(1) for each in pooled]
            rows.append([f"{low} to {high}", *np.concatenate(shares).tolist()])
        print_table(["Confidence", "Raw: given", "right", "20 answers: given", "right"], rows)


def _agreement(path: Path) -> float:
    """Between the patterns and their method, on words that neither has seen."""
    lines = path.read_text("utf-8").splitlines(keepends=True)
    if path.suffix == ".tsv":
        kept = [line for number, line in enumerate(lines) if number % 5]
    else:
        kept = lines[: len(lines) // 2]
    with tempfile.TemporaryDirectory() as work:
        Path(work, path.name).write_text("".join(kept), "utf-8")
        model = hyphenator.learn(Path(work, path.name), lang="qaa")._language
    everything = read_inputs(TrainingOptions(corpus=[path], lang="qaa")).data.counts
    words = [word for word in everything if word not in model.counts]
    answers = zip(words, model.syllables(words), model.breaks(words), strict=True)
    return 100 * mean(printable(word, own, *MINIMUMS) == found for word, own, found in answers)


def agreement() -> None:
    for pattern in ("corpora/*.txt", "alphabets/*.tsv", "panel/*/corpus.tsv"):
        names = [path.parent.name if path.stem == "corpus" else path.stem for path in data(pattern)]
        with ProcessPoolExecutor() as pool:
            rows = sorted(zip(pool.map(_agreement, data(pattern)), names, strict=True))
        average = mean(share for share, _ in rows)
        print_table([pattern, "Agreement"], [*(row[::-1] for row in rows), ["mean", average]])


def size() -> None:
    rows = [[f"{n:,}", *means(size=n)] for n in (1000, 3000, 10_000, 30_000, 100_000)]
    print_table(["Running words", "Precision", "Recall", "F1"], rows)


def swapped() -> None:
    pairs = zip(languages(), panel(), panel(swap=True), strict=True)
    print_table(
        ["Language", "F1 change"], [[folder.name, new[2] - old[2]] for folder, old, new in pairs]
    )


if __name__ == "__main__":
    for table in chosen(raw, answers, trust, agreement, size, swapped):
        table()
