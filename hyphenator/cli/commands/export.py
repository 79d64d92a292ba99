from argparse import ArgumentParser
from typing import Any

import hyphenator

from ...support import registry
from ..arguments import add_model, add_options, add_output
from ..console import print_lines

_ANY_MODEL = "en-US"  # for an export that is the same for every language


def add_arguments(parser: ArgumentParser) -> None:
    add_model(parser, required=False)
    formats = ", ".join(registry.names(registry.EXPORTERS))
    parser.add_argument("--to", required=True, metavar="FORMAT", help=formats)
    add_output(parser, "DIR", "the folder to write into")
    add_options(parser, hyphenator.Model.export)


def run(model: str | None, to: str, output: str, **options: Any) -> None:
    if model is None:
        if getattr(registry.load(registry.EXPORTERS, to), "NEEDS_MODEL", True):
            raise hyphenator.HyphenatorError(f"the {to} export needs a model; name one with `-m`")
        model = _ANY_MODEL
    minimums = {name: options.pop(name, None) for name in ("left", "right")}
    print_lines(hyphenator.load(model, **minimums).export(to, output, **options))
