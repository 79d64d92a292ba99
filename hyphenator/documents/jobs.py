"""Pairing each input document with its output, so that none is overwritten by accident."""

import os
from collections.abc import Sequence
from pathlib import Path

from ..errors import HyphenatorError
from ..files import STANDARD_STREAM, PathLike, files_below, is_same_file, is_standard_stream
from .formats import is_editable_name, project_documents

Job = tuple[PathLike, PathLike]


def plan(inputs: Sequence[PathLike], output: PathLike | None, in_place: bool) -> list[Job]:
    if in_place and output is not None:
        raise HyphenatorError("give either -o or --in-place, not both")
    if any(map(is_standard_stream, inputs)):
        if in_place or len(inputs) > 1:
            raise HyphenatorError("standard input (-) goes alone, and not with --in-place")
        return [(STANDARD_STREAM, STANDARD_STREAM if output is None else output)]
    found = [pair for path in inputs for pair in _documents(path, output)]
    if in_place:
        return [(path, path) for path, _ in found]
    if output is None:
        raise HyphenatorError(
            f"{inputs[0]}: name the result with -o, or overwrite this with --in-place"
        )
    is_one = len(inputs) == 1 and not os.path.isdir(inputs[0])
    jobs: list[Job]
    if is_one and not (os.path.isdir(output) or os.fspath(output).endswith(("/", os.sep))):
        jobs = [(inputs[0], output)]
    elif is_standard_stream(output) or os.path.isfile(output):
        raise HyphenatorError(f"{output}: several documents need a folder as -o")
    else:
        jobs = [(path, Path(output, relative)) for path, relative in found]
    _check_targets(jobs)
    return jobs


def _documents(path: PathLike, output: PathLike | None) -> list[tuple[PathLike, Path]]:
    """Each document, with its name below the output folder."""
    if not os.path.isdir(path):
        return [(path, Path(Path(path).name))]
    folder = Path(path)
    results = Path(path if output is None else output).resolve()
    holds_results = folder.resolve() in results.parents
    files = [
        file
        for file in project_documents(files_below(folder))
        if is_editable_name(file.name) and not (holds_results and results in file.resolve().parents)
    ]
    if not files:
        raise HyphenatorError(f"{path}: this folder holds no documents of a known kind")
    return [(file, file.relative_to(folder)) for file in files]


def _check_targets(jobs: list[Job]) -> None:
    sources = {Path(source).resolve() for source, _ in jobs}
    targets: set[Path] = set()
    for source, target in jobs:
        if Path(target).resolve() in sources or is_same_file(source, target):
            raise HyphenatorError(
                f"{target}: this is the input; choose another -o, or use --in-place"
            )
        if Path(target) in targets:
            raise HyphenatorError(f"{target}: two inputs have this name; give them separate runs")
        targets.add(Path(target))
