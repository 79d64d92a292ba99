from argparse import ArgumentParser

from ...app import serve


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--no-browser", action="store_true", help="only print the address")


def run(no_browser: bool) -> None:
    serve(lambda address: print(address, flush=True), opens_browser=not no_browser)
