from argparse import ArgumentParser
from itertools import islice
from typing import Any

import hyphenator

from ...support.printing import printing_into
from ..arguments import add_model, add_printed_output
from ..console import print_json, print_table

_ENTRIES_SHOWN = 20


def add_arguments(parser: ArgumentParser) -> None:
    add_model(parser)
    parser.add_argument("--json", action="store_true", help="print JSON")
    parser.add_argument("--rules", action="store_true", help="draft a rules file from the corpus")
    add_printed_output(parser)


def run(model: str, json: bool, rules: bool, output: str | None) -> None:
    with printing_into(output, is_for_editing=rules):
        if rules:
            print(hyphenator.load(model).draft_rules(), end="")
        else:
            (print_json if json else _print_facts)(hyphenator.load(model).inspect())


def _print_facts(facts: dict[str, Any]) -> None:
    print_table([(key.replace("_", " "), _brief(value)) for key, value in facts.items()])


def _brief(value: Any) -> str:
    if isinstance(value, dict):
        shown = [
            f"{key or '∅'}: {_brief(each)}" for key, each in islice(value.items(), _ENTRIES_SHOWN)
        ]
        return "(" + ", ".join(shown + ["…"] * (len(value) > _ENTRIES_SHOWN)) + ")"
    if isinstance(value, list):
        is_sentences = any(" " in str(each) for each in value)
        return ("\n    " if is_sentences else " ").join(map(_brief, value)) or "none"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value:.3g}" if isinstance(value, float) and value < 100 else str(value)
