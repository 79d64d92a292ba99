from argparse import ArgumentParser
from typing import Any

import hyphenator

from ...support.paths import reachable, readable
from ..arguments import add_options
from ..console import print_lines
from ..dialogue import confirm, settle


def add_arguments(parser: ArgumentParser) -> None:
    summary = "a project's folder, from `hyphenator build` or the app"
    parser.add_argument("-m", "--model", type=reachable, required=True, metavar="DIR", help=summary)
    summary = "sheets, lists, Writer's corrections, a Paratext list, or a colleague's file"
    parser.add_argument("files", nargs="*", type=readable, metavar="FILE", help=summary)
    add_options(parser, hyphenator.teach)


def run(model: str, files: list[str], **options: Any) -> None:
    print_lines(hyphenator.teach(model, files, on_clash=settle, on_rule=confirm, **options)["text"])
