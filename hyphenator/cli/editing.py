"""The commands that change documents."""

from argparse import Namespace
from collections.abc import Callable
from dataclasses import fields
from functools import partial

from ..documents.choosing import Options
from ..documents.editing import add_breaks, remove_breaks
from ..documents.jobs import plan
from ..errors import HyphenatorError
from ..files import PathLike, is_standard_stream
from ..loading import load_language
from ..progress import track
from .console import say


def apply(options: Namespace) -> int:
    return _edit_all(
        options, partial(add_breaks, [load_language(each) for each in options.model]), "Added"
    )


def strip(options: Namespace) -> int:
    return _edit_all(options, remove_breaks, "Removed")


def _edit_all(
    arguments: Namespace, edit: Callable[[PathLike, PathLike, Options], int], verb: str
) -> int:
    """One bad document does not stop the others."""
    given = vars(arguments)
    options = Options(
        **{field.name: given[field.name] for field in fields(Options) if field.name in given}
    )
    jobs = plan(arguments.inputs, arguments.output, arguments.in_place)
    counts = []
    for source, target in track(jobs, "Documents") if len(jobs) > 1 else jobs:
        try:
            counts.append(edit(source, target, options))
        except HyphenatorError as error:
            say(f"hyphenator: {error}")
    failed = len(jobs) - len(counts)
    # An editor may paste a filter's standard error into the text.
    if counts and not is_standard_stream(jobs[0][1]):
        where = jobs[0][1] if len(jobs) == 1 else f"{len(counts):,} documents"
        say(
            f"{verb} {sum(counts):,} breaks in {where}" + (f"; {failed} failed." if failed else ".")
        )
    return int(failed > 0)
