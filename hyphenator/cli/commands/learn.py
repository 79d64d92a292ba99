from argparse import ArgumentParser
from typing import Any

import hyphenator

from ..arguments import add_options, add_output


def add_arguments(parser: ArgumentParser) -> None:
    add_output(parser, "MODEL", "the file to write")
    add_options(parser, hyphenator.learn, corpus="corpus")


def run(output: str, **options: Any) -> None:
    hyphenator.learn(**options).save(output)
