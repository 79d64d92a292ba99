"""Pairing each input document with its output, so that none is overwritten by accident."""

import os
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from ..support.errors import HyphenatorError, warn
from ..support.files import (
    STANDARD_STREAM,
    PathLike,
    Paths,
    files_below,
    is_same_file,
    is_standard_stream,
)
from ..support.paths import resolved
from ..support.progress import note, track
from ..support.translation import N_, _
from .formats import approval_lists, is_editable_name, project_books, project_documents

_MOST_NAMED = 5


class Job(NamedTuple):
    source: PathLike
    target: PathLike
    approvals: Path | None = None  # the list of hyphenated words of its project


def run_jobs(
    jobs: list[Job],
    edit: Callable[[Job], int],
    summary: str,
    on_error: Callable[[HyphenatorError], object] | None,
) -> int:
    counts = []
    for job in track(jobs, N_("Documents")) if len(jobs) > 1 else jobs:
        try:
            counts.append(edit(job))
        except HyphenatorError as error:
            if on_error is None:
                raise
            on_error(error)
    failed = len(jobs) - len(counts)
    # An editor may paste a filter's standard error into the text.
    if counts and not is_standard_stream(jobs[0].target):
        where = jobs[0].target if len(jobs) == 1 else f"{len(counts):,} documents"
        ending = f"; {failed} failed." if failed else "."
        note(summary.format(count=sum(counts), where=where) + ending)
    return sum(counts)


def plan(documents: Paths, output: PathLike | None, in_place: bool) -> list[Job]:
    inputs = [documents] if isinstance(documents, str | os.PathLike) else list(documents)
    if not inputs:
        raise HyphenatorError("name at least one document")
    if in_place and output is not None:
        raise HyphenatorError("give either `-o` or `--in-place`, not both")
    if any(map(is_standard_stream, inputs)):
        if in_place or len(inputs) > 1:
            raise HyphenatorError("standard input (-) goes alone, and not with `--in-place`")
        return [Job(STANDARD_STREAM, STANDARD_STREAM if output is None else output)]
    found = [job for path in inputs for job in documents_in(path, output)]
    if in_place:
        return [job._replace(target=job.source) for job in found]
    if output is None:
        raise HyphenatorError(
            "name the result with `-o`, or overwrite this with `--in-place`", inputs[0]
        )
    is_one = len(inputs) == 1 and not os.path.isdir(inputs[0])
    if is_one and not (os.path.isdir(output) or os.fspath(output).endswith(("/", os.sep))):
        jobs = [Job(inputs[0], output)]
    elif is_standard_stream(output) or os.path.isfile(output):
        raise HyphenatorError("several documents need a folder as `-o`", output)
    else:
        jobs = [job._replace(target=Path(output, job.target)) for job in found]
    _check_targets(jobs)
    return jobs


def documents_in(path: PathLike, output: PathLike | None = None) -> list[Job]:
    """Each document, with its name below the output folder."""
    if not os.path.isdir(path):
        return [Job(path, Path(Path(path).name))]
    folder = Path(path)
    results = resolved(path if output is None else output)
    holds_results = resolved(folder) in results.parents
    found = [
        file
        for file in files_below(folder)
        if not (holds_results and results in resolved(file).parents)
    ]
    projects = project_books(found)
    documents = project_documents(found, projects)
    files = [file for file in documents if is_editable_name(file.name) or file.parent in projects]
    if not files:
        raise HyphenatorError(N_("this folder holds no documents of a known kind"), path)
    if own := len(found) - len(documents):
        note(f"Skipped {own:,} file(s) of a project that are not its books.")
    if skipped := sorted(set(documents) - set(files)):
        warn(_describe_skipped([file.relative_to(folder) for file in skipped]), path)
    lists = {file.parent: file for file in approval_lists(found, projects)}
    return [Job(file, file.relative_to(folder), lists.get(file.parent)) for file in files]


def _describe_skipped(files: list[Path]) -> str:
    """A few by name, and many by kind, so that no kind goes unmentioned."""
    if len(files) <= _MOST_NAMED:
        names = [file.as_posix() for file in files]
    else:
        kinds = Counter(file.suffix.lower() or _("with no extension") for file in files)
        names = [f"{count:,} {kind}" for kind, count in kinds.most_common()]
    return N_(
        "skipped {count:,} file(s) that are not documents to edit: {names}",
        count=len(files),
        names=", ".join(names),
    )


def _check_targets(jobs: list[Job]) -> None:
    sources = {resolved(job.source) for job in jobs}
    targets: set[Path] = set()
    for source, target, _approvals in jobs:
        if resolved(target) in sources or is_same_file(source, target):
            raise HyphenatorError(
                N_("this is the input; choose another `-o`, or use `--in-place`"), target
            )
        if Path(target) in targets:
            raise HyphenatorError(N_("two inputs have this name; give them separate runs"), target)
        targets.add(Path(target))
