"""What the page can ask for. Each action is a call into `projects`."""

import base64
from collections.abc import Callable
from typing import NamedTuple

from werkzeug.datastructures import MultiDict

from ..projects import others, steps, storage
from ..projects.choosing import Replies
from ..projects.notices import Json, say
from ..projects.project import Project
from ..projects.steps import (
    alone,
    check,
    documents,
    files,
    house,
    letters,
    preview,
    questions,
    start,
    text,
    words,
)
from ..projects.uploads import Download, Upload
from ..support.errors import HyphenatorError
from ..support.translation import _


class Form(NamedTuple):
    fields: MultiDict[str, str]
    uploads: list[Upload]

    def text(self, name: str) -> str:
        return self.fields.get(name, "")

    def number(self, name: str) -> int:
        return self.fields.get(name, 0, int)

    def is_on(self, name: str) -> bool:
        return self.text(name) not in ("", "false")

    def project(self) -> Project:
        """As it is on the disk now, whatever the page last saw."""
        project = storage.opened(self.text("key"))
        tag = self.text("other_language")  # a remedy sends it along with any request
        return others.set_dictionary(project, tag, True) if tag else project

    def viewed(self, project: Project) -> Json:
        return steps.view(project, self.text("step"), self.fields)

    def reading(self) -> "Reading":
        encoding, signs = map(self.text, ("encoding", "letters"))
        return Reading(encoding, signs, self.is_on("replaces"), Replies(self.fields))

    def verdict(self) -> words.Verdict:
        return words.verdict_of(self.is_on("exception"), self.is_on("spelling_only"))


Reading = text.Reading
Action = Callable[[Form], Json]
ACTIONS: dict[str, Action] = {}


def action(function: Action) -> Action:
    ACTIONS[function.__name__] = function
    return function


@action
def home(form: Form) -> Json:
    return {"step": "start", **start.view()}


@action
def arrival(form: Form) -> Json:
    """What the app was started with, for a page that has just been loaded."""
    wanted = start.to_open()
    return {"opens": wanted} if isinstance(wanted, str) else _sent(wanted)


@action
def sample(form: Form) -> Json:
    return steps.view(start.sample())


@action
def offer(form: Form) -> Json:
    return alone.offer_for(form.text("name"))


@action
def alone_with_dictionary(form: Form) -> Json:
    return steps.view(alone.with_dictionary(form.project()))


@action
def begin_alone(form: Form) -> Json:
    name, tag, into = map(form.text, ("name", "tag", "into"))
    return steps.view(alone.begin(form.uploads, name, tag, form.reading(), into))


@action
def suggest(form: Form) -> Json:
    return start.suggestions(form.text("name"), form.text("tag"))


@action
def settings(form: Form) -> Json:
    return start.settings(form.uploads)


@action
def begin(form: Form) -> Json:
    name, tag, into = map(form.text, ("name", "tag", "into"))
    uses_dictionary = form.is_on("dictionary")
    return steps.view(start.begin(form.uploads, name, tag, form.reading(), uses_dictionary, into))


@action
def delete(form: Form) -> Json:
    start.delete(form.text("key"))
    return home(form)


@action
def restore(form: Form) -> Json:
    start.restore(form.text("key"))
    return home(form)


@action
def erase(form: Form) -> Json:
    start.erase(form.text("key"))
    return home(form)


@action
def view(form: Form) -> Json:
    return form.viewed(form.project())


@action
def add(form: Form) -> Json:
    return form.viewed(text.add(form.project(), form.uploads, form.reading()))


@action
def add_team_list(form: Form) -> Json:
    return form.viewed(text.add_team_list(form.project(), form.uploads, form.reading()))


@action
def rename(form: Form) -> Json:
    return form.viewed(text.rename(form.project(), form.text("name"), form.text("tag")))


@action
def move(form: Form) -> Json:
    return form.viewed(letters.move(form.project(), form.text("letter"), form.text("kind")))


@action
def answer(form: Form) -> Json:
    entries = form.fields.getlist("word")
    return form.viewed(words.answer(form.project(), entries, form.verdict()))


@action
def accept(form: Form) -> Json:
    return form.viewed(questions.accept(form.project(), form.text("word"), form.text("undo")))


