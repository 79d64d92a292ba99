from argparse import ArgumentParser
from typing import Any

import hyphenator

from ...support.paths import readable
from ...support.printing import printing_into
from ..arguments import MODEL_HELP, add_options, add_printed_output, model_source
from ..console import print_json, print_table

_MEASURES = {
    "precision": "precision",
    "recall": "recall",
    "f1": "F1",
    "word_accuracy": "words right",
    "syllable_accuracy": "syllables right",
    "boundary_accuracy": "boundaries right",
    "split_point": "split-point measure",
}
_DIFFERENCES_SHOWN = 40


def add_arguments(parser: ArgumentParser) -> None:
    add, repeat = parser.add_argument, "; repeat to compare"
    add("reference", type=readable, metavar="REFERENCE", help="a list of rightly hyphenated words")
    add("-m", "--model", type=model_source, action="append", default=[], help=MODEL_HELP + repeat)
    add("--method", action="append", default=[], metavar="NAME", help="cross-validate it" + repeat)
    add("--json", action="store_true", help="print JSON")
    add_printed_output(parser)
    add_options(parser, hyphenator.evaluate)


def run(
    model: list[str], method: list[str], json: bool, output: str | None, **options: Any
) -> None:
    with printing_into(output):
        result = hyphenator.evaluate(models=model, methods=method, **options)
        print_plainly = _print_comparison if "results" in result else _print_result
        (print_json if json else print_plainly)(result)


def _print_result(result: dict[str, Any]) -> None:
    figures = [(label, f"{result[key]:.2f}") for key, label in _MEASURES.items()]
    print_table([("words", result["words"]), *figures])
    if result["errors"]:
        print("\nCommonest errors:")
        columns = ("{count}", "{kind}", "{context}", "{got}", "should be {expected}")
        print_table([[cell.format_map(each) for cell in columns] for each in result["errors"]])


def _print_comparison(comparison: dict[str, Any]) -> None:
    results, differences = comparison["results"], comparison["differences"]
    rows = [
        (name, *(f"{result[key]:.2f}" for key in _MEASURES)) for name, result in results.items()
    ]
    print_table([("", *_MEASURES.values()), *rows])
    if differences:
        more = " (--json lists them all)" if len(differences) > _DIFFERENCES_SHOWN else ""
        print(f"\nThey differ on {len(differences):,} word{'s' * (len(differences) > 1)}{more}:")
        shown = differences[:_DIFFERENCES_SHOWN]
        rows = [
            (each["expected"], *(each["answers"].get(name, "") for name in results))
            for each in shown
        ]
        print_table([("reference", *results), *rows])
