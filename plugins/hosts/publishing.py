"""What a collection of patterns or extensions asks to know of one that is handed in."""

import os
import re
import time
from pathlib import Path

from hyphenator.hosts.export import Export, one_line

_MIT = re.compile(r"(?i)(?:the )?mit(?: licen[cs]e)?")


def now() -> time.struct_time:
    fixed = os.environ.get("SOURCE_DATE_EPOCH", "")
    return time.gmtime(int(fixed) if fixed.isdecimal() else None)


def copyright_line(job: Export) -> str:
    author = one_line(job.options.author or "")
    return author and f"Copyright (C) {now().tm_year} {author}"


def licence_text(job: Export) -> str:
    """MIT's is written out, as it must go with every copy. Any other stands as it was given."""
    stated = one_line(job.options.licence or "")
    if _MIT.fullmatch(stated):
        return Path(__file__).with_name("mit.txt").read_text("utf-8").strip()
    return stated
