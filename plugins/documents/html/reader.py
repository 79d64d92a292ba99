"""Following HTML's open elements, to know each text's language and whether it may break."""

import re
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from hyphenator.documents.causes import UNSELECTED
from hyphenator.documents.flow import SHY_ENTITY, Flow, Mark, Place
from hyphenator.support.translation import N_
from hyphenator.text.words import MARKED

from ..markup.selection import Selection
from ..markup.textfile import WORD_BREAK_TAG, TextFile
from ..markup.xmlfile import CDATA, END, START, TEXT
from .linked import sheets_of
from .nesting import HEADINGS, IMPLIED_ENDS, IMPLIED_STARTS, LOOK_BACK, VOID
from .styles import Styles
from .tokens import Token, tokens

_PROTECTED = frozenset(
    "code pre kbd samp var tt math svg listing plaintext option select datalist".split()
)
_INLINE = frozenset(
    "a abbr acronym b bdi bdo big cite code data del dfn em font i ins kbd label mark nobr s samp "
    "small span strike strong time tt u var".split()
)
_WORD_ENDS = frozenset(
    "br img sup sub q rt rp rb ruby input button math svg script style o:p".split()
)
_BLOCK_STYLE = re.compile(r"display\s*:\s*(?!inline\s*(?:;|$))\w", re.IGNORECASE)
_SWITCHED_OFF = N_(
    "most of the text stays whole, as its CSS says “hyphens: none”, or “manual” inside “auto”, or "
    "it is in <nobr>; change that to “hyphens: auto”"
)


class _Open(NamedTuple):
    name: str
    place: Place
    protected: bool
    is_block: bool = False  # by its style
    is_in_auto: bool = False  # `hyphens: auto` is set on it or around it


def read_html(
    file: TextFile,
    flow: Flow,
    styles: Styles,
    is_xml: bool,
    language: str | None = None,
    selection: Selection | None = None,
    folder: Path | None = None,
) -> None:
    """folder: where the page lies, if the style sheets that it links to may be read there."""
    for sheet in sheets_of(file.part.source, is_xml, folder):
        styles.add_sheet(sheet)
    styles.match_page(file.part.source, is_xml)
    reader = _Reader(file, flow, styles, is_xml, language)
    if selection and selection.keys:
        # Imported here, so that a run with no selectors does not wait for the CSS library.
        from .selectors import excluded_offsets

        reader.excluded = excluded_offsets(file.part.source, is_xml, selection, file.name)
    for token in _with_implied(list(tokens(file.part.source, is_xml))):
        reader.take(token)
    flow.end_paragraph()


def _with_implied(found: list[Token]) -> list[Token]:
    """With start tags for `html` and `body`, which a page may leave out and still style."""
    place = 0
    for name, offset in IMPLIED_STARTS.items():
        own = (n for n, each in enumerate(found) if (each.kind, each.name) == (START, name))
        if (at := next(own, None)) is None:
            found.insert(at := place, Token(START, offset, offset, name))
        place = at + 1
    return found


class _Reader:
    def __init__(
        self, file: TextFile, flow: Flow, styles: Styles, is_xml: bool, language: str | None
    ) -> None:
        self._file, self._flow, self._styles, self._is_xml = file, flow, styles, is_xml
        self._stack = [_Open("", Place(language), False)]
        self._open_names: Counter[str] = Counter()
        self._mark = Mark.plain(self._marker())
        self.excluded: set[int] = set()

    def _place(self, token: Token) -> Place:
        place = self._stack[-1].place
        return place.kept_whole(UNSELECTED) if token.start in self.excluded else place

    def _marker(self) -> str:
        if self._file.marker == WORD_BREAK_TAG:
            return "<wbr/>" if self._is_xml else WORD_BREAK_TAG
        escaped = self._file.escaped_marker()
        return SHY_ENTITY if escaped == "&#173;" and not self._is_xml else escaped

    def take(self, token: Token) -> None:
        current = self._stack[-1]
        if token.kind == START:
            self._start(token)
        elif token.kind == END:
            # Browsers keep these two open for whatever follows them.
            if self._open_names[token.name] and token.name not in ("body", "html"):
                self._close(token.name)
            self._edge(token.name)
        elif token.kind == CDATA or (token.kind == TEXT and current.protected):
            self._flow.add_code(self._file.part.source[token.start : token.end])
        elif token.kind == TEXT:
            self._file.add_characters(
                self._flow, token.start, token.end, self._place(token), self._mark
            )

    def _start(self, token: Token) -> None:
        name = token.name
        if name == "wbr":
            return self._word_break(token)
        if not self._is_xml and name in IMPLIED_ENDS:
            self._close_implied(*IMPLIED_ENDS[name])
        self._edge(name)
        outer = self._stack[-1]
        is_foreign = self._is_xml or name in ("svg", "math") or self._open_names["svg"]
        if name in VOID or (is_foreign and token.rest.endswith("/")):
            return None
        attributes = token.attributes() if token.rest else {}
        hyphens, replaces_auto = self._styles.hyphens(name, attributes, token.start)
        hyphens = "none" if name == "nobr" else hyphens
        is_in_auto = outer.is_in_auto or replaces_auto or hyphens == "auto"
        # `manual` is every page's default. Inside `auto`, it is how authors keep a part whole.
        allowed = {"none": False, "auto": True, "manual": not is_in_auto}.get(hyphens or "")
        place = Place(
            attributes.get("xml:lang", attributes.get("lang", outer.place.language)),
            outer.place.heading or name in HEADINGS,
            outer.place.breakable if allowed is None else allowed,
            cause=_SWITCHED_OFF,
        )
        is_block = _BLOCK_STYLE.search(attributes.get("style", "")) is not None
        if is_block:
            self._flow.end_paragraph()
        is_protected = outer.protected or name in _PROTECTED
        self._stack.append(_Open(name, place, is_protected, is_block, is_in_auto))
        self._open_names[name] += 1
        return None

    def _word_break(self, token: Token) -> None:
        current = self._stack[-1]
        if self._file.marker == WORD_BREAK_TAG and not current.protected:
            self._flow.add_sign(
                MARKED, self._file.part, token.start, token.end, self._place(token), self._mark
            )
        else:
            self._flow.add_unreadable()

    def _close_implied(self, ended: set[str], shields: set[str]) -> None:
        for element in self._stack[:-LOOK_BACK:-1]:
            if element.name in shields:
                break
            if element.name in ended:
                self._close(element.name)

    def _close(self, name: str) -> None:
        closed = None
        while closed != name:
            closed, _, _, is_block, _ = self._stack.pop()
            if is_block:
                self._flow.end_paragraph()
            self._open_names[closed] -= 1

    def _edge(self, name: str) -> None:
        if name in _WORD_ENDS:
            self._flow.end_word()
        elif name not in _INLINE and name != "wbr":
            self._flow.end_paragraph()
