"""USFM, the markup of Paratext's scripture files."""

import re

from hyphenator.documents.causes import UNSELECTED
from hyphenator.documents.flow import Flow, Mark, Part, Place
from hyphenator.documents.formats import Source, Writer, require_writable
from hyphenator.support.errors import HyphenatorError
from hyphenator.support.translation import N_
from hyphenator.text.decoding import codec_named, preview

from ..markup.selection import Selection
from .keys import KEYS, LOOKED_UP, has_lemma, is_key
from .project import APPROVALS_FILE, PROJECT_FILE, SUFFIXES, project_books, recognises
from .scope import Scope, marker_key

__all__ = [
    "APPROVALS_FILE",
    "FRAGMENT",
    "PROJECT_FILE",
    "SELECTS",
    "SUFFIXES",
    "project_books",
    "read",
    "recognises",
]

SELECTS = True
FRAGMENT = r"\\(?:[vc] [0-9]|(?:p|q[1-4]?|s[1-4]?)\s|[a-z]+\*)"

_MARKER = re.compile(
    r"\\(?P<nested>\+?)(?P<name>[A-Za-z][A-Za-z0-9_]*(?:-[se])?|)(?:(?P<end>\*)|[ \t]|\r?\n)?"
)
_ARGUMENT = re.compile(r"\s*[^\s\\]*")
# An optional line break, or a module's reference. An address keeps its slashes.
_GAP = re.compile(r"(?<=[A-Za-z])://\S*|(?P<gap>//|\$\w*\([^()\n]*\))")
_DECLARATION = re.compile(r"^\\ide[ \t]+([\w-]+)", re.MULTILINE)

# Marker names without their level digit.
_MODULE_COMMANDS = frozenset("inc vrs ref refnp rep mod".split())
_NOT_PROSE_PARAGRAPHS = (
    frozenset("id ide usfm sts rem restore periph h toc toca cp r mr sr".split()) | _MODULE_COMMANDS
)
_NOT_PROSE_SPANS = frozenset("x ex xt xo rq ior ref va vp ca fv fm cat fig".split())
_NOTES = frozenset("f fe ef efe".split())
NOTE_PARTS = frozenset("fr ft fq fqa fk fl fw fp fdc xo xt".split())
_CROSS_REFERENCE_PARTS = frozenset("xk xq xta".split())
_NOTE_REFERENCES = frozenset("fr xo xt fv".split())
HEADINGS = frozenset("mt mte ms s is imt imte iot cl qa sp".split())
NOT_PROSE = _NOT_PROSE_PARAGRAPHS | _NOT_PROSE_SPANS | _NOTE_REFERENCES


def read(source: Source, flow: Flow) -> Writer:
    if re.search(r"[\\|*&]", source.marker):
        raise HyphenatorError(
            N_("USFM has no place for this marker; choose a `--marker` like ·"), source.name
        )
    declared = _DECLARATION.search(preview(source.data))
    text, encoding = source.decode(
        codec_named(declared[1].lower().replace("cp-", "cp")) if declared else None
    )
    part = Part(text)
    selection = Selection(source, marker_key)
    _Reader(part, flow, Mark.plain(source.marker), selection).read()
    flow.caveats += selection.caveats(N_("marker of text"))

    def write() -> bytes:
        require_writable(source.marker, encoding, source.name)
        return encoding.encode(part.edited())

    return write


class _Reader:
    def __init__(self, part: Part, flow: Flow, mark: Mark, selection: Selection) -> None:
        self._selection, self._scope = selection, Scope()
        self._part, self._flow, self._mark = part, flow, mark
        self._spans = {
            *re.findall(r"\\\+?(\w+)\*", part.source),
            *_NOTES,
            *NOTE_PARTS,
            *_CROSS_REFERENCE_PARTS,
        }
        self._paragraph = ""
        self._shield = ""  # the open span whose content is no prose
        self._key = ""  # the open span whose content is looked up
        self._in_note = self._in_reference = False

    def read(self) -> None:
        text, position = self._part.source, 0
        while marker := _MARKER.search(text, position):
            self._text(position, marker.start())
            position = marker.end()
            name = marker["name"]
            if marker["end"]:
                self._close(name)
            elif self._open(name, bool(marker["nested"])) and (
                argument := _ARGUMENT.match(text, position)
            ):
                position = argument.end()
            elif name in KEYS and not self._key and is_key(name, has_lemma(text, position)):
                self._key = name
        self._text(position, len(text))
        self._flow.end_paragraph()

    def _open(self, name: str, is_nested: bool) -> bool:
        """Whether a number or a caller follows."""
        is_milestone = name.endswith(("-s", "-e")) or name in ("", "ts")
        is_span = is_nested or name in self._spans
        if self._selection.keys and not is_milestone:
            self._follow(name, is_span, is_nested)
        if name == "v" or not (is_span or is_milestone):
            self._shield, self._in_note, self._in_reference = "", False, False
            self._key = ""
            if name == "v":
                self._flow.end_word()
                self._paragraph = (
                    "p" if self._paragraph in _NOT_PROSE_PARAGRAPHS else self._paragraph
                )
            else:
                self._flow.end_paragraph()
                self._paragraph = name.rstrip("0123456789")
        elif self._in_note and name in NOTE_PARTS and not is_nested:
            self._in_reference = name in _NOTE_REFERENCES
            self._flow.end_word()
        elif name in _NOT_PROSE_SPANS and not self._shield:
            self._shield = name
        elif name in _NOTES or name == "sup":
            self._in_note |= name in _NOTES
            self._flow.end_word()
        return name in ("c", "v") or name in _NOTES

    def _follow(self, name: str, is_span: bool, is_nested: bool) -> None:
        if name == "v":
            # Words of Jesus may run on into the next verse, but a note never does.
            for note in _NOTES:
                self._scope.close(note)
            if self._paragraph in _NOT_PROSE_PARAGRAPHS:
                self._scope.start_paragraph("p")
        elif is_span:
            if name in NOTE_PARTS and not is_nested:
                for part in NOTE_PARTS:
                    self._scope.close(part)
            self._scope.open(name)
        else:
            self._scope.start_paragraph(name)

    def _close(self, name: str) -> None:
        self._scope.close(name)
        if name in _NOTES:
            self._shield, self._in_note = "", False
        if name == self._key:
            self._key = ""
        if name == self._shield:
            self._shield = ""
        if name in _NOTES or name in NOTE_PARTS:
            self._in_reference = False
        if name in _NOTES or name in _NOT_PROSE_SPANS or name == "sup":
            self._flow.end_word()

    def _text(self, start: int, end: int) -> None:
        is_selected = not self._selection.keys or (
            bool(self._part.source[start:end].strip())
            and self._selection.allows(self._scope.names())
        )
        if self._shield or self._in_reference or self._paragraph in _NOT_PROSE_PARAGRAPHS:
            self._flow.end_word()
            return
        attributes = self._part.source.find("|", start, end)
        closing = _MARKER.match(self._part.source, end)
        if attributes >= 0 and closing and closing["end"]:
            end = attributes
        is_heading = self._paragraph in HEADINGS and not self._in_note
        cause = LOOKED_UP if self._key else None if is_selected else UNSELECTED
        place = Place(heading=is_heading).kept_whole(cause)
        for found in _GAP.finditer(self._part.source, start, end):
            if found["gap"] not in (None, self._mark.inside):
                self._flow.add_text(self._part, start, found.start(), place, self._mark)
                self._flow.end_word()
                start = found.end()
        self._flow.add_text(self._part, start, end, place, self._mark)
