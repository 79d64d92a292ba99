"""The text of one Word part: the body, a header, the footnotes."""

from dataclasses import dataclass
from functools import cache

from hyphenator.documents.causes import CITED
from hyphenator.documents.flow import SHY_ENTITY, Flow, Mark, Place
from hyphenator.text.spelling import SOFT_HYPHEN
from hyphenator.text.xmlparsing import Element

from ..markup.citations import is_citation_field, is_citation_name
from ..markup.xmlfile import CDATA, END, START, TEXT, Event, XmlFile, attribute
from .styles import Properties, Styles

_WORD = (
    "{http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "{http://purl.oclc.org/ooxml/wordprocessingml/main",
)
# Deleted text is passed over without ending the word, as if the change were accepted.
_PASSED_OVER = frozenset("del moveFrom pPr rPr sdtPr sectPr tblPr tcPr trPr".split())
_MAY_CITE = frozenset("instrText bookmarkStart bookmarkEnd fldSimple sdt".split())
_WORD_ENDS = frozenset(
    "tab ptab br cr drawing pict object footnoteReference endnoteReference footnoteRef endnoteRef "
    "fldSimple rt rubyBase pgNum oMath oMathPara".split()
)


@cache
def _name(tag: str) -> str:
    """The local name of a Word element or a formula, and nothing for any other."""
    space, _, name = tag.rpartition("}")
    return name if space in _WORD or name.startswith("oMath") else ""


def read_story(file: XmlFile, styles: Styles, flow: Flow) -> None:
    story = _Story(file, styles, flow)
    passing: Element | None = None
    for event in file.events():
        name = _name(event.element.tag)
        if passing is not None:
            if event.kind == END and event.element is passing:
                passing = None
        elif event.kind == START:
            story.start(name, event)
            if name in _PASSED_OVER or name.startswith("oMath") or _is_bound(name, event.element):
                passing = event.element
        elif event.kind == END:
            story.end(name, event)
        elif name == "t":
            story.text(event)


def _is_bound(name: str, element: Element) -> bool:
    """Word fills such a control from the document's properties each time it opens."""
    return name == "sdt" and element.find("{*}sdtPr/{*}dataBinding") is not None


def _holds_citation(name: str, element: Element) -> bool:
    if name == "fldSimple":
        return is_citation_field(attribute(element, "instr"))
    return name == "sdt" and any(
        _name(each.tag) in ("citation", "bibliography")
        or (_name(each.tag) in ("tag", "alias") and is_citation_name(attribute(each, "val")))
        for each in element.iterfind("{*}sdtPr/{*}*")
    )


@dataclass
class _Field:
    code: str = ""
    is_in_code: bool = True


class _Story:
    def __init__(self, file: XmlFile, styles: Styles, flow: Flow) -> None:
        self._file, self._styles, self._flow = file, styles, flow
        self._source = file.part.source
        self._paragraphs: list[Properties] = [{}]
        self._places = [Place()]
        self._fields: list[_Field] = []
        self._cited: set[object] = set()  # the open elements and bookmarks of citations
        self._layer = "baseline"
        self._text_tag = ""
        self._opened_at = 0
        self._text_end = 0
        is_soft = file.marker in (SOFT_HYPHEN, SHY_ENTITY)
        self._visible_mark = None if is_soft else Mark.plain(file.escaped_marker())

    def start(self, name: str, event: Event) -> None:
        if name in _MAY_CITE:
            self._note_citation(name, event.element)
        if name == "t":
            self._text_tag = self._source[event.start : event.end]
        elif name == "r":
            place, layer = self._styles.of_run(event.element, self._paragraphs[-1])
            self._places.append(place)
            if layer != self._layer:
                self._flow.end_word()
            self._layer = layer
        elif name == "p":
            self._paragraphs.append(self._styles.of_paragraph(event.element))
        elif name == "softHyphen":
            self._opened_at = event.start
        elif name == "noBreakHyphen":
            self._flow.add_fixed("\u2011")
        elif name == "sym":
            self._flow.add_unreadable()
        elif name == "fldChar":
            self._field(attribute(event.element, "fldCharType"))
        elif name in _WORD_ENDS:
            self._flow.end_word()

    def _note_citation(self, name: str, element: Element) -> None:
        if name == "instrText" and self._fields:
            self._fields[-1].code += element.text or ""
        elif name == "bookmarkStart" and is_citation_name(attribute(element, "name")):
            self._cited.add(attribute(element, "id"))
        elif name == "bookmarkEnd":
            self._cited.discard(attribute(element, "id"))
        elif _holds_citation(name, element):
            self._cited.add(element)

    def _place(self) -> Place:
        is_cited = self._cited or any(is_citation_field(each.code) for each in self._fields)
        return self._places[-1].kept_whole(CITED) if is_cited else self._places[-1]

    def end(self, name: str, event: Event) -> None:
        self._cited.discard(event.element)
        if name == "r":
            self._places.pop()
        elif name == "p":
            self._paragraphs.pop()
            self._flow.end_paragraph()
        elif name == "softHyphen":
            self._soft_hyphen(self._opened_at, event.end)
        elif name in _WORD_ENDS:
            self._flow.end_word()

    def _field(self, kind: str | None) -> None:
        self._flow.end_word()
        if kind == "begin":
            self._fields.append(_Field())
        elif self._fields and kind == "end":
            self._fields.pop()
        elif self._fields:
            self._fields[-1].is_in_code = False

    def text(self, event: Event) -> None:
        if event.kind == CDATA or any(each.is_in_code for each in self._fields):
            self._flow.add_unreadable()
        elif event.kind == TEXT:
            self._text_end = event.end
            mark = self._visible_mark or self._mark(event)
            self._file.add_characters(self._flow, event.start, event.end, self._place(), mark)

    def _mark(self, event: Event) -> Mark:
        """Word shows U+00AD as a hyphen, so a break closes w:t and opens it again."""
        prefix = f"{event.element.prefix}:" if event.element.prefix else ""
        declaration = f' xmlns{":" if prefix else ""}{prefix[:-1]}="{event.element.tag[1:-2]}"'
        closing = f"</{prefix}t>"
        hyphen = f"<{prefix}softHyphen{declaration if 'xmlns' in self._text_tag else ''}/>"
        inside = closing + hyphen + self._text_tag
        if self._source.startswith(closing, event.end):
            return Mark(inside, hyphen, len(closing))
        return Mark.plain(inside)

    def _soft_hyphen(self, start: int, end: int) -> None:
        """Taking it out also joins the two w:t that it parts, where that changes no spacing."""
        source, reopened = self._source, end + len(self._text_tag)
        between = source[self._text_end : start]
        if (
            between.startswith("</")
            and between.count("<") == 1
            and source.startswith(self._text_tag, end)
            and not (source[self._text_end - 1].isspace() or source[reopened].isspace())
        ):
            start, end = self._text_end, reopened
        self._flow.add_sign(
            SOFT_HYPHEN, self._file.part, start, end, self._places[-1], Mark.plain("")
        )
