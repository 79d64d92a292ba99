"""What pdfium knows of the signs on a page: which they are, and where."""

import ctypes
import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import closing
from functools import cached_property
from itertools import chain, repeat
from typing import Any, NamedTuple

import numpy as np
import pypdfium2  # type: ignore[import-untyped]
import regex
from pypdfium2 import raw

UNKNOWN = "\ufffd"
# pdfium puts this in place of any kind of hyphen that it takes for a line's end.
SOME_HYPHEN = "\x02"
_NO_CHARACTER = re.compile("[\0\x01\x03-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ue000-\uf8ff\ufffe\uffff]")
_RUN = re.compile(r"[^ \r\n\x02][^\r\n\x02]*\x02?")  # what pdfium takes for a line
_ADDRESS, _INT = ctypes.c_void_p, ctypes.c_int


def _on_addresses(function: Any, result: Any, *arguments: Any) -> Callable[..., Any]:
    """With plain numbers for arguments, `map` can call it a million times a second.

    Each call is so short that it keeps the interpreter's lock.
    """
    return ctypes.cast(function, ctypes.PYFUNCTYPE(result, *arguments))


# These are called the most. With no types to check, ready arguments pass twice as fast.
_origin = _on_addresses(raw.FPDFText_GetCharOrigin, _INT)
_is_unmapped = _on_addresses(raw.FPDFText_HasUnicodeMapError, ctypes.c_bool)
_font_size = _on_addresses(raw.FPDFText_GetFontSize, ctypes.c_double)
_POINTS = (ctypes.c_double * 2 * 1024)()  # shared, as only one thread is ever inside pdfium
_XS, _YS = ([ctypes.byref(point, offset) for point in _POINTS] for offset in (0, 8))

_loose_box = _on_addresses(raw.FPDFText_GetLooseCharBox, _INT, _ADDRESS, _INT, _ADDRESS)
_ink_box = _on_addresses(raw.FPDFText_GetCharBox, _INT, _ADDRESS, _INT, *[_ADDRESS] * 4)
_matrix = _on_addresses(raw.FPDFText_GetMatrix, _INT, _ADDRESS, _INT, _ADDRESS)
_font_info = _on_addresses(
    raw.FPDFText_GetFontInfo, ctypes.c_ulong, _ADDRESS, _INT, _ADDRESS, ctypes.c_ulong, _ADDRESS
)
_unicode = _on_addresses(raw.FPDFText_GetUnicode, ctypes.c_uint, _ADDRESS, _INT)
_object = _on_addresses(raw.FPDFPage_GetObject, _ADDRESS, _ADDRESS, _INT)
_set_active = _on_addresses(raw.FPDFPageObj_SetIsActive, _INT, _ADDRESS, _INT)


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float


