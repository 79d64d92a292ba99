"""Messages in the user's language, under gettext's names. See docs/translating.md.

Only the app chooses a language, for one request at a time. Until then no catalogue is loaded.
"""

import os
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TYPE_CHECKING, Any

from .wording import ENGLISH as ENGLISH
from .wording import FIELD

if TYPE_CHECKING:
    from .catalogues import Catalogue

_chosen: ContextVar["Catalogue | None"] = ContextVar("catalogue", default=None)


class Phrase(str):
    """A message that remembers its English template and its values, so it can be said again."""

    template: str
    values: Mapping[str, Any]
    amount: int | None  # chooses among the plural forms
    singular: str  # under which the catalogues have it
    _catalogue: "Catalogue | None"

    def format(self, **values: Any) -> "Phrase":  # type: ignore[override]
        return self.format_map(values)

    def format_map(self, values: Mapping[str, Any]) -> "Phrase":  # type: ignore[override]
        return _phrase(self.template, values, self._catalogue, self.amount, self.singular)


def renamed(message: Any, rename: Callable[[str], str]) -> Any:
    """`rename` applied to plain text, or to the text among a phrase's values."""
    if isinstance(message, Phrase):
        values = message.values.items()
        return message.format_map({name: renamed(each, rename) for name, each in values})
    return rename(os.fspath(message)) if isinstance(message, str | os.PathLike) else message


def _phrase(
    template: str,
    values: Mapping[str, Any],
    catalogue: "Catalogue | None",
    count: int | None = None,
    singular: str = "",
) -> Phrase:
    if count is None and isinstance(values.get("count"), int):
        count = values["count"]
    singular = singular or template
    pattern = catalogue.translation(singular, count) if catalogue else None
    phrase = Phrase(filled(pattern or template, template, values, catalogue))
    phrase.template, phrase.values, phrase.amount = template, values, count
    phrase.singular, phrase._catalogue = singular, catalogue
    return phrase


def filled(
    pattern: str, template: str, values: Mapping[str, Any], catalogue: "Catalogue | None"
) -> str:
    """`pattern` with the values, formatted as in `template`. Other braces are plain text."""
    if not values:
        return pattern
    fields = {each["name"]: each for each in FIELD.finditer(template)}

    def shown(found: re.Match[str]) -> str:
        if (name := found["name"]) not in values or name not in fields:
            return found[0]
        value, spec = values[name], fields[name]["spec"] or ""
        if fields[name]["quotes"]:
            return repr(value)
        if catalogue and isinstance(value, Phrase):
            return _(value)
        return catalogue.formatted(value, spec) if catalogue else format(value, spec)

    return FIELD.sub(shown, pattern)


def _(message: str) -> str:
    """In the chosen language."""
    if isinstance(message, Phrase):
        count, singular = message.amount, message.singular
        return _phrase(message.template, message.values, _chosen.get(), count, singular)
    return _phrase(message, {}, _chosen.get())


def ngettext(singular: str, plural: str, count: int) -> str:
    return _phrase(singular if count == 1 else plural, {}, _chosen.get(), count, singular)


def N_(message: str, /, **values: Any) -> str:
    """In English, as whatever is kept or stored must be. It is passed to `_` where it is shown.

    A value named `count` chooses among a translation's plural forms.
    """
    return _phrase(message, values, None)


def chosen_catalogue() -> "Catalogue | None":
    return _chosen.get()


def chosen_language() -> str:
    """As a BCP 47 tag."""
    return catalogue.language.replace("_", "-") if (catalogue := _chosen.get()) else ENGLISH


@contextmanager
def speaking(language: str) -> Iterator[None]:
    from .catalogues import load

    token = _chosen.set(None if language == ENGLISH else load(language))
    try:
        yield
    finally:
        _chosen.reset(token)


def prose(*sentences: str) -> str:
    """Joined by spaces, so that each can still be translated."""
    values = {f"sentence_{n}": each for n, each in enumerate(filter(None, sentences))}
    return _phrase(" ".join(f"{{{name}}}" for name in values), values, _chosen.get())


def sentences_of(text: str) -> list[str]:
    if isinstance(text, Phrase) and "sentence_0" in text.values:
        return [each for part in text.values.values() for each in sentences_of(part)]
    return [text]
