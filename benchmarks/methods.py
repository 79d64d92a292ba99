"""The table of docs/methods.md: words right by each method's own answer, on lists/*/test.txt."""

from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace

from panel import data, print_table

from hyphenator.boundaries import method_named
from hyphenator.boundaries.frequent_patterns import STRATEGIES
from hyphenator.boundaries.pcfg import GRAMMARS
from hyphenator.model.answers import Answers
from hyphenator.text.wordlists import read_entries
from hyphenator.training.examples import as_log
from hyphenator.training.options import TrainingOptions
from hyphenator.training.reading import read_inputs

VARIANTS = [
    *((method, {}) for method in ("max-onset", "legality", "sonority", "svm-hmm")),
    ("legality", {"support": 1}),
    *(("pcfg", {"grammar": grammar}) for grammar in GRAMMARS),
    *(("frequent-patterns", {"strategy": strategy}) for strategy in STRATEGIES),
]


def words_right(name: str) -> list[float]:
    folder, phonemes = data(f"lists/{name}")[0], name.endswith("phonemes")
    inputs = read_inputs(
        TrainingOptions(lang="en", examples=[folder / "train.txt"], phonemes=phonemes)
    )
    taught, entries = inputs.data, read_entries(folder / "test.txt", phonemes=phonemes)
    test = Answers(
        as_log(entries, inputs.spelling, symbols=taught.symbols), inputs.spelling
    ).lessons
    shares = []
    for method, options in VARIANTS:
        given = replace(
            taught,
            options=options,
            examples=taught.examples if method_named(method).LEARNS_FROM_EXAMPLES else {},
        )
        answers = method_named(method).learn(given).syllabify(list(test))
        shares.append(100 * sum(map(tuple.__eq__, answers, test.values())) / len(test))
    return shares


if __name__ == "__main__":
    data("lists/en/train.txt")
    with ProcessPoolExecutor() as pool:
        columns = list(pool.map(words_right, ["en", "en-phonemes"]))
    labels = [
        " ".join([method, *(f"--{key} {value}" for key, value in options.items())])
        for method, options in VARIANTS
    ]
    print_table(
        ["Method", "Letters", "Phonemes"], [list(row) for row in zip(labels, *columns, strict=True)]
    )
