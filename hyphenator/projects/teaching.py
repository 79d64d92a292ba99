"""Taking texts and files of answers into a project, as one action."""

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Protocol

from ..model.answers import Answers
from ..model.learned import LearnedModel
from ..model.log import Change, Content, Event, Log, handle_of
from ..support.errors import HyphenatorError, warn
from ..support.translation import N_, _, ngettext
from ..text.decoding import decode
from ..text.entries import Role
from ..text.listed import Kind, Listed
from ..text.records import Record, Verdict
from ..text.spelling import APOSTROPHES
from ..text.tags import UNDETERMINED, best_match
from ..text.wordlists import paratext_entries, paratext_marker, read_list, starred_in
from ..training.adjusting import guessed_by
from ..training.approvals import starred_words
from ..training.examples import as_log
from . import colleagues, learning, sharing, undoing
from .intake import Intake
from .languages import NO_CODE
from .merging import Clash, Merged, Merger, Words, undecided_in, withdrawals
from .notices import some_of
from .project import Project
from .settings import Settings
from .texts import Text
from .uploads import Upload

_COPY_NUMBER = re.compile(r" ?\(\d+\)(?=\.\w+$|$)")  # as a browser numbers its downloads
_FEWEST_EXPORTED = 100  # words, for a list to be taken for our own export


class Asker(Protocol):
    """What only the user can tell. The app raises a question, and then comes with the reply."""

    def settle(self, file: str, clashes: Sequence[Clash]) -> Sequence[str | None]: ...

    def read_to(self, file: str, sheet: Listed) -> int | None:
        """The last line that was read, of a sheet with unchanged words."""

    def allow_language(self, file: str, tag: str) -> None:
        """Raises unless the user wants a file of another language."""


