from argparse import ArgumentParser
from typing import Any

import hyphenator

from ...support.printing import printing_into
from ..arguments import add_model, add_options, add_printed_output
from ..console import print_lines, typed_text


def add_arguments(parser: ArgumentParser) -> None:
    add_model(parser)
    summary = "or one a line on standard input"
    parser.add_argument("words", nargs="*", type=typed_text, metavar="WORD", help=summary)
    add_printed_output(parser)
    add_options(parser, hyphenator.Model.hyphenate_words)
    add_options(parser, hyphenator.load)


def run(
    model: str, words: list[str], output: str | None, syllables: bool = False, **options: Any
) -> None:
    with printing_into(output):
        loaded = hyphenator.load(model, **options)
        if words in ([], ["-"]):
            encoding = options.get("encoding")
            print_lines(loaded.hyphenate_lines("-", syllables=syllables, encoding=encoding))
        else:
            print_lines(loaded.hyphenate_words(words, syllables=syllables))
