from argparse import ArgumentParser
from typing import Any

import hyphenator

from ..arguments import add_model, add_options, add_output


def add_arguments(parser: ArgumentParser) -> None:
    add_model(parser)
    add_output(parser, "FILE", ".html: a page; .txt: a list")
    add_options(parser, hyphenator.Model.review, words="--from")


def run(model: str, **options: Any) -> None:
    hyphenator.load(model).review(**options)
