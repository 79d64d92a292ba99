"""What a style is called, and what that says of its text."""

import re
from urllib.parse import unquote

from ..usfm import HEADINGS

_BASIC = {"normalparagraphstyle": ("[basic paragraph]", "basic paragraph")}
_HEADING = re.compile(
    r"(?:heading|headline|(?:sub|cross)head(?:ing)?|(?:sub)?title)\b|head(?:er)?$|h$"
)
_CODE = re.compile(r"code ?block|source code|(?:bold )?code(?: (?:italic|link|strikeout))*")


def spelled(name: str) -> str:
    """One spelling for a name, whether the user's or the document's."""
    return re.sub(r"\s*:\s*", ":", name.strip().removeprefix("$ID/")).casefold()


def names_of(reference: str, name: str | None) -> set[str]:
    """With and without its groups. Pandoc names a style after its setting: `Footnote > Header1`."""
    found: set[str] = set()
    for full in map(spelled, filter(None, [unquote(reference), name])):
        path = full.split(":")
        found.update(":".join(path[n:]) for n in range(len(path)))
        found.update(path[-1].split(" > "), _BASIC.get(full, ()))
    return found


def is_heading(name: str) -> bool:
    """Bibles are set with the USFM markers as styles."""
    stem = re.sub(r"[ _-]*\d+$", "", name)
    return name != "header" and (stem in HEADINGS or bool(_HEADING.match(stem)))


def is_code(name: str) -> bool:
    return bool(_CODE.fullmatch(name))
