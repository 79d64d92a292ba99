"""Options that several commands share."""

from argparse import ArgumentParser

from ..methods import METHODS
from .console import typed_text

MODEL_HELP = "a .hyph model, a Hunspell .dic, TeX patterns, or a tag that pyphen ships (en-US)"
_LETTER_LISTS = {
    "--vowels": "such as a,e,i,o,u",
    "--consonants": "letters that were taken for vowels",
    "--multigraphs": "letters that stay together, such as ch,ng",
    "--not-multigraphs": "pairs that were wrongly kept together",
    "--letters": "other signs that are letters, such as : or ‘",
}


def add_model(parser: ArgumentParser) -> None:
    parser.add_argument("-m", "--model", required=True, help=MODEL_HELP)


def add_encoding(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--encoding", metavar="NAME", help="of files that are not Unicode, such as cp1252"
    )


def add_json(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON")


def add_knowledge(parser: ArgumentParser) -> None:
    parser.add_argument("--rules", metavar="FILE", help="a linguist's syllable rules, as TOML")
    parser.add_argument(
        "--unapproved", action="store_true", help="in Paratext's lists, also the entries with no *"
    )
    parser.add_argument(
        "--phonemes",
        action="store_true",
        help="words are symbols with spaces between, breaks ' - '",
    )


def add_learning(parser: ArgumentParser) -> None:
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
    add_knowledge(parser)
    add("--left", type=int, default=2, metavar="N", help="fewest letters before a break (2)")
    add("--right", type=int, default=2, metavar="N", help="fewest letters after a break (2)")
    add(
        "--min-confidence",
        type=float,
        metavar="P",
        help="0 to 1 (0.5); higher gives fewer wrong breaks and more missed ones",
    )
    add_encoding(parser)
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


def add_exporting(parser: ArgumentParser) -> None:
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


def add_editing(parser: ArgumentParser) -> None:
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
    add_encoding(parser)
