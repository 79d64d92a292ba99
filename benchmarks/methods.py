"""The table of docs/methods.md: words right by each method's own answer, on lists/*/test.txt."""

from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace

from panel import DATA, print_table

from hyphenator.examples import encode_entries, fold_entries
from hyphenator.gathering import gather
from hyphenator.methods import SUPERVISED, method_named
from hyphenator.methods.frequent_patterns import STRATEGIES
from hyphenator.methods.pcfg import GRAMMARS
from hyphenator.request import Request
from hyphenator.text.wordlists import read_entries

VARIANTS = [
    *((method, {}) for method in ("max-onset", "legality", "sonority", "svm-hmm")),
    ("legality", {"support": 1}),
    *(("pcfg", {"grammar": grammar}) for grammar in GRAMMARS),
    *(("frequent-patterns", {"strategy": strategy}) for strategy in STRATEGIES),
]


def words_right(name: str) -> list[float]:
    folder, phonemes = DATA / "lists" / name, name.endswith("phonemes")
    gathered = gather(Request(lang="en", examples=[folder / "train.txt"], phonemes=phonemes))
    material, entries = gathered.material, read_entries(folder / "test.txt", phonemes=phonemes)
    test = fold_entries(
        encode_entries(entries, material.symbols) if phonemes else entries, gathered.spelling
    )
    shares = []
    for method, options in VARIANTS:
        given = replace(
            material, options=options, examples=material.examples if method in SUPERVISED else {}
        )
        answers = method_named(method).learn(given).syllabify(list(test))
        shares.append(100 * sum(map(tuple.__eq__, answers, test.values())) / len(test))
    return shares


if __name__ == "__main__":
    with ProcessPoolExecutor() as pool:
        columns = list(pool.map(words_right, ["en", "en-phonemes"]))
    labels = [
        " ".join([method, *(f"--{key} {value}" for key, value in options.items())])
        for method, options in VARIANTS
    ]
    print_table(
        ["Method", "Letters", "Phonemes"], [list(row) for row in zip(labels, *columns, strict=True)]
    )
