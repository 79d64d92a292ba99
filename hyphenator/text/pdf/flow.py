"""Finding the line on which a divided word goes on."""

from collections.abc import Callable, Iterator
from itertools import chain, islice

from .lines import Line
from .margins import APART

_LONGEST_CAPTION = 3  # lines
_PAGES_AHEAD = 4  # Plates may come between.
_MOST_CANDIDATES = 6


class Flow:
    def __init__(self, pages: list[list[Line]], step: float) -> None:
        self._pages, self._step = pages, step

    def next_line(self, line: Line, place: int, fit: Callable[[Line], int]) -> Line | None:
        """place: the line's index on its page. fit: how well a line would end the word."""
        page = self._pages[line.page - 1]
        in_column = filter(line.overlaps, chain(islice(page, place + 1, None), islice(page, place)))
        # The end of a paragraph may be shorter than the indent of its first line.
        for other in chain(in_column, filter(line.has_size_of, page[place + 1 : place + 2])):
            if self.is_one_step_down(line, other) and not other.starts_raised:
                return other
        ahead = self._pages[line.page : line.page + _PAGES_AHEAD]
        candidates = list(islice(self._starts(line, page[place + 1 :], ahead), _MOST_CANDIDATES))
        if not candidates:  # The rest of the word may be all that there is in its size.
            candidates = [other for other in page[place + 1 :][:1] if not other.starts_raised]
        return max(candidates, key=fit, default=None)

    def is_one_step_down(self, line: Line, other: Line) -> bool:
        step = (line.y - other.y) / line.size
        return (
            (line.page, line.turns) == (other.page, other.turns)
            and 0.5 < step <= APART * self._step
            and (line.has_size_of(other) or step <= 1.02 * self._step)
        )

    def _starts(self, line: Line, rest: list[Line], ahead: list[list[Line]]) -> Iterator[Line]:
        """The first line of each block in the same type, up to one too long for a caption."""
        before, length, in_notes = line, 0, False
        for other in chain(rest, *ahead):
            goes_on = before is not line and self.is_one_step_down(before, other)
            if other.page != before.page or other.y > before.y + before.size:
                in_notes = False
            in_notes |= other.starts_raised and not goes_on and other.page == line.page
            if in_notes or not line.has_size_of(other):
                length = 0
            elif goes_on and length:
                length += 1
                if length > _LONGEST_CAPTION:
                    return
            else:
                length = 1
                yield other
            before = other
