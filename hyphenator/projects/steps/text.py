"""A language's text and name: adding to the one, and changing the other."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from ...alphabet.hints import letter_list
from ...model.learned import LearnedModel, as_learned
from ...support.errors import (
    HyphenatorError,
    HyphenatorWarning,
    as_written,
    holding_warnings,
    release,
)
from ...support.translation import _, ngettext
from ...text.vocabulary import by_frequency
from ...text.wordlists import Entry
from ...training.corpus import read_corpus
from ...training.growing import grown
from ...training.options import TrainingOptions
from .. import languages, sharing
from ..intake import Intake, sorted_uploads
from ..notices import Json, Remedy, asks_for_more_words, say, shown_text
from ..project import Project
from ..reading import spread
from ..sources import Source
from ..uploads import Upload, on_disk
from ..wordbook import entries_by_case
from ..work import Care, Kind, Reply, Work
from . import words

_ENOUGH_ANSWERS = 100  # to make up for too little text


class Reading(NamedTuple):
    encoding: str = ""
    letters: str = ""  # signs that are letters in this language
    replaces: bool = False  # the earlier text
    prefers: str = ""  # where a list differs from the user's words: see `words.merged`


AS_USUAL = Reading()


def view(project: Project, looking: Mapping[str, str]) -> Json:
    return {"texts": project.work.texts, "words": sum(project.written_words.values())}


def lacks_words(project: Project) -> bool:
    is_wanted = any(map(asks_for_more_words, project.work.warnings))
    return is_wanted and len(project.words.examples) < _ENOUGH_ANSWERS


def standing_notices(project: Project, step: str) -> list[Json]:
    """A lack of text shows at every step until it is mended. Other warnings, near their cause."""
    is_near = step == "text" or (step == "letters" and not project.work.letters)
    notices = []
    for warning in project.work.warnings:
        if lacks_words(project) if asks_for_more_words(warning) else is_near:
            notices.append(notice := shown_text(warning))
            # Far from its cause, one remedy is enough. None leads to where the user is.
            notice["remedies"] = [
                each
                for each in notice["remedies"]
                if (is_near or each["step"] == "text") and (each["control"] or each["step"] != step)
            ]
    return notices


def rename(project: Project, name: str, tag: str) -> Project:
    if not (name := languages.tidy_name(name)):
        raise HyphenatorError(_("Give the language a name."))
    project = project.changed(name=name, tag=languages.checked_tag(tag)).saved()
    say(_("Saved. Files that you took away earlier keep the old name and code."))
    return project


def add(project: Project, uploads: Sequence[Upload], reading: Reading = AS_USUAL) -> Project:
    intake = sorted_uploads(uploads, reading.encoding)
    if not (intake.texts or intake.lists or intake.team_lists or intake.shared or intake.models):
        raise _no_text()
    project = taken_in(project, intake, reading).saved()
    if intake.texts:
        count = sum(project.written_words.values())
        message = ngettext(
            "The text now has {count:,} word. Your answers are kept.",
            "The text now has {count:,} words. Your answers are kept.",
            count,
        )
        say(message.format(count=count))
    return project


def taken_in(project: Project, intake: Intake, reading: Reading) -> Project:
    if not intake.texts:
        return with_lists(project, intake, reading)
    with holding_warnings():
        with_lists(project, intake, reading)  # any question comes before the long wait
    if reading.replaces:
        project = project.changed(texts=(), passages=(), counts="")
    with holding_warnings() as caveats, corpus_of(intake, project.work.tag, reading) as options:
        if (start := as_learned(project.start)) and project.can_learn:
            model = grown(start, options, keeps_words=not reading.replaces)
            project = project.with_source(Source.of_model(model))
        else:
            project = _with_counts(project, options)
    if not project.can_learn:
        release(*caveats)
    return with_lists(having_read(project, intake, caveats), intake, reading)


def _with_counts(project: Project, options: TrainingOptions) -> Project:
    spelling = project.start.spelling
    added = read_corpus(options.corpus, spelling.extra_letters, options.encoding).written(spelling)
    if as_learned(project.start):
        return project
    counts = by_frequency(Counter(added) + Counter(project.written_words))
    return project.changed(counts="".join(f"{word}\t{n}\n" for word, n in counts.items()))


@contextmanager
def corpus_of(intake: Intake, tag: str, reading: Reading) -> Iterator[TrainingOptions]:
    """With no text at all, the words of the lists stand in for one."""
    letters, texts = letter_list("letters", reading.letters), intake.texts
    if not texts:
        with holding_warnings():
            bare = "\n".join("".join(each.parts) for each in intake.entries("".join(letters)))
        texts = intake.team_lists or [Upload("words.txt", bare.encode("utf-8-sig"))] * bool(bare)
    if not texts:
        raise _no_text()
    with on_disk(texts) as paths:
        # In a folder, a picture is passed over; a single file must be text.
        corpus = paths[0].parent if len(paths) > 1 else paths[0]
        given = {"letters": letters, "encoding": intake.encoding, "for_print": True}
        yield TrainingOptions.of({"corpus": corpus, "lang": tag, **given})


def _no_text() -> HyphenatorError:
    return HyphenatorError(_("There is no text among these files."))


def having_read(project: Project, intake: Intake, caveats: list[HyphenatorWarning]) -> Project:
    work = project.work
    return project.changed(
        texts=tuple(dict.fromkeys([*work.texts, *(each.plain_name for each in intake.texts)])),
        passages=tuple(spread(list(dict.fromkeys([*work.passages, *intake.passages])), 24)),
        warnings=tuple("".join(as_written(each)) for each in caveats),
    )


def with_lists(project: Project, intake: Intake, reading: Reading) -> Project:
    """With the words that other people have approved, in whatever kind of file."""
    spelling = project.start.spelling
    entries, exceptions = intake.entries(spelling.extra_letters), set[str]()
    for name, other in _other_projects(intake):
        for kind, entry in other.words.latest.values():
            if kind is not Kind.FORGET:
                entries.append(Entry(tuple(entry.split("-")), name, 0))
            if kind is Kind.EXCEPTION:
                exceptions.add(spelling.fold(entry.replace("-", "")))
    theirs = {
        word: Reply(Kind.EXCEPTION if spelling.fold(word) in exceptions else Kind.ANSWER, entry)
        for word, entry in entries_by_case(entries, spelling).items()
    }
    project, new = words.merged(project, theirs, reading.prefers)
    if entries or intake.shared:
        message = ngettext(
            "{files}: {count:,} hyphenated word was taken as an answer.",
            "{files}: {count:,} hyphenated words were taken as answers.",
            new,
        )
        if not new:
            message = _("{files}: there is no hyphenated word here that is new.")
        names = {Upload(each.file, b"").plain_name: 0 for each in entries}
        files = ", ".join(names or [each.plain_name for each in intake.shared])
        say(message.format(files=files, count=new), Remedy(_("See your words"), step="words"))
    return project.changed(paratext=intake.team_list()) if intake.team_lists else project


def _other_projects(intake: Intake) -> Iterator[tuple[str, Project]]:
    for upload in intake.shared:
        yield upload.name, sharing.unpacked(upload)
    for upload in intake.models:
        if upload.suffix == ".hyph":
            source = Source.of_model(LearnedModel(upload.data, upload.name))
            yield upload.name, Project.new(Work("", "", source.name, "", Care.FULL), source)
        else:
            message = _(
                "{file} was passed over. To use a dictionary, start a new language with it alone."
            )
            say(message.format(file=upload.plain_name), is_good=False)
