"""USFM, the markup of Paratext's scripture files."""

import re

from hyphenator.documents.flow import Flow, Mark, Part, Place
from hyphenator.documents.formats import Source, Writer, require_writable
from hyphenator.support.errors import HyphenatorError
from hyphenator.text.decoding import codec_named, preview

from .keys import KEYS, has_lemma, is_key
from .project import PROJECT_FILE, SUFFIXES, project_books, recognises

__all__ = ["FRAGMENT", "PROJECT_FILE", "SUFFIXES", "project_books", "read", "recognises"]

FRAGMENT = r"\\(?:[vc] [0-9]|(?:p|q[1-4]?|s[1-4]?)\s|[a-z]+\*)"

_MARKER = re.compile(
    r"\\(?P<nested>\+?)(?P<name>[A-Za-z][A-Za-z0-9_]*(?:-[se])?|)(?:(?P<end>\*)|[ \t]|\r?\n)?"
)
_ARGUMENT = re.compile(r"\s*[^\s\\]*")
# An optional line break, or a module's reference. An address keeps its slashes.
_GAP = re.compile(r"(?<=[A-Za-z])://\S*|(?P<gap>//|\$\w*\([^()\n]*\))")
_DECLARATION = re.compile(r"^\\ide[ \t]+([\w-]+)", re.MULTILINE)
_FEW_SIGNS = 200

# Marker names without their level digit.
_MODULE_COMMANDS = frozenset("inc vrs ref refnp rep mod".split())
_NOT_PROSE_PARAGRAPHS = (
    frozenset("id ide usfm sts rem restore periph h toc toca cp r mr sr".split()) | _MODULE_COMMANDS
)
_NOT_PROSE_SPANS = frozenset("x ex xt xo rq ior ref va vp ca fv fm cat fig".split())
_NOTES = frozenset("f fe ef efe".split())
NOTE_PARTS = frozenset("fr ft fq fqa fk fl fw fp fdc xo xt".split())
_NOTE_REFERENCES = frozenset("fr xo xt fv".split())
HEADINGS = frozenset("mt mte ms s is imt imte iot cl qa sp".split())
NOT_PROSE = _NOT_PROSE_PARAGRAPHS | _NOT_PROSE_SPANS | _NOTE_REFERENCES


def read(source: Source, flow: Flow) -> Writer:
    if re.search(r"[\\|*&]", source.marker):
        raise HyphenatorError(
            "USFM has no place for this marker; choose a `--marker` like ·", source.name
        )
    declared = _DECLARATION.search(preview(source.data))
    text, encoding = source.decode(
        codec_named(declared[1].lower().replace("cp-", "cp")) if declared else None
    )
    part = Part(text)
    _Reader(part, flow, Mark.plain(source.marker)).read()

    def write() -> bytes:
        require_writable(source.marker, encoding, source.name)
        return encoding.encode(part.edited())

    return write


class _Reader:
    def __init__(self, part: Part, flow: Flow, mark: Mark) -> None:
        self._part, self._flow, self._mark = part, flow, mark
        self._spans = {*re.findall(r"\\\+?(\w+)\*", part.source), *_NOTES, *NOTE_PARTS}
        self._paragraph = ""
        self._shield = ""  # the open span whose content is no prose
        self._key = ""  # the open span whose content is looked up
        self._in_note = self._in_reference = False
        self._prose_length = self._key_length = 0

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
        if self._key_length > max(self._prose_length, _FEW_SIGNS):
            self._flow.caveats.append(
                "most of the text stays whole, as \\k, and \\w with no lemma, mark glossary keys; "
                "use a copy without these markers"
            )

    def _open(self, name: str, is_nested: bool) -> bool:
        """Whether a number or a caller follows."""
        is_milestone = name.endswith(("-s", "-e")) or name in ("", "ts")
        if name == "v" or not (is_nested or is_milestone or name in self._spans):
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

    def _close(self, name: str) -> None:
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
        if self._shield or self._in_reference or self._paragraph in _NOT_PROSE_PARAGRAPHS:
            self._flow.end_word()
            return
        attributes = self._part.source.find("|", start, end)
        closing = _MARKER.match(self._part.source, end)
        if attributes >= 0 and closing and closing["end"]:
            end = attributes
        if self._key:
            self._key_length += end - start
        else:
            self._prose_length += end - start
        is_heading = self._paragraph in HEADINGS and not self._in_note
        place = Place(heading=is_heading, breakable=not self._key)
        for found in _GAP.finditer(self._part.source, start, end):
            if found["gap"] not in (None, self._mark.inside):
                self._flow.add_text(self._part, start, found.start(), place, self._mark)
                self._flow.end_word()
                start = found.end()
        self._flow.add_text(self._part, start, end, place, self._mark)
