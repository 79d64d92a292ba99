"""The commands that look inside a model."""

import json
from argparse import Namespace
from itertools import islice
from typing import Any

from .. import inspection
from ..loading import load_language
from ..model import require_learned
from .console import print_lines, print_table

_ENTRIES_SHOWN = 20


def inspect(options: Namespace) -> None:
    language = load_language(options.model)
    if options.rules:
        print(inspection.rules_of(require_learned(language, "--rules")), end="")
        return
    facts = inspection.describe(language)
    if options.json:
        print(json.dumps(facts, ensure_ascii=False, indent=1))
    else:
        print_table([(key.replace("_", " "), _brief(value)) for key, value in facts.items()])


def _brief(value: Any) -> str:
    if isinstance(value, dict):
        shown = [
            f"{key or '∅'}: {_brief(each)}" for key, each in islice(value.items(), _ENTRIES_SHOWN)
        ]
        return "(" + ", ".join(shown + ["…"] * (len(value) > _ENTRIES_SHOWN)) + ")"
    if isinstance(value, list):
        return " ".join(map(_brief, value)) or "none"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value:.3g}" if isinstance(value, float) and value < 100 else str(value)


def explain(options: Namespace) -> None:
    print_lines(inspection.explain(load_language(options.model), options.word))
