"""Markdown. A file does not name its dialect, so what any common one takes for syntax stays."""

import html
import re
from bisect import bisect_right
from itertools import accumulate, pairwise

import numpy as np
import regex

from hyphenator.documents.causes import UNSELECTED
from hyphenator.documents.flow import SHY_ENTITY, Flow, Mark, Part, Place
from hyphenator.documents.formats import Source, Writer, require_writable
from hyphenator.support.translation import N_
from hyphenator.text.spelling import SOFT_HYPHEN
from hyphenator.text.words import OPAQUE

from ..markup.selection import Selection
from .blocks import declared_language, mark_blocks
from .inlines import mark_inlines
from .roles import Role, Roles
from .sites import mark_site_syntax

SUFFIXES = (".md", ".markdown", ".mdown", ".mkd", ".qmd", ".rmd")
FRAGMENT = r"(?m)^```|\w\]\([^\s()]+\)"
NEVER_PLAIN = True
SELECTS = True

_IN_WORD = regex.compile(r"[\p{L}\p{M}\p{Nd}'’]")


def recognises(head: bytes) -> bool:
    return False  # any text is valid Markdown


def read(source: Source, flow: Flow) -> Writer:
    text, encoding = source.decode()
    part, mark = Part(text), Mark.plain(source.marker)
    # Judged without its breaks, a document reads the same before `apply` and after it.
    spellings = "|".join(map(regex.escape, (source.marker, SOFT_HYPHEN, SHY_ENTITY)))
    pieces = regex.split(rf"(?<=[\p{{L}}\p{{M}}'’\u200c\u200d])({spellings})(?=[\p{{L}}'’])", text)
    bare = "".join(pieces[::2])
    gaps = list(accumulate(map(len, pieces[:-1:2])))
    shifts = [0, *accumulate(map(len, pieces[1::2]))]

    # Of the same length, with one kind of line end.
    lines = bare.replace("\r\n", " \n").replace("\r", "\n")
    roles = Roles(len(bare))
    mark_inlines(lines, mark_blocks(lines, roles), roles)
    mark_site_syntax(lines, roles)
    place = Place(declared_language(lines))
    if (selection := Selection(source)).keys:
        # Imported here, so that a run with no selectors does not wait for the CSS library.
        from .parts import unselected_signs

        unselected = unselected_signs(lines, roles, selection, source.name)
        roles.of_sign[unselected & (roles.of_sign == Role.PROSE)] = Role.UNSELECTED
        flow.caveats += selection.caveats(N_("element"))
    places = {Role.PROSE: place, Role.UNSELECTED: place.kept_whole(UNSELECTED)}

    edges = np.flatnonzero(np.diff(roles.of_sign, prepend=-1, append=-1)).tolist()
    for start, end in pairwise(edges):
        role = roles.of_sign[start]
        if role in places:
            first, last = (at + shifts[bisect_right(gaps, at)] for at in (start, end))
            _add_prose(flow, part, first, last, places[role], mark)
        else:
            _add_other(flow, role, bare, start, end)

    def write() -> bytes:
        require_writable(source.marker, encoding, source.name)
        return encoding.encode(part.edited())

    return write


def _add_prose(flow: Flow, part: Part, start: int, end: int, place: Place, mark: Mark) -> None:
    while (found := part.source.find(SHY_ENTITY, start, end)) >= 0:
        flow.add_text(part, start, found, place, mark)
        start = found + len(SHY_ENTITY)
        flow.add_sign(SOFT_HYPHEN, part, found, start, place, mark)
    flow.add_text(part, start, end, place, mark)


def _add_other(flow: Flow, role: int, text: str, start: int, end: int) -> None:
    if role == Role.FIXED:
        flow.add_fixed(text[start:end])
    elif role == Role.OUTSIDE:
        flow.code.append(text[start:end])
        flow.end_paragraph()
    elif role == Role.ENTITY:
        flow.add_fixed(re.sub(r"\w+", OPAQUE, html.unescape(text[start:end])))
    elif role == Role.OPAQUE or (
        start and _IN_WORD.match(text, start - 1) and _IN_WORD.match(text, end)
    ):
        flow.add_unreadable()
