"""Flags, made from the options that the library's functions declare."""

import os
from argparse import SUPPRESS, ArgumentParser
from collections.abc import Callable
from dataclasses import MISSING
from pathlib import Path
from typing import Any

from ..support.options import flag, options_of
from ..support.paths import reachable, readable
from .console import typed_text

MODEL_HELP = "a project, a .hyph model, a Hunspell .dic, TeX patterns, or a tag such as en-US"
_READERS: dict[object, Callable[[str], str]] = {Path: readable, str: typed_text}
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
        kind = _READERS.get(option.kind, option.kind)
        if option.default is False:
            settings["action"] = "store_true"
        elif flags == [name]:
            settings = {"help": option.help, "metavar": option.metavar, "nargs": "*"}
            settings |= {"type": readable} if option.kind is Path else {}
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


def model_source(typed: str) -> str:
    """It may be a tag, and no path."""
    return path if os.path.exists(path := reachable(typed)) else typed


def add_model(parser: ArgumentParser, required: bool = True) -> None:
    parser.add_argument("-m", "--model", type=model_source, required=required, help=MODEL_HELP)


def add_models(parser: ArgumentParser, more_help: str) -> None:
    summary = MODEL_HELP + more_help
    parser.add_argument(
        "-m", "--model", type=model_source, required=True, action="append", help=summary
    )


def add_output(parser: ArgumentParser, metavar: str, help: str, required: bool = True) -> None:
    parser.add_argument(
        "-o", "--output", type=reachable, required=required, metavar=metavar, help=help
    )


def add_printed_output(parser: ArgumentParser) -> None:
    add_output(parser, "FILE", "write this file, as UTF-8, instead of printing", required=False)


def add_documents(parser: ArgumentParser) -> None:
    summary = "documents, folders, or - for standard input"
    parser.add_argument("document", nargs="+", type=readable, metavar="INPUT", help=summary)
    add_output(parser, "OUTPUT", "a file, a folder for several, or - for standard output", False)