@action
def skip(form: Form) -> Json:
    return form.viewed(questions.skip(form.project(), form.text("word")))


@action
def undo(form: Form) -> Json:
    return form.viewed(words.undo(form.project(), form.text("undo")))


@action
def forget(form: Form) -> Json:
    return form.viewed(words.forget(form.project(), form.text("word")))


@action
def take_out(form: Form) -> Json:
    return form.viewed(text.take_out(form.project(), form.text("file")))


@action
def typed(form: Form) -> Json:
    return form.viewed(words.add_typed(form.project(), form.text("text"), form.verdict()))


@action
def search(form: Form) -> Json:
    return words.view(form.project(), form.fields)


@action
def tiles(form: Form) -> Json:
    return words.tiles(form.project(), form.text("word"))


@action
def passage(form: Form) -> Json:
    passage = preview.view(project := form.project(), form.fields)
    preview.tell_of_lost_breaks(project)
    return {
        **passage,
        "proposals": house.proposal_notices(project) if form.is_on("follows") else [],
    }


@action
def attempt(form: Form) -> Json:
    return preview.tried(form.project(), form.text("text"), form.is_on("haste"))


@action
def care(form: Form) -> Json:
    return form.viewed(preview.set_care(form.project(), form.text("care")))


@action
def dictionary(form: Form) -> Json:
    return form.viewed(others.set_dictionary(form.project(), form.text("tag"), form.is_on("used")))


@action
def all_languages(form: Form) -> Json:
    return form.viewed(others.set_all_languages(form.project(), form.is_on("keeps")))


@action
def overrule(form: Form) -> Json:
    return form.viewed(others.overrule(form.project(), form.text("text"), form.text("tag")))


@action
def save_house(form: Form) -> Json:
    return form.viewed(house.save(form.project(), house.stated(form.fields)))


@action
def try_house(form: Form) -> Json:
    return house.tried(form.project(), house.stated(form.fields))


@action
def proposal(form: Form) -> Json:
    kind, entry = form.text("kind"), form.text("entry")
    return form.viewed(house.answer(form.project(), kind, entry, form.is_on("accepts")))


@action
def minimums(form: Form) -> Json:
    return form.viewed(files.set_minimums(form.project(), *map(form.number, ("left", "right"))))


@action
def download(form: Form) -> Json:
    made = files.file_for(form.project(), form.text("program"), form.uploads, form.text("folder"))
    say(_("{file} is in your downloads.").format(file=made.name))
    return _sent(made)


@action
def install(form: Form) -> Json:
    files.install(form.project(), form.text("program"))
    return {}


@action
def document(form: Form) -> Json:
    if len(form.uploads) != 1:
        raise HyphenatorError(_("Choose one document."))
    return _sent(documents.hyphenated(form.project(), form.uploads[0], _choices(form)))


@action
def open_book(form: Form) -> Json:
    project, ignore_tags = form.project(), form.is_on("ignore_tags")
    return form.viewed(check.open_book(project, form.uploads, form.reading(), ignore_tags))


@action
def close_book(form: Form) -> Json:
    check.close_book(project := form.project())
    return form.viewed(project)


@action
def screenful(form: Form) -> Json:
    return form.viewed(check.read(form.project(), *map(form.fields.getlist, ("word", "unsure"))))


@action
def renew(form: Form) -> Json:
    check.renew(project := form.project())
    return form.viewed(project)


@action
def sheet(form: Form) -> Json:
    made = check.sheet(form.project(), form.is_on("table"))
    say(_("{file} is in your downloads.").format(file=made.name))
    return _sent(made)


@action
def checked_document(form: Form) -> Json:
    return _sent(check.hyphenated(form.project(), form.number("number"), _choices(form)))


def _choices(form: Form) -> documents.Choices:
    return documents.Choices(
        form.text("encoding"),
        form.text("only"),
        form.text("skip"),
        form.is_on("headings"),
        form.is_on("ignore_tags"),
        form.is_on("stop_auto_hyphenation"),
        form.text("syllable_marker"),
        form.text("old_breaks"),
    )


def _sent(made: Download) -> Json:
    return {"file": made.name, "data": base64.b64encode(made.data).decode()}
