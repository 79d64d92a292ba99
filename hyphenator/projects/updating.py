"""Bringing a project's files up to date, and telling what that changed."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..model.language import Language
from ..model.log import Change, Event
from ..support.translation import N_
from ..text.listed import Kind
from .bundle import is_up_to_date, last_written, model_path
from .project import Project

_MANY_LOST = 0.1  # of the breaks


class Effect(NamedTuple):
    changed: dict[str, tuple[str, str]]  # each word that breaks otherwise: before, and now
    breaks_before: int  # in the running text
    breaks: int


def with_stray_answers(project: Project) -> Project:
    """`--in-place` puts answers into the folder's model, which is about to be replaced."""
    if not (model := last_written(project)):
        return project
    # A model that is behind the log still has the answers that were changed since.
    lines = (each for each, _ in project.log.lines if not isinstance(each, Event))
    known = project.answers.in_print if is_up_to_date(project) else lines
    said = {project.spelling.fold(str(each)) for each in known}
    strays = [
        each._replace(source=model_path(project).name)
        for each in model.answers.in_print
        if project.spelling.fold(str(each)) not in said
    ]
    file = Event(Change.FILE, Kind.MODEL, model_path(project).name)
    return project.after([file, *strays] if strays else [])


def effect_of(before: Language, after: Language, words: Mapping[str, int]) -> Effect:
    old, new = (each.hyphenate_all(list(words), "-") for each in (before, after))
    changed = {
        word: (was, now) for word, was, now in zip(words, old, new, strict=True) if was != now
    }
    return Effect(changed, _breaks(old, words), _breaks(new, words))


def breaks_in(language: Language, words: Mapping[str, int]) -> int:
    return _breaks(language.hyphenate_all(list(words), "-"), words)


def _breaks(divided: Sequence[str], words: Mapping[str, int]) -> int:
    return sum(each.count("-") * count for each, count in zip(divided, words.values(), strict=True))


def loss_of_breaks(before: int, now: int) -> str:
    """A few answers that go against the text can make the model doubt all its breaks."""
    if now >= (1 - _MANY_LOST) * before:
        return ""
    return N_(
        "the latest answers took away many breaks: the text had {before:,}, and now has {now:,}; "
        "check those answers, and if they are right, more answers will bring breaks back",
        before=before,
        now=now,
    )
