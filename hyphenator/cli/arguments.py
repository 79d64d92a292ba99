"""Flags, made from the options that the library's functions declare."""

from argparse import SUPPRESS, ArgumentParser
from collections.abc import Callable
from dataclasses import MISSING
from pathlib import Path
from typing import Any

from ..support.options import flag, options_of
from .console import typed_text

MODEL_HELP = "a project, a .hyph model, a Hunspell .dic, TeX patterns, or a tag such as en-US"
_SPELLINGS = {
    "licence": ["--licence", "--license"],
    "skip_capitalised": ["--skip-capitalised", "--skip-capitalized"],
    "count": ["-n", "--count"],
}


def add_options(parser: ArgumentParser, function: Callable[..., Any], **renamed: str) -> None:
    """`renamed` gives an option another flag, or with no dashes makes it positional."""
    for name, option in options_of(function).items():
        flags = [renamed[name]] if name in renamed else _SPELLINGS.get(name, [flag(name)])
        settings: dict[str, Any] = {"help": option.help, "default": SUPPRESS, "dest": name}
        # A path stays as it was typed, undecodable bytes and all.
        kind = str if option.kind is Path else typed_text if option.kind is str else option.kind
        if option.default is False:
            settings["action"] = "store_true"
        elif flags == [name]:
            settings = {"help": option.help, "metavar": option.metavar, "nargs": "*"}
        else:
            settings |= {
                "metavar": option.metavar,
                "type": kind,
                "required": option.default is MISSING,
            }
            if name in ("method", "apostrophes"):
                settings["choices"] = option.choices
            if flags in (["--words"], ["--text"]):
                settings |= {"action": "extend", "nargs": "+"}
            elif option.default == () and not option.is_text:
                settings |= {"action": "append", "help": option.help + "; may be repeated"}
        parser.add_argument(*flags, **settings)


def add_model(parser: ArgumentParser, required: bool = True) -> None:
    parser.add_argument("-m", "--model", required=required, help=MODEL_HELP)


def add_output(parser: ArgumentParser, metavar: str, help: str, required: bool = True) -> None:
    parser.add_argument("-o", "--output", required=required, metavar=metavar, help=help)


def add_printed_output(parser: ArgumentParser) -> None:
    add_output(parser, "FILE", "write this file, as UTF-8, instead of printing", required=False)


def add_documents(parser: ArgumentParser) -> None:
    summary = "documents, folders, or - for standard input"
    parser.add_argument("document", nargs="+", metavar="INPUT", help=summary)
    add_output(parser, "OUTPUT", "a file, a folder for several, or - for standard output", False)
