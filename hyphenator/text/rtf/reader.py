"""Following RTF's groups and control words, for the text that would be printed."""

import re
from copy import copy
from dataclasses import dataclass, field
from itertools import groupby

from ..decoding import is_utf8
from ..spelling import SOFT_HYPHEN
from .codepages import OF_CHARSET, OF_DOCUMENT, UTF_8, UTF_16, WESTERN, decoded

Story = list[tuple[int, bytes]]  # each piece after its code page

_TOKEN = re.compile(
    rb"(?P<text>[^\\{}\r\n\0]+)|(?P<brace>[{}])|\\'(?P<byte>[0-9a-fA-F]{2})"
    rb"|\\(?P<word>[a-zA-Z]+)(?P<number>-?[0-9]{1,10})? ?|\\(?P<symbol>.)",
    re.DOTALL,
)
_BREAKS = {
    **dict.fromkeys(["par", "line", "sect", "page", "column", "row", "nestrow", "\r", "\n"], "\n"),
    **dict.fromkeys(["cell", "nestcell"], "\t"),
}
_SIGNS = {
    **dict.fromkeys(["tab", "\t"], "\t"),
    **dict.fromkeys(["emspace", "enspace", "qmspace"], " "),
    "-": SOFT_HYPHEN,
    "_": "‑",
    "~": "\xa0",
    "zwbo": "\u200b",
    "zwnj": "\u200c",
    "zwj": "\u200d",
    "zwnbo": "\u2060",
    "endash": "–",
    "emdash": "—",
    "bullet": "•",
    "lquote": "‘",
    "rquote": "’",
    "ldblquote": "“",
    "rdblquote": "”",
}
# Groups that hold no running text, though no \* need say so.
_NOT_TEXT = frozenset(
    """colortbl stylesheet filetbl listtable listoverridetable revtbl rsidtbl info template
    header headerl headerr headerf footer footerl footerr footerf ftnsep ftnsepc ftncn aftnsep
    aftnsepc aftncn pict nonshppict objdata objclass objname sp shprslt fldinst datafield
    formfield annotation atnid atnauthor bkmkstart bkmkend xe tc tcn listtext pntext pn
    nonesttables""".split()
)
_ASIDES = ("footnote", "shptxt", "dptxbxtext")
# Groups that may hold text, though a \* lets a reader pass over them.
_LOOKED_INTO = (*_ASIDES, "ud", "cs", "shp", "shpgrp", "shpinst", "do", "result", "fldrslt")
_UNPRINTED = ("v", "deleted", "mvf")  # hidden, deleted, and moved elsewhere
# The kinds of text that \af may give a font of their own, and the return to the plain kind.
_RUNS = {"hich": "hich", "dbch": "dbch", "rtlch": "rtlch", "loch": "", "ltrch": ""}


@dataclass
class _Group:
    """What holds until a closing brace. The next group starts as a shallow copy."""

    story: Story | None
    is_font_table: bool = False
    unicode_story: Story | None = None  # where the second half of an \upr group goes
    stand_ins: int = 1  # how many signs follow each \u, for readers that lack Unicode
    font: int | None = None
    run: str = ""
    run_fonts: dict[str, int | None] = field(default_factory=dict)
    unprinted: frozenset[str] = frozenset()


