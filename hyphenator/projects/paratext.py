"""What a Paratext project knows already: its language and its encoding."""

from collections.abc import Sequence
from typing import NamedTuple

from ..support.errors import HyphenatorError
from ..text.decoding import codec_named, decode
from ..text.tags import canonical, is_tag
from ..text.xmlparsing import parse_xml
from .uploads import Upload

SETTINGS_FILE = "Settings.xml"
LIST_FILE = "hyphenatedWords.txt"


class Settings(NamedTuple):
    name: str = ""
    tag: str = ""
    encoding: str = ""  # if it is not Unicode


def settings_among(uploads: Sequence[Upload]) -> Settings:
    """Whatever cannot be read is left for the user to say."""
    found = [each for each in uploads if each.plain_name.lower() == SETTINGS_FILE.lower()]
    try:
        root = parse_xml(decode(found[0].data, found[0].name), found[0].name)[0]
    except (IndexError, HyphenatorError):
        return Settings()
    # The code is written as language:script:region:variant, and any part may be empty.
    parts = [part for part in root.findtext("LanguageIsoCode", "").strip().split(":") if part]
    tags = ("-".join(parts[:length]) for length in range(len(parts), 0, -1))
    page = root.findtext("Encoding", "").strip()
    return Settings(
        root.findtext("Language", "").strip(),
        next(map(canonical, filter(is_tag, tags)), ""),
        (codec_named(f"cp{page}") or "") if page.startswith("125") else "",
    )
