"""A project as it was at one moment: its settings, its log, and the model that they make."""

import json
from collections.abc import Mapping, Sequence
from contextlib import suppress
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import compress
from pathlib import Path
from typing import Any

from ..model.answers import Answers
from ..model.house import House, house_in
from ..model.language import Language
from ..model.learned import LearnedModel, as_learned
from ..model.log import HEADER, Change, Content, Event, Line, Log, as_text
from ..model.overruling import overruled
from ..model.tagging import with_tag
from ..patterns.patternset import PatternSet
from ..support.errors import HyphenatorError, HyphenatorWarning, holding_warnings
from ..support.files import write_files
from ..support.translation import N_
from ..text.decoding import decode
from ..text.records import Record, Verdict
from ..text.spelling import Minimums, Spelling
from ..text.vocabulary import Vocabulary
from ..training.examples import are_words, typed
from ..training.housing import lines_for
from ..training.pipeline import make_model
from . import learning, settings
from .history import ProjectHistory
from .learning import Basis
from .paratext import LIST_FILE
from .settings import Settings
from .shelf import Shelf, digest
from .uploads import Upload, on_disk

SETTINGS, LOG = "settings.toml", "log.tsv"

# Two people's lines simply both hold, and the models can always be learned again.
_FOR_GIT = {
    ".gitattributes": b"log.tsv merge=union\ndelivered.txt merge=union\nlisted.txt merge=union\n",
    ".gitignore": b".lock\nwritten.json\n",
}


