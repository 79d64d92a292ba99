"""The commands and their options."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from typing import NoReturn

from .console import typed_text
from .options import (
    MODEL_HELP,
    add_editing,
    add_encoding,
    add_exporting,
    add_json,
    add_knowledge,
    add_learning,
    add_model,
)


class _Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message}; see `{self.prog} --help`\n")


def _build(parser: ArgumentParser) -> None:
    add_learning(parser)
    parser.add_argument(
        "-o", "--output", required=True, metavar="DIR", help="the model is DIR/TAG.hyph"
    )
    add_exporting(parser)


def _learn(parser: ArgumentParser) -> None:
    add_learning(parser)
    parser.add_argument("-o", "--output", required=True, metavar="MODEL", help="the file to write")


def _export(parser: ArgumentParser) -> None:
    add_model(parser)
    parser.add_argument(
        "--to",
        required=True,
        metavar="FORMAT",
        help="tex, hunspell, latex, libreoffice, paratext, xlingpaper, list",
    )
    parser.add_argument(
        "-o", "--output", required=True, metavar="DIR", help="the folder to write into"
    )
    add_exporting(parser)
    add_encoding(parser)


def _install(parser: ArgumentParser) -> None:
    add_model(parser)
    parser.add_argument("host", metavar="HOST", help="latex or libreoffice")
    parser.add_argument("--undo", action="store_true", help="remove what was installed")


def _apply(parser: ArgumentParser) -> None:
    parser.add_argument(
        "-m",
        "--model",
        required=True,
        action="append",
        help=MODEL_HELP + "; repeat for each language",
    )
    add_editing(parser)
    add = parser.add_argument_group("which words").add_argument
    add("--min-length", type=int, default=0, metavar="N", help="leave shorter words whole")
    add(
        "--skip-capitalised",
        "--skip-capitalized",
        action="store_true",
        help="leave words that start with a capital",
    )
    add("--skip-headings", action="store_true", help="leave headings")
    add("--skip-last-word", action="store_true", help="leave each paragraph's last word")
    add(
        "--ignore-tags",
        action="store_true",
        help="use the first model, whatever language the text is tagged",
    )
    add("--redo", action="store_true", help="replace the soft hyphens that are there")
    add(
        "--only",
        action="append",
        default=[],
        metavar="ELEMENT",
        help="in XML, only this name or XPath",
    )
    add(
        "--skip",
        action="append",
        default=[],
        metavar="ELEMENT",
        help="in XML, not this name or XPath",
    )


def _split(parser: ArgumentParser) -> None:
    add_model(parser)
    parser.add_argument(
        "words", nargs="*", type=typed_text, metavar="WORD", help="or one a line on standard input"
    )
    parser.add_argument(
        "--syllables", action="store_true", help="the method's own answer, with no minimums"
    )
    add_encoding(parser)


def _explain(parser: ArgumentParser) -> None:
    add_model(parser)
    parser.add_argument("word", type=typed_text, metavar="WORD")


def _inspect(parser: ArgumentParser) -> None:
    add_model(parser)
    add_json(parser)
    parser.add_argument(
        "--rules", action="store_true", help="print a rules file drafted from the corpus"
    )


def _review(parser: ArgumentParser) -> None:
    add_model(parser)
    add = parser.add_argument
    add("-n", "--count", type=int, default=200, metavar="N", help="how many words (200)")
    add(
        "--from",
        dest="sources",
        action="append",
        default=[],
        metavar="WORDS",
        help="choose among this text's words",
    )
    add("-o", "--output", required=True, metavar="FILE", help=".html: a page; .txt: a list")
    add_encoding(parser)


def _import(parser: ArgumentParser) -> None:
    parser.add_argument("project", metavar="PROJECT", help="an .ashedata file")
    parser.add_argument(
        "-o", "--output", required=True, metavar="DIR", help="for rules.toml and examples.txt"
    )


def _evaluate(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("-m", "--model", action="append", default=[], help=MODEL_HELP + "; repeat to compare")
    add(
        "--method",
        action="append",
        default=[],
        metavar="NAME",
        help="cross-validate this method; repeat to compare",
    )
    add("--folds", type=int, default=5, metavar="N", help="of the cross-validation (5)")
    add(
        "--corpus",
        action="append",
        default=[],
        metavar="FILE",
        help="text for the methods to learn from too",
    )
    add_knowledge(parser)
    parser.add_argument("reference", metavar="REFERENCE", help="a list of rightly hyphenated words")
    parser.add_argument(
        "--syllables", action="store_true", help="score the method's own answers, with no minimums"
    )
    add_json(parser)
    add_encoding(parser)


_COMMANDS = {
    "build": ("making:build", _build, "learn, and write the model, every export and a report"),
    "learn": ("making:learn", _learn, "learn, and write the model alone"),
    "export": ("making:export", _export, "write a model's patterns or words for another program"),
    "install": ("making:install", _install, "set a model up in your TeX or LibreOffice"),
    "apply": ("editing:apply", _apply, "put soft hyphens into documents"),
    "strip": ("editing:strip", add_editing, "take soft hyphens out of documents"),
    "split": ("splitting:split", _split, "show where words break"),
    "explain": ("inspecting:explain", _explain, "show why a word breaks where it does"),
    "inspect": ("inspecting:inspect", _inspect, "show what a model has learned"),
    "review": ("reviewing:review", _review, "choose the most useful words for a speaker to check"),
    "import": ("importing:import_project", _import, "carry over a project of SIL's Asheninka"),
    "evaluate": ("evaluating:evaluate", _evaluate, "measure against rightly hyphenated words"),
}


def parse_arguments(arguments: Sequence[str] | None) -> Namespace:
    arguments = sys.argv[1:] if arguments is None else arguments
    # No abbreviations: a later option would make one that people rely on ambiguous.
    parser = _Parser(
        prog="hyphenator",
        description="Learn a language's hyphenation from its text.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="store_true", help="print the version")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    for name, (handler, add_options, summary) in _COMMANDS.items():
        command = commands.add_parser(
            name,
            help=summary,
            description=summary[0].upper() + summary[1:] + ".",
            allow_abbrev=False,
        )
        if list(arguments[:1]) == [name]:
            add_options(command)
            command.set_defaults(handler=handler)
            return command.parse_intermixed_args(arguments[1:])
    if not parser.parse_args(arguments).version:
        parser.error(f"name a command ({', '.join(_COMMANDS)})")
    return Namespace(handler="console:print_version")
