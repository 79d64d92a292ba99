from argparse import ArgumentParser
from typing import Any

import hyphenator

from ..arguments import add_documents, add_models, add_options
from ..console import Failures


def add_arguments(parser: ArgumentParser) -> None:
    add_models(parser, "; repeat for each language")
    add_documents(parser)
    add_options(parser, hyphenator.apply)


def run(model: list[str], **options: Any) -> int:
    hyphenator.apply(model, on_error=(failures := Failures()), **options)
    return failures.status
