"""Translating a message that was stored as English text."""

import re
from functools import cache
from typing import Any

from .catalogues import load
from .translation import ENGLISH, N_, Phrase, _, chosen_catalogue, ngettext
from .wording import FIELD

# The values that are messages themselves. Any other may be the user's text, and stays as it is.
_INNER_MESSAGES = ("reason", "outcome", "finding", "other_finding")
_LONGEST_RECOGNISED = 1000


def recognised(text: str) -> tuple[str, str] | None:
    """The place and the phrase of a message that was stored as English text, less its flags."""
    if len(text) > _LONGEST_RECOGNISED:
        return None
    as_worded = text.replace("corpus", "text")
    fits = [
        (found["_place"] or "", key, found)
        for key, pieces in _stored_forms()
        if all(piece in as_worded for piece in pieces[::2])
        if (found := re.fullmatch(_pattern(pieces), text, re.DOTALL))
    ]
    if not fits:
        return None
    place, key, found = min(fits, key=lambda fit: (len(fit[0]), -len(FIELD.sub("", fit[1]))))
    values: dict[str, Any] = found.groupdict()
    for name in values.keys() & _INNER_MESSAGES:
        if (inner := recognised(values[name])) and not inner[0]:
            values[name] = inner[1]
    if not (count := values.get("count")):
        return place, N_(key, **values)
    values["count"] = int(count.replace(",", ""))
    forms = [key, load(ENGLISH).plurals.get(key, key)]
    singular, plural = (each.replace("{count}", "{count:,}") for each in forms)
    return place, ngettext(singular, plural, values["count"]).format_map(values)


def translated_prose(text: str) -> str:
    """Of stored English messages that were joined by spaces, and whose values are all numbers."""
    if chosen_catalogue() is None:
        return text
    said, pending = [], ""
    for sentence in re.split(r"(?<=\.) ", text):
        pending = f"{pending} {sentence}".lstrip()
        if (found := recognised(pending)) and isinstance(phrase := found[1], Phrase):
            decimals = {
                name: float(each)
                for name, each in phrase.values.items()
                if re.fullmatch(r"\d+\.\d+", str(each))
            }
            said.append(_(phrase.format_map({**phrase.values, **decimals})))
            pending = ""
    return " ".join([*said, pending]).rstrip()


@cache
def _stored_forms() -> list[tuple[str, list[str]]]:
    """Each key with an English form in turns: its own words, and the name of a value."""
    english = load(ENGLISH)
    forms = dict.fromkeys([*((key, key) for key in english.forms), *english.plurals.items()])
    return [
        (key, re.split(r"\{(\w+)\}", form))
        for key, form in forms
        # One with hardly any words, like "{habit}: {words}", would fit anything.
        if re.search("[a-z]{5}", FIELD.sub("", form))
    ]


def _pattern(pieces: list[str]) -> str:
    pattern = "(?P<_place>.+?: )??"
    for number, piece in enumerate(pieces):
        if number % 2 == 0:
            # The app says "text" where the library says "corpus".
            pattern += re.escape(piece).replace("text", "(?:text|corpus)")
        elif piece in pieces[1:number:2]:
            pattern += f"(?P={piece})"
        else:
            pattern += f"(?P<{piece}>{'[0-9][0-9,]*' if piece == 'count' else '.+?'})"
    return pattern
