from argparse import ArgumentParser

import hyphenator

from ..arguments import add_model
from ..console import typed_text


def add_arguments(parser: ArgumentParser) -> None:
    add_model(parser)
    parser.add_argument("word", type=typed_text, metavar="WORD")


def run(model: str, word: str) -> None:
    print(hyphenator.load(model).explain(word))
