"""The commands and their options."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from typing import NoReturn

from ..methods import METHODS
from .console import typed_text

_MODEL_HELP = "a .hyph model, a Hunspell .dic, TeX patterns, or a tag that pyphen ships (en-US)"
_LETTER_LISTS = {
    "--vowels": "such as a,e,i,o,u",
    "--consonants": "letters that were taken for vowels",
    "--multigraphs": "letters that stay together, such as ch,ng",
    "--not-multigraphs": "pairs that were wrongly kept together",
    "--letters": "other signs that are letters, such as : or ‘",
}


class _Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message}; see `{self.prog} --help`\n")


def _model(parser: ArgumentParser) -> None:
    parser.add_argument("-m", "--model", required=True, help=_MODEL_HELP)


def _encoding(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--encoding", metavar="NAME", help="of files that are not Unicode, such as cp1252"
    )


def _json(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON")


def _knowledge(parser: ArgumentParser) -> None:
    parser.add_argument("--rules", metavar="FILE", help="a linguist's syllable rules, as TOML")
    parser.add_argument(
        "--unapproved", action="store_true", help="in Paratext's lists, also the entries with no *"
    )
    parser.add_argument(
        "--phonemes",
        action="store_true",
        help="words are symbols with spaces between, breaks ' - '",
    )


def _learning(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("corpus", nargs="*", metavar="CORPUS", help="texts, documents, word counts, folders, or -")
    add("--lang", required=True, metavar="TAG", help="BCP 47 tag, such as sw or cni-PE")
    add("--method", default="auto", choices=METHODS, metavar="NAME", help=", ".join(METHODS))
    add(
        "--examples",
        action="append",
        default=[],
        metavar="FILE",
        help="hyphenated words; may be repeated",
    )
    _knowledge(parser)
    add("--left", type=int, default=2, metavar="N", help="fewest letters before a break (2)")
    add("--right", type=int, default=2, metavar="N", help="fewest letters after a break (2)")
    add(
        "--min-confidence",
        type=float,
        metavar="P",
        help="0 to 1 (0.5); higher gives fewer wrong breaks and more missed ones",
    )
    _encoding(parser)
    add = parser.add_argument_group("for single methods").add_argument
    add("--scale", metavar="FILE", help="sonority: the scale, distance and filters, as TOML")
    add(
        "--grammar",
        metavar="NAME",
        help="pcfg: complexity, phonotactic, on-nuc, nuc-coda, on-nuc-coda",
    )
    add(
        "--strategy",
        metavar="NAME",
        help="frequent-patterns: shortest, overlap, equivalence, support",
    )
    add(
        "--support",
        type=int,
        metavar="N",
        help="frequent-patterns, legality: fewest words with a pattern",
    )
    add = parser.add_argument_group("what you know of the letters").add_argument
    add("--alphabet", metavar="FILE", help="a TOML file with the options below as its keys")
    for option, summary in _LETTER_LISTS.items():
        add(option, type=typed_text, default="", metavar="LIST", help=summary)
    add("--apostrophes", choices=["auto", "letter", "punctuation"], help="what ' and ’ are")


def _exporting(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("what the exports hold").add_argument
    add(
        "--words",
        nargs="+",
        action="extend",
        default=[],
        metavar="FILE",
        help="list these texts' words, not the corpus's",
    )
    add(
        "--marker",
        type=typed_text,
        default="-",
        metavar="TEXT",
        help="the break in a plain list (-)",
    )
    add("--name", type=typed_text, metavar="TEXT", help="the language's name")
    add("--author", type=typed_text, metavar="TEXT", help="who to credit")
    add("--licence", "--license", type=typed_text, metavar="TEXT", help="the terms of use")


def _editing(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("inputs", nargs="+", metavar="INPUT", help="documents, folders, or - for standard input")
    add("-o", "--output", help="a file, a folder for several documents, or - for standard output")
    add("--in-place", action="store_true", help="overwrite the input")
    add(
        "--marker",
        type=typed_text,
        default="\xad",
        metavar="TEXT",
        help="instead of a soft hyphen: '&shy;', '<wbr>', or any visible sign",
    )
    add(
        "--format",
        metavar="NAME",
        help="where the file does not show it: text, html, xml, usfm, docx, odt, epub",
    )
    _encoding(parser)


def _build(parser: ArgumentParser) -> None:
    _learning(parser)
    parser.add_argument(
        "-o", "--output", required=True, metavar="DIR", help="the model is DIR/TAG.hyph"
    )
    _exporting(parser)


def _learn(parser: ArgumentParser) -> None:
    _learning(parser)
    parser.add_argument("-o", "--output", required=True, metavar="MODEL", help="the file to write")


def _export(parser: ArgumentParser) -> None:
    _model(parser)
    parser.add_argument(
        "--to",
        required=True,
        metavar="FORMAT",
        help="tex, hunspell, latex, libreoffice, paratext, xlingpaper, list",
    )
    parser.add_argument(
        "-o", "--output", required=True, metavar="DIR", help="the folder to write into"
    )
    _exporting(parser)
    _encoding(parser)


def _install(parser: ArgumentParser) -> None:
    _model(parser)
    parser.add_argument("host", metavar="HOST", help="latex or libreoffice")
    parser.add_argument("--undo", action="store_true", help="remove what was installed")


def _apply(parser: ArgumentParser) -> None:
    parser.add_argument(
        "-m",
        "--model",
        required=True,
        action="append",
        help=_MODEL_HELP + "; repeat for each language",
    )
    _editing(parser)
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
    _model(parser)
    parser.add_argument(
        "words", nargs="*", type=typed_text, metavar="WORD", help="or one a line on standard input"
    )
    parser.add_argument(
        "--syllables", action="store_true", help="the method's own answer, with no minimums"
    )
    _encoding(parser)


def _explain(parser: ArgumentParser) -> None:
    _model(parser)
    parser.add_argument("word", type=typed_text, metavar="WORD")


def _inspect(parser: ArgumentParser) -> None:
    _model(parser)
    _json(parser)
    parser.add_argument(
        "--rules", action="store_true", help="print a rules file drafted from the corpus"
    )


def _review(parser: ArgumentParser) -> None:
    _model(parser)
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
    _encoding(parser)


def _import(parser: ArgumentParser) -> None:
    parser.add_argument("project", metavar="PROJECT", help="an .ashedata file")
    parser.add_argument(
        "-o", "--output", required=True, metavar="DIR", help="for rules.toml and examples.txt"
    )


def _evaluate(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("-m", "--model", action="append", default=[], help=_MODEL_HELP + "; repeat to compare")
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
    _knowledge(parser)
    parser.add_argument("reference", metavar="REFERENCE", help="a list of rightly hyphenated words")
    parser.add_argument(
        "--syllables", action="store_true", help="score the method's own answers, with no minimums"
    )
    _json(parser)
    _encoding(parser)


_COMMANDS = {
    "build": ("making:build", _build, "learn, and write the model, every export and a report"),
    "learn": ("making:learn", _learn, "learn, and write the model alone"),
    "export": ("making:export", _export, "write a model's patterns or words for another program"),
    "install": ("making:install", _install, "set a model up in your TeX or LibreOffice"),
    "apply": ("editing:apply", _apply, "put soft hyphens into documents"),
    "strip": ("editing:strip", _editing, "take soft hyphens out of documents"),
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
