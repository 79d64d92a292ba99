"""The language of the page. A choice is kept beside the saved work, as the port keeps changing."""

from collections.abc import Iterable
from contextlib import suppress

from babel import Locale

from .catalogues import languages
from .errors import HyphenatorError
from .files import write_files
from .home import home
from .translation import ENGLISH, _, chosen_catalogue

_CHOICE = "page-language.txt"
_COUNTS = 200  # past these, the page goes by the last two digits


def preferred(of_browser: Iterable[str]) -> str:
    """The user's own choice, or else the first of the browser's that there is a catalogue for."""
    wanted = list(of_browser)
    with suppress(OSError, ValueError):
        wanted.insert(0, (home() / _CHOICE).read_text("ascii").strip())
    offered = {each.lower(): each for each in languages()}
    for tag in wanted:
        tag = tag.lower().replace("-", "_")
        if found := offered.get(tag) or offered.get(tag.partition("_")[0]):
            return found
    return ENGLISH


def remember(language: str) -> None:
    if language not in languages():
        raise HyphenatorError(_("The page does not have that language."))
    write_files({home() / _CHOICE: language.encode()}, [])


def _own_name(language: str) -> str:
    name = Locale.parse(language).get_display_name() or language
    return name[0].upper() + name[1:]


def view() -> dict[str, object]:
    """What the page's scripts need to speak the chosen language, and to offer the others."""
    catalogue = chosen_catalogue()
    return {
        "names": {each: _own_name(each) for each in languages()},
        "forms": catalogue.forms if catalogue else {},
        "plurals": list(map(catalogue.plural_form, range(_COUNTS))) if catalogue else [],
    }
