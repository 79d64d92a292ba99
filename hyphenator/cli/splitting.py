"""The `split` command."""

from argparse import Namespace

from ..files import STANDARD_STREAM
from ..loading import load_language
from ..model import require_learned
from ..text.decoding import read_text, split_lines
from ..text.symbols import BREAK
from .console import print_lines


def split(options: Namespace) -> None:
    language = load_language(options.model)
    words = options.words
    if words in ([], [STANDARD_STREAM]):
        words = [line.strip() for line in split_lines(read_text(STANDARD_STREAM, options.encoding))]
        if not words[-1]:
            words.pop()
    if options.syllables:
        answers = language.split_all(words, require_learned(language, "--syllables").syllables)
        print_lines(map((BREAK if language.symbols else "-").join, answers))
    else:
        print_lines(language.hyphenate_all(words, "-"))
