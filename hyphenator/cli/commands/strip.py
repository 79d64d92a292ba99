from argparse import ArgumentParser
from typing import Any

import hyphenator

from ..arguments import add_documents, add_options
from ..console import Failures


def add_arguments(parser: ArgumentParser) -> None:
    add_documents(parser)
    add_options(parser, hyphenator.strip)


def run(**options: Any) -> int:
    hyphenator.strip(on_error=(failures := Failures()), **options)
    return failures.status
