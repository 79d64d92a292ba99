"""Which files of a Paratext project are its books."""

import re
from pathlib import Path

from hyphenator.support.errors import HyphenatorError
from hyphenator.support.translation import N_
from hyphenator.text.decoding import preview
from hyphenator.text.xmlparsing import Element, parse_xml

from ..markup.textfile import rough_text

SUFFIXES = (".usfm", ".sfm")
PROJECT_FILE = "Settings.xml"
APPROVALS_FILE = "hyphenatedWords.txt"

# Past 99, books are numbered A0, A1 and so on.
_NUMBER, _CODE = "[0-9A-C][0-9]{1,2}", "[0-9A-Z]{3}"


def recognises(head: bytes) -> bool:
    return re.match(r"\s*\\id[ \t]+\w{3}\b", preview(head)) is not None


def project_books(settings: Path, beside: list[Path]) -> list[Path] | None:
    """The books among the files `beside` the settings. None if these are not Paratext's."""
    try:
        text = rough_text(settings.read_bytes())
    except OSError as error:
        raise HyphenatorError(
            N_("cannot be read: {cause}", cause=error.strerror), settings
        ) from None
    try:
        naming = _naming(parse_xml(text, str(settings))[0])
    except HyphenatorError:
        naming = None
    named = [file for file in beside if naming and naming.fullmatch(file.name)]
    books = [file for file in named or beside if _is_book(file, is_named=bool(named))]
    is_project = books or naming or "<ScriptureText" in text
    return books if is_project else None


def _naming(settings: Element) -> re.Pattern[str] | None:
    element = settings.find("Naming")

    def setting(name: str) -> str:
        stated = None if element is None else element.get(name)
        return (settings.findtext("FileName" + name, "") if stated is None else stated).strip()

    before, form, after = map(setting, ("PrePart", "BookNameForm", "PostPart"))
    if not (before or form or after):
        return None
    # The form is Matthew's name: 41MAT, MAT or 41.
    book = _NUMBER if form.isdigit() else _CODE if form.isalpha() else _NUMBER + _CODE
    return re.compile(re.escape(before) + book + re.escape(after), re.IGNORECASE)


def _is_book(file: Path, *, is_named: bool) -> bool:
    """A name alone is no proof: log.txt fits the form of MAT.txt."""
    suffix = file.suffix.lower()
    if suffix in SUFFIXES:
        return True
    if not is_named and suffix != ".txt":
        return False
    try:
        with file.open("rb") as stream:
            return recognises(stream.read(1024))
    except OSError:
        return is_named  # whoever reads it reports the cause
