"""Fit the default method's weights to the panel; with --held-out, score each language unseen."""

import json
import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import islice
from pathlib import Path
from statistics import mean

from panel import languages, print_table, reference

from hyphenator.boundaries.auto.cuts import CutModel, is_taught
from hyphenator.boundaries.auto.fitting import Observation, fit
from hyphenator.boundaries.auto.unsupervised import study
from hyphenator.boundaries.protocol import TrainingData
from hyphenator.patterns.compiling import printable
from hyphenator.review.measures import measure
from hyphenator.text.spelling import Spelling
from hyphenator.text.vocabulary import folded_counts
from hyphenator.training.corpus import read_corpus

WORDS_A_LANGUAGE = 1500


def corpus_model(folder: Path) -> CutModel:
    counts = folded_counts(read_corpus([folder / "corpus.tsv"]).written(Spelling()), Spelling())
    return CutModel(study(TrainingData(counts)), {})


def observe(folder: Path) -> list[Observation]:
    """Only the general evidence: nothing that names a letter is kept."""
    words = dict(islice(reference(folder / "reference.txt").items(), WORDS_A_LANGUAGE))
    return [
        Observation(
            [
                {name: value for name, value in each.items() if not is_taught(name)}
                for each in candidates
            ],
            acceptable,
        )
        for candidates, acceptable in corpus_model(folder).observations(words, (2, 2))
    ]


def fit_to(observations: dict[Path, list[Observation]], without: Path | None) -> dict[str, float]:
    kept = (each for folder, some in observations.items() if folder != without for each in some)
    return fit(kept, {}, lambda name: 4, rounds=600)


def score_unseen(observations: dict[Path, list[Observation]], folder: Path) -> list[object]:
    model = CutModel(corpus_model(folder).evidence, fit_to(observations, folder))
    wanted = {
        word: printable(word, breaks, 2, 2)
        for word, breaks in reference(folder / "reference.txt").items()
    }
    result = measure(
        wanted,
        [
            printable(word, breaks, 2, 2)
            for word, breaks in zip(wanted, model.breaks(list(wanted), 0.5), strict=True)
        ],
    )
    return [folder.name, result["precision"], result["f1"]]


if __name__ == "__main__":
    with ProcessPoolExecutor() as pool:
        observed = dict(zip(languages(), pool.map(observe, languages()), strict=True))
        if "--held-out" in sys.argv:
            rows = list(pool.map(partial(score_unseen, observed), languages()))
            means = [mean(row[n] for row in rows) for n in (1, 2)]
            print_table(["Language", "Precision", "F1"], [*rows, ["mean", *means]])
        else:
            print(json.dumps(fit_to(observed, None), indent=4, sort_keys=True))
