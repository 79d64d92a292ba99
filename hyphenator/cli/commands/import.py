from argparse import ArgumentParser

import hyphenator

from ...support.paths import readable
from ..arguments import add_output
from ..console import print_lines


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("project", type=readable, metavar="PROJECT", help="an .ashedata file")
    add_output(parser, "DIR", "for rules.toml and examples.txt")


def run(project: str, output: str) -> None:
    print_lines(hyphenator.import_project(project, output))
