"""The first page: the saved languages, and beginning a new one."""

from collections.abc import Sequence
from itertools import count

from ...alphabet.hints import letter_list
from ...model.log import APP, Change, Event
from ...support import manual
from ...support.errors import HyphenatorError, holding_warnings
from ...support.files import read_bytes
from ...support.translation import _
from ...text.decoding import decode
from ...text.tags import UNDETERMINED
from ...text.vocabulary import Vocabulary
from ...text.wordlists import paratext_entries, read_list
from .. import languages, paratext, sharing, starting, storage
from ..intake import Intake, sorted_uploads
from ..notices import Json, Question, Remedy, say
from ..project import Project
from ..texts import Text
from ..uploads import Download, Upload
from . import preview, text

APART = "apart"

_SAMPLE = "sample.txt"  # marks work to which real files are not offered


def view() -> Json:
    def listed(is_deleted: bool) -> list[Json]:
        entries = storage.listing(is_deleted)
        return [each | {"words": storage.approved_in(each["key"], is_deleted)} for each in entries]

    return {
        "saved": listed(is_deleted=False),
        "deleted": listed(is_deleted=True),
        "dictionaries": languages.dictionaries(),
    }


def to_open() -> str | Download:
    """A file that was opened from outside is taken as if it had been dropped on the page."""
    wanted = storage.to_open()
    return wanted if isinstance(wanted, str) else Download(wanted.name, read_bytes(wanted))


def sample() -> Project:
    """Each time a new one."""
    story = Upload("corpus.txt", read_bytes(manual.samples()["corpus.txt"]))
    project = begin([story], _("Sample in Spanish"), "es", into=APART)
    storage.write_beside(project.key, {_SAMPLE: b"yes"})
    return project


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
    if into not in ("", APART):
        project = text.add(storage.opened(into), uploads, reading)
        storage.remember_step(into, "text")
        return project
    intake = sorted_uploads(uploads, reading.encoding)
    is_shared = bool(intake.shared)
    ready = _ready_made(intake)
    own_name, own_tag = (
        (ready.settings.get("name", ""), ready.tag) if ready else intake.settings[:2]
    )
    name = languages.tidy_name(name or own_name)
    is_named = bool(name)
    stated = languages.checked_tag(tag) if tag.strip() else own_tag * (own_tag != UNDETERMINED)
    tag = stated or languages.tag_named(name) or languages.NO_CODE
    name = name or languages.name_of(tag) or _("My language")
    if not into and not uses_dictionary and (is_shared or not ready) and uploads:
        _ask_if_there(name, tag)
    named = {"name": _unused(name, tag), "lang": tag}
    intake.settings = intake.settings._replace(tag="")  # the user has said which language it is
    if ready or uses_dictionary:
        project = (ready or _of_dictionary(tag)).renamed(named)
    else:
        project = _of_text(intake, named, reading)
    if intake.texts or intake.has_answers:
        project = text.taken_in(project, intake, reading)
    project.learn()
    if not stated:
        _explain_code(name, tag, is_named)
    project = storage.added(project)
    storage.remember_step(
        project.key, "letters" if project.can_ask and not is_shared else "preview"
    )
    storage.remember_warnings(project.key, intake.warnings)
    preview.tell_of_lost_breaks(project)
    return project


def _ready_made(intake: Intake) -> Project | None:
    """Takes it out of `intake`."""
    if intake.shared:
        return sharing.unpacked(intake.shared.pop(0))
    # Among texts, a model is more likely an earlier result that lay in the same folder.
    if len(intake.models) != 1 or intake.texts:
        return None
    upload = intake.models.pop()
    return starting.of_patterns(upload, starting.loaded(upload))


def _of_dictionary(tag: str) -> Project:
    if not languages.has_dictionary(tag):
        message = _("No dictionary for {tag} is built in. Start from text instead.")
        raise HyphenatorError(message.format(tag=tag))
    upload = starting.built_in(tag)
    return starting.of_patterns(upload, starting.loaded(upload))


def _of_text(intake: Intake, named: dict[str, str], reading: text.Reading) -> Project:
    """Takes the texts out of `intake`. With none, the words of the lists stand in for one."""
    letters = letter_list("letters", reading.letters)
    project = Project.new(**named, for_print=True, letters=letters)
    texts = text.texts_in(intake, "".join(letters)) or _words_of_lists(intake, "".join(letters))
    if not (texts := list({each.file_name: each for each in texts}.values())):
        raise text.no_text()
    intake.texts = []
    events = [Event(Change.TEXT, each.put_on(project.shelf), each.name) for each in texts]
    return project.after(events, source=APP)


def _words_of_lists(intake: Intake, letters: str) -> list[Text]:
    vocabulary = Vocabulary(letters)
    for name, data in intake.team_lists:
        entries = paratext_entries(decode(data, name, intake.encoding), unapproved=True)
        vocabulary.add_counts(("".join(parts), 1) for _line, parts in entries)
    for name, data in intake.lists:
        with holding_warnings():
            rows = read_list(data, name, encoding=intake.encoding, letters=letters).rows
        vocabulary.add_counts((each.word, 1) for each in rows)
    return [Text("words.txt", vocabulary)] if vocabulary.tokens else []


def _ask_if_there(name: str, tag: str) -> None:
    for each in storage.listing():
        if storage.read_beside(each["key"], _SAMPLE):
            continue
        is_named_alike = each["name"].casefold() == name.casefold()
        if languages.is_same(each["tag"], tag) and (is_named_alike or tag != languages.NO_CODE):
            raise Question(
                _("You have work on {name} ({tag}) already. Add these files to it?").format(**each),
                Remedy(_("Add to it, and keep my answers"), {"into": each["key"]}),
                Remedy(_("Keep them apart"), {"into": APART}),
            )


def _unused(name: str, tag: str) -> str:
    taken = {each["name"] for each in storage.listing() if each["tag"] == tag}
    return next(each for n in count(1) if (each := f"{name} {n}" if n > 1 else name) not in taken)


def _explain_code(name: str, tag: str, is_named: bool) -> None:
    if is_missed := is_named and tag == languages.NO_CODE:
        message = _(
            "Programs know a language by its code. No one language is called just “{name}”, so "
            "this one has qaa, the code that is kept for languages without their own."
        )
    elif tag == languages.NO_CODE:
        message = _(
            "Programs know a language by its code. None was given, so this one has qaa, "
            "the code that is kept for languages without their own."
        )
    else:
        message = _("Programs know a language by its code. The code for {name} is {tag}.")
    remedy = Remedy(_("Change the code"), None, "text", "tag")
    say(message.format(name=name, tag=tag), remedy, is_good=not is_missed)


def delete(key: str) -> None:
    storage.delete(key)
    say(_("The language is deleted."), Remedy(_("Undo"), control=f"restore-{key}"))


def restore(key: str) -> None:
    storage.restore(key)


def erase(key: str) -> None:
    storage.erase(key)
