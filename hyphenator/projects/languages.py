"""Languages by name: in ISO 639-3 and CLDR, in each of the app's languages, and in their own."""

import gettext
import re
import unicodedata
from functools import cache
from pathlib import Path
from typing import NamedTuple

from ..model.loading import shipped_dictionaries
from ..support import catalogues
from ..support.errors import HyphenatorError
from ..support.translation import _, chosen_language
from ..text.tags import best_match, canonical, is_tag

NO_CODE = "qaa"

_OWN_NAMES = Path(__file__).with_name("own-names.txt")
_ENDING = 2  # letters that a typed name may have beyond a known one, as mixteco beyond Mixtec
_SHORTEST_STEM = 5
_LONGEST_NAME = 100
_MACRO = re.compile(r" \(ma[ck]ro[^()]*\)$")  # "macrolanguage", in any language


class Named(NamedTuple):
    name: str
    tag: str


def dictionaries() -> list[str]:
    return list(shipped_dictionaries())


def has_dictionary(tag: str) -> bool:
    return is_tag(tag) and best_match(tag, dictionaries()) is not None


def checked_tag(tag: str) -> str:
    if not is_tag(tag := tag.strip()):
        message = _("“{tag}” is not a language code. Use one like sw, jiv or cni-PE.")
        raise HyphenatorError(message.format(tag=tag[:_LONGEST_NAME]))
    return _shortest(canonical(tag))


def is_same(tag: str, other: str) -> bool:
    return _shortest(tag) == _shortest(other)


def _shortest(tag: str) -> str:
    """A tag uses the two-letter code where there is one: zu, and not zul."""
    import pycountry

    code, hyphen, rest = tag.partition("-")
    return f"{getattr(pycountry.languages.get(alpha_3=code), 'alpha_2', code)}{hyphen}{rest}"


def tidy_name(name: str) -> str:
    return " ".join(name.split())[:_LONGEST_NAME]


def matching(text: str) -> list[Named]:
    """The likeliest first: the whole name or code, then its beginning, then any word of it."""
    if len(wanted := _plain(text)) < 2:
        return []
    code = _shortest(wanted)
    ranked = [
        (name != wanted, each.tag != code, not name.startswith(wanted), len(name), each)
        for name, each in _languages(chosen_language())
        if f" {wanted}" in f" {name}" or each.tag == code or _has_stem_of(name, wanted)
    ]
    return list(dict.fromkeys(each[-1] for each in sorted(ranked)))


def _has_stem_of(name: str, wanted: str) -> bool:
    stems = (wanted[:-cut] for cut in range(1, _ENDING + 1))
    return any(len(stem) >= _SHORTEST_STEM and f" {stem} " in f" {name} " for stem in stems)


def tag_named(name: str) -> str | None:
    """Only if one language has just this name, above all in the user's own language."""
    wanted = _plain(name)
    named = {each for plain, each in _languages(chosen_language()) if plain == wanted}
    tags = {each.tag for each in named if _plain(each.name) == wanted} or {e.tag for e in named}
    if name.islower() and name_of(code := _shortest(name)):  # zul is a code, and Zul a name
        tags.add(code)
    return tags.pop() if len(tags) == 1 else None


def name_of(tag: str) -> str | None:
    code = tag.partition("-")[0]
    known = _languages(chosen_language())
    return next((each.name for _name, each in known if each.tag == code), None)


@cache
def _languages(spoken: str) -> list[tuple[str, Named]]:
    """Each as it is called in `spoken`, once for every name that it can be found by."""
    import pycountry
    from babel import Locale

    iso = {each: _iso_names(each) for each in {spoken, *catalogues.languages()}}
    cldr = [dict(Locale.parse(each.replace("-", "_")).languages) for each in iso]
    lines = _OWN_NAMES.read_text("utf-8").splitlines()
    own = dict(line.split("\t") for line in lines if not line.startswith("#"))
    found = []
    for each in pycountry.languages:
        if each.scope != "S":
            tag = getattr(each, "alpha_2", each.alpha_3)
            shown = _MACRO.sub("", iso[spoken].gettext(each.name))
            names = {each.name, *(catalogue.gettext(each.name) for catalogue in iso.values())}
            names |= {table[tag] for table in (*cldr, own) if tag in table}
            named = Named(shown[:1].upper() + shown[1:], tag)
            found += [(plain, named) for plain in {_plain(_MACRO.sub("", name)) for name in names}]
    return found


def _iso_names(spoken: str) -> gettext.NullTranslations:
    import pycountry

    # Most of the Portuguese names are in the Brazilian catalogue alone.
    locales = [spoken.replace("-", "_"), *["pt_BR"] * (spoken == "pt")][::-1]
    return gettext.translation("iso639-3", pycountry.LOCALES_DIR, locales, fallback=True)


def _plain(name: str) -> str:
    """As it may be typed: without capitals, accents or punctuation."""
    signs = unicodedata.normalize("NFKD", name[:_LONGEST_NAME].casefold().replace("-", " "))
    return " ".join("".join(sign for sign in signs if sign.isalnum() or sign == " ").split())
