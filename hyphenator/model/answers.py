"""What a log comes to in one spelling: the lessons, the approved words, and their exceptions."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import accumulate

from ..text.entries import spellings_of
from ..text.records import Record, Verdict, in_print, lesson, standing
from ..text.spelling import APOSTROPHES, Breaks, Spelling

Held = tuple[Record, ...]

_INNER_SIGNS = APOSTROPHES + "‘·"


@lru_cache(maxsize=1 << 14)
def _inner_breaks(lengths: tuple[int, ...]) -> Breaks:
    """Between pieces of these lengths. Remembered, since a long list has few such shapes."""
    return tuple(gap for gap in accumulate(lengths[:-1]) if 0 < gap < sum(lengths))


def breaks_of(record: Record, spelling: Spelling) -> Breaks:
    """In the folded word."""
    return _inner_breaks(tuple(len(spelling.fold(part)) for part in record.parts))


def breaks_of_all(records: Sequence[Record], spelling: Spelling) -> list[Breaks]:
    """Far faster than one call a record."""
    marked = spelling.fold_all(spellings_of(records, "\0"))
    return [_inner_breaks(tuple(map(len, each.split("\0")))) for each in marked]


def records_of(entries: Iterable[str], verdict: Verdict, spelling: Spelling) -> list[Record]:
    """Of folded words that are stored like ta-ble."""
    return [Record(tuple(each.split("-")), verdict) for each in spelling.unfold(list(entries))]


@lru_cache(8)
def _joints(spelling: Spelling) -> re.Pattern[str]:
    """Hard hyphens, and the apostrophes and raised dots that are no part of a word."""
    signs = {*_INNER_SIGNS} - {*spelling.extra_letters}
    if not spelling.apostrophe_inside:
        return re.compile("|".join(["-", *signs]))
    edge = "|".join(signs - {"ʼ"}) or "(?!)"
    places = ["-", *signs - {*APOSTROPHES}]
    places += [f"^(?:{edge})"] * (not spelling.apostrophe_first)
    places += [f"(?:{edge})$"] * (not spelling.apostrophe_last)
    return re.compile("|".join(places))


def has_joints(text: str) -> bool:
    return any(sign in text for sign in "-" + _INNER_SIGNS)


def words_in(record: Record, spelling: Spelling) -> list[Record]:
    """Those that a text shows of it: two of mother[-]coun-try, and one of O’Sul-li-van."""
    words = _joints(spelling).split("\0".join(record.parts))
    if len(words) == 1:
        return [record]
    found = (tuple(filter(None, word.split("\0"))) for word in words)
    return [record._replace(parts=parts) for parts in found if len("".join(parts)) > 1]


class Answers:
    """Every mapping has folded words as its keys, in the order of their first mention."""

    def __init__(self, log: Sequence[Record], spelling: Spelling) -> None:
        self.spelling = spelling
        self.standing = standing(log, spelling.fold_all(spellings_of(log)), spelling.fold)
        self.standing.pop("", None)

    @property
    def records(self) -> list[Record]:
        """The shortest log that comes to the same."""
        return [each for held in self.standing.values() for each in held]

    def after(self, more: Sequence[Record]) -> "Answers":
        return Answers([*self.records, *more], self.spelling)

    @cached_property
    def words(self) -> dict[str, Held]:
        """For the words of a text. A word's own record outranks that of a compound with it."""
        own = {word: held for word, held in self.standing.items() if _says_how(held)}
        if not has_joints("".join(own)):
            return own
        order, parts = dict[str, None](), list[Record]()
        for word, held in list(own.items()):
            if not has_joints(word) or words_in(held[0], self.spelling) == [held[0]]:
                order[word] = None
                continue
            found = list(self._parts_of(own.pop(word)))
            order |= dict.fromkeys(self.spelling.fold(each.word) for each in found)
            parts += found
        words = Answers(parts, self.spelling).standing | own
        return {word: words[word] for word in order if word in words}

    def _parts_of(self, held: Held) -> Iterator[Record]:
        for each in held:
            # That one name is kept whole says nothing of the words in it.
            if _says_how((each,)) and not (each.verdict is Verdict.NAME and "-" in each.word):
                yield from words_in(each, self.spelling)

    def _breaks(self, chosen: dict[str, Record | None]) -> dict[str, Breaks]:
        records = {word: each for word, each in chosen.items() if each}
        return dict(zip(records, breaks_of_all([*records.values()], self.spelling), strict=True))

    @cached_property
    def lessons(self) -> dict[str, Breaks]:
        """What a method learns from."""
        return self._breaks({word: lesson(held) for word, held in self.words.items()})

    @cached_property
    def approved(self) -> dict[str, Breaks]:
        """The words that a person read, but for those that hold in one spelling only."""
        return self._breaks({word: in_print(held) for word, held in self.words.items()})

    @cached_property
    def unread(self) -> set[str]:
        """The lessons that are our own guesses."""
        return {
            word
            for word, held in self.words.items()
            if (found := lesson(held)) and found.verdict is Verdict.UNREAD
        }

    @cached_property
    def unsure(self) -> dict[str, str]:
        """As they were written."""
        return {
            word: held[-1].word
            for word, held in self.standing.items()
            if held[-1].verdict is Verdict.NOT_SURE and word not in self.approved
        }

    def holding(self, written: str) -> Record | None:
        """The record by which this spelling is printed."""
        return in_print(self.words.get(self.spelling.fold(written), ()), written)

    def given(self, written: str) -> Record | None:
        """The same, if it is about this very word and not about a compound with it."""
        return in_print(self.standing.get(self.spelling.fold(written), ()), written)

    @cached_property
    def in_print(self) -> list[Record]:
        """Each record that a person gave and that holds for its own spelling."""
        return [
            each
            for held in self.standing.values()
            for each in held
            if each.approves and (len(held) == 1 or in_print(held, each.word) is each)
        ]


def _says_how(held: Held) -> bool:
    return any(each.approves or each.teaches for each in held)
