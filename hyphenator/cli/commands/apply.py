from argparse import ArgumentParser
from typing import Any

import hyphenator

from ..arguments import MODEL_HELP, add_documents, add_options, model_source
from ..console import Failures


def add_arguments(parser: ArgumentParser) -> None:
    summary = MODEL_HELP + "; repeat for each language"
    parser.add_argument(
        "-m", "--model", type=model_source, required=True, action="append", help=summary
    )
    add_documents(parser)
    add_options(parser, hyphenator.apply)


def run(model: list[str], **options: Any) -> int:
    hyphenator.apply(model, on_error=(failures := Failures()), **options)
    return failures.status
