"""InDesign's names for languages, as BCP 47 tags."""

import re
from functools import cache
from urllib.parse import unquote

from hyphenator.text.tags import UNDETERMINED

# Languages added since these were named go by their locale, such as hi_IN or de_DE_2006.
_NAMED = """
Arabic=ar, Bulgarian=bg, Byelorussian=be, Catalan=ca, Chinese=zh, Croatian=hr, Czech=cs, Danish=da,
Dutch=nl, English=en, English: Canadian=en-CA, English: UK=en-GB, English: USA=en-US,
English: USA Legal=en-US, English: USA Medical=en-US, Estonian=et, Finnish=fi, French=fr,
French: Canadian=fr-CA, German=de, German: Austrian=de-AT, German: Swiss=de-CH,
German: Traditional=de-1901, Greek=el, Hebrew=he, Hungarian=hu, Icelandic=is, Italian=it,
Japanese=ja, Korean=ko, Latvian=lv, Lithuanian=lt, Norwegian=nb, Norwegian: Nynorsk=nn, Polish=pl,
Portuguese=pt-PT, Portuguese: Brazilian=pt-BR, Romanian=ro, Russian=ru, Slovak=sk, Slovenian=sl,
Spanish=es, Swedish=sv, Thai=th, Turkish=tr, Ukrainian=uk, Vietnamese=vi, [No Language]=zxx
"""
_TAGS = dict(entry.strip().split("=") for entry in _NAMED.split(","))
_LOCALE = re.compile(r"[a-z]{2,3}(?:[_-][A-Z][a-z]{3})?(?:[_-][A-Z]{2})?(?![A-Za-z])")


@cache
def language_tag(applied: str) -> str:
    name = unquote(applied).removeprefix("Language/").removeprefix("$ID/")
    if locale := _LOCALE.match(name):
        return locale[0].replace("_", "-")
    return _TAGS.get(name) or _TAGS.get(name.partition(":")[0], UNDETERMINED)
