"""The gettext catalogues. They are read as a translator saves them, with no compiling."""

import gettext
from functools import cache
from pathlib import Path
from typing import Any

from .wording import ENGLISH, catalogue_key

FOLDER = Path(__file__).parents[1] / "locales"
TEMPLATE = FOLDER / "messages.pot"


class Catalogue:
    def __init__(self, language: str) -> None:
        from babel.messages.pofile import read_po

        self.language = language
        with (TEMPLATE if language == ENGLISH else FOLDER / f"{language}.po").open("rb") as stream:
            entries = read_po(stream)
        self.plural_form = gettext.c2py(entries.plural_expr)
        self.forms: dict[str, list[str]] = {}  # none, where it is still to be translated
        self.plurals: dict[str, str] = {}  # the English ones, by their singular
        for entry in entries:
            key = entry.id if isinstance(entry.id, str) else entry.id[0]
            forms = [entry.string] if isinstance(entry.string, str) else list(entry.string or ())
            if not isinstance(entry.id, str):
                self.plurals[key] = entry.id[1]
            if key:
                self.forms[key] = forms if all(forms) and not entry.fuzzy else []

    def translation(self, template: str, count: int | None) -> str | None:
        forms = self.forms.get(catalogue_key(template))
        if not forms:
            return None
        return forms[min(self.plural_form(count or 0), len(forms) - 1)]

    def formatted(self, value: Any, spec: str) -> str:
        """With the language's signs in a number."""
        from babel.numbers import format_percent, get_decimal_symbol, get_group_symbol

        if not isinstance(value, int | float):
            return format(value, spec)
        if spec == ".0%":
            return format_percent(value, locale=self.language)
        signs = {",": get_group_symbol(self.language), ".": get_decimal_symbol(self.language)}
        return "".join(signs.get(sign, sign) for sign in format(value, spec))


@cache
def load(language: str) -> Catalogue:
    return Catalogue(language)


def languages() -> list[str]:
    return [ENGLISH, *sorted(path.stem for path in FOLDER.glob("*.po"))]
