"""Finding the line on which a divided word goes on."""

from collections.abc import Callable, Iterator
from enum import IntEnum
from itertools import chain, islice

from .lines import Line
from .margins import APART

_LONG_BLOCK = 4  # lines; most captions are shorter
_NARROW = 0.4  # of a column's width, as a note in the margin is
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
    def __init__(self, pages: list[list[Line]], step: float) -> None:
        self._pages, self._step = pages, step

    def next_line(self, line: Line, place: int, fit: Callable[[Line], Fit]) -> Line | None:
        """place: the line's index on its page."""
        page = self._pages[line.page - 1]
        in_column = filter(line.overlaps, chain(islice(page, place + 1, None), islice(page, place)))
        # The end of a paragraph may be shorter than the indent of its first line.
        for other in chain(in_column, filter(line.has_size_of, page[place + 1 : place + 2])):
            if self.is_one_step_down(line, other) and not other.starts_raised:
                return other
        rest, ahead = page[place + 1 :], self._pages[line.page : line.page + _PAGES_AHEAD]
        blocks = self._blocks(line, chain(rest, *ahead))
        # The rest of the word may be all that there is in its size.
        near = _up_to_running_text(line, blocks) or [n for n in rest[:1] if not n.starts_raised]
        best = max(near, key=fit, default=None)
        if best and fit(best) <= Fit.OTHER_CASE:  # then that text may have been a long caption
            later = _up_to_running_text(line, blocks)
            return next((each for each in later if fit(each) is Fit.SAME_CASE_AND_KNOWN), best)
        return best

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


def _up_to_running_text(line: Line, blocks: Iterator[list[Line]]) -> list[Line]:
    """The first line of each block, up to a long one. Notes in the margin come last."""
    starts, notes = [], []
    for block in blocks:
        width = max(each.right - each.left for each in block)
        if len(block) > 1 and width < _NARROW * (line.right - line.left):
            notes.append(block[0])
            continue
        starts.append(block[0])
        if len(block) == _LONG_BLOCK or len(starts) == _MOST_BLOCKS:
            break
    return starts + notes[:_MOST_BLOCKS]
