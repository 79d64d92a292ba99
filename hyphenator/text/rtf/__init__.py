"""The text of an RTF file, as a corpus or a list."""

from ...support.errors import HyphenatorError, warn
from ...support.translation import N_
from ..words import OPAQUE


def is_rtf(head: bytes) -> bool:
    return head[:100].lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"{\\rtf")


def rtf_text(data: bytes, name: str) -> str:
    from ..rejoining import rejoin

    return rejoin(rtf_lines(data, name))


def rtf_lines(data: bytes, name: str) -> str:
    """A paragraph or a table's row on each line, and the footnotes and text boxes last."""
    from .reader import Reader

    reader = Reader(data[data.index(b"{") :])
    text = reader.read()
    if reader.is_cut_short:
        raise HyphenatorError(N_("this RTF file is cut short; save it again"), name)
    if OPAQUE in text:
        warn(
            N_(
                "{count} sign(s) are not in the code page that this RTF file names, so their "
                "words were left out; save it as .docx or .odt",
                count=text.count(OPAQUE),
            ),
            name,
        )
    return text
