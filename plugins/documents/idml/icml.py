"""InCopy's ICML, and any other InDesign XML in one file: a snippet, a story out of a package."""

import re

from hyphenator.documents.flow import Flow
from hyphenator.documents.formats import Source, Writer
from hyphenator.support.errors import HyphenatorError
from hyphenator.support.translation import N_
from hyphenator.text.decoding import preview

from ..markup.xmlfile import XmlFile
from .story import read_stories
from .styles import Styles

SUFFIXES = (".icml",)
SELECTS = True

_ROOT = re.compile(r"(?:\s|<\?.*?\?>|<!--.*?-->)*+<[\w:]+\s(?:[^<>]*\s)?DOMVersion\s*=", re.DOTALL)


def recognises(head: bytes) -> bool:
    return bool(_ROOT.match(preview(head)))


def read(source: Source, flow: Flow) -> Writer:
    file = XmlFile(source)
    if file.root.get("DOMVersion") is None and next(file.root.iter("Story"), None) is None:
        raise HyphenatorError(
            N_("this holds no InDesign story; for Pandoc's ICML, add `--standalone`"), source.name
        )
    read_stories([file], Styles([file.root], source), flow)
    return file.write
