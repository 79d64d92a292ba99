"""Putting two sides' words together: a change on one side is taken, and only a clash is asked."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from ..model.answers import Answers, Held, breaks_of
from ..model.log import Change, Event, Log
from ..support.translation import _
from ..text.records import Record, Verdict, case_of, in_print
from ..text.spelling import Minimums, Spelling, printable

MINE, THEIRS = SIDES = ("mine", "theirs")

Words = Mapping[str, Held]  # by folded word


class Clash(NamedTuple):
    word: str  # folded
    mine: str  # as they are shown
    theirs: str


Settle = Callable[[Sequence[Clash]], Sequence[str | None]]  # a side for each, or None for later


class Merged(NamedTuple):
    taken: dict[str, Held]  # theirs. It is empty for a word that they removed
    kept: dict[str, Held]  # mine, where that was the choice
    undecided: list[Clash]


class Merger:
    def __init__(self, spelling: Spelling, minimums: Minimums) -> None:
        self._spelling, self._minimums = spelling, minimums

    def exactly(self, held: Held) -> frozenset[object]:
        """What was approved of a word, for comparing."""
        approved = [each for each in held if each.approves]
        by_case = len(approved) > 1 or any(each.verdict is Verdict.NAME for each in approved)
        return frozenset(
            (each.verdict, case_of(each.word) * by_case, breaks_of(each, self._spelling))
            for each in approved
        )

    def as_printed(self, word: str, held: Held) -> object:
        """The same for two sides that differ only outside the minimums, or in what they teach."""

        def breaks(record: Record | None) -> object:
            return record and printable(word, breaks_of(record, self._spelling), *self._minimums)

        usual = breaks(in_print(held))
        by_case = {(case_of(each.word), breaks(in_print(held, each.word))) for each in held}
        return usual, {each for each in by_case if each[1] != usual}

    def merged(
        self, base: Words, mine: Words, theirs: Words, still_open: Collection[str], settle: Settle
    ) -> Merged:
        """`base` is what both sides last agreed on. They never agreed on a word that is open."""
        result, clashes, choices = Merged({}, {}, []), [], {}
        for word in {**theirs, **base}:
            sides = (base.get(word, ()), mine.get(word, ()), theirs.get(word, ()))
            if sides[1] == sides[2] or (sides[0] == sides[2] and word not in still_open):
                continue
            side = self._changed_side(word, sides, word in still_open)
            if side == THEIRS:
                result.taken[word] = sides[2]
            elif side is None:
                own, other = choices[word] = self._by_spelling(word, sides, word in still_open)
                if own == other:
                    result.taken[word] = own
                else:
                    clashes.append(Clash(word, _shown(own), _shown(other)))
        for clash, side in zip(clashes, settle(clashes) if clashes else (), strict=True):
            if side == THEIRS:
                result.taken[clash.word] = choices[clash.word][1]
            elif side == MINE:
                result.kept[clash.word] = choices[clash.word][0]
            else:
                result.undecided.append(clash)
        return result

    def _by_spelling(self, word: str, sides: Sequence[Held], is_open: bool) -> tuple[Held, Held]:
        """The outcome if I win each clash, and if they do. A name merges apart from its word."""
        cases = {case_of(r.word) for held in sides for r in held if r.verdict is Verdict.NAME}
        # The name Dolores on one side, and the answer Do-lo-res on the other, are one matter.
        agreed = () if is_open else sides[0]
        said = (r for held in sides[1:] for r in held if r.approves and r not in agreed)
        cases -= {case_of(each.word) for each in said if each.verdict is not Verdict.NAME}
        if not cases:
            return sides[1], sides[2]

        def matter(record: Record) -> tuple[int, ...] | None:
            case = case_of(record.word)
            return case if record.verdict is Verdict.NAME and case in cases else None

        own, other = list[Record](), list[Record]()
        for each in (None, *sorted(cases)):
            parts = [tuple(r for r in held if matter(r) == each) for held in sides]
            side = self._changed_side(word, parts, is_open and (each is None or all(parts[1:])))
            own += parts[2 if side == THEIRS else 1]
            other += parts[1 if side == MINE else 2]
        return tuple(own), tuple(other)

    def _changed_side(self, word: str, sides: Sequence[Held], is_open: bool) -> str | None:
        for forms in (map(self.exactly, sides), (self.as_printed(word, each) for each in sides)):
            base, mine, theirs = forms
            if mine == theirs or (base == theirs and not is_open):
                return MINE
            if base == mine and not is_open:
                return THEIRS
        return None

    def restating(self, held: Held, wanted: Held) -> list[Record]:
        """The records that make `wanted` stand in place of `held`."""
        said = [each for each in wanted if each.approves or each.teaches]
        trial = [*held, *(each._replace(source="", action="new") for each in said)]
        result = tuple(Answers(trial, self._spelling).records)
        if said and self.exactly(result) == self.exactly(wanted):
            return said
        return [*withdrawals(held or wanted), *said]


def withdrawals(held: Held) -> Iterator[Record]:
    """Of all that stands for a word. Each spelling that stands alone goes by itself."""
    names = [each for each in held if each.verdict is Verdict.NAME]
    others = [each for each in held if each.verdict is not Verdict.NAME]
    return (Record((each.word,), Verdict.WITHDRAWN) for each in (*names, *others[:1]))


def _shown(held: Held) -> str:
    forms = {Verdict.EXCEPTION: _("{word} (exception)"), Verdict.NAME: _("{word} (name)")}
    entries = [
        forms.get(each.verdict, "{word}").format(word=each)
        for each in held
        if each.approves and in_print(held, each.word) is each
    ]
    return " / ".join(entries) or _("(removed)")


def undecided_in(log: Log, spelling: Spelling) -> set[str]:
    """The words of clashes that were left for later, and not answered since."""
    words: set[str] = set()
    for each, _via in log.live if log.events(Change.UNDECIDED) else ():
        if isinstance(each, Event):
            words |= {each.value} if each.change is Change.UNDECIDED else set()
        elif words:
            words.discard(spelling.fold(each.word))
    return words
