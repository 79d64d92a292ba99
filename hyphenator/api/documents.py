"""Changing documents."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from ..documents.editing import add_breaks, remove_breaks
from ..documents.jobs import plan, run_jobs
from ..documents.options import ApplyOptions, StripOptions
from ..support.errors import HyphenatorError
from ..support.files import PathLike, Paths, require_unread
from ..support.options import takes
from .model import Model, language_of, listed

OnError = Callable[[HyphenatorError], object] | None


@takes(ApplyOptions.declared())
def apply(
    models: Model | PathLike | Sequence[Model | PathLike],
    document: Paths,
    output: PathLike | None = None,
    *,
    on_error: OnError = None,
    **options: Any,
) -> int:
    """Add breaks to documents, and return how many.

    models: one for each language: a `Model`, or what `load` takes.
    document: a file, a folder, a list of those, or - for standard input.
    output: a file, a folder for several documents, or - for standard output.
    on_error: called with each bad document's error, so that it does not stop the others.
    """
    languages, chosen = list(map(language_of, listed(models))), ApplyOptions(**options)
    if not languages:
        raise HyphenatorError("apply needs at least one model")
    jobs = plan(document, output, chosen.in_place)
    if not chosen.in_place:
        inputs = [path for language in languages for path in language.inputs]
        require_unread((job.target for job in jobs), inputs)
    return run_jobs(jobs, partial(add_breaks, languages, options=chosen), "Added", on_error)


@takes(StripOptions.declared())
def strip(
    document: Paths, output: PathLike | None = None, *, on_error: OnError = None, **options: Any
) -> int:
    """Take soft hyphens, or a marker between letters, out of documents, and return how many.

    document: as for `apply`.
    output: likewise.
    on_error: likewise.
    """
    chosen = ApplyOptions(**options)
    jobs = plan(document, output, chosen.in_place)
    return run_jobs(jobs, partial(remove_breaks, options=chosen), "Removed", on_error)
