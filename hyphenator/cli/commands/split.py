from argparse import ArgumentParser
from typing import Any

import hyphenator

from ..arguments import add_model, add_options
from ..console import print_lines, typed_text


def add_arguments(parser: ArgumentParser) -> None:
    add_model(parser)
    summary = "or one a line on standard input"
    parser.add_argument("words", nargs="*", type=typed_text, metavar="WORD", help=summary)
    add_options(parser, hyphenator.Model.hyphenate_words)
    add_options(parser, hyphenator.load)


def run(model: str, words: list[str], syllables: bool = False, **options: Any) -> None:
    loaded = hyphenator.load(model, **options)
    if words in ([], ["-"]):
        print_lines(
            loaded.hyphenate_lines("-", syllables=syllables, encoding=options.get("encoding"))
        )
    else:
        print_lines(loaded.hyphenate_words(words, syllables=syllables))
