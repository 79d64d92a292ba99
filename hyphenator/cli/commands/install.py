from argparse import ArgumentParser
from typing import Any

import hyphenator

from ...support import registry
from ..arguments import add_model, add_options
from ..console import print_lines


def add_arguments(parser: ArgumentParser) -> None:
    add_model(parser)
    hosts = " or ".join(registry.names(registry.INSTALLERS))
    parser.add_argument("host", metavar="HOST", help=hosts)
    add_options(parser, hyphenator.install)


def run(model: str, host: str, **options: Any) -> None:
    print_lines(hyphenator.install(model, host, **options))
    if not options.get("undo"):
        print(f'To undo this: hyphenator install -m "{model}" {host} --undo')
