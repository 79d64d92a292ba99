"""`teach`: what the command line and a program do to a project."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from ...model.log import PROGRAM, handle_of
from ...support.errors import HyphenatorError, warn
from ...support.files import PathLike, recording_reads
from ...text.records import Record, Verdict
from ...training import effects, housing
from ...training.approvals import starred_in_lists, starred_words
from .. import opening, others, paratext, proposals, undoing, updating
from ..bundle import Bundle, last_written, model_path
from ..history import written_on
from ..intake import Intake
from ..merging import Clash
from ..notices import some_of
from ..project import Project
from ..teaching import Action, forget, take, take_list
from .files import read_texts, sort_answers, upload_of
from .options import OnClash, OnRule, OptionReplies, TeachOptions


def teach(
    folder: PathLike,
    files: Sequence[PathLike],
    options: TeachOptions,
    on_clash: OnClash | None,
    on_rule: OnRule | None,
) -> dict[str, Any]:
    opened = opening.in_present_form(folder)
    before = last_written(opened) or opened.over(opened.nearly_learned)
    with recording_reads() as inputs:
        action = Action(opened, OptionReplies(options, on_clash), PROGRAM)
        action.project = updating.with_stray_answers(opened)
        if options.undo:
            _undo(action, files, options)
        else:
            _take_in(action, files, options)
    if not options.undo:
        _propose_rule(action, on_rule)
    project = action.project
    own = {paratext.LIST_FILE, model_path(project).name, *written_on(project.shelf)}
    bundle = Bundle(project, project.folder, [each for each in inputs if each.name not in own])
    project.saved()
    bundle.write()
    words = (project if project.log.texts else opened).written_words
    effect = updating.effect_of(before, project.language, words)
    is_taught = not project.answers.lessons.items() <= before.answers.lessons.items()
    is_by_answers = is_taught and project.basis.name == opened.basis.name and not options.undo
    if is_by_answers and (loss := updating.loss_of_breaks(effect.breaks_before, effect.breaks)):
        warn(loss)
    _warn_of_clashes(action.undecided)
    _warn_of_new_stars(project)
    return {
        "text": [*action.told, *_summary(project, effect, words)],
        "approved": len(project.answers.in_print),
        "changed": {word: now for word, (_, now) in effect.changed.items()},
        "breaks_before": effect.breaks_before,
        "breaks": effect.breaks,
        "clashes": [each._asdict() for each in action.undecided],
        "files": [os.fspath(each) for each in bundle.purposes],
    }


def _propose_rule(action: Action, on_rule: OnRule | None) -> None:
    """Each is asked about once."""
    if found := proposals.proposed(action.project):
        is_accepted = on_rule(found.question) if on_rule else None
        action.add([], proposals.answered(action.project, found.rule, bool(is_accepted)))
        if is_accepted is None:
            how = f"add {found.rule.entry} to the {found.rule.kind} of your house rules (--house)"
            action.told.append(f"{found.question} If so, {how}.")


def _undo(action: Action, files: Sequence[PathLike], options: TeachOptions) -> None:
    if files or options != TeachOptions(undo=True, encoding=options.encoding):
        raise HyphenatorError("`--undo` goes alone; give it a run of its own")
    action.project, sentence = undoing.undone(action.project, PROGRAM)
    action.told.append(sentence)


def _take_in(action: Action, files: Sequence[PathLike], options: TeachOptions) -> None:
    intake = Intake(options.encoding)
    for path in files:
        sort_answers(path, intake)
    texts = read_texts(action.project, options, intake)
    removed = [_named(action.project, name) for name in options.remove]
    take(action, intake, texts, removed=list(dict.fromkeys(removed)))
    for verdict, paths in ((Verdict.EXCEPTION, options.exceptions), (Verdict.NAME, options.names)):
        for path in paths:
            take_list(action, upload_of(path), options.encoding, verdict)
    forget(action, options.forget)
    if options.house:
        house = housing.read_house(options.house, options.encoding)
        action.add([], {"house": house.stated()})
        housing.warn_of_faults(language := action.project.language, house)
        effects.warn_of_idle_rules(
            found := effects.effects(language, language.corpus_words()), house
        )
        action.told += effects.sentences(found)
    if options.other_languages is not None:
        tags = [
            each for each in options.other_languages.replace(",", " ").split() if each != "none"
        ]
        action.add([], others.with_dictionaries(action.project, tags))
        action.told.append(f"The project's other languages are: {', '.join(tags) or 'none'}.")


def _named(project: Project, name: str) -> undoing.TakenIn:
    """Several with one name are told apart as NAME:1 and NAME:2."""
    files, plain = undoing.files_in(project), Path(name).name
    stem, _, number = plain.rpartition(":")
    wanted = [each for each in files if each.name in (name, plain)]
    if not wanted and number.isdecimal() and int(number):
        wanted = [each for each in files if each.name == stem][int(number) - 1 :][:1]
    if not wanted:
        names = ", ".join(list(dict.fromkeys(each.name for each in files[::-1]))[:20])
        raise HyphenatorError(f"no file called {name} was taken in; the latest are {names}")
    if len(wanted) > 1:
        lines = (f"\n  {plain}:{n}  {_about(project, each)}" for n, each in enumerate(wanted, 1))
        raise HyphenatorError(
            f"{len(wanted)} files called {plain} were taken in; give `--remove` for each of these "
            f"that is to go{''.join(lines)}"
        )
    return wanted[0]


def _about(project: Project, file: undoing.TakenIn) -> str:
    lines = (r for r, via in project.log.live if {via, handle_of(r)} & {*file.handles})
    words = [str(each) for each in lines if isinstance(each, Record)]
    return f"{file.date}  " + (f"{len(words)} word(s): {some_of(words)}" if words else file.kind)


def _warn_of_clashes(clashes: Sequence[Clash]) -> None:
    if clashes:
        listed = "".join(f"\n  yours: {each.mine}    theirs: {each.theirs}" for each in clashes)
        warn(
            f"{len(clashes):,} word(s) were changed on both sides, and keep your answer for now; "
            f"to choose, give the file again at a terminal, or with `--prefer theirs`{listed}"
        )


def _warn_of_new_stars(project: Project) -> None:
    """The folder's Paratext list keeps a star that somebody has added there."""
    path, answers, history = project.folder / paratext.LIST_FILE, project.answers, project.history
    stars = starred_words(starred_in_lists([path] * path.is_file(), None), project.spelling)
    if new := [r.word for r in stars if not (answers.given(r.word) or history.is_outdated(r))]:
        warn(
            f"{len(new):,} starred word(s), like {new[0]}, are not in the project; give this file "
            "to `hyphenator teach` to learn from them",
            path,
        )


def _summary(project: Project, effect: updating.Effect, words: Iterable[str]) -> list[str]:
    approved = len(project.answers.in_print)
    lines = [f"The project has {approved:,} approved word{'s' * (approved != 1)}."]
    if not effect.changed:
        return [
            *lines,
            "No word of the text breaks otherwise than before. The files are up to date.",
        ]
    examples = some_of([f"{now} (was {was})" for was, now in effect.changed.values()])
    changed, total = (
        len({*project.spelling.fold_all([*each])}) for each in (effect.changed, words)
    )
    return [
        *lines,
        f"{changed:,} of the text's {total:,} words now break otherwise: {examples}",
        f"The text has {effect.breaks:,} breaks, and had {effect.breaks_before:,}. The files are "
        "up to date.",
    ]
