"""A document's text in reading order, each piece tied to its place in the source.

Edits are splices into the source string. Nothing is ever serialised again, so everything that
is not a break keeps its bytes.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np
import regex

from ..text.decoding import BLOCK_SIZE
from ..text.spelling import SOFT_HYPHEN
from ..text.words import MARKED, OPAQUE, Array, whole_word_blocks
from .causes import NOT_PROSE
from .scripts import ScriptLanguages, deciding_letters

PARAGRAPH_END = "\u2029"
SHY_ENTITY = "&shy;"

_CODE_POINTS = 0x110000


class Place(NamedTuple):
    """What the markup says of a stretch of text."""

    language: str | None = None
    heading: bool = False
    breakable: bool = True  # if not, soft hyphens may still be taken out
    by_script: ScriptLanguages | None = None  # then `language` is for western scripts only
    cause: str = NOT_PROSE  # why it is not breakable, as a message
    style: int | None = None  # of its letters. With none, any markup is taken to change it

    def kept_whole(self, cause: str | None) -> "Place":
        """Itself, if there is no cause."""
        return self._replace(breakable=False, cause=cause) if cause else self


class Mark(NamedTuple):
    """How to write a break inside a piece; and at its end, `past_end` signs further on."""

    inside: str
    at_end: str
    past_end: int = 0

    @classmethod
    def plain(cls, marker: str) -> "Mark":
        return cls(marker, marker)


@dataclass(eq=False)
class Part:
    """One source string: a whole file, or one member of a container."""

    source: str
    edits: list[tuple[int, int, str]] = field(default_factory=list)

    def edited(self) -> str:
        chunks: list[str] = []
        position = 0
        for start, end, replacement in sorted(self.edits):
            chunks += (self.source[position:start], replacement)
            position = end
        return "".join(chunks) + self.source[position:]


class _Piece(NamedTuple):
    text: str
    part: Part | None = None
    start: int = 0
    end: int = 0
    place: Place = Place(breakable=False)
    mark: Mark = Mark("", "")


_WORD_GAP, _PARAGRAPH_GAP, _UNREADABLE = _Piece(" "), _Piece(PARAGRAPH_END), _Piece(OPAQUE)


def blocks_in(text: str) -> Iterator[str]:
    return whole_word_blocks(text[n : n + BLOCK_SIZE] for n in range(0, len(text), BLOCK_SIZE))


class Flow:
    """`marker` is what stands for a break in the text, if that is not a soft hyphen."""

    def __init__(self, marker: str = SOFT_HYPHEN) -> None:
        self._marker = SOFT_HYPHEN if marker == SHY_ENTITY else marker
        self._pieces: list[_Piece] = []
        self.caveats: list[str] = []  # for the user, if breaks are to be added
        self.code: list[str] = []  # what `add_code` passed over
        self.placeholders: regex.Pattern[str] | None = None  # of citations typed as plain text

    @property
    def break_sign(self) -> str:
        """What a break that is already there looks like in `text`."""
        return SOFT_HYPHEN if self._marker == SOFT_HYPHEN else MARKED

    def add_text(self, part: Part, start: int, end: int, place: Place, mark: Mark) -> None:
        """Text that stands in the source as it reads."""
        if self._marker != SOFT_HYPHEN:
            while (found := part.source.find(self._marker, start, end)) >= 0:
                self._pieces.append(
                    _Piece(part.source[start:found], part, start, found, place, mark)
                )
                start = found + len(self._marker)
                self.add_sign(MARKED, part, found, start, place, mark)
        if start < end:
            self._pieces.append(_Piece(part.source[start:end], part, start, end, place, mark))

    def add_sign(
        self, sign: str, part: Part, start: int, end: int, place: Place, mark: Mark
    ) -> None:
        """One sign that the source spells some other way, such as a character reference."""
        sign = MARKED if sign == self._marker != SOFT_HYPHEN else sign if len(sign) == 1 else OPAQUE
        self._pieces.append(_Piece(sign, part, start, end, place, mark))

    def add_fixed(self, text: str) -> None:
        """Text that only gives context, and is never edited."""
        self._pieces.append(_Piece(text))

    def add_unreadable(self) -> None:
        """Something that may be part of a word. The word stays whole."""
        self._pieces.append(_UNREADABLE)

    def add_code(self, text: str) -> None:
        """Unreadable too, but a user may have expected breaks in it."""
        self.code.append(text)
        self.add_unreadable()

    def end_word(self) -> None:
        self._pieces.append(_WORD_GAP)

    def end_paragraph(self) -> None:
        self._pieces.append(_PARAGRAPH_GAP)

    @cached_property
    def text(self) -> str:
        return "".join(piece.text for piece in self._pieces)

    def blocks(self) -> Iterator[str]:
        return blocks_in(self.text)

    @cached_property
    def _ends(self) -> Array:
        return np.cumsum([len(piece.text) for piece in self._pieces], dtype=np.int64)

    def places(self) -> tuple[list[Place], Array]:
        """The distinct places, and which of them each sign of the text is in."""
        numbers: defaultdict[Place, int] = defaultdict(lambda: len(numbers))
        of_piece = np.array([numbers[piece.place] for piece in self._pieces], np.int32)
        places, place_of = list(numbers), np.repeat(of_piece, np.diff(self._ends, prepend=0))
        has_choice = any(place.by_script for place in places)
        if not has_choice or (letters := deciding_letters(self.text)) is None:
            return places, place_of

        def number_for(pair: int) -> int:
            place, letter = places[pair // _CODE_POINTS], chr(pair % _CODE_POINTS)
            if place.by_script:
                place = place._replace(language=place.by_script.choose(place.language, letter))
            return numbers[place]

        pair_of = place_of.astype(np.int64) * _CODE_POINTS + letters
        pairs = np.unique(pair_of)
        of_pair = np.array([number_for(pair) for pair in pairs.tolist()], np.int32)
        return list(numbers), of_pair[np.searchsorted(pairs, pair_of)]

    def style_changes(self) -> Array:
        """The offsets at which they come."""
        offsets, last = [], _WORD_GAP
        for piece, end in zip(self._pieces, self._ends.tolist(), strict=True):
            if piece.part and (piece.text.strip() or piece.place.style is None):
                style = piece.place.style
                if piece.start != last.end if style is None else style != last.place.style:
                    offsets.append(end - len(piece.text))
                last = piece
        return np.array(offsets, np.intp)

    def _locate(self, offsets: Array) -> Iterator[tuple[_Piece, int]]:
        """The piece that holds the sign before each offset, and how many signs of it follow."""
        owners = np.searchsorted(self._ends, offsets)
        rests = (self._ends[owners] - offsets).tolist()
        return zip(map(self._pieces.__getitem__, owners.tolist()), rests, strict=True)

    def insert_breaks(self, offsets: Array) -> None:
        for piece, rest in self._locate(offsets):
            if piece.part:
                at = piece.end - rest if rest else piece.end + piece.mark.past_end
                piece.part.edits.append((at, at, piece.mark.inside if rest else piece.mark.at_end))

    def remove_signs(self, offsets: Array) -> int:
        removed = 0
        for piece, rest in self._locate(offsets + 1):
            if piece.part:
                start = piece.start if len(piece.text) == 1 else piece.end - rest - 1
                piece.part.edits.append((start, piece.end - rest, ""))
                removed += 1
        return removed
