"""What a project knows beyond its present model, for exports and for documents."""

import json
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import cached_property, lru_cache

from ..hosts.options import LABELS
from ..model.answers import Answers, breaks_of
from ..model.language import Language
from ..model.loading import load_language, shipped_dictionary
from ..model.log import Change, Event, Log, handle_of
from ..support.errors import HyphenatorError
from ..text.listed import Kind
from ..text.records import Record
from ..text.spelling import Breaks, Minimums, Spelling, pieces, printable
from ..text.wordlists import starred_in
from .merging import undecided_in
from .settings import Settings
from .shelf import Shelf, digest

DELIVERED, LISTED = "delivered.txt", "listed.txt"
WRITTEN = "written.json"  # digests of the state that the exports show, and of each of them


def written_on(shelf: Shelf) -> dict[str, str]:
    try:
        return dict(json.loads(shelf.get(WRITTEN)))
    except (ValueError, TypeError):
        return {}


@lru_cache(4)
def _dictionary(tag: str) -> Language:
    return load_language(shipped_dictionary(tag))


class ProjectHistory:
    def __init__(
        self,
        log: Log,
        shelf: Shelf,
        spelling: Spelling,
        minimums: Minimums,
        words: Callable[[], Mapping[str, int]],
        is_decomposed: Callable[[], bool],
        settings: Settings,
    ) -> None:
        self._log, self._shelf, self._spelling, self._minimums = log, shelf, spelling, minimums
        self._words, self.is_decomposed, self._settings = words, is_decomposed, settings
        self.credits = {key: settings[key] for key in LABELS if key in settings}
        chosen = (each.partition(":") for each in settings.get("passages", ()))
        self.overruled: Sequence[tuple[str, str]] = [(tag, text) for tag, _, text in chosen]

    def other_languages(self) -> list[Language]:
        """None, where only approved words are divided."""
        tags = self._settings.get("other_languages", ())
        return [] if self._settings.get("approved_only") else list(map(_dictionary, tags))

    def written_words(self) -> Mapping[str, int]:
        return self._words()

    def _form(self, record: Record) -> tuple[str, Breaks]:
        word = self._spelling.fold(record.word)
        return word, printable(word, breaks_of(record, self._spelling), *self._minimums)

    @cached_property
    def _own_forms(self) -> set[tuple[str, Breaks]]:
        """Also those that were undone, since an export may have carried them away before."""
        contents = [each for each, _ in self._log.lines]
        returned = {
            handle_of(each)
            for each in contents
            if isinstance(each, Event) and each.value in (Kind.PARATEXT, Kind.MODEL)
        }
        records = (each for each in contents if isinstance(each, Record) and each.approves)
        return {self._form(each) for each in records if handle_of(each) not in returned}

    def was_said(self, record: Record) -> bool:
        """Whether somebody has given it here, at any time."""
        return self._form(record) in self._own_forms

    @cached_property
    def _team_forms(self) -> set[tuple[str, Breaks]]:
        return set(map(self._form, starred_in(self.team_list(), "")))

    @cached_property
    def _answers(self) -> Answers:
        return Answers(self._log.all_records, self._spelling)

    @cached_property
    def _undecided(self) -> set[str]:
        return undecided_in(self._log, self._spelling)

    def is_outdated(self, star: Record) -> bool:
        form, given = self._form(star), self._answers.given(star.word)
        if (given and self._form(given) == form) or form[0] in self._undecided:
            return False
        return form in self._own_forms or (
            form in self._team_forms and form[0] in self._answers.standing
        )

    def team_list(self, found: str = "") -> str:
        if found and digest(found) != written_on(self._shelf).get("list"):
            return found
        lists = self._log.events(Change.TEAM_LIST)
        return self._shelf.get(lists[-1].value).decode(errors="replace").strip() if lists else ""

    def printed(self) -> set[str]:
        return self._words_in(DELIVERED)

    def add_printed(self, words: set[str]) -> None:
        self._add_to(DELIVERED, words)

    def listed(self) -> set[str]:
        return self._words_in(LISTED)

    def add_listed(self, entries: Sequence[str]) -> None:
        self._add_to(LISTED, set(self._spelling.fold_all(entries)))

    def as_star(self, answer: Record) -> str:
        word, breaks = self._form(answer)
        return "*" + "-".join(pieces(word, breaks))

    def sent_stars(self) -> set[str]:
        return {each for each in self.listed() if each.startswith("*")}

    def add_sent_stars(self, stars: Sequence[Record]) -> None:
        self._add_to(LISTED, set(map(self.as_star, stars)))

    def _words_in(self, name: str) -> set[str]:
        return set(self._shelf.get(name).decode(errors="replace").split())

    def _add_to(self, name: str, words: set[str]) -> None:
        def joined() -> bytes:
            lines = sorted(self._words_in(name) | words)
            return "".join(word + "\n" for word in lines).encode(errors="replace")

        if words <= self._words_in(name):
            return
        if not (self._shelf.folder and self._shelf.folder.is_dir()):  # it is not saved yet
            self._shelf.unsaved[name] = joined()
            return
        with suppress(HyphenatorError), self._shelf.locked():  # the folder may be read-only
            self._shelf.write({name: joined()})
