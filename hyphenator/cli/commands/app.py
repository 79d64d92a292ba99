from argparse import ArgumentParser

from ...app import serve
from ...support.paths import reachable
from ..console import say


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "project", nargs="?", type=reachable, metavar="DIR", help="a project to open"
    )
    parser.add_argument("--no-browser", action="store_true", help="only print the address")


def run(project: str | None, no_browser: bool) -> None:
    serve(lambda address: print(address, flush=True), not no_browser, project, say)