def upright_text(page: pypdfium2.PdfPage) -> pypdfium2.PdfTextPage:
    """pdfium sorts what is level on the page as shown, so most of the text must be level."""
    text = page.get_textpage()
    count = text.count_chars()
    turns = _quarter_turns(_address(text.raw), [count * n // 8 for n in range(1, 8)]).tolist()
    rotation = 90 * max(turns, key=turns.count)
    if rotation == page.get_rotation():
        return text
    text.close()
    page.set_rotation(rotation)
    return page.get_textpage()


def _finite(numbers: np.ndarray) -> np.ndarray:
    numbers[~np.isfinite(numbers)] = 0
    return numbers


def _matrices(text: int, indices: Sequence[int]) -> np.ndarray:
    """A row of six numbers for each sign, which scale, turn and move it."""
    matrices = np.zeros((len(indices), 6), np.float32)
    start = matrices.ctypes.data
    sum(map(_matrix, repeat(text), indices, range(start, start + matrices.nbytes, 24)))
    return _finite(matrices).astype(float)


def _quarter_turns(text: int, indices: Sequence[int]) -> np.ndarray:
    a, b = _matrices(text, indices).T[:2]
    turns: np.ndarray = np.rint(np.arctan2(b, a) / (np.pi / 2)).astype(int) % 4
    return turns


def _address(pointer: Any) -> int:
    return ctypes.cast(pointer, _ADDRESS).value or 0


class Glyphs:
    """`text` has a sign for each index. `x` runs along its line and `y` up, even if turned."""

    def __init__(self, page: pypdfium2.PdfPage, text: pypdfium2.PdfTextPage) -> None:
        self._page, self._text, self._handle = page, text, _address(text.raw)
        self._ready_handle = _ADDRESS.from_param(self._handle)
        self._count = max(0, text.count_chars())
        self.text = self._signs()
        self.codes = np.frombuffer(self.text.encode("utf-32-le", "surrogatepass"), np.uint32)
        self.turns, points = self._turns(), self._origins()
        points *= np.array([1, -1j, -1, 1j])[self.turns]
        self.x, self.y = points.real, points.imag

    def _turns(self) -> np.ndarray:
        """pdfium may put no line end between an upright head and the turned text after it."""
        turns, runs = np.zeros(self._count, int), list(_RUN.finditer(self.text))
        ends = [(run.start(), run.start() + len(run[0].rstrip(" ")) - 1) for run in runs]
        at_ends = _quarter_turns(self._handle, [*chain(*ends)]).reshape(-1, 2)
        for number in np.flatnonzero(at_ends.any(1)).tolist():
            (start, end), (first, last) = runs[number].span(), at_ends[number]
            turns[start:end] = first
            if first != last:
                signs = [index for index in range(start, end) if self.text[index] != " "]
                sizes = np.diff([*signs, end])
                turns[start:end] = np.repeat(_quarter_turns(self._handle, signs), sizes)
        return turns

    def where(self, kind: regex.Pattern[str]) -> np.ndarray:
        """A mask of the signs of one kind. A page has few distinct ones to look at."""
        mask = np.zeros(self._count, bool)
        for sign in kind.findall(self.distinct):
            mask |= self.codes == ord(sign)
        return mask

    @cached_property
    def distinct(self) -> str:
        return "".join(set(self.text))

    def _signs(self) -> str:
        units = (ctypes.c_ushort * (self._count + 1))()
        written = raw.FPDFText_GetText(self._text.raw, 0, self._count, units) - 1
        codes = np.frombuffer(bytes(units), np.uint16)[:-1].astype(np.uint32)
        # The text in one piece leaves some signs out, and has one code for hyphens and blanks.
        doubtful = np.flatnonzero((codes == 0xFFFE) | (written != self._count)).tolist()
        codes[doubtful] = list(map(_unicode, repeat(self._handle), doubtful))
        unmapped = bytes(map(_is_unmapped, repeat(self._ready_handle), range(self._count)))
        for index in np.flatnonzero(np.frombuffer(unmapped, bool)).tolist():
            # TeX's bitmap fonts have no name and no map, but keep to ASCII.
            if not 0x20 < codes[index] < 0x7F or self.font(index):
                codes[index] = ord(UNKNOWN)
        codes[codes > 0x10FFFF] = ord(UNKNOWN)
        return _NO_CHARACTER.sub(UNKNOWN, codes.tobytes().decode("utf-32-le", "surrogatepass"))

    def _origins(self) -> np.ndarray:
        points = np.zeros(self._count, np.complex128)
        for start in range(0, self._count, len(_POINTS)):
            some = points[start : start + len(_POINTS)]
            sum(map(_origin, repeat(self._ready_handle), range(start, self._count), _XS, _YS))
            some[:] = np.frombuffer(memoryview(_POINTS), np.complex128, len(some))
        return _finite(points)

    def sizes(self, indices: Sequence[int]) -> np.ndarray:
        c, d = _matrices(self._handle, indices).T[2:4]
        stated = np.fromiter(map(_font_size, repeat(self._ready_handle), indices), float)
        sizes = np.abs(stated) * np.hypot(c, d)
        return np.where((sizes > 0) & np.isfinite(sizes), sizes, 1.0)

    def size(self, index: int) -> float:
        return float(self.sizes([index])[0])

    def font(self, index: int) -> bytes:
        name = ctypes.create_string_buffer(128)
        _font_info(self._handle, index, name, len(name), None)
        return name.value

    def extents(self, start: int, end: int) -> list[list[float]]:
        """Where each sign begins and ends along its line, with the room on both sides of it."""
        boxes = np.zeros((end - start, 4), np.float32)
        addresses = range(boxes.ctypes.data, boxes.ctypes.data + boxes.nbytes, 16)
        sum(map(_loose_box, repeat(self._handle), range(start, end), addresses))
        corners = boxes.view(np.complex64) * (-1j) ** int(self.turns[start])
        extents: list[list[float]] = np.sort(corners.real).tolist()
        return extents

    def ink(self, index: int) -> Box:
        left, bottom, right, top = self._text.get_charbox(index)
        turn = (-1j) ** int(self.turns[index])
        one, other = complex(left, bottom) * turn, complex(right, top) * turn
        left, right = sorted((one.real, other.real))
        bottom, top = sorted((one.imag, other.imag))
        return Box(left, bottom, right, top)

    def ink_heights(self, indices: Sequence[int]) -> list[float]:
        """How far above its line the ink of each sign begins; 0 for a sign that is turned."""
        boxes = np.zeros((4, len(indices)))  # left, right, bottom and top
        rows = (range(row.ctypes.data, row.ctypes.data + row.nbytes, 8) for row in boxes)
        sum(map(_ink_box, repeat(self._handle), indices, *rows))
        heights: list[float] = ((boxes[2] - self.y[indices]) * (self.turns[indices] == 0)).tolist()
        return heights

    def _drawing(self, index: int) -> int:
        return _address(raw.FPDFText_GetTextObject(self._text.raw, index))

    def is_drawn_apart(self, index: int) -> bool:
        return self._drawing(index) != self._drawing(index - 1)

    def true_hyphens(self, indices: Iterable[int]) -> list[str]:
        """The sign behind each SOME_HYPHEN. pdfium leaves it be when nothing else is drawn."""
        drawings = list(map(self._drawing, indices))
        if not drawings:
            return []
        count = raw.FPDFPage_CountObjects(self._page.raw)
        everything = map(_object, repeat(_address(self._page.raw)), range(count))
        sum(map(_set_active, everything, repeat(False)))
        signs = []
        for drawing in drawings:
            _set_active(drawing, True)
            with closing(self._page.get_textpage()) as alone:
                signs.append("\xad" if alone.get_text_range().rstrip().endswith("\xad") else "-")
            _set_active(drawing, False)
        return signs
