"""The `review` command."""

from argparse import Namespace

from ..loading import load_language
from ..model import require_learned
from ..review.questions import write_review
from .console import say


def review(options: Namespace) -> None:
    model = require_learned(load_language(options.model), "review")
    count = write_review(model, options.output, options.count, options.sources, options.encoding)
    say(f"Chose {count:,} words. Learn again with the checked words as --examples.")
