"""The first page: the saved languages, and beginning a new one."""

from collections.abc import Sequence
from itertools import count

from ...model.learned import as_learned
from ...model.loading import load_language
from ...support.errors import HyphenatorError, holding_warnings
from ...support.translation import _
from ...text.tags import UNDETERMINED
from ...training.pipeline import learn_model
from .. import languages, paratext, sharing, storage
from ..intake import Intake, sorted_uploads
from ..notices import Json, Question, Remedy, say
from ..project import Project
from ..sources import Source
from ..uploads import Upload, on_disk
from ..work import Care, Work
from . import text

_APART = "apart"


def view() -> Json:
    return {
        "saved": storage.listing(),
        "deleted": storage.listing(is_deleted=True),
        "dictionaries": languages.dictionaries(),
    }


def suggestions(name: str, tag: str) -> Json:
    """For what has been typed so far."""
    return {
        "matches": [each._asdict() for each in languages.matching(name)],
        "has_dictionary": languages.has_dictionary(tag.strip() or languages.tag_named(name) or ""),
    }


def settings(uploads: Sequence[Upload]) -> Json:
    return paratext.settings_among(uploads)._asdict()


def begin(
    uploads: Sequence[Upload],
    name: str = "",
    tag: str = "",
    reading: text.Reading = text.AS_USUAL,
    uses_dictionary: bool = False,
    into: str = "",
) -> Project:
    """Text is learned from. A model, a dictionary or a colleague's file is taken as it is.

    into: the user's choice where the language is there already.
    """
    if into not in ("", _APART):
        return text.add(Project.opened(into).changed(step="text"), uploads, reading)
    intake = sorted_uploads(uploads, reading.encoding)
    is_shared = bool(intake.shared)
    ready = _ready_made(intake)
    own_name, own_tag = (ready.work.name, ready.work.tag) if ready else intake.settings[:2]
    name = languages.tidy_name(name or own_name)
    stated = languages.checked_tag(tag) if tag.strip() else own_tag
    tag = stated or languages.tag_named(name) or languages.NO_CODE
    name = name or languages.name_of(tag) or _("My language")
    if not into and not uses_dictionary and (is_shared or not ready) and uploads:
        _ask_if_there(name, tag)
    if ready:
        project = text.taken_in(ready.changed(tag=tag), intake, reading)
    elif uses_dictionary:
        project = text.taken_in(_of_dictionary(tag), intake, reading)
    else:
        project = _learned(intake, tag, reading)
    if not stated:
        _explain_code(name, tag)
    first = "letters" if project.can_learn and not is_shared else "preview"
    return project.changed(name=_unused(name, tag), tag=tag, step=first).saved()


def _ready_made(intake: Intake) -> Project | None:
    """Takes it out of `intake`. Its tag is empty if it has none."""
    if intake.shared:
        return sharing.unpacked(intake.shared.pop(0))
    # Among texts, a model is more likely an earlier result that lay in the same folder.
    if len(intake.models) != 1 or intake.texts:
        return None
    upload = intake.models.pop()
    with on_disk([upload]) as [path]:
        language = load_language(path)
    language.require_letters(_("the app"))
    model, tag = as_learned(language), "" if language.tag == UNDETERMINED else language.tag
    source = Source(f"hyph-{language.tag}{upload.suffix}", upload.data)
    source = Source.of_model(model) if model else source
    care = Care.CAREFUL if model and model.settings.get("for_print") else Care.FULL
    if not language.patterns.lines and language.patterns.exceptions:
        care = Care.APPROVED
    warnings = tuple(model.warnings if model else ())
    return Project.new(Work("", tag, source.name, "", care, warnings=warnings), source)


def _of_dictionary(tag: str) -> Project:
    if not languages.has_dictionary(tag):
        message = _("No dictionary for {tag} is built in. Start from text instead.")
        raise HyphenatorError(message.format(tag=tag))
    return Project.new(Work("", tag, tag, "", Care.FULL), Source(tag))


def _learned(intake: Intake, tag: str, reading: text.Reading) -> Project:
    with holding_warnings() as caveats, text.corpus_of(intake, tag, reading) as options:
        source = Source.of_model(learn_model(options))
    project = Project.new(Work("", tag, source.name, "", Care.CAREFUL), source)
    return text.with_lists(text.having_read(project, intake, caveats), intake, reading)


def _ask_if_there(name: str, tag: str) -> None:
    for each in storage.listing():
        is_named_alike = each["name"].casefold() == name.casefold()
        if each["tag"] == tag and (is_named_alike or tag != languages.NO_CODE):
            raise Question(
                _("You have work on {name} ({tag}) already. Add these files to it?").format(**each),
                Remedy(_("Add to it, and keep my answers"), {"into": each["key"]}),
                Remedy(_("Keep them apart"), {"into": _APART}),
            )


def _unused(name: str, tag: str) -> str:
    taken = {each["name"] for each in storage.listing() if each["tag"] == tag}
    return next(each for n in count(1) if (each := f"{name} {n}" if n > 1 else name) not in taken)


def _explain_code(name: str, tag: str) -> None:
    if tag == languages.NO_CODE:
        message = _(
            "Programs know a language by its code. None was given, so this one has qaa, "
            "the code that is kept for languages without their own."
        )
    else:
        message = _("Programs know a language by its code. The code for {name} is {tag}.")
    say(message.format(name=name, tag=tag), Remedy(_("Change the code"), None, "text", "tag"))


def delete(key: str) -> None:
    storage.delete(key)
    say(_("The language is deleted."), Remedy(_("Undo"), control=f"restore-{key}"))


def restore(key: str) -> None:
    storage.restore(key)


def erase(key: str) -> None:
    storage.erase(key)
