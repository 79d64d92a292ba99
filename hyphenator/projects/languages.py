"""Languages by name, from ISO 639-3."""

import gettext
import re
import unicodedata
from functools import cache
from typing import NamedTuple

from ..model.loading import shipped_dictionaries
from ..support.errors import HyphenatorError
from ..support.translation import _, chosen_language
from ..text.tags import best_match, canonical, is_tag

NO_CODE = "qaa"

_OFFERED = 8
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
    return canonical(tag)


def tidy_name(name: str) -> str:
    return " ".join(name.split())[:_LONGEST_NAME]


def matching(text: str) -> list[Named]:
    """The likeliest first: the whole name or code, then its beginning, then any word of it."""
    if len(wanted := _plain(text)) < 2:
        return []
    ranked = [
        (name != wanted, each.tag != wanted, not name.startswith(wanted), len(name), each)
        for name, each in _languages(chosen_language())
        if f" {wanted}" in f" {name}" or each.tag == wanted
    ]
    return list(dict.fromkeys(each[-1] for each in sorted(ranked)))[:_OFFERED]


def tag_named(name: str) -> str | None:
    """Only if one language has just this name."""
    wanted = _plain(name)
    tags = {each.tag for plain, each in _languages(chosen_language()) if plain == wanted}
    return tags.pop() if len(tags) == 1 else None


def name_of(tag: str) -> str | None:
    code = tag.partition("-")[0]
    known = _languages(chosen_language())
    return next((each.name for _name, each in known if each.tag == code), None)


@cache
def _languages(spoken: str) -> list[tuple[str, Named]]:
    """Each as it is called in `spoken`. It can be found by that name, and by its English one."""
    import pycountry

    # Most of the Portuguese names are in the Brazilian catalogue alone.
    locales = [spoken.replace("-", "_"), *["pt_BR"] * (spoken == "pt")][::-1]
    names = gettext.translation("iso639-3", pycountry.LOCALES_DIR, locales, fallback=True)
    found = []
    for each in pycountry.languages:
        if each.scope != "S":
            both = [_MACRO.sub("", name) for name in (names.gettext(each.name), each.name)]
            # A tag uses the two-letter code where there is one.
            named = Named(both[0][:1].upper() + both[0][1:], getattr(each, "alpha_2", each.alpha_3))
            found += [(plain, named) for plain in dict.fromkeys(map(_plain, both))]
    return found


def _plain(name: str) -> str:
    """As it may be typed: without capitals, accents or punctuation."""
    signs = unicodedata.normalize("NFKD", name[:_LONGEST_NAME].casefold().replace("-", " "))
    return " ".join("".join(sign for sign in signs if sign.isalnum() or sign == " ").split())
