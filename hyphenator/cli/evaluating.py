"""The `evaluate` command."""

import json
from argparse import Namespace

from .. import assessment
from ..evaluation import MEASURES
from ..loading import load_language
from .console import print_table


def evaluate(options: Namespace) -> None:
    language = load_language(options.model)
    reference = assessment.read_reference(language, options.reference, options.encoding)
    result = assessment.evaluate(language, reference, options.syllables)
    if options.json:
        print(json.dumps(result, ensure_ascii=False, indent=1))
        return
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
