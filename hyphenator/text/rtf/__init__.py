"""The text of an RTF file, as a corpus."""

import re

from ...support.errors import HyphenatorError
from ...support.translation import N_
from ..rejoining import rejoin


def is_rtf(head: bytes) -> bool:
    return head[:100].lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"{\\rtf")


def rtf_text(data: bytes, name: str) -> str:
    from striprtf.striprtf import rtf_to_text

    # Bare bytes are in the file's code page, like the escaped ones.
    source = re.sub(
        rb"[\x80-\xff]", lambda byte: b"\\'%02x" % byte[0][0], data[data.index(b"{") :]
    ).decode("ascii")
    if not source.rstrip("\0\x1a \t\r\n").endswith("}"):
        raise HyphenatorError(N_("this RTF file is cut short; save it again"), name)
    try:
        text: str = rtf_to_text(source)  # type: ignore[no-untyped-call]
    except (ValueError, LookupError, TypeError, OverflowError):
        raise HyphenatorError(
            N_(
                "this RTF file is damaged, or not in the code page that it names; save it as "
                ".docx or .odt"
            ),
            name,
        ) from None
    # RTF writes a letter beyond U+FFFF as two halves.
    text = text.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")
    return rejoin(text.replace("|", " "))  # striprtf ends each cell of a table with a bar
