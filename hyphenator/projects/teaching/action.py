"""One action while it is being made, and what the user is told of it."""

import os
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import Protocol

from ...model.log import Change, Content, Event, Log
from ...support.errors import warn
from ...support.translation import N_, _, ngettext
from ...text.listed import Kind, Listed
from ...text.records import Record, in_print
from ...text.spelling import APOSTROPHES
from ...text.tags import UNDETERMINED, best_match
from ..languages import NO_CODE
from ..merging import Clash, Merger
from ..notices import some_of
from ..project import Project
from ..settings import Settings
from ..uploads import Upload


class Asker(Protocol):
    """What only the user can tell. The app raises a question, and then comes with the reply."""

    def settle(self, file: str, clashes: Sequence[Clash]) -> Sequence[str | None]: ...

    def read_to(self, file: str, sheet: Listed) -> int | None:
        """The last line that was read, of a sheet with unchanged words."""

    def allow_language(self, file: str, tag: str) -> None:
        """Raises unless the user wants a file of another language."""


@dataclass
class Action:
    """`project` grows with each step, and the caller saves it."""

    project: Project
    asker: Asker
    place: str  # where the user is
    told: list[str] = field(default_factory=list)
    undecided: list[Clash] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.name, self._sources = "", set[str]()

    def add(self, contents: Sequence[Content], changes: Settings | None = None) -> None:
        self.begin()
        self.project = self.project.after(contents, changes, self.place, self.name)

    def begin(self, others: Sequence[Log] = ()) -> None:
        """The action must come after all that it brings in."""
        if not self.name:
            log = self.project.log.with_lines(each.lines[-1] for each in others)
            self.name = log.next_action([os.urandom(4)])

    def source(self, upload: Upload) -> str:
        """Its name in the log, where no other file of this action has it."""
        name = upload.plain_name
        numbered = (f"{name} ({n})" if n > 1 else name for n in range(1, len(self._sources) + 2))
        self._sources.add(source := next(each for each in numbered if each not in self._sources))
        return source

    def require_language(self, file: str, tag: str) -> None:
        own = self.project.tag
        if not {tag, own} & {"", NO_CODE, UNDETERMINED} and best_match(tag, [own]) is None:
            self.asker.allow_language(file, tag)

    @property
    def merger(self) -> Merger:
        return Merger(self.project.spelling, self.project.minimums)

    def add_file(
        self, source: str, kind: Kind, contents: Sequence[Content], is_needed: bool
    ) -> None:
        """Unless it `is_needed`, a file that changes nothing leaves no action to undo."""
        before = self.project
        own = [
            each._replace(source=each.source if each.source == self.place else source)
            for each in contents
        ]
        self.add([Event(Change.FILE, kind, source), *own])
        if not (self.tell(source, before) or is_needed or self._has_more_words(before, source)):
            self.project = before

    def _has_more_words(self, before: Project, source: str) -> bool:
        """Than the earlier files of its name. They must stay if another file is taken out."""
        earlier, now = (
            {each.word for each in project.log.records if each.source == source}
            for project in (before, self.project)
        )
        return not now <= earlier

    def tell_of_texts(self, before: Project, named: Collection[str] = ()) -> None:
        """Those that came or went with a colleague's file."""
        old, new = before.log.texts, self.project.log.texts
        for sentence, texts, others in (
            (_("Their text came too: {files}."), new, old),
            (_("This text went out too: {files}."), old, new),
        ):
            known = {each.value for each in others}
            if names := [r.source for r in texts if r.value not in known and r.source not in named]:
                self.told.append(sentence.format(files=some_of(names)))

    def tell(self, source: str, before: Project) -> bool:
        """What the file did to the words. Returns whether it did anything."""
        old, new, exactly = (
            before.answers.standing,
            self.project.answers.standing,
            self.merger.exactly,
        )
        added, changed, removed = 0, list[str](), list[str]()
        for word in {**old, **new}:
            was, now = old.get(word, ()), new.get(word, ())
            if was != now and (earlier := exactly(was)) != (later := exactly(now)):
                news = [r for r in now if r not in was and in_print(now, r.word) is r]
                fresh = [each for each in news if not in_print(was, each.word)]
                added += len(fresh)
                changed += [str(now[-1])] if earlier and later and not fresh else []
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
        is_untrue = self.undecided and not count  # the clashes are new, and are listed
        self.told += filter(None, [" ".join(sentences[bool(is_untrue) :])])
        return bool(count or removed or unsure)


def tell_of_stale(source: str, words: Sequence[str]) -> None:
    if words:
        message = N_(
            "{count} of its words were changed or removed here later, and stay so: {words}",
            count=len(words),
            words=some_of(words),
        )
        warn(message, source)


def coming_from(records: Sequence[Record], source: str) -> list[Record]:
    return [each._replace(source=source, line=0) for each in records]


def keeping_words(before: Project, after: Project) -> dict[str, object]:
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
