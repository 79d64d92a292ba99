"""The marks by which our own sheets and files of answers are known, whatever they are called."""

import re
from collections.abc import Callable, Iterable
from hashlib import blake2b
from itertools import accumulate

from .records import parts_of

HEADER = "# Hyphenator"
PAGE_KEY_START = "hyphenator-"  # under which a review page has the browser keep its answers
PAGE_SIGN = f'"key": "{PAGE_KEY_START}'.encode()
READ_TO = ">>>"  # after it, the reader writes the last word that they read
GUESSES = "Hyphenator:"

# The table's headings, as the catalogues have them.
WORD = re.compile("Word|Palabra|Mot|Palavra|Kata")
PLACE = re.compile("In the book|En el libro|Dans le livre|No livro|Dalam buku")
HYPHENATION = re.compile(
    "Hyphenation|División con guiones|Découpage du mot|Divisão com hifens|Pemenggalan kata"
)

_TAG = r"([a-zA-Z]{2,3}(?:-[a-zA-Z0-9]{1,8})*)"
_LIST = re.compile(rf'\ufeff?\s*"?{HEADER}(?: \({_TAG}\):|: words checked for {_TAG})')
_TITLE = re.compile(rf"\?\s\({_TAG}\)")
_BETWEEN = r'[\s,;"\ufffd]+'
_HEADINGS = re.compile(
    rf"\b(?:{WORD.pattern})(?:{_BETWEEN}({PLACE.pattern}))?{_BETWEEN}(?:{HYPHENATION.pattern})\b"
)
_CODE = re.compile(r"\b([0-9a-f]{12}):([0-9a-f]{1,70})\b")
_LISTED_CODES = re.compile(rf'(?<![^\r\n])"?# {GUESSES} {_CODE.pattern}')
_RESULT = re.compile(r'\ufeff?\s*\{.*"words_to_halve"', re.DOTALL)  # of `proof`, as JSON
_TITLE_END, _HEADINGS_END = 100, 3000  # signs


def is_page(data: bytes) -> bool:
    return PAGE_SIGN in data


def is_list(text: str) -> bool:
    """Its top or its end may have been deleted."""
    return bool(_LIST.match(text) or (GUESSES in text and _LISTED_CODES.search(text)))


def is_result(text: str) -> bool:
    return _RESULT.match(text, 0, _HEADINGS_END) is not None


def is_table(text: str) -> bool:
    """By its text in reading order, so in any format that it was saved in."""
    headings = _HEADINGS.search(text, 0, _HEADINGS_END)
    if not headings:  # they were deleted, or a PDF has the table column by column
        return _TITLE.search(text, 0, _TITLE_END) is not None and READ_TO in text[:_HEADINGS_END]
    above = text[: headings.start()]
    return bool(headings[1] or _TITLE.search(above, 0, _TITLE_END) or READ_TO in above)


def is_sheet(text: str) -> bool:
    return is_list(text) or is_table(text)


def tag_in(text: str) -> str:
    found = _LIST.match(text) or _TITLE.search(text, 0, _TITLE_END)
    return next(filter(None, found.groups())) if found else ""


def _code_of(word: str) -> str:
    return blake2b(word.casefold().encode("utf-8", "replace"), digest_size=6).hexdigest()


def coded(guesses: Iterable[str]) -> list[str]:
    """The guesses in a form that nobody corrects, so that a sheet shows which rows were changed."""
    return [
        f"{_code_of(''.join(parts))}:{sum(1 << end for end in accumulate(map(len, parts[:-1]))):x}"
        for parts in map(parts_of, guesses)
    ]


class Guesses:
    """Those that a sheet holds in code. One of an earlier release has none."""

    def __init__(self, lines: Iterable[str]) -> None:
        text = " ".join(line for line in lines if GUESSES in line)
        found = _CODE.findall(text)
        self._breaks = {word: int(breaks, 16) for word, breaks in found}
        self.are_all = f"({len(found)})" in text  # a list's last line gives their number

    def __len__(self) -> int:
        return len(self._breaks)

    def before(self, word: str) -> Callable[[str], bool] | None:
        """A test of whether another word stood above this one."""
        codes = list(self._breaks)
        if (code := _code_of(word)) not in codes:
            return None
        above = set(codes[: codes.index(code)])
        return lambda other: _code_of(other) in above

    def parts(self, word: str) -> tuple[str, ...] | None:
        if (breaks := self._breaks.get(_code_of(word))) is None:
            return None
        ends = [*(gap for gap in range(1, len(word)) if breaks >> gap & 1), len(word)]
        return tuple(word[start:end] for start, end in zip([0, *ends], ends, strict=False))
