"""Our own results, which are no text to learn from and nobody's answers."""

import re
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from ..support import registry
from ..support.errors import warn
from ..support.translation import N_
from ..text.listed import Kind, Listed
from ..text.records import Record, Verdict
from ..text.tags import is_tag

PROJECT = "hyphenator-project"  # in a project's folder, the one that holds its own files
REPORT = "report.html"
_FEWEST_EXPORTED = 100  # words. A shorter list is more likely a person's own
_MOST = 0.9
_MOST_NAMED = 10
_MOST_CORRECTED = 50  # words. More changes in a whole list are more often another model's
_BUILT = (REPORT, "review.txt", "answers-{tag}.txt")


def without_own_files(files: list[Path]) -> list[Path]:
    """A name that a user might choose too counts only in a folder that `build` has written."""
    certain, common = _exported("FILES"), [*_BUILT, *_exported("COMMON_FILES")]
    models = {file for file in files if file.suffix.lower() == ".hyph"}
    exports = {file for file in files if _is_named(file, certain)}
    built = {file.parent for file in models} & {file.parent for file in exports}
    return [
        file
        for file in files
        if file not in models
        and file not in exports
        and not (file.parent in built and _is_named(file, common))
        and file.suffix.lower() != ".hyphenator"
        and not file.parent.name.startswith(PROJECT)
    ]


def _is_export(name: str, listed: Listed, words: Collection[str] = ()) -> bool:
    """Whether a list may be our own: by its name, or as it has the text's `words` in our order."""
    names = (each for each in (*_exported("FILES"), *_exported("COMMON_FILES")) if "{" in each)
    if _is_named(Path(without_copy_number(name)), names):
        return True
    own, wanted = [each.word.lower() for each in listed.rows], set(map(str.lower, words))
    is_whole = len(wanted.intersection(own)) > max(_MOST * len(wanted), _FEWEST_EXPORTED)
    return is_whole and sum(map(str.__le__, own, own[1:])) > _MOST * len(own)


def unless_exported(
    listed: Listed,
    name: str,
    matches: Callable[[], Iterable[Sequence[bool]]],
    words: Collection[str] = (),
) -> Listed:
    """Our own word list is a sheet that does not say how far it was read.

    matches: for each model that may have written it, which rows that model prints just so.
    """
    if listed.kind is not Kind.LIST or not _is_export(name, listed, words):
        return listed
    sheet = listed.as_export(matches())
    is_long = len(listed.rows) > _FEWEST_EXPORTED
    # Only a project knows the text's `words`, and it can ask about a list that no model explains.
    is_ours = (is_long or sheet.knows_guesses) if words else (is_long and sheet.knows_guesses)
    return sheet if is_ours else listed


def doubtful_changes(sheet: Listed, outdated: Collection[Record] = ()) -> set[Record]:
    """The rows of our own word list that differ from our model, but perhaps by nobody's hand.

    outdated: those that an earlier list had in that form.
    """
    changed = [each for each in sheet.rows if each.approves]
    if len(changed) - len(outdated) <= _MOST_CORRECTED:
        return set(outdated)
    return {*outdated, *(each for each in changed if each.line > (sheet.read_to or 0))}


def as_unchanged(sheet: Listed, doubtful: Collection[Record]) -> Listed:
    rows = [r._replace(verdict=Verdict.UNREAD) if r in doubtful else r for r in sheet.rows]
    is_clear = not doubtful or any(each.approves for each in rows)
    return replace(sheet, rows=rows, knows_guesses=sheet.knows_guesses and is_clear)


def warn_of_doubtful_changes(doubtful: Iterable[Record]) -> None:
    if rows := sorted(doubtful, key=lambda each: each.line):
        message = N_(
            "{count} word(s), like {word}, may be as Hyphenator divided them at another time, so "
            "they do not count as corrections; if they are, give them in a list of their own",
            count=len(rows),
            word=", ".join(str(each)[:70] for each in rows[:_MOST_NAMED]),
        )
        warn(message, rows[0].source)


def without_copy_number(name: str) -> str:
    """As a browser numbers its downloads."""
    return re.sub(r" ?\(\d+\)(?=\.\w+$|$)", "", name)


def _exported(kind: str) -> list[str]:
    exporters = (registry.load(registry.EXPORTERS, n) for n in registry.names(registry.EXPORTERS))
    return [name for each in exporters for name in getattr(each, kind, ())]


def _is_named(file: Path, names: Iterable[str]) -> bool:
    forms = (
        re.escape(name).replace(r"\{tag\}", "(.+)").replace(r"\{folder\}", ".+") for name in names
    )
    found = (re.fullmatch(form, file.name) for form in forms)
    return any(each and all(map(is_tag, each.groups())) for each in found)
