"""A language's files and name: adding the one or taking it out, and changing the other."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...alphabet.hints import letter_list
from ...model.log import APP
from ...support.errors import HyphenatorError, holding_warnings
from ...support.translation import _, ngettext
from ...text.vocabulary import Vocabulary
from ...training.corpus import require_words
from .. import languages, paratext, storage, teaching, undoing
from ..choosing import Replies
from ..intake import Intake, sorted_uploads
from ..notices import Json, Notice, Remedy, asks_for_more_words, say, shown
from ..project import Project
from ..teaching import Action
from ..texts import Text
from ..uploads import Upload

_ENOUGH_ANSWERS = 100  # to make up for too little text


class Reading(NamedTuple):
    encoding: str = ""
    letters: str = ""  # signs that are letters in this language
    replaces: bool = False  # the earlier text
    replies: Replies = Replies({})


AS_USUAL = Reading()


def view(project: Project, looking: Mapping[str, str]) -> Json:
    return {
        "texts": [each.source for each in project.log.texts],
        "files": files_view(project),
        "words": sum(project.written_words.values()),
    }


def files_view(project: Project, with_texts: bool = True) -> list[Json]:
    return [
        {"id": each.handles[-1], "name": each.name, "kind": each.kind, "date": each.date}
        for each in undoing.files_in(project)
        if with_texts or each.kind != undoing.TEXT
    ]


def lacks_words(project: Project) -> bool:
    is_wanted = any(map(asks_for_more_words, project.warnings))
    return is_wanted and len(project.answers.lessons) < _ENOUGH_ANSWERS


def standing_notices(project: Project, step: str) -> list[Json]:
    """A lack of text shows at every step until it is mended. Other warnings, near their cause."""
    has_moved = not project.settings.keys().isdisjoint(("vowels", "consonants", "multigraphs"))
    is_near, notices = step == "text" or (step == "letters" and not has_moved), []
    for warning in (*storage.warnings_of(project.key), *project.warnings):
        if lacks_words(project) if asks_for_more_words(warning) else is_near:
            notices.append(notice := shown(warning))
            # Far from its cause, one remedy is enough. None leads to where the user is.
            notice["remedies"] = [
                each
                for each in notice["remedies"]
                if (is_near or each["step"] == "text") and (each["control"] or each["step"] != step)
            ]
    if count := project.set_aside:
        message = ngettext(
            "The last build left out {count:,} earlier answer. It counts again after any change.",
            "The last build left out {count:,} earlier answers. They count again after any change.",
            count,
        )
        notices.append(shown(Notice(message.format(count=count), is_good=False)))
    return notices


def rename(project: Project, name: str, tag: str) -> Project:
    if not (name := languages.tidy_name(name)):
        raise HyphenatorError(_("Give the language a name."))
    project = project.after([], {"name": name, "lang": languages.checked_tag(tag)}, APP).saved()
    say(_("Saved. Files that you took away earlier keep the old name and code."))
    return project


def add(project: Project, uploads: Sequence[Upload], reading: Reading = AS_USUAL) -> Project:
    intake = sorted_uploads(uploads, reading.encoding)
    if not (intake.texts or intake.has_answers):
        raise no_text()
    changed = taken_in(project, intake, reading)
    if changed.basis.name != project.basis.name:
        changed.learn()  # what cannot be learned is not saved
    project = changed.saved()
    if intake.texts:
        storage.remember_warnings(project.key, intake.warnings)
    return project


def add_team_list(project: Project, uploads: Sequence[Upload], reading: Reading) -> Project:
    """Nothing else is taken, since a wrong file would be learned as text."""
    lists = sorted_uploads(uploads, reading.encoding).team_lists
    if not lists:
        message = _(
            "That is not Paratext's list. Choose hyphenatedWords.txt in the project's folder."
        )
        raise HyphenatorError(message)
    settings = [each for each in uploads if each.plain_name == paratext.SETTINGS_FILE]
    return add(project, [*settings, *lists], reading)


def taken_in(project: Project, intake: Intake, reading: Reading) -> Project:
    """It is not saved yet."""
    if intake.texts and intake.has_answers and project.log.lines:
        with holding_warnings():  # any question comes before the long wait
            teaching.take(Action(project, reading.replies, APP), intake)
    stated = letter_list("letters", reading.letters)
    texts = texts_in(intake, "".join([project.spelling.extra_letters, *stated]))
    action = Action(project, reading.replies, APP)
    letters = {"letters": list(dict.fromkeys([*project.settings.get("letters", ()), *stated]))}
    teaching.take(
        action, intake, texts, reading.replaces, letters if texts and not project.fixed else {}
    )
    for sentence in action.told:
        say(sentence, *[Remedy(_("See your words"), step="words")] * intake.has_answers)
    return action.project


def texts_in(intake: Intake, letters: str) -> list[Text]:
    texts = intake.read_texts(letters)
    if intake.texts and not texts and not intake.has_answers:
        if intake.texts[1:]:  # read by itself, a file says why it was passed over
            replace(intake, texts=intake.texts[:1]).read_texts(letters)
        require_words(Vocabulary(), [intake.texts[0].name])
    return texts


def no_text() -> HyphenatorError:
    return HyphenatorError(_("There is no text among these files."))


def take_out(project: Project, handle: str) -> Project:
    """A second click finds the file gone, and does nothing."""
    action = Action(project, AS_USUAL.replies, APP)
    teaching.take_out(
        action, [each for each in undoing.files_in(project) if handle in each.handles][:1]
    )
    if action.project.basis.name != project.basis.name:
        action.project.learn()  # what cannot be learned is not saved
    project = action.project.saved()
    for sentence in action.told:
        say(sentence, Remedy(_("Undo"), control="undo"))
    return project
