"""A new project from a model or a dictionary. Its patterns are kept as they are."""

from typing import Any

from ..model.language import Language
from ..model.learned import LearnedModel, as_learned
from ..model.loading import load_language, shipped_dictionary
from ..model.log import Change, Content, Event
from ..support.translation import _
from ..text.listed import Kind
from ..text.records import Record, Verdict
from ..training.stored import stated_hints
from . import settings
from .project import Project
from .texts import Text
from .uploads import Upload, on_disk


def built_in(tag: str) -> Upload:
    """The project keeps a copy, so that a newer dictionary reflows no book."""
    path = shipped_dictionary(tag)
    return Upload(path.name, path.read_bytes())


def loaded(upload: Upload) -> Language:
    with on_disk([upload]) as [path]:
        language = load_language(path)
    language.require_letters(_("the app"))
    return language


def first_action(
    upload: Upload, language: Language, **chosen: Any
) -> tuple[Project, list[Content]]:
    """A project with no log yet, and what its first action is to hold."""
    model, name = as_learned(language), upload.plain_name
    is_strict = not language.patterns.lines and bool(language.patterns.exceptions)
    project = Project.new(**{"lang": language.tag, "approved_only": is_strict, **chosen})
    shelf, contents = project.shelf, list[Content]()
    if model and model.written_words:
        contents.append(Event(Change.TEXT, Text.of_model(model, name).put_on(shelf), name))
    if records := _own_records(language, is_strict):
        contents.append(Event(Change.FILE, Kind.MODEL, name))
        contents += [each._replace(source=name) for each in records]
    if model and model.method == "auto":
        own = _settings_of(model)
    else:
        start = "start" if model else f"hyph-{language.tag}"
        own = {"start": f"{start}{upload.suffix}"}
        shelf.unsaved[own["start"]] = upload.data
    return Project(settings.tidied(own | {**project.settings}), project.log, shelf), contents


def _own_records(language: Language, is_strict: bool) -> list[Record]:
    """A model for approved words only has each example once more, as an exception."""
    records = language.answers.records
    if not is_strict:
        return records
    examples = {each.parts for each in records if each.verdict is Verdict.ANSWER}
    return [r for r in records if r.verdict is not Verdict.EXCEPTION or r.parts not in examples]


def _settings_of(model: LearnedModel) -> dict[str, Any]:
    own = {key: model.settings.get(key) for key in model.syllabifier.OPTIONS}
    letters = model.spelling.unfold(settings.of_hints(stated_hints(model)))
    return {**own, **letters, **model.patterns.minimums._asdict()}


def of_patterns(upload: Upload, language: Language, action: str = "", **chosen: Any) -> Project:
    project, contents = first_action(upload, language, **chosen)
    project = project.after(contents, action=action)
    if (model := as_learned(language)) and project.can_ask and model.patterns.lines:
        project.basis.keep(model)
    return project