class Reader:
    def __init__(self, data: bytes) -> None:
        self._data, self._place = data, 0
        self._stories: list[Story] = [[]]
        self._group, self._outer = _Group(self._stories[0]), list[_Group]()
        self._page, self._is_ansi = WESTERN, True
        self._default_font: int | None = None
        self._font_pages: dict[int | None, int] = {}
        self._to_skip, self._is_starred = 0, False
        # Scripts write bare UTF-8, whatever code page they name.
        self._is_utf8 = not data.isascii() and is_utf8(data)
        self._ends_in_brace = data.rstrip(b"\0\x1a \t\r\n").endswith(b"}")

    @property
    def is_cut_short(self) -> bool:
        return self._place > len(self._data) or (bool(self._outer) and not self._ends_in_brace)

    def read(self) -> str:
        while token := _TOKEN.search(self._data, self._place):
            self._place = token.end()
            if token["brace"]:
                self._brace(token["brace"] == b"{")
                if not (self._outer or self._ends_in_brace):
                    break
            elif text := token["text"]:
                kept, self._to_skip = text[self._to_skip :], max(self._to_skip - len(text), 0)
                self._add(kept, UTF_8 if self._is_utf8 and not kept.isascii() else None)
            else:
                self._escape(token)
        return "\n".join(map(_text_of, self._stories)).replace("\t\n", "\n")

    def _brace(self, opens: bool) -> None:
        self._to_skip, self._is_starred = 0, False
        if opens:
            self._outer.append(self._group)
            self._group = copy(self._group)
        elif self._outer:
            self._group = self._outer.pop()

    def _escape(self, token: re.Match[bytes]) -> None:
        name = (token["word"] or token["symbol"] or b"").decode("latin-1")
        number = int(token["number"]) if token["number"] else None
        is_starred, self._is_starred = self._is_starred, name == "*"
        if name == "bin":
            self._place += max(number or 0, 0)
        if self._to_skip:
            self._to_skip -= 1
        elif token["byte"]:
            self._add(bytes([int(token["byte"], 16)]))
        elif name in ("\\", "{", "}"):
            self._add(token["symbol"])
        elif name in _NOT_TEXT or (is_starred and name not in _LOOKED_INTO):
            self._group.story, self._group.is_font_table = None, False
        elif name in _SIGNS:
            self._add(_SIGNS[name].encode(), UTF_8)
        elif name in _BREAKS:
            # The words on either side of a hidden break are still two.
            if self._group.story is not None and self._group.unprinted <= {"v"}:
                self._group.story.append((UTF_8, _BREAKS[name].encode()))
        elif name == "u" and number is not None:
            self._add(_code_units(number), UTF_16)
            self._to_skip = self._group.stand_ins
        else:
            self._choose_story(name)
            self._choose_font(name, number)
            self._choose_page(name, number)

    def _choose_story(self, name: str) -> None:
        group = self._group
        if name == "fonttbl":
            group.story, group.is_font_table = None, True
        elif name == "upr":
            group.story, group.unicode_story = None, group.story
        elif name == "ud" and group.story is None:
            group.story = group.unicode_story
        elif name in _ASIDES and group.story is not None:
            group.story = None if group.unprinted else []
            self._stories += [] if group.story is None else [group.story]

    def _choose_font(self, name: str, number: int | None) -> None:
        group = self._group
        if name == "plain":
            group.font, group.run, group.run_fonts, group.unprinted = None, "", {}, frozenset()
        elif name in _UNPRINTED:
            group.unprinted = group.unprinted - {name} if number == 0 else group.unprinted | {name}
        elif name in _RUNS:
            group.run = _RUNS[name]
        elif name == "f" or (name == "af" and group.run):
            group.font = number if name == "f" else group.font
            group.run_fonts = group.run_fonts | {group.run: number}
        elif name == "uc":
            group.stand_ins = max(number or 0, 0)
        elif name == "deff":
            self._default_font = number

    def _choose_page(self, name: str, number: int | None) -> None:
        group = self._group
        if name in OF_DOCUMENT:
            self._page, self._is_ansi = OF_DOCUMENT[name], name == "ansi"
        elif name == "ansicpg" and number and (self._is_ansi or number != WESTERN):
            self._page = number
        elif group.is_font_table and name == "cpg" and number:
            self._font_pages[group.font] = number
        elif group.is_font_table and name == "fcharset" and number in OF_CHARSET:
            # Outside Windows' code pages, writers give every font the charset 0.
            is_windows = self._is_ansi and self._page != UTF_8
            if number or is_windows:
                self._font_pages.setdefault(group.font, OF_CHARSET[number])

    def _add(self, data: bytes, page: int | None = None) -> None:
        group = self._group
        if data and group.story is not None and not group.unprinted:
            group.story.append((page or self._current_page(), data))

    def _current_page(self) -> int:
        group = self._group
        font = self._default_font if group.font is None else group.font
        page = self._font_pages.get(font, self._page)
        own = self._font_pages.get(group.run_fonts.get(group.run, font), WESTERN)
        return page if own == WESTERN else own


def _code_units(number: int) -> bytes:
    """The number is a signed 16 bits, but some writers give a whole code point."""
    sign = chr(number if 0 <= number < 0x110000 else number & 0xFFFF)
    return sign.encode("utf-16-le", "surrogatepass")


def _text_of(story: Story) -> str:
    """Neighbours are decoded together, since a letter may take two bytes or two halves."""
    runs = groupby(story, key=lambda piece: piece[0])
    joined = ((page, b"".join(data for _, data in pieces)) for page, pieces in runs)
    return "".join(decoded(data, page) for page, data in joined)
