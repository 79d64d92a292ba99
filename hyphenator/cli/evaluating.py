"""The `evaluate` command."""

import json
from argparse import Namespace
from typing import Any

from .. import evaluation
from ..errors import HyphenatorError
from ..loading import load_language
from ..measures import MEASURES
from ..methods.rules.reading import read_rules
from ..request import Request
from .console import print_table

_DIFFERENCES_SHOWN = 40


def evaluate(options: Namespace) -> None:
    if options.rules and not options.method:
        options.method = [read_rules(options.rules, None, options.encoding).method]
    if not options.model and not options.method:
        raise HyphenatorError("name a model with -m, or a method to cross-validate with --method")
    trials = {
        source: evaluation.try_model(
            load_language(source),
            options.reference,
            syllables=options.syllables,
            encoding=options.encoding,
            unapproved=options.unapproved,
        )
        for source in options.model
    }
    if options.method:
        request = Request(
            lang="und",
            corpus=options.corpus,
            examples=[options.reference],
            rules=options.rules,
            unapproved=options.unapproved,
            phonemes=options.phonemes,
            encoding=options.encoding,
        )
        methods = [method for listed in options.method for method in listed.split(",")]
        trials |= evaluation.try_methods(request, methods, options.folds, options.syllables)
    is_one = len(trials) == 1
    result = next(iter(trials.values())).result() if is_one else evaluation.compare(trials)
    if options.json:
        print(json.dumps(result, ensure_ascii=False, indent=1))
    else:
        (_print_result if is_one else _print_comparison)(result)


def _print_result(result: dict[str, Any]) -> None:
    print_table(
        [
            ("words", result["words"]),
            *((label, f"{result[key]:.2f}") for key, label in MEASURES.items()),
        ]
    )
    if result["errors"]:
        print("\nCommonest errors:")
        print_table(
            [
                (
                    each["count"],
                    each["kind"],
                    each["context"],
                    each["got"],
                    f"should be {each['expected']}",
                )
                for each in result["errors"]
            ]
        )


def _print_comparison(comparison: dict[str, Any]) -> None:
    results, differences = comparison["results"], comparison["differences"]
    rows = [(name, *(f"{result[key]:.2f}" for key in MEASURES)) for name, result in results.items()]
    print_table([("", *MEASURES.values()), *rows])
    if differences:
        more = " (--json lists them all)" if len(differences) > _DIFFERENCES_SHOWN else ""
        print(f"\nThey differ on {len(differences):,} words{more}:")
        shown = differences[:_DIFFERENCES_SHOWN]
        rows = [
            (each["expected"], *(each["answers"].get(name, "") for name in results))
            for each in shown
        ]
        print_table([("reference", *results), *rows])
