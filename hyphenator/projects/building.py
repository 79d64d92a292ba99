"""`build`: a project of just what its arguments name. What was there before is set aside."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from itertools import count
from pathlib import Path

from ..hosts.export import one_line
from ..hosts.options import ExportOptions
from ..model.learned import LearnedModel
from ..model.log import PROGRAM, Change, Content, Event
from ..support.errors import HyphenatorError, as_written, holding_warnings, warn
from ..support.files import display_name, recording_reads
from ..support.options import flag
from ..support.patience import patiently, remove_folder
from ..text.decoding import read_text
from ..text.listed import Kind
from ..text.records import Record, Verdict
from ..text.tags import best_match, canonical
from ..text.vocabulary import Vocabulary
from ..training import effects, housing
from ..training.adjusting import HouseStyle, read_exceptions
from ..training.approvals import lists_below
from ..training.corpus import corpus_files, in_own_language, read_corpus, require_words
from ..training.options import TrainingOptions
from ..training.ownfiles import PROJECT
from ..training.pipeline import make_model
from ..training.reading import read_inputs
from . import opening, settings, teamlists, updating
from .bundle import Bundle
from .languages import NO_CODE
from .notices import some_of
from .project import Project
from .proposals import ASKED
from .shelf import Shelf
from .texts import Text, with_few_passages
from .uploads import plain_name

_MOST_NAMED = 8
_FLAGS = {
    "approved_only": "“Approved words only”",
    "print_left": "the house style's fewest letters before a break",
    "print_right": "the house style's fewest letters after a break",
    "conventions": "the stated conventions",
    "house": "the house rules",
    "start": "the dictionary",
    "passages": "the languages that were chosen for passages",
}


def build(
    options: TrainingOptions, style: HouseStyle, exporting: ExportOptions, folder: Path
) -> dict[Path, str]:
    """Returns each file that was written, with what it is for."""
    texts: list[Text] = []
    inputs = read_inputs(options, read=lambda _, letters: _read_each(options, letters, texts))
    model = make_model(inputs)
    with recording_reads() as files:
        exceptions = [r._replace(verdict=Verdict.EXCEPTION) for r in read_exceptions(model, style)]
    place = _Place(folder, canonical(options.lang))
    shelf = place.old.shelf if place.old else Shelf()
    with recording_reads() as more:
        chosen = _settings(options, exporting, model, shelf)
        if style.house and (house := housing.read_house(style.house, style.encoding)):
            chosen[settings.HOUSE] = house.stated()
    contents = [
        *(Event(Change.TEXT, each.put_on(shelf), each.name) for each in with_few_passages(texts)),
        *_of_files([*inputs.log, *exceptions], options, shelf),
    ]
    project = _after(place.old or Project.new(**chosen), chosen, contents, shelf)
    if place.old:
        contents = teamlists.yielding_to_answers(place.old, project, contents)
        project = _after(place.old, chosen, contents, shelf)
        _tell_of_clashes(contents, folder)
    project.basis.keep(model)
    housing.warn_of_faults(project.language, project.house)
    if any(project.house):
        effects.tell(project.language, model.written_words)
    bundle = Bundle(project, folder, [*inputs.files, *files, *more])
    place.clear()
    shelf.folder = shelf.folder or folder.absolute() / PROJECT
    with _leaving_nothing_new(shelf.folder):
        opening.migrated(project)
        bundle.write()
    if place.old:
        _tell_what_is_left_out(place.old, project, folder)
    return bundle.purposes


@contextmanager
def _leaving_nothing_new(own: Path) -> Iterator[None]:
    """If the block fails."""
    new = [each for each in (own, *own.parents) if not each.exists()]
    try:
        yield
    except BaseException:
        with suppress(OSError):
            if new:
                remove_folder(own)
            for each in new[1:]:
                each.rmdir()
        raise


def _read_each(options: TrainingOptions, letters: str, texts: list[Text]) -> Vocabulary:
    for file, in_folder in corpus_files(options.corpus):
        texts.append(Text.read(file, display_name(file), letters, options.encoding, in_folder))
    require_words(whole := Vocabulary.joined(each.vocabulary for each in texts), options.corpus)
    return whole


def _settings(
    options: TrainingOptions, exporting: ExportOptions, model: LearnedModel, shelf: Shelf
) -> dict[str, object]:
    """The project keeps a copy of each file that they name."""
    chosen: dict[str, object] = {
        "lang": model.tag,
        **{key: getattr(exporting, key) for key in ("name", "author", "licence", "marker")},
        **{
            key: getattr(options, key)
            for key in ("method", "left", "right", "rules", "all_languages")
        },
        **options.for_method(options.method),
        **settings.of_hints(options.stated_hints()),
    }
    for key in ("rules", "scale"):
        if isinstance(path := chosen.get(key), str | os.PathLike):
            chosen[key] = shelf.put(key, ".toml", read_text(path, options.encoding).encode())
    if exporting.words:
        vocabulary = read_corpus(exporting.words, model.spelling.extra_letters, options.encoding)
        vocabulary = in_own_language(vocabulary, model.tag)
        rows = (f"{word}\t{n}\n" for word, n in vocabulary.written(model.spelling).items())
        chosen["words"] = shelf.put("words", ".tsv", "".join(["word\tcount\n", *rows]).encode())
    return settings.tidied(
        {
            key: one_line(each)
            if key in ("name", "author", "licence") and isinstance(each, str)
            else each
            for key, each in chosen.items()
        }
    )


def _of_files(records: Sequence[Record], options: TrainingOptions, shelf: Shelf) -> list[Content]:
    """Each file under a name of its own, with no folder."""
    team_lists = {str(each): each for each in lists_below(options.corpus)}
    names: dict[str, str] = {}
    contents: list[Content] = []
    for record in records:
        if record.source not in names:
            name = plain_name(record.source)
            numbered = (f"{name} ({n})" if n > 1 else name for n in count(1))
            name = names[record.source] = next(n for n in numbered if n not in names.values())
            team_list = team_lists.get(record.source)
            contents.append(Event(Change.FILE, Kind.PARATEXT if team_list else Kind.LIST, name))
            if team_list:
                with recording_reads():  # no input to protect: the export is merged into it
                    data = read_text(team_list, options.encoding).encode()
                contents.append(Event(Change.TEAM_LIST, shelf.put("paratext", ".txt", data), name))
        contents.append(record._replace(source=names[record.source], line=0))
    return contents


def _after(
    old: Project, chosen: dict[str, object], contents: list[Content], shelf: Shelf
) -> Project:
    """The same build again adds nothing to the log."""
    events = [each for each in contents if isinstance(each, Event)]
    texts = [each.value for each in events if each.change is Change.TEXT]
    records = [each[:3] for each in contents if isinstance(each, Record)]
    is_same = texts == [each.value for each in old.log.texts] and old.settings == chosen
    if old.log.lines and is_same and records == [each[:3] for each in old.log.records]:
        return replace(old)
    dropped = [Event(Change.DROP_TEXT, each.value, each.source) for each in old.log.texts]
    return replace(old, shelf=shelf).after(
        [Event(Change.BUILD, "", PROGRAM), *dropped, *contents],
        dict.fromkeys(old.settings) | chosen,
        PROGRAM,
    )


class _Place:
    """The project that a folder has for the language, and any other that must make way."""

    def __init__(self, folder: Path, tag: str) -> None:
        self._own, self._why = folder.absolute() / PROJECT, ""
        self.old: Project | None = None
        if not opening.is_project(folder):
            return
        try:
            found = opening.opened(folder, tag)
        except HyphenatorError as error:
            self._why = "".join(as_written(error)).partition(";")[0]
            return
        if NO_CODE in (tag, found.tag) or best_match(tag, [found.tag]) is not None:
            with holding_warnings():
                self.old = updating.with_stray_answers(found)
        else:
            self._why = f"it is for {found.tag}"

    def clear(self) -> None:
        if not (self._why and self._own.exists()):
            return
        names = (self._own.with_name(f"{PROJECT}-earlier{f'-{n}' * (n > 1)}") for n in count(1))
        aside = next(each for each in names if not each.exists())
        patiently(lambda: self._own.rename(aside))
        warn(
            f"the project that was here is kept under this name, with its answers: {self._why}",
            aside,
        )


def _tell_of_clashes(contents: Sequence[Content], folder: Path) -> None:
    events = (each for each in contents if isinstance(each, Event))
    if words := [each.value for each in events if each.change is Change.UNDECIDED]:
        warn(
            f"the team's stars differ from your answers in {len(words):,} word(s), which are not "
            f"replaced: {some_of(words)}; to choose, give their list to `hyphenator teach -m "
            f"{folder}`"
        )


def _tell_what_is_left_out(old: Project, new: Project, folder: Path) -> None:
    if aside := new.set_aside:
        warn(
            f"this build has {len(new.answers.in_print):,} approved word(s), and leaves out "
            f"{aside:,} that the project had; none is erased, and `hyphenator teach -m {folder}` "
            "brings them back"
        )
    kept = {each.source for each in new.log.texts} | {each.value for each in new.log.texts}
    lost = [_FLAGS.get(key, flag(key)) for key in old.settings if key not in {*new.settings, ASKED}]
    lost += [each.source for each in old.log.texts if kept.isdisjoint((each.source, each.value))]
    if lost:
        named = ", ".join(lost[:_MOST_NAMED]) + " and more" * bool(lost[_MOST_NAMED:])
        warn(
            f"this build leaves out {named}, which the project had; give "
            f"that again, or take this build back with `hyphenator teach -m {folder} --undo`"
        )
