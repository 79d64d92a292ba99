"""A project's log: every record and every other change, by action. Lines are only ever added.

Taking something back is one more line, so two copies of a log can always be put together.
"""

import os
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from enum import StrEnum
from functools import cached_property
from hashlib import blake2b
from typing import NamedTuple

from ..support.errors import HyphenatorError
from ..support.translation import N_
from ..text.decoding import split_lines
from ..text.records import Record, Verdict, parts_of

HEADER = (
    "# Hyphenator's log of what people said. Add to it with `hyphenator teach` or the app.\n"
    "# action\tverdict\tword\twhere from\tthe colleague's file that brought it\n"
)
# Where an answer came from, if not from a file.
APP, PROGRAM = PLACES = ("(app)", "(command)")
UNDATED = datetime(1970, 1, 1, tzinfo=UTC)  # for work from before there was a log

_ACTION = re.compile(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z-[0-9a-f]{8}")
CONFLICT = re.compile(r"<{7}|={7}|>{7}|\|{7}")  # git's marks; both sides hold
_VERDICTS = {each.value: each for each in Verdict}


class Change(StrEnum):
    """What a line may record besides a verdict on a word."""

    FILE = "file"  # of answers; the value is its kind
    TEXT = "text"  # the value names the project's file of its words, and so below
    DROP_TEXT = "drop-text"
    TEAM_LIST = "team-list"
    SETTINGS = "settings"  # JSON of each one's values before and after
    BUILD = "build"  # as long as it is the last action, earlier answers are set aside
    TEACH = "teach"
    UNDECIDED = "undecided"  # a word on which a colleague's file differs
    TAKE_OUT = "take-out"  # the value is a file's handle
    UNDO = "undo"  # the value is an action


class Event(NamedTuple):
    change: Change
    value: str = ""
    source: str = ""
    action: str = ""


Content = Record | Event


class Line(NamedTuple):
    content: Content
    via: str = ""  # the handle of the colleague's file that brought it


def files_end(records: Sequence[Record]) -> int:
    """The place after the last record that came in a file."""
    return next((n for n in range(len(records), 0, -1) if records[n - 1].source not in PLACES), 0)


def handle_of(content: Content) -> str:
    """The same for all that came in with one file."""
    return f"{content.action}/{content.source}"


@dataclass(frozen=True)
class Log:
    lines: tuple[Line, ...] = ()  # in the order of their actions

    @classmethod
    def parsed(cls, text: str, name: str) -> "Log":
        found = [
            _parsed(line, name, number)
            for number, line in enumerate(split_lines(text), 1)
            if line.strip() and not line.startswith("#") and not CONFLICT.match(line)
        ]
        return cls().with_lines(found)

    def with_lines(self, more: Iterable[Line]) -> "Log":
        return Log(tuple(sorted([*self.lines, *more], key=lambda line: line.content.action)))

    def after(self, contents: Sequence[Content], action: str = "") -> "Log":
        action = action or self.next_action(contents)
        return self.with_lines(Line(each._replace(action=action)) for each in contents)

    def next_action(self, contents: Iterable[object], when: datetime | None = None) -> str:
        """Later than all before it, whatever the clocks said where those were made."""
        last = self.lines[-1].content.action if self.lines else ""
        when = when or _now()
        if last:
            when = max(when, datetime.fromisoformat(last[:24]) + timedelta(milliseconds=1))
        digest = blake2b(repr([last, *contents]).encode(), digest_size=4).hexdigest()
        return f"{when:%Y-%m-%dT%H:%M:%S}.{when.microsecond // 1000:03}Z-{digest}"

    @cached_property
    def live(self) -> tuple[Line, ...]:
        """Those that were neither undone nor taken out."""
        gone, kept = set[str](), []
        for line in reversed(self.lines):
            content, via = line
            # One action may take a file out and bring in another of that name.
            is_removal = getattr(content, "change", None) is Change.TAKE_OUT
            if gone and not gone.isdisjoint(
                (content.action, is_removal or handle_of(content), via, via.partition("/")[0])
            ):
                continue
            kept.append(line)
            if isinstance(content, Event) and content.change in (Change.UNDO, Change.TAKE_OUT):
                gone.add(content.value)
        return tuple(reversed(kept))

    @cached_property
    def known(self) -> set[str]:
        """The actions that it has seen. Those of a file that is gone again may come anew."""
        files = {handle_of(each) for each in self.events(Change.FILE)}
        return {line.content.action for line in self.lines if not line.via or line.via in files}

    def only(self, actions: set[str]) -> "Log":
        return Log(tuple(Line(each) for each, _ in self.lines_of(actions)))

    def lines_of(self, actions: set[str]) -> list[Line]:
        """Each action once, though several files may have brought it."""
        vias = {each.action: via for each, via in self.lines if each.action in actions}
        return [line for line in self.lines if vias.get(line.content.action) == line.via]

    @cached_property
    def _events(self) -> list[Event]:
        return [each for each, _ in self.live if isinstance(each, Event)]

    def events(self, change: Change) -> list[Event]:
        return [each for each in self._events if each.change is change]

    @cached_property
    def texts(self) -> list[Event]:
        """One that two actions have added counts once."""
        texts: dict[str, list[Event]] = {}
        for each in self._events:
            if each.change is Change.DROP_TEXT:
                texts.pop(each.value, None)
            elif each.change is Change.TEXT:
                same = texts.setdefault(each.value, [])
                same += [each] * (not same or same[0].action == each.action)
        return [each for same in texts.values() for each in same]

    @cached_property
    def all_records(self) -> list[Record]:
        """With those that a build has set aside. By repeating a file, a build says nothing new."""
        records = [each for each, _ in self.live if isinstance(each, Record)]
        builds = {each.action for each in self.events(Change.BUILD)} - {self.first_action}
        if not builds:
            return records
        latest: dict[tuple[str, str], tuple[object, ...]] = {}  # what each file last said of a word
        news = []
        for each in records:
            said, place = each[:3], (each.word, each.source)
            if each.action not in builds or latest.get(place) != said:
                news.append(each)
            latest[place] = said
        return news

    @cached_property
    def records(self) -> list[Record]:
        if not self.ends_with_build:
            return self.all_records
        contents = self.contents_of(self._last_own)
        return [each for each in contents if isinstance(each, Record)]

    @property
    def is_migrated(self) -> bool:
        """Whether it began as work of a release that had no log."""
        return self.first_action.startswith(str(UNDATED.year))

    @property
    def first_action(self) -> str:
        """A colleague's may be older."""
        return next((each.action for each, via in self.lines if not via), "")

    @property
    def ends_with_build(self) -> bool:
        return any(each.action == self._last_own for each in self.events(Change.BUILD))

    @cached_property
    def _last_own(self) -> str:
        own = (each for each, via in reversed(self.live) if not via)
        return next((each.action for each in own if getattr(each, "change", "") != Change.UNDO), "")

    @property
    def undoable(self) -> str | None:
        """The last action, unless it is the one that began the project."""
        last = self._last_own
        return last if last and last != self.first_action else None

    def contents_of(self, action: str) -> list[Content]:
        return [each for each, _ in self.live if each.action == action]


def _now() -> datetime:
    fixed = os.environ.get("SOURCE_DATE_EPOCH", "")
    return datetime.fromtimestamp(int(fixed), UTC) if fixed.isdecimal() else datetime.now(UTC)


def _parsed(line: str, name: str, number: int) -> Line:
    action, kind, value, source, via, *rest = *line.split("\t"), "", "", "", ""
    try:
        if not _ACTION.fullmatch(action) or any(rest):
            raise ValueError(line)
        datetime.fromisoformat(action[:24])
        if kind not in _VERDICTS:
            return Line(Event(Change(kind), value, source, action), via)
        return Line(Record(parts_of(value), _VERDICTS[kind], source, 0, action), via)
    except ValueError:
        message = N_(
            "this line of the log is damaged; mend it or delete it, and give new words in a list "
            "of their own"
        )
        raise HyphenatorError(message, name, number) from None


def as_text(lines: Iterable[Line]) -> str:
    def cells(content: Content) -> tuple[str, str]:
        if isinstance(content, Record):
            return content.verdict.value, str(content)
        return content.change, content.value

    rows = ("\t".join([each.action, *cells(each), each.source, via]) for each, via in lines)
    return "".join(row.rstrip("\t") + "\n" for row in rows)
