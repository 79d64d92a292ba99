from argparse import ArgumentParser
from typing import Any

import hyphenator

from ...support import registry
from ..arguments import add_model, add_options, add_output
from ..console import print_lines


def add_arguments(parser: ArgumentParser) -> None:
    add_model(parser)
    formats = ", ".join(registry.names(registry.EXPORTERS))
    parser.add_argument("--to", required=True, metavar="FORMAT", help=formats)
    add_output(parser, "DIR", "the folder to write into")
    add_options(parser, hyphenator.Model.export)


def run(model: str, to: str, output: str, **options: Any) -> None:
    minimums = {name: options.pop(name, None) for name in ("left", "right")}
    print_lines(hyphenator.load(model, **minimums).export(to, output, **options))
