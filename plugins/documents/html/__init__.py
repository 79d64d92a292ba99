"""HTML and XHTML, however sloppy."""

import os
import re
from pathlib import Path

from hyphenator.documents.flow import Flow
from hyphenator.documents.formats import Source, Writer
from hyphenator.support.errors import warn
from hyphenator.support.translation import N_
from hyphenator.text.decoding import codec_named, is_utf8, marked_encoding, preview

from ..markup.selection import Selection
from ..markup.textfile import TextFile, xml_encoding
from .reader import read_html
from .styles import Styles

SUFFIXES = (".html", ".htm", ".xhtml")
SELECTS = True
FRAGMENT = (
    r"(?i)\A[^<]*</?(?:a|article|aside|b|blockquote|br|d[dlt]|div|em|figure|footer|form|h[1-6]|header|"
    r"i|img|li|main|nav|ol|p|pre|script|section|span|strong|style|t[dhr]|table|tbody|ul)[\s/>]"
)

_META_CHARSET = re.compile(
    r"""<meta\s[^>]{0,300}?charset\s*=\s*["']?\s*([\w.:-]+)""", re.IGNORECASE
)
_COMMENT = re.compile(r"<!--.*?-->", re.DOTALL)
_ROOT = re.compile(
    r"<(?:!doctype\s+html|html[\s>]|head>|body[\s>]|(?:p|div|h1)[\s>])", re.IGNORECASE
)


def recognises(head: bytes) -> bool:
    text = _COMMENT.sub("", preview(head)).lstrip()
    if text.startswith("<?xml"):
        return re.search(r"<html[\s>]", text) is not None
    return _ROOT.match(text) is not None


def read(source: Source, flow: Flow) -> Writer:
    is_xml = source.name.lower().endswith(".xhtml") or preview(source.data).lstrip().startswith(
        "<?xml"
    )
    file = open_html(source, is_xml)
    selection = Selection(source)
    folder = Path(source.name).parent if os.path.isfile(source.name) else None
    read_html(file, flow, Styles(), is_xml, selection=selection, folder=folder)
    flow.caveats += selection.caveats(N_("element"))
    return file.write


def open_html(source: Source, is_xml: bool) -> TextFile:
    meta = _META_CHARSET.search(_COMMENT.sub("", preview(source.data)))
    declared = xml_encoding(source) or (meta[1] if meta else "utf-8" if is_xml else None)
    if not (declared or source.encoding or marked_encoding(source.data) or is_utf8(source.data)):
        warn(
            N_(
                "no charset is declared, so it was read as browsers do, as cp1252; see `--encoding`"
            ),
            source.name,
        )
        declared = "cp1252"
    if codec_named(declared or "") in ("ascii", "iso8859-1", "cp1252"):
        # Browsers read all three as cp1252, whose five unassigned bytes Python refuses.
        declared = "latin-1" if re.search(b"[\x81\x8d\x8f\x90\x9d]", source.data) else "cp1252"
    return TextFile(source, declared)
