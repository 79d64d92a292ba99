from argparse import ArgumentParser

import hyphenator

from ...support.printing import printing_into
from ..arguments import add_model, add_printed_output
from ..console import typed_text


def add_arguments(parser: ArgumentParser) -> None:
    add_model(parser)
    parser.add_argument("word", type=typed_text, metavar="WORD")
    add_printed_output(parser)


def run(model: str, word: str, output: str | None) -> None:
    with printing_into(output):
        print(hyphenator.load(model).explain(word))
