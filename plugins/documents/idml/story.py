"""The text of InDesign's stories, which is all in Content elements."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from hyphenator.documents.causes import NOT_PROSE
from hyphenator.documents.flow import Flow, Mark
from hyphenator.text.xmlparsing import Element

from ..markup.xmlfile import CDATA, END, START, Event, XmlFile
from .styles import CHARACTER, PARAGRAPH, Formatting, Styles

_THREADS = ("Story", "Footnote", "Cell", "HiddenText")
# Whatever else stands in a story takes room, as an anchored object or a variable does.
_INSIDE_WORDS = frozenset(
    "CharacterStyleRange ParagraphStyleRange Content Change HyperlinkTextSource "
    "HyperlinkTextDestination ParagraphDestination PageReference XMLElement XMLAttribute "
    "XMLComment XMLInstruction".split()
)


@dataclass
class _Thread:
    """Text that reads on. It is held back so that a footnote does not cut its paragraph in two."""

    steps: list[Callable[[], None]] = field(default_factory=list)
    layer: str = "Normal"


class _Context(NamedTuple):
    thread: _Thread
    paragraph: Formatting
    characters: Formatting
    in_paragraph: bool = False
    generated: bool = False


def read_stories(files: Iterable[XmlFile], styles: Styles, flow: Flow) -> None:
    for file in files:
        _Reader(file, styles, flow).read()
    styles.warn_of_unknown_names()


def _is_passed_over(element: Element) -> bool:
    """Without ending the word: deleted text reads as if the change were accepted."""
    return element.tag in ("Properties", "Note") or element.get("ChangeType") == "DeletedText"


def _story_events(file: XmlFile) -> Iterator[tuple[Event, bool]]:
    """Each event in a story, and whether a processing instruction stands before it."""
    passing: Element | None = None
    depth = position = 0
    for event in file.events():
        follows_instruction = file.part.source.find("<?", position, event.start) >= 0
        position = event.end
        if passing is not None:
            if event.kind == END and event.element is passing:
                passing = None
        elif event.kind == START and _is_passed_over(event.element):
            passing = event.element
        else:
            is_story = event.element.tag == "Story"
            depth += is_story and event.kind == START
            if depth:
                yield event, follows_instruction
            depth -= is_story and event.kind == END


class _Reader:
    def __init__(self, file: XmlFile, styles: Styles, flow: Flow) -> None:
        self._file, self._styles, self._flow = file, styles, flow
        self._mark = Mark.plain(file.escaped_marker())
        self._stack = [self._new_thread()]
        self._threads: list[_Thread] = []

    def read(self) -> None:
        for event, follows_instruction in _story_events(self._file):
            # Page numbers, footnote numbers and special tabs are written as instructions.
            if follows_instruction:
                self._add(self._flow.end_word)
            if event.kind == START:
                self._stack.append(self._enter(event.element, self._stack[-1]))
            elif event.kind == END:
                self._stack.pop()
                self._leave(event.element)
            elif event.element.tag == "Content":
                self._text(event)
        for thread in self._threads:
            for step in thread.steps:
                step()
            self._flow.end_paragraph()

    def _new_thread(self) -> _Context:
        return _Context(_Thread(), self._styles.default, self._styles.default)

    def _add(self, step: Callable[[], None]) -> None:
        self._stack[-1].thread.steps.append(step)

    def _enter(self, element: Element, outer: _Context) -> _Context:
        if element.tag in ("Br", "Table"):
            self._add(self._flow.end_paragraph)
        elif element.tag == "HiddenText":
            # The word differs with the condition that is shown.
            self._add(self._flow.add_unreadable)
        elif element.tag not in _INSIDE_WORDS:
            self._add(self._flow.end_word)
        if element.tag in _THREADS:
            inner = self._new_thread()
            self._threads.append(inner.thread)
            return inner
        if element.tag == "ParagraphStyleRange":
            paragraph = self._styles.of_range(PARAGRAPH, element, self._styles.default)
            return outer._replace(paragraph=paragraph, characters=paragraph, in_paragraph=True)
        if element.tag == "CharacterStyleRange":
            characters = self._styles.of_range(CHARACTER, element, outer.paragraph)
            return outer._replace(characters=characters)
        # InDesign flags a cross-reference whose text was edited, and rewrites it on updating.
        return outer._replace(generated=True) if element.tag == "CrossReferenceSource" else outer

    def _leave(self, element: Element) -> None:
        if element.tag == "ParagraphStyleRange" and not self._stack[-1].in_paragraph:
            self._add(self._flow.end_paragraph)
        elif element.tag not in _INSIDE_WORDS and element.tag != "HiddenText":
            self._add(self._flow.end_word)

    def _text(self, event: Event) -> None:
        thread, _, characters, _, generated = self._stack[-1]
        if characters.layer != thread.layer:
            thread.layer = characters.layer
            self._add(self._flow.end_word)
        if event.kind == CDATA:
            self._add(self._flow.add_unreadable)
            return
        place = self._styles.place(characters)
        if generated:
            place = place.kept_whole(NOT_PROSE)
        self._add(
            partial(
                self._file.add_characters, self._flow, event.start, event.end, place, self._mark
            )
        )
