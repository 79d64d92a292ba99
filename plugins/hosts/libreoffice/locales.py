"""The tags that an extension must list, since LibreOffice matches them exactly."""

import locale
import re
import tomllib
from importlib.resources import files

import regex

from hyphenator.text.tags import best_match, canonical


def served_tags(tag: str, letters: str) -> list[str]:
    """The model's own tag, and those that LibreOffice's menus give to text in its language."""
    import pyphen  # type: ignore[import-untyped]
    from langcodes import Language

    facts = tomllib.loads(files(__package__).joinpath("locales.toml").read_text("utf-8"))
    own, code = Language.get(tag), tag.partition("-")[0]
    listed, codes = facts["tags"].split(), [code, facts["own-codes"].get(code, code)]

    def fits(known: str) -> bool:
        if best_match(known, codes) is None:
            return False
        other = Language.get(known)
        if (other.variants, other.private) != (own.variants, own.private):
            return False
        if own.script:
            return own.script == other.maximize().script
        return not other.script or bool(regex.search(rf"\p{{Script={other.script}}}", letters))

    known = list(filter(fits, [*listed, *_system_tags(code)]))
    if own.territory:
        here = [each for each in known if Language.get(each).territory == own.territory]
        # pt-BR must not take pt-PT's place, but the only Ewe in the menus must find ee-TG.
        # pyphen's dictionaries are LibreOffice's own.
        if set(here) & set(listed) or own.language in pyphen.LANGUAGES:
            known = here
    return list(dict.fromkeys([tag, canonical(tag, with_region=False), *sorted(known)]))


def _system_tags(code: str) -> list[str]:
    """Documents from other programs may carry these."""
    names = {
        *locale.windows_locale.values(),
        *(name.partition(".")[0] for name in locale.locale_alias.values()),
    }
    return [name.replace("_", "-") for name in names if re.fullmatch(f"{code}_[A-Z]{{2}}", name)]
