from argparse import ArgumentParser
from typing import Any

import hyphenator

from ...support.printing import printing_into
from ..arguments import add_model, add_options, add_printed_output
from ..console import typed_text


def add_arguments(parser: ArgumentParser) -> None:
    add_model(parser)
    parser.add_argument("word", type=typed_text, metavar="WORD")
    add_printed_output(parser)
    add_options(parser, hyphenator.load)


def run(model: str, word: str, output: str | None, **options: Any) -> None:
    with printing_into(output):
        print(hyphenator.load(model, **options).explain(word))
