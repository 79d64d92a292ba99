"""Languages by name, from ISO 639-3."""

import unicodedata
from functools import cache
from typing import NamedTuple

from ..model.loading import shipped_dictionaries
from ..support.errors import HyphenatorError
from ..support.translation import _
from ..text.tags import best_match, canonical, is_tag

NO_CODE = "qaa"

_OFFERED = 8
_LONGEST_NAME = 100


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
        for name, each in _languages()
        if f" {wanted}" in f" {name}" or each.tag == wanted
    ]
    return [each[-1] for each in sorted(ranked)[:_OFFERED]]


def tag_named(name: str) -> str | None:
    """Only if one language has just this name."""
    wanted = _plain(name)
    tags = [each.tag for plain, each in _languages() if plain == wanted]
    return tags[0] if len(tags) == 1 else None


def name_of(tag: str) -> str | None:
    code = tag.partition("-")[0]
    return next((each.name for _name, each in _languages() if each.tag == code), None)


@cache
def _languages() -> list[tuple[str, Named]]:
    import pycountry

    found = [
        # A tag uses the two-letter code where there is one.
        Named(each.name.removesuffix(" (macrolanguage)"), getattr(each, "alpha_2", each.alpha_3))
        for each in pycountry.languages
        if each.scope != "S"
    ]
    return [(_plain(each.name), each) for each in found]


def _plain(name: str) -> str:
    """As it may be typed: without capitals, accents or punctuation."""
    signs = unicodedata.normalize("NFKD", name[:_LONGEST_NAME].casefold().replace("-", " "))
    return " ".join("".join(sign for sign in signs if sign.isalnum() or sign == " ").split())
