"""Finding the line on which a divided word goes on."""

from collections.abc import Callable, Iterator
from enum import IntEnum
from functools import cached_property
from itertools import chain, islice

from .lines import Line
from .margins import APART

_LONG_BLOCK = 4  # lines; most captions are shorter
_NARROW = 0.6  # of a column's width; a note in the margin has less
_FEW_LINES = 0.2  # of a page's; a column has more, even one of four
_PAGES_AHEAD = 4  # Plates may come between.
_MOST_BLOCKS = 6


class Fit(IntEnum):
    """How well a line's first letters would end a divided word."""

    NONE = 0
    OTHER_CASE = 1  # pala-Bra
    OTHER_CASE_BUT_KNOWN = 2  # the word is found elsewhere
    SAME_CASE = 3
    SAME_CASE_AND_KNOWN = 4


class Flow:
    def __init__(
        self, pages: list[list[Line]], step: float, is_word: Callable[[str], bool]
    ) -> None:
        self._pages, self._step, self._is_word = pages, step, is_word

    @cached_property
    def _words(self) -> set[str]:
        """Those that stand whole inside a line."""
        return {word for line in chain(*self._pages) for word in line.text.split()[1:]}

    def next_line(self, line: Line, place: int, fit: Callable[[Line], Fit]) -> Line | None:
        """place: the line's index on its page."""
        page = self._pages[line.page - 1]
        in_column = filter(line.overlaps, chain(islice(page, place + 1, None), islice(page, place)))
        # The end of a paragraph may be shorter than the indent of its first line.
        beside = (
            n
            for n in page[place + 1 : place + 2]
            if line.has_size_of(n) and not self._is_note(n, line)
        )
        for other in chain(in_column, beside):
            if self.is_one_step_down(line, other) and not other.starts_raised:
                return other
        rest, ahead = page[place + 1 :], self._pages[line.page : line.page + _PAGES_AHEAD]
        blocks = self._blocks(line, chain(rest, *ahead))
        # The rest of the word may be all that there is in its size.
        near = self._up_to_running_text(line, blocks) or [
            n for n in rest[:1] if not n.starts_raised
        ]
        best = max(near, key=fit, default=None)
        if not best or (found := fit(best)) in (Fit.OTHER_CASE_BUT_KNOWN, Fit.SAME_CASE_AND_KNOWN):
            return best
        if found is Fit.SAME_CASE and best.text[0].title() != best.text[0]:
            return best  # a caption would begin with a capital, since this script has them
        # That running text may have been a long caption.
        later = self._up_to_running_text(line, blocks)
        if found is Fit.SAME_CASE:  # the next column could end some other word
            later = [n for n in later if n.page == best.page and n.overlaps(best) and n.y < best.y]
        # A whole word makes a known one by chance, as `me` does after `co-`.
        known = (each for each in later if fit(each) is Fit.SAME_CASE_AND_KNOWN)
        return next((n for n in known if not self._begins_with_a_word(n)), best)

    def _begins_with_a_word(self, line: Line) -> bool:
        first = line.text.partition(" ")[0]
        return first in self._words or self._is_word(first)

    def is_one_step_down(self, line: Line, other: Line) -> bool:
        step = (line.y - other.y) / line.size
        return (
            (line.page, line.turns) == (other.page, other.turns)
            and 0.5 < step <= APART * self._step
            and (line.has_size_of(other) or step <= 1.02 * self._step)
        )

    def _blocks(self, line: Line, following: Iterator[Line]) -> Iterator[list[Line]]:
        """Those in the same type that are no footnotes. Of a long one, only its first lines."""
        before, block, in_notes = line, list[Line](), False
        for other in following:
            goes_on = before is not line and self.is_one_step_down(before, other)
            if other.page != before.page or other.y > before.y + before.size:
                in_notes = False
            in_notes |= other.starts_raised and not goes_on and other.page == line.page
            is_text = line.has_size_of(other) and not in_notes
            if not (goes_on and is_text):
                if 0 < len(block) < _LONG_BLOCK:
                    yield block
                block = []
            if is_text and len(block) < _LONG_BLOCK:
                block.append(other)
                if len(block) == _LONG_BLOCK:
                    yield block
            before = other
        if 0 < len(block) < _LONG_BLOCK:
            yield block

    def _up_to_running_text(self, line: Line, blocks: Iterator[list[Line]]) -> list[Line]:
        """The first line of each block, up to a long one. Notes in the margin come last."""
        starts, notes = [], []
        for block in blocks:
            if self._is_note(block[0], line):
                notes.append(block[0])
                continue
            starts.append(block[0])
            if len(block) == _LONG_BLOCK or len(starts) == _MOST_BLOCKS:
                break
        return starts + notes[:_MOST_BLOCKS]

    def _is_note(self, other: Line, line: Line) -> bool:
        """Whether it stands beside its page's columns, where few lines are as long as `line`."""
        if other.width >= _NARROW * line.width:
            return False
        page = self._pages[other.page - 1]
        least = _NARROW * min(line.width, max(each.width for each in page))
        full = [each for each in page if each.width >= least]
        if sum(map(other.overlaps, full)) >= _FEW_LINES * len(full):
            return False
        # The pages around may show a column there, of which this page has little.
        around = chain(*self._pages[max(other.page - 3, 0) : other.page + 2])
        return not any(each.width >= least and each.is_flush_with(other) for each in around)