@dataclass(frozen=True)
class Project:
    """It never changes: `after` gives the next one, and `saved` stores that."""

    settings: Settings
    log: Log
    shelf: Shelf
    key: str = ""  # by which the app knows it
    stored: "Stored | None" = None

    @classmethod
    def new(cls, **chosen: Any) -> "Project":
        """Its first action must follow."""
        return cls(settings.tidied(chosen), Log(), Shelf())

    @classmethod
    def on(cls, shelf: Shelf) -> "Project":
        def text(name: str) -> tuple[str, str]:
            shown = str(shelf.folder / name) if shelf.folder else name
            return decode(data[name], shown), shown

        data = {name: shelf.read(name) for name in (SETTINGS, LOG)}
        chosen, log = settings.parsed(*text(SETTINGS)), Log.parsed(*text(LOG))
        return cls(chosen, log, shelf, stored=Stored(data, chosen, log) if shelf.folder else None)

    def after(
        self,
        contents: Sequence[Content] = (),
        changes: Settings | None = None,
        source: str = "",
        action: str = "",
    ) -> "Project":
        """With one more action, or with more for the one that is named. `changes` are settings."""
        chosen = settings.tidied({**self.settings, **(changes or {})})
        earlier = self.settings if self.log.lines else {}
        changed = {
            key: [earlier.get(key), chosen.get(key)]
            for key in sorted({*earlier, *chosen})
            if earlier.get(key) != chosen.get(key)
        }
        told = [Event(Change.SETTINGS, json.dumps(changed, ensure_ascii=False), source)]
        if not (contents := [*contents, *told * bool(changed)]):
            return self
        return replace(self, settings=chosen, log=self.log.after(contents, action))

    def renamed(self, names: Settings) -> "Project":
        """Before it is first saved, and so with no action to undo."""
        return replace(self, settings={**self.settings, **names})

    def said(self, entries: Sequence[str], verdict: Verdict, place: str) -> list[Record]:
        """Of words that were typed or tapped, each with a hyphen at every break."""
        records = (typed(entry, self.spelling) for entry in entries)
        return [each._replace(verdict=verdict, source=place) for each in records]

    def with_lines(self, lines: Sequence[Line]) -> "Project":
        return replace(self, log=self.log.with_lines(lines))

    def files(self) -> dict[str, bytes]:
        """The settings and the log. What is stored already stays as it is, comments and all."""
        stored = self.stored
        if not stored:
            log = HEADER + as_text(self.log.lines)
            return {LOG: log.encode(), SETTINGS: settings.as_toml(self.settings).encode()}
        old = {line.content.action + line.via for line in stored.log.lines}
        new = [line for line in self.log.lines if line.content.action + line.via not in old]
        log = decode(stored.data[LOG], LOG).rstrip("\r\n") + "\n" + as_text(new)
        is_same = self.settings == stored.settings
        return {
            LOG: log.encode() if new else stored.data[LOG],
            SETTINGS: stored.data[SETTINGS]
            if is_same
            else settings.as_toml(self.settings).encode(),
        }

    def saved(self) -> "Project":
        """Refused if anything else has saved it since it was opened."""
        data, seen = (
            self.files(),
            self.stored.data if self.stored else dict.fromkeys([SETTINGS, LOG], b""),
        )
        is_gone = self.stored and not self.shelf.has(LOG)
        if not is_gone:
            with self.shelf.locked() as folder:
                if all(self.shelf.get(name) == each for name, each in seen.items()):
                    self.shelf.write(
                        {name: each for name, each in data.items() if each != seen[name]}
                    )
                    write_files({folder / k: v for k, v in _FOR_GIT.items() if not self.stored})
                    learning.forget_old_models(self.shelf)
                    return replace(self, stored=Stored(data, self.settings, self.log))
        raise HyphenatorError(
            N_("This language has just changed in another window. Please try again.")
        )

    @property
    def folder(self) -> Path:
        """Where its exports go."""
        assert self.shelf.folder
        return self.shelf.folder.parent

    @property
    def tag(self) -> str:
        return str(self.settings["lang"])

    @property
    def name(self) -> str:
        return str(self.settings.get("name", self.tag))

    @cached_property
    def basis(self) -> Basis:
        files = [each.value for each in self.log.texts]
        return Basis.of(self.settings, self.shelf, files, self.log.records)

    @cached_property
    def fixed(self) -> Language | None:
        """Patterns that cannot learn, so that each answer holds for its own word alone."""
        name = self.settings.get("start")
        return learning.fixed_patterns(name, self.shelf.read(name)) if name else None

    @cached_property
    def house(self) -> House:
        return house_in(self.settings.get(settings.HOUSE, {}), SETTINGS)

    @property
    def can_ask(self) -> bool:
        """Whether it has the default method, which chooses questions and shows its letters."""
        return self.settings.keys().isdisjoint(("start", "method", "rules"))

    @cached_property
    def spelling(self) -> Spelling:
        return self.fixed.spelling if self.fixed else self.basis.spelling

    @cached_property
    def answers(self) -> Answers:
        log = self.log.records
        return Answers(list(compress(log, are_words(log, self.spelling))), self.spelling)

    @property
    def set_aside(self) -> int:
        """The approved words that the last build left out, or has with other breaks."""
        if not self.log.ends_with_build:
            return 0
        everything = Answers(self.log.all_records, self.spelling)
        fold, given = self.spelling.fold, self.answers.given
        return sum(
            fold(str(given(each.word) or "")) != fold(str(each)) for each in everything.in_print
        )

    @property
    def learned_minimums(self) -> Minimums:
        if self.fixed:
            return self.fixed.patterns.minimums
        return Minimums(self.settings.get("left", 2), self.settings.get("right", 2))

    @property
    def minimums(self) -> Minimums:
        left, right = self.learned_minimums
        return Minimums(
            self.settings.get("print_left", left), self.settings.get("print_right", right)
        )

    @property
    def widest_minimums(self) -> Minimums:
        """An answer must be able to show each break that is learned or printed."""
        return Minimums(*map(min, self.minimums, self.learned_minimums))

    @cached_property
    def written_words(self) -> Mapping[str, int]:
        """Those of its texts, commonest first."""
        if self.fixed:
            texts = self.basis.texts
            return Vocabulary.joined(each.vocabulary for each in texts).written(self.spelling)
        known = next(self.basis.kept(), None)
        return known.written_words if known else self.basis.inputs(()).written

    @cached_property
    def _model_name(self) -> str:
        return self.basis.name_for(self.answers.lessons)

    @property
    def _kept(self) -> LearnedModel | None:
        return next(self.basis.kept(self._model_name), None)

    @property
    def is_learned(self) -> bool:
        return bool(self.fixed or self._kept)

    def learn(self) -> Language:
        """The patterns. After a change, they take a second or more to make, and are then kept."""
        if known := self.fixed or self._kept:
            return known
        inputs, scale = self.basis.inputs(self.log.records), self.settings.get("scale")
        if not (inputs.data.counts or inputs.corpus.rules):
            raise HyphenatorError(N_("nothing would be left to learn from; add other text first"))
        inputs = inputs.with_names_in(
            [r for r in inputs.log if r.teaches and r.source != LIST_FILE]
        )
        files = [Upload(scale, self.shelf.read(scale))] if scale else []
        with holding_warnings(), on_disk(files) as paths:  # the model keeps its warnings
            options = {**inputs.corpus.options, **({"scale": paths[0]} if scale else {})}
            settled = Answers(learning.settled(inputs.log), inputs.spelling).lessons
            corpus = replace(inputs.corpus, options=options, settled=settled)
            model = make_model(replace(inputs, corpus=corpus))
        self.basis.keep(model)
        if self.stored and self.stored.log is self.log and self.shelf.has(LOG):
            with suppress(HyphenatorError), self.shelf.locked():  # the folder may be read-only
                self.shelf.write({})
                learning.forget_old_models(self.shelf)
        return model

    @property
    def nearly_learned(self) -> Language:
        """At once, as a rule: the patterns from before the latest answers."""
        if self.is_learned:
            return self.learn()
        lessons = self.answers.lessons.keys()
        earlier = (each for each in self.basis.kept() if each.examples.keys() <= lessons)
        return next(earlier, None) or self.learn()

    @cached_property
    def history(self) -> ProjectHistory:
        return ProjectHistory(
            self.log,
            self.shelf,
            self.spelling,
            self.minimums,
            lambda: self.written_words,
            lambda: self.basis.is_decomposed,
            self.settings,
        )

    def over(
        self, patterns: Language, minimums: Minimums | None = None, guesses: bool = False
    ) -> Language:
        """The answers and the house style over these patterns. With `guesses`, all of those."""
        minimums = minimums or self.minimums
        chosen = replace(patterns.patterns, left=minimums.left, right=minimums.right)
        if self.settings.get("approved_only") and not guesses:
            chosen = PatternSet([], *minimums)
        tagged = copy(with_tag(patterns, self.tag))
        tagged.house = self.house
        if chosen.lines:
            chosen = replace(chosen, rules=lines_for(tagged))
        language = overruled(tagged, self.answers, chosen)
        language.history = self.history
        folder = self.shelf.folder
        language.inputs = [folder / SETTINGS, folder / LOG] if folder else []
        return language

    @cached_property
    def language(self) -> Language:
        """What is printed, in every file and in the preview."""
        return self.over(self.learn())

    def needed_files(self) -> list[str]:
        """Besides the settings and the log."""
        events = (*self.log.texts, *self.log.events(Change.TEAM_LIST)[-1:])
        names = [*(each.value for each in events), *settings.files_in(self.settings).values()]
        return [name for name in dict.fromkeys([*names, self._model_name]) if self.shelf.has(name)]

    @property
    def warnings(self) -> Sequence[HyphenatorWarning]:
        """About its text."""
        model = as_learned(self.fixed or self.basis.of_same_text() or self.learn())
        return model.caveats if model else ()

    @cached_property
    def state(self) -> str:
        """A digest of all that its files follow from."""
        said = [(each.verdict.value, each.parts) for each in self.answers.records]
        return digest(json.dumps([self.basis.name, self.settings, said], sort_keys=True))


@dataclass(frozen=True)
class Stored:
    """A project as it was read."""

    data: Mapping[str, bytes]
    settings: Settings
    log: Log