@dataclass
class Teaching:
    project: Project
    asker: Asker
    place: str  # where the user is
    told: list[str] = field(default_factory=list)
    undecided: list[Clash] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._action, self._sources = "", set[str]()

    def add(self, contents: Sequence[Content], changes: Settings | None = None) -> None:
        self._begin()
        self.project = self.project.after(contents, changes, self.place, self._action)

    def _begin(self, others: Sequence[Log] = ()) -> None:
        """The action must come after all that it brings in."""
        if not self._action:
            log = self.project.log.with_lines(each.lines[-1] for each in others)
            self._action = log.next_action([os.urandom(4)])

    def bring_back(self) -> None:
        if count := self.project.set_aside:
            self.add([Event(Change.TEACH, "", self.place)])
            message = ngettext(
                "{count:,} answer that the last build had set aside counts again.",
                "{count:,} answers that the last build had set aside count again.",
                count,
            )
            self.told.append(message.format(count=count))

    def take(
        self,
        intake: Intake,
        texts: Sequence[Text] = (),
        replaces: bool = False,
        settings: Settings | None = None,
    ) -> None:
        """Must come before any other change. With `replaces`, the earlier texts go."""
        others = [(each, sharing.unpacked(each)) for each in intake.shared]
        self._begin([other.log for _, other in others])
        self.bring_back()
        if intake.team_lists or texts:
            self._require_language(intake.settings.name, intake.settings.tag)
        self.add([], settings)
        self.take_texts(texts, replaces)
        for upload, other in others:
            self._take_project(self._source(upload), other)
        for upload in intake.team_lists:
            self._take_team_list(upload, decode(upload.data, upload.name, intake.encoding))
        for upload in intake.models:
            self.take_model(upload)
        for upload in intake.lists:
            self.take_list(upload, intake.encoding)

    def _source(self, upload: Upload) -> str:
        """Its name in the log, where no other file of this action has it."""
        name = upload.plain_name
        numbered = (f"{name} ({n})" if n > 1 else name for n in range(1, len(self._sources) + 2))
        self._sources.add(source := next(each for each in numbered if each not in self._sources))
        return source

    def _require_language(self, file: str, tag: str) -> None:
        own = self.project.tag
        if not {tag, own} & {"", NO_CODE, UNDETERMINED} and best_match(tag, [own]) is None:
            self.asker.allow_language(file, tag)

    def take_texts(self, texts: Sequence[Text], replaces: bool = False) -> None:
        if not texts:
            return
        before, old = self.project, self.project.log.texts
        known = set() if replaces else {each.value for each in old}
        contents = [Event(Change.DROP_TEXT, each.value, each.source) for each in old if replaces]
        repeated = []
        for text in texts:
            if (file := text.file_name) in known:
                repeated.append(text.name)
            else:
                known.add(file)
                contents.append(Event(Change.TEXT, text.put_on(before.shelf), text.name))
        self.add(contents)
        self.add([], _keeping_words(before, self.project) if old else None)
        if repeated:
            message = _("{files}: this text is here already, and counts once.")
            self.told.append(message.format(files=some_of(repeated)))
        if contents and old:
            count = sum(self.project.written_words.values())
            message = ngettext(
                "The text now has {count:,} word. Your answers are kept.",
                "The text now has {count:,} words. Your answers are kept.",
                count,
            )
            self.told.append(message.format(count=count))

    def take_list(
        self, upload: Upload, encoding: str | None, verdict: Verdict | None = None
    ) -> None:
        """With a `verdict`, it is a list of exceptions or of names."""
        project, role = self.project, Role.EXCEPTIONS if verdict else Role.EXAMPLES
        letters = project.spelling.extra_letters
        listed = read_list(upload.data, upload.name, encoding=encoding, letters=letters, role=role)
        self._require_language(upload.plain_name, listed.tag)
        listed = self._as_far_as_read(upload, self._with_known_guesses(upload, listed))
        guesses = {each.line for each in listed.rows if each.verdict is Verdict.UNREAD}
        records = [each for each in listed.records if each.verdict is not Verdict.UNREAD]
        records = as_log(records, project.spelling, role)
        if verdict:
            records = [
                each._replace(verdict=verdict) if each.approves else each for each in records
            ]
        source = self._source(upload)
        fresh = self._news(records, source, listed.kind, guesses)
        self._add_file(source, listed.kind, fresh, is_needed=False)

    def _with_known_guesses(self, upload: Upload, listed: Listed) -> Listed:
        """Where the file does not show which words are our own guesses, the kept models do."""
        project = self.project
        is_export = _COPY_NUMBER.sub("", upload.plain_name) == f"words-{project.tag}.txt"
        if is_export and listed.kind is Kind.LIST and len(listed.rows) > _FEWEST_EXPORTED:
            rows = [each._replace(verdict=Verdict.UNREAD) for each in listed.rows]
            listed = Listed(rows, Kind.SHEET, knows_guesses=False)
        if listed.knows_guesses:
            return listed
        models = [project.over(project.nearly_learned), *learning.all_kept(project.shelf)]
        are_guesses = guessed_by([*models, *filter(None, [project.fixed])])
        if listed.kind is Kind.SHEET:
            return listed.beside(are_guesses, is_its_model=bool(project.fixed))
        found = zip(listed.rows, are_guesses(listed.rows), strict=True)
        rows = [
            each._replace(verdict=Verdict.ACCEPTED) if is_own else each for each, is_own in found
        ]
        return replace(listed, rows=rows)

    def _as_far_as_read(self, upload: Upload, listed: Listed) -> Listed:
        if listed.kind is Kind.SHEET and listed.unread:
            return replace(listed, read_to=self.asker.read_to(upload.name, listed))
        return listed

    def _news(
        self, records: list[Record], source: str, kind: Kind, guesses: set[int]
    ) -> list[Record]:
        """A file speaks later than all before it, but not by repeating itself or our guess."""
        project, merger = self.project, self._merger
        mine = project.answers.standing
        series = {
            handle_of(each)
            for each in project.log.events(Change.FILE)
            if _COPY_NUMBER.sub("", each.source) == _COPY_NUMBER.sub("", source)
            or each.value == kind == Kind.WRITER
        }
        earlier = [each for each in project.log.records if handle_of(each) in series]
        before = Answers(earlier, project.spelling).standing
        fresh, stale = list[Record](), []
        for word, said in Answers(records, project.spelling).standing.items():
            held, form = mine.get(word, ()), merger.exactly(said)
            if said[-1].verdict is Verdict.WITHDRAWN:  # in Writer, and so only what came from there
                fresh += said * any(handle_of(own) in series for own in held if own.approves)
                continue
            is_repeated = form == merger.exactly(before.get(word, ()))
            is_passive = form and (is_repeated or said[-1].line in guesses)
            is_settled = any(own.approves or own.verdict is Verdict.WITHDRAWN for own in held)
            if not (is_passive and is_settled) or form == merger.exactly(held):
                fresh += said
            elif merger.as_printed(word, held) != merger.as_printed(word, said):
                stale.append(said[0].word)
        self._tell_of_stale(source, stale)
        return fresh

    def _tell_of_stale(self, source: str, words: Sequence[str]) -> None:
        if words:
            message = N_(
                "{count} of its words were changed or removed here later, and stay so: {words}",
                count=len(words),
                words=some_of(words),
            )
            warn(message, source)

    def _add_file(
        self, source: str, kind: Kind, contents: Sequence[Content], is_needed: bool
    ) -> None:
        """Unless it `is_needed`, a file that changes nothing leaves no action to undo."""
        before = self.project
        own = [
            each._replace(source=each.source if each.source == self.place else source)
            for each in contents
        ]
        self.add([Event(Change.FILE, kind, source), *own])
        if not (
            self._tell(source, before) or is_needed or self._is_first_of_its_name(before, source)
        ):
            self.project = before

    def _is_first_of_its_name(self, before: Project, source: str) -> bool:
        """Its words must stay if another file that has them is taken out."""
        has_words = len(self.project.log.records) > len(before.log.records)
        return has_words and all(each.source != source for each in before.log.events(Change.FILE))

    def _tell(self, source: str, before: Project) -> bool:
        """What the file did to the words. Returns whether it did anything."""
        old, new, exactly = (
            before.answers.standing,
            self.project.answers.standing,
            self._merger.exactly,
        )
        added, changed, removed = 0, list[str](), list[str]()
        for word in {**old, **new}:
            was, now = old.get(word, ()), new.get(word, ())
            if was != now and (earlier := exactly(was)) != (later := exactly(now)):
                added += len(later) if not earlier else 0
                changed += [str(now[-1])] if earlier and later else []
                removed += [was[-1].word] if not later else []
        taken = ngettext(
            "{files}: {count:,} hyphenated word was taken as an answer.",
            "{files}: {count:,} hyphenated words were taken as answers.",
            count := added + len(changed),
        )
        nothing = _("{files}: there is no hyphenated word here that is new.")
        sentences = [(taken if count else nothing).format(files=source, count=count)]
        unsure = self.project.answers.unsure.keys() - before.answers.unsure.keys()
        for sentence, words in (
            (_("These replace an earlier answer: {words}."), changed),
            (_("These are approved no longer: {words}."), removed),
            (
                _("Marked as not sure: {words}."),
                [self.project.answers.unsure[w] for w in sorted(unsure)],
            ),
        ):
            sentences += [sentence.format(words=some_of(words))] if words else []
        self.told.append(" ".join(sentences))
        return bool(count or removed or unsure)

    @property
    def _merger(self) -> Merger:
        return Merger(self.project.spelling, self.project.minimums)

    def _take_team_list(self, upload: Upload, text: str) -> None:
        project, source = self.project, self._source(upload)
        spelling, old = project.spelling, project.history.team_list()
        base, theirs = (
            Answers(starred_words(starred_in(each, source), spelling), spelling).standing
            for each in (old, text)
        )
        listed = paratext_entries(text.replace(paratext_marker(text), "="), unapproved=True)
        words = set(spelling.fold_all(["".join(parts) for _, parts in listed]))
        if 2 * len(words & base.keys()) < len(base):  # no newer version, so it removes nothing
            base = {word: held for word, held in base.items() if word in theirs}
        file = project.shelf.put("paratext", ".txt", text.encode())
        contents = [Event(Change.TEAM_LIST, file), *self._of_other_list(source, base, theirs)]
        self._add_file(source, Kind.PARATEXT, contents, text.strip() != old or len(contents) > 1)

    def take_model(self, upload: Upload) -> None:
        if upload.suffix != ".hyph":
            message = _(
                "{file} was passed over. To use a dictionary, start a new language with it alone."
            )
            warn(message.format(file=upload.plain_name))
            return
        model, source = LearnedModel(upload.data, upload.name), self._source(upload)
        model.require_letters(_("the app"))
        self._require_language(source, model.tag)
        records = [each for each in model.answers.records if each.approves]
        theirs = Answers(starred_words(records, self.project.spelling), self.project.spelling)
        contents = self._of_other_list(source, {}, theirs.standing)
        self._add_file(source, Kind.MODEL, contents, bool(contents))

    def _of_other_list(self, source: str, base: Words, theirs: Words) -> list[Content]:
        """For a list that may hold our own answers, and does not say whose is whose."""
        project, merger = self.project, self._merger
        mine, base, stale = project.answers.standing, dict(base), []
        for word, held in theirs.items():
            own, was = mine.get(word, ()), base.get(word, ())
            if merger.as_printed(word, own) == merger.as_printed(word, held):
                base[word] = held
            elif merger.as_printed(word, was) != merger.as_printed(word, held):
                is_agreed = was and merger.as_printed(word, own) == merger.as_printed(word, was)
                if not is_agreed and all(map(project.history.was_said, held)):
                    base[word] = held
                    stale.append(held[0].word)
        self._tell_of_stale(source, stale)
        still_open = undecided_in(project.log, project.spelling)
        merged = merger.merged(base, mine, theirs, still_open, partial(self.asker.settle, source))
        return self._outcome(merged, mine, {})

    def _outcome(self, merged: Merged, standing: Words, wanted: Words) -> list[Content]:
        """What makes the `wanted` words stand, and records the choices."""
        merger, contents = self._merger, list[Content]()
        still_open = undecided_in(self.project.log, self.project.spelling)
        for word, held in {**wanted, **merged.taken, **merged.kept}.items():
            now, is_mine = standing.get(word, ()), word in merged.kept
            is_chosen = is_mine or (word in merged.taken and word in still_open)
            if is_chosen or (now != held and merger.exactly(now) != merger.exactly(held)):
                contents += _from(merger.restating(now, held), self.place * is_mine)
        self.undecided += merged.undecided
        left = (each.word for each in merged.undecided if each.word not in still_open)
        return [*contents, *(Event(Change.UNDECIDED, word) for word in left)]

    def _take_project(self, source: str, other: Project) -> None:
        before = self.project
        if not colleagues.is_same_language(before, other):
            self.asker.allow_language(source, other.tag)
        merged, mine = colleagues.merged_words(before, other, partial(self.asker.settle, source))
        joined = colleagues.with_their_log(before, other, source, self._action)
        now = Answers(joined.log.all_records, before.spelling).standing
        self.project = joined
        contents = self._outcome(
            merged, now, {word: mine.get(word, ()) for word in {**mine, **now}}
        )
        is_logged = joined is not before
        own = [each._replace(source=each.source or source) for each in contents]
        self.add(
            [*[Event(Change.FILE, Kind.PROJECT, source)] * (bool(own) and not is_logged), *own]
        )
        self.add([], _keeping_words(before, self.project))
        self._tell(source, before)
        if new := [each.source for each in self.project.log.texts if each not in before.log.texts]:
            self.told.append(_("Their text came too: {files}.").format(files=some_of(new)))
        if joined.settings != before.settings:
            self.told.append(_("Their changes to the letters came too."))

    def take_out(self, files: Sequence[undoing.TakenIn]) -> None:
        if files:
            self._begin()
            before = self.project
            self.project = undoing.without(before, files, self.place, self._action)
            self.add([], _keeping_words(before, self.project))
            names = some_of([each.name for each in files])
            self.told.append(_("Taken out: {files}.").format(files=names))

    def forget(self, words: Sequence[str]) -> None:
        answers, records = self.project.answers, list[Record]()
        for word in words:
            held = answers.standing.get(answers.spelling.fold(word), ())
            if not any(each.verdict is not Verdict.WITHDRAWN for each in held):
                raise HyphenatorError(
                    N_("nothing has been said of {word}; check its letters", word=word)
                )
            records += (
                [Record((word,), Verdict.WITHDRAWN)] if answers.given(word) else withdrawals(held)
            )
        self.add(_from(records, self.place))


def _from(records: Sequence[Record], source: str) -> list[Record]:
    return [each._replace(source=source, line=0) for each in records]


def _keeping_words(before: Project, after: Project) -> dict[str, object]:
    """The settings by which a sign in an answer stays a letter, though the text has changed."""
    if before.fixed or before.basis.name == after.basis.name:
        return {}
    signs = set("".join(each.word for each in before.answers.records))
    old, changes = before.spelling, dict[str, object]()
    if lost := sorted(signs.intersection(old.extra_letters) - {*after.spelling.extra_letters}):
        changes["letters"] = [*after.settings.get("letters", ()), *lost]
    if old.apostrophe_inside > after.spelling.apostrophe_inside and not signs.isdisjoint(
        APOSTROPHES
    ):
        changes["apostrophes"] = "letter"
    return changes
