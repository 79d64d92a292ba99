"""Taking texts and files of answers into a project, and out again."""

from collections.abc import Sequence

from ...model.answers import Answers
from ...model.log import Change, Event
from ...support.errors import HyphenatorError
from ...support.translation import N_, _, ngettext
from ...text.decoding import decode
from ...text.records import Record, Verdict, parts_of
from ...text.vocabulary import Vocabulary
from .. import sharing, undoing
from ..intake import Intake
from ..merging import withdrawals
from ..notices import some_of
from ..project import Project
from ..settings import Settings
from ..texts import Text
from .action import Action, coming_from, keeping_words
from .lists import take_list
from .others import take_model, take_project, take_team_list

__all__ = ["Action", "forget", "take", "take_list", "take_out"]


def take(
    action: Action,
    intake: Intake,
    texts: Sequence[Text] = (),
    replaces: bool = False,
    settings: Settings | None = None,
    removed: Sequence[undoing.TakenIn] = (),
) -> None:
    """Must come before any other change. With `replaces`, the earlier texts go."""
    others = [(each, sharing.unpacked(each)) for each in intake.shared]
    action.begin([other.log for _, other in others])
    _bring_back(action)
    take_out(action, removed)
    if intake.team_lists or texts:
        action.require_language(intake.settings.name, intake.settings.tag)
    action.add([], settings)
    _take_texts(action, texts, replaces)
    for upload, other in others:
        take_project(action, action.source(upload), other)
    for upload in intake.team_lists:
        text = decode(upload.data, upload.name, intake.encoding)
        take_team_list(action, upload, text, not (intake.settings.tag or intake.texts or texts))
    for upload in intake.models:
        take_model(action, upload)
    for upload in intake.lists:
        take_list(action, upload, intake.encoding)


def _bring_back(action: Action) -> None:
    if count := action.project.set_aside:
        action.add([Event(Change.TEACH, "", action.place)])
        message = ngettext(
            "{count:,} answer that the last build had set aside counts again.",
            "{count:,} answers that the last build had set aside count again.",
            count,
        )
        action.told.append(message.format(count=count))


def _take_texts(action: Action, texts: Sequence[Text], replaces: bool = False) -> None:
    if not texts:
        return
    before, old = action.project, action.project.log.texts
    known = set() if replaces else {each.value for each in old}
    contents = [Event(Change.DROP_TEXT, each.value, each.source) for each in old if replaces]
    repeated = []
    in_models = [] if replaces else _in_models(before, texts)
    for text in texts:
        if (file := text.file_name) in known or file in in_models:
            repeated.append(text.name)
        else:
            known.add(file)
            contents.append(Event(Change.TEXT, text.put_on(before.shelf), text.name))
    action.add(contents)
    action.add([], keeping_words(before, action.project) if old else None)
    if contents and not action.project.fixed:
        action.project.basis.tell_of_languages()
    if repeated:
        message = _("{files}: this text is here already, and counts once.")
        action.told.append(message.format(files=some_of(repeated)))
    if contents and old:
        count = sum(action.project.written_words.values())
        message = ngettext(
            "The text now has {count:,} word. Your answers are kept.",
            "The text now has {count:,} words. Your answers are kept.",
            count,
        )
        action.told.append(message.format(count=count))


def _in_models(project: Project, texts: Sequence[Text]) -> list[str]:
    """Those that are here as a model's words: each by itself, or all of them together."""
    models = [each for each in project.basis.texts if each.spelling] if project.log.texts else []
    return [
        text.file_name
        for model in models
        for group in (texts, *([each] for each in texts))
        if model.spelling
        and Vocabulary.joined(each.vocabulary for each in group).written(model.spelling)
        == model.vocabulary.tokens
        for text in group
    ]


def take_out(action: Action, files: Sequence[undoing.TakenIn]) -> None:
    if files:
        action.begin()
        before = action.project
        action.project = undoing.without(before, files, action.place, action.name)
        action.add([], keeping_words(before, action.project))
        names = some_of([each.name for each in files])
        action.told.append(_("Taken out: {files}.").format(files=names))
        _tell_of_lost_approval(action, before)
        action.tell_of_texts(before, [each.name for each in files])


def _tell_of_lost_approval(action: Action, before: Project) -> None:
    given = action.project.answers.given
    if gone := [each.word for each in before.answers.in_print if not given(each.word)]:
        action.told.append(_("These are approved no longer: {words}.").format(words=some_of(gone)))


def forget(action: Action, words: Sequence[str]) -> None:
    answers, records = action.project.answers, list[Record]()
    for word in (_as_known(each, answers) for each in words):
        held = answers.standing.get(answers.spelling.fold(word), ())
        if not any(each.verdict is not Verdict.WITHDRAWN for each in held):
            raise HyphenatorError(
                N_("nothing has been said of {word}; check its letters", word=word)
            )
        records += (
            [Record((word,), Verdict.WITHDRAWN)] if answers.given(word) else withdrawals(held)
        )
    action.add(coming_from(records, action.place))
    now = action.project.answers
    if gone := [each.word for each in records if not now.given(each.word)]:
        action.told.append(_("These are approved no longer: {words}.").format(words=some_of(gone)))
    if others := [str(now.given(each.word)) for each in records if now.given(each.word)]:
        message = _("An answer for another spelling now holds: {words}.")
        action.told.append(message.format(words=some_of(others)))


def _as_known(word: str, answers: Answers) -> str:
    """It may be written with its breaks."""
    return word if answers.spelling.fold(word) in answers.standing else "".join(parts_of(word))
