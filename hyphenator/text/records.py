"""What a person said of a word, and the one rule for which statement stands.

A log is records in the order in which they were given. Writer's menu carries a copy of this file,
so it keeps to Python 3.8 and imports nothing else of ours.
"""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Iterable, Sequence
from enum import Enum
from typing import NamedTuple

HARD_HYPHEN = "[-]"


class Verdict(str, Enum):
    ANSWER = "answer"  # words like it follow
    EXCEPTION = "exception"  # it changes no other word
    NAME = "name"  # an exception for this spelling only
    ACCEPTED = "accepted"  # these breaks are right, and no others were shown
    UNREAD = "unread"  # our own guess, on a sheet that does not say it was read
    NOT_SURE = "not-sure"
    WITHDRAWN = "withdrawn"


# Which holds on the page, where several stand for one word. These are the approving ones.
_RANKS = {Verdict.NAME: 0, Verdict.EXCEPTION: 1, Verdict.ACCEPTED: 1, Verdict.ANSWER: 2}
_TEACHING = (Verdict.ANSWER, Verdict.UNREAD)
# As Writer's menu stores them.
IN_WRITER = {
    "accepted": Verdict.ACCEPTED,
    "corrected": Verdict.ANSWER,
    "forgotten": Verdict.WITHDRAWN,
}


class Record(NamedTuple):
    parts: tuple[str, ...]  # as written, between the breaks. A hyphen in one is the spelling's own
    verdict: Verdict = Verdict.ANSWER
    source: str = ""  # a file, or the place where it was typed or tapped
    line: int = 0
    action: str = ""  # shared by all that was said in one go

    @property
    def word(self) -> str:
        return "".join(self.parts)

    @property
    def approves(self) -> bool:
        return self.verdict in _RANKS

    @property
    def teaches(self) -> bool:
        return self.verdict in _TEACHING

    def __str__(self) -> str:
        return "-".join(part.replace("-", HARD_HYPHEN) for part in self.parts)


def parts_of(entry: str) -> tuple[str, ...]:
    """Of a word as `str` writes a record: mother[-]coun-try."""
    if HARD_HYPHEN not in entry:
        return tuple(entry.split("-"))
    return tuple(part.replace("\0", "-") for part in entry.replace(HARD_HYPHEN, "\0").split("-"))


def listed(records: Iterable[Record]) -> str:
    """A verdict and its word a line, which is how a model and Writer's menu hand them on."""
    return "".join(f"{each.verdict.value}\t{each}\n" for each in records)


def case_of(word: str) -> tuple[int, ...]:
    """Which letters are capitals, however the accents are stored."""
    if word == word.lower():
        return ()
    letters = [sign for sign in word if not unicodedata.category(sign).startswith(("M", "Cf"))]
    return tuple(place for place, sign in enumerate(letters) if sign != sign.lower())


def is_same_case(first: str, second: str) -> bool:
    return case_of(first) == case_of(second)


def standing(
    log: Iterable[Record], words: Iterable[str], fold: Callable[[str], str]
) -> dict[str, tuple[Record, ...]]:
    """What stands for each word, in the order of first mention. `words` are the log's, folded."""
    held: dict[str, tuple[Record, ...]] = {}
    for record, word in zip(log, words):
        earlier = held.get(word)
        held[word] = _after(earlier, record, fold) if earlier else (record,)
    return held


def _after(
    earlier: tuple[Record, ...], new: Record, fold: Callable[[str], str]
) -> tuple[Record, ...]:
    """The later record replaces the earlier ones, unless it says less than they do."""
    earlier = tuple(each for each in earlier if each.verdict is not Verdict.WITHDRAWN)
    given = in_print(earlier, new.word)
    if new.verdict in (Verdict.NOT_SURE, Verdict.UNREAD):
        return earlier if given else (*(each for each in earlier if each.approves), new)
    if new.verdict is Verdict.ACCEPTED and given and _heads(new, fold) <= _heads(given, fold):
        return earlier
    if new.verdict is Verdict.WITHDRAWN and given and given.verdict is Verdict.NAME:
        return tuple(each for each in earlier if each is not given) or (new,)
    return (*(each for each in earlier if _outlasts(each, new)), new)


def _outlasts(old: Record, new: Record) -> bool:
    is_other_case = not is_same_case(old.word, new.word)
    if old.verdict is Verdict.NAME:
        return is_other_case
    if not (old.approves or old.teaches):
        return False
    if new.verdict is Verdict.NAME:
        return True
    # Other words go on following an earlier answer, or the exception would change them.
    if old.teaches and new.verdict in (Verdict.EXCEPTION, Verdict.ACCEPTED):
        return True
    # One list may give Stau-be-cken and staub-ecken. Exceptions may do so in several files.
    is_one_list = old.source == new.source or new.verdict is Verdict.EXCEPTION
    is_beside = is_one_list and old.action == new.action and old.verdict is new.verdict
    return is_other_case and is_beside


def _heads(record: Record, fold: Callable[[str], str]) -> set[int]:
    return {len(fold("".join(record.parts[:count]))) for count in range(1, len(record.parts))}


def in_print(held: Sequence[Record], written: str | None = None) -> Record | None:
    """The approved record that holds for one spelling, or with None for the word in general.

    A spelling with no record of its own follows the one with the fewest capitals.
    """
    case = None if written is None else case_of(written)
    fitting = [
        each
        for each in held
        if each.approves and (each.verdict is not Verdict.NAME or case_of(each.word) == case)
    ]
    if len(fitting) < 2:
        return fitting[0] if fitting else None
    return min(
        fitting,
        key=lambda each: (
            _RANKS[each.verdict],
            case_of(each.word) != case,
            len(case_of(each.word)),
        ),
    )


def lesson(held: Sequence[Record]) -> Record | None:
    """The record that other words learn from."""
    teaching = [each for each in held if each.teaches]
    if len(teaching) < 2:
        return teaching[0] if teaching else None
    return min(teaching, key=lambda each: len(case_of(each.word)))
