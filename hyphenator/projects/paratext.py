"""What a Paratext project knows already: its language, and the words that its team has starred."""

from collections.abc import Sequence
from typing import NamedTuple

from ..support.errors import HyphenatorError
from ..text.decoding import codec_named, decode, split_lines
from ..text.spelling import Spelling
from ..text.tags import canonical, is_tag
from ..text.wordlists import paratext_marker, starred_in
from ..text.xmlparsing import parse_xml
from ..training.approvals import starred_words
from .uploads import Upload
from .wordbook import Wordbook

PROGRAM = "paratext"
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


def list_to_merge(text: str, words: Wordbook, spelling: Spelling) -> str:
    """An export never changes a starred word, so those that the user has changed lose the star."""
    marker, approved = paratext_marker(text), words.approved
    starred = starred_words(starred_in(text, LIST_FILE), spelling)
    changed = {
        word for word in starred.keys() & words.latest if approved.get(word) != starred[word]
    }

    def kept(line: str) -> str:
        entries = starred_in(line.replace(marker, "="), LIST_FILE) if changed else []
        is_changed = any(spelling.fold("".join(each.parts)) in changed for each in entries)
        return line.strip().lstrip("*") if is_changed else line

    return ("\r\n" if "\r" in text else "\n").join(map(kept, split_lines(text)))
