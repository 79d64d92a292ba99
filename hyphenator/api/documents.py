"""Changing documents."""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import Unpack

from ..documents.coverage import Coverage
from ..documents.editing import add_breaks, remove_breaks
from ..documents.jobs import Job, plan, run_jobs
from ..documents.languages import warn_of_idle_models
from ..documents.options import ApplyOptions, StripOptions
from ..model.language import Language
from ..model.primers import syllabified
from ..support.errors import HyphenatorError, release
from ..support.files import (
    PathLike,
    Paths,
    expanded,
    is_same_file,
    is_standard_stream,
    require_unread,
)
from ..support.options import takes
from ..support.progress import note
from ..training.adjusting import Adjustments, only_approved, with_starred
from ..training.approvals import starred_in_lists, starred_words
from . import keywords
from .model import Model, languages_of, with_other_languages

OnError = Callable[[HyphenatorError], object] | None


@takes(ApplyOptions.declared() | Adjustments.declared())
def apply(
    models: Model | PathLike | Sequence[Model | PathLike],
    document: Paths,
    output: PathLike | None = None,
    *,
    on_error: OnError = None,
    **options: Unpack[keywords.Applying],
) -> int:
    """Add breaks to documents, and return how many. With `redo`, how many they now have.

    models: one for each language: a `Model`, or what `load` takes.
    document: a file, a folder, a list of those, or - for standard input.
    output: a file, a folder for several documents, or - for standard output.
    on_error: called with each bad document's error, so that it does not stop the others.
    """
    chosen = ApplyOptions.among(options)
    is_strict = options.pop("approved_only", False)
    if is_strict and chosen.syllables:
        raise HyphenatorError("`--syllables` marks every word; leave out `--approved-only`")
    languages = languages_of(models, options)
    if not languages:
        raise HyphenatorError("apply needs at least one model")
    jobs = _jobs(document, output, chosen, [path for each in languages for path in each.inputs])
    coverage, used = Coverage() if is_strict else None, Counter[int]()
    ruled_words = Counter[str]()
    others = [] if is_strict else with_other_languages(languages, options)[len(languages) :]

    @cache
    def languages_with(approvals: Path | None) -> list[Language]:
        starred = starred_in_lists([approvals] if approvals else [], chosen.encoding)
        if approvals and starred:
            note(f"{len(starred):,} words break as they are starred in {approvals.parent}.")
        first = with_starred(languages[0], starred_words(starred, languages[0].spelling))
        return [only_approved(each) if is_strict else each for each in (first, *languages[1:])]

    def edit(job: Job) -> int:
        at_hand = [*languages_with(job.approvals), *others]
        if chosen.syllables:  # the other languages' passages need not be sung
            at_hand = [syllabified(at_hand[0])]
        added = add_breaks(at_hand, job.source, job.target, chosen, coverage)
        used.update(added.used)
        ruled_words.update(added.ruled_words)
        return added.breaks

    done = "Redone. There are {count:,} breaks" if chosen.redo else "Added {count:,} breaks"
    count = run_jobs(jobs, edit, done + " in {where}", on_error)
    if not chosen.syllables:
        warn_of_idle_models(languages, used, chosen.goes_by_spelling)
    if options.get("house") and not chosen.syllables:
        _tell_of_rules(
            languages[0], ruled_words, is_quiet=is_standard_stream(jobs[0].target if jobs else "-")
        )
    if coverage and jobs and not is_standard_stream(jobs[0].target):
        coverage.tell()
    return count


def _tell_of_rules(language: Language, written: Counter[str], is_quiet: bool) -> None:
    from ..hosts.house import unkept
    from ..training import effects

    found = effects.effects(language, written) if written else {}
    if not language.corpus_words():  # else they were held against those
        effects.warn_of_idle_rules(found, language.house)
    for sentence in () if is_quiet else effects.sentences(found):
        note(sentence)
    release(*unkept(language.house, "soft hyphens", kept=("names", "shortest_word")))


@takes(StripOptions.declared())
def strip(
    document: Paths,
    output: PathLike | None = None,
    *,
    on_error: OnError = None,
    **options: Unpack[keywords.Stripping],
) -> int:
    """Take soft hyphens, or a marker between letters, out of documents, and return how many.

    document: as for `apply`.
    output: likewise.
    on_error: likewise.
    """
    chosen = ApplyOptions.among(options)
    jobs = _jobs(document, output, chosen, [])
    summary = "Removed {count:,} breaks in {where}"
    return run_jobs(
        jobs, lambda job: remove_breaks(job.source, job.target, chosen), summary, on_error
    )


def _jobs(
    documents: Paths, output: PathLike | None, options: StripOptions, models: list[Path]
) -> list[Job]:
    jobs = plan(expanded(documents), output, options.in_place)
    if options.in_place:
        # A folder of documents may hold the model's own files too.
        return [job for job in jobs if not any(is_same_file(job.target, each) for each in models)]
    require_unread((job.target for job in jobs), [*models, *(job.source for job in jobs)])
    return jobs
