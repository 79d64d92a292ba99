"""`teach`: what the command line and a program do to a project."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..model.log import PROGRAM, handle_of
from ..support.errors import HyphenatorError, holding_warnings, warn
from ..support.files import PathLike, display_name, files_below, read_bytes, recording_reads
from ..support.options import Options, option
from ..text.listed import Listed
from ..text.records import Record, Verdict
from ..training.approvals import lists_below, starred_in_lists, starred_words
from ..training.corpus import corpus_files
from ..training.ownfiles import without_own_files
from . import opening, paratext, sharing, undoing, updating
from .bundle import Bundle, model_path
from .history import written_on
from .intake import Intake
from .merging import SIDES, Clash
from .notices import some_of
from .project import Project
from .reading import text_of
from .teaching import Action, forget, take, take_list
from .texts import Text, with_few_passages
from .uploads import Upload

OnClash = Callable[[dict[str, str]], str | None]

_FEW_WORDS = 20  # with no break among more, a file is no list of answers
_LARGEST_LIST = 20 << 20


@dataclass(frozen=True, kw_only=True)
class TeachOptions(Options):
    text: Sequence[PathLike] = option("add these texts or folders", "CORPUS", (), kind=Path)
    exceptions: Sequence[PathLike] = option(
        "words to break as listed, which change no other word", "FILE", (), kind=Path
    )
    names: Sequence[PathLike] = option(
        "the same, each for its own spelling only: Dolores, but not dolores", "FILE", (), kind=Path
    )
    read: str | None = option(
        "how far it was read, for a sheet that does not say: all, or the last word", "WORD"
    )
    prefer: str | None = option(
        "in every clash with another's answers: mine or theirs", "SIDE", choices=SIDES
    )
    any_language: bool = option("take a file that is marked as another language", default=False)
    forget: Sequence[str] = option("withdraw what was said of this word", "WORD", ())
    remove: Sequence[str] = option("take out the text or the answers of this file", "NAME", ())
    undo: bool = option("take back the last action", default=False)


@dataclass
class _Asker:
    options: TeachOptions
    on_clash: OnClash | None

    def settle(self, file: str, clashes: Sequence[Clash]) -> list[str | None]:
        if self.options.prefer or not self.on_clash:
            return [self.options.prefer] * len(clashes)
        return [self.on_clash({"file": file, **each._asdict()}) for each in clashes]

    def read_to(self, file: str, sheet: Listed) -> int | None:
        if self.options.read and sheet.read_to is not None:
            warn("it says itself how far it was read, and that holds in place of `--read`", file)
        elif self.options.read:
            if (line := sheet.line_of(str(self.options.read))) is None:
                raise HyphenatorError(
                    f"`--read` names {self.options.read}, which is no word of this sheet; give "
                    "its last word that was read, or all",
                    file,
                )
            return line
        if sheet.read_to is None:
            state = "are unchanged" if sheet.knows_guesses else "may be unchanged"
            warn(
                f"{len(sheet.unread):,} of its words {state}, and it does not say that they "
                "were read, so they were not taken; to approve them, give it again with "
                "`--read all`, or with `--read WORD` for the last word that was read",
                file,
            )
        return sheet.read_to

    def allow_language(self, file: str, tag: str) -> None:
        if not self.options.any_language:
            raise HyphenatorError(
                f"this seems to be of another language{f' ({tag})' * bool(tag)}; if it belongs "
                "here, add `--any-language`",
                file,
            )


def teach(
    folder: PathLike, files: Sequence[PathLike], options: TeachOptions, on_clash: OnClash | None
) -> dict[str, Any]:
    opened = opening.in_present_form(folder)
    before = updating.last_written(opened) or opened.over(opened.nearly_learned)
    with recording_reads() as inputs:
        action = Action(opened, _Asker(options, on_clash), PROGRAM)
        if options.undo:
            _undo(action, files, options)
        else:
            action.project = updating.with_stray_answers(opened)
            _take_in(action, files, options)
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
        "text": [*action.told, *_summary(project, effect, len(words))],
        "approved": len(project.answers.in_print),
        "changed": {word: now for word, (_, now) in effect.changed.items()},
        "breaks_before": effect.breaks_before,
        "breaks": effect.breaks,
        "clashes": [each._asdict() for each in action.undecided],
        "files": [os.fspath(each) for each in bundle.purposes],
    }


def _undo(action: Action, files: Sequence[PathLike], options: TeachOptions) -> None:
    if files or options != TeachOptions(undo=True, encoding=options.encoding):
        raise HyphenatorError("`--undo` goes alone; give it a run of its own")
    action.project, sentence = undoing.undone(action.project, PROGRAM)
    action.told.append(sentence)


def _take_in(action: Action, files: Sequence[PathLike], options: TeachOptions) -> None:
    intake = Intake(options.encoding)
    for path in files:
        _sort_answers(path, intake)
    texts = _read_texts(action.project, options, intake)
    removed = [_named(action.project, name) for name in options.remove]
    take(action, intake, texts, removed=list(dict.fromkeys(removed)))
    for verdict, paths in ((Verdict.EXCEPTION, options.exceptions), (Verdict.NAME, options.names)):
        for path in paths:
            take_list(action, _upload(path), options.encoding, verdict)
    forget(action, options.forget)


def _upload(path: PathLike) -> Upload:
    return Upload(display_name(path), read_bytes(path))


def _sort_answers(path: PathLike, intake: Intake) -> None:
    if not os.path.isdir(path):
        _sort_file(_upload(path), intake, is_named=True)
    elif opening.is_project(path):
        intake.shared.append(
            Upload(Path(path).resolve().name, sharing.packed(opening.opened(path)).data)
        )
    elif lists := lists_below([path]):
        _take_team_lists(lists, intake)
    else:
        for file in without_own_files(files_below(Path(path))):
            _sort_file(_upload(file), intake, is_named=False)


def _take_team_lists(lists: Sequence[Path], intake: Intake) -> None:
    for file in lists:
        intake.team_lists.append(_upload(file))
        beside = file.with_name(paratext.SETTINGS_FILE)
        intake.settings = paratext.settings_among([_upload(beside)] if beside.is_file() else [])
        intake.encoding = intake.encoding or intake.settings.encoding or None


def _sort_file(upload: Upload, intake: Intake, is_named: bool) -> None:
    """Text that was taken for answers would keep thousands of words whole."""
    count = len(intake.lists)
    intake.sort(upload)
    if not intake.texts or (intake.texts.pop() and len(intake.lists) > count):
        return
    with holding_warnings():
        lines = [each.split() for each in text_of(upload, intake.encoding).splitlines()]
    lines = [each for each in lines if each and not each[0].startswith(("#", "%"))]
    if is_named and len(lines) <= _FEW_WORDS and all(len(each) <= 2 for each in lines):
        intake.lists.append(upload)
    elif is_named:
        raise HyphenatorError(
            "this looks like text, not like hyphenated words; give text with `--text`, and words "
            "that stay whole with `--exceptions`",
            upload.name,
        )
    else:
        warn("skipped, because it holds no hyphenated words", upload.name)


def _read_texts(project: Project, options: TeachOptions, intake: Intake) -> list[Text]:
    texts, letters = [], project.spelling.extra_letters
    for file, in_folder in corpus_files(options.text):
        name, look = display_name(file), Intake(options.encoding)
        if (
            os.path.isfile(file)
            and os.path.getsize(file) < _LARGEST_LIST
            and Path(file).suffix.lower() != ".pdf"
        ):
            look.sort(_upload(file))
        if look.lists and not look.texts:
            warn("skipped, because it holds answers, and no text; give it without `--text`", name)
        else:
            texts.append(Text.read(file, name, letters, options.encoding, in_folder))
    _take_team_lists(lists_below(options.text), intake)
    if options.text and not any(each.vocabulary.tokens for each in texts):
        raise HyphenatorError("there is no text here to add", display_name(options.text[0]))
    return with_few_passages(texts)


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


def _summary(project: Project, effect: updating.Effect, words: int) -> list[str]:
    approved = len(project.answers.in_print)
    lines = [f"The project has {approved:,} approved word{'s' * (approved != 1)}."]
    if not effect.changed:
        return [
            *lines,
            "No word of the text breaks otherwise than before. The files are up to date.",
        ]
    examples = some_of([f"{now} (was {was})" for was, now in effect.changed.values()])
    return [
        *lines,
        f"{len(effect.changed):,} of the text's {words:,} words now break otherwise: {examples}",
        f"The text has {effect.breaks:,} breaks, and had {effect.breaks_before:,}. The files are "
        "up to date.",
    ]
