"""Choosing the command. Each has a module with `add_arguments` and `run`."""

from argparse import ArgumentParser
from collections.abc import Callable, Sequence
from functools import partial
from importlib import import_module
from types import ModuleType
from typing import NoReturn

from .console import print_version

COMMANDS = {
    "app": "open a page in your browser that takes you all the way",
    "build": "learn, and write a project: the model, every export and a report",
    "teach": "add answers or text to a project, and bring its files up to date",
    "learn": "learn, and write the model alone",
    "export": "write a model's patterns or words for another program",
    "install": "set a model up in your TeX or LibreOffice",
    "apply": "put soft hyphens into documents",
    "strip": "take soft hyphens out of documents",
    "split": "show where words break",
    "explain": "show why a word breaks where it does",
    "inspect": "show what a model has learned",
    "review": "choose the most useful words for a speaker to check",
    "proof": "find the hyphens of a book that may be wrong, and say how many are",
    "import": "carry over a project of SIL's Asheninka",
    "evaluate": "measure against rightly hyphenated words",
}


class _Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message}; see `{self.prog} --help`\n")


def command_module(name: str) -> ModuleType:
    return import_module(f"{__package__}.commands.{name}")


def parse_command(arguments: Sequence[str]) -> Callable[[], int | None]:
    # No abbreviations: a later option would make one that people rely on ambiguous.
    description = "Learn a language's hyphenation from its text."
    parser = _Parser("hyphenator", description=description, allow_abbrev=False)
    parser.add_argument("--version", action="store_true", help="print the version")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    for name, summary in COMMANDS.items():
        description = summary[0].upper() + summary[1:] + "."
        command = commands.add_parser(
            name, help=summary, description=description, allow_abbrev=False
        )
        if list(arguments[:1]) == [name]:
            module = command_module(name)
            module.add_arguments(command)
            return partial(module.run, **vars(command.parse_intermixed_args(arguments[1:])))
    if not parser.parse_args(arguments).version:
        parser.error(f"name a command ({', '.join(COMMANDS)})")
    return print_version
