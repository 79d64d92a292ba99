from argparse import ArgumentParser
from itertools import groupby
from typing import Any

import hyphenator

from ..arguments import add_options, add_output
from ..console import say


def add_arguments(parser: ArgumentParser) -> None:
    add_output(parser, "DIR", "the project's folder; the model is DIR/TAG.hyph")
    add_options(parser, hyphenator.build, corpus="corpus")


def run(**options: Any) -> None:
    purposes = hyphenator.build(**options)
    # Standard output holds the paths alone, for scripts.
    print(*purposes, sep="\n", flush=True)
    say("\nWhich file is for what:")
    for purpose, paths in groupby(purposes, purposes.__getitem__):
        say(f"  {', '.join(path.name for path in paths)}\n      {purpose}")
    folder = options["output"]
    say(f'\nNext, answer twenty questions: hyphenator review -m "{folder}"')
