from argparse import ArgumentParser
from typing import Any

import hyphenator

from ..arguments import add_model, add_options, add_output
from ..dialogue import interview


def add_arguments(parser: ArgumentParser) -> None:
    add_model(parser)
    summary = ".html: a page; .docx: a table; .txt: a list. Without it, the terminal asks"
    add_output(parser, "FILE", summary, required=False)
    add_options(parser, hyphenator.Model.review, words="--from")
    summary = "save the terminal's answers into MODEL, not into MODEL-reviewed.hyph"
    parser.add_argument("--in-place", action="store_true", help=summary)


def run(model: str, output: str | None, in_place: bool, **options: Any) -> None:
    if output is None and "words" not in options:
        interview(model, in_place, options.get("count", 20))
    elif output is None or in_place:
        raise hyphenator.HyphenatorError("`--from` goes with `-o`, and `--in-place` without it")
    else:
        hyphenator.load(model).review(output, **options)
