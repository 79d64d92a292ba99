"""Messages as JSON, so that what was saved can be shown in any language.

A message's id is its English template. Plain text, which earlier releases stored, stays as it is.
"""

import re
from typing import Any

from .errors import HyphenatorWarning, as_written
from .translation import Phrase, ngettext
from .wording import FIELD

_FORMAT = re.compile(r",?(\.\d[f%]|g)?")  # a stranger's file could ask for a width of gigabytes


def stored(message: Any) -> Any:
    if not isinstance(message, Phrase):
        return message if isinstance(message, int | float) else str(message)
    values = {name: stored(each) for name, each in message.values.items()}
    plural = {"count": message.amount, "plural": message.template}
    return {"id": message.singular, "values": values} | ({} if message.amount is None else plural)


def restored(message: Any) -> Any:
    """In the chosen language."""
    if not isinstance(message, dict):
        return message
    singular, plural = str(message["id"]), str(message.get("plural", message["id"]))
    if not all(_FORMAT.fullmatch(each["spec"] or "") for each in FIELD.finditer(singular + plural)):
        raise ValueError(f"not a message: {singular}")
    values = {name: restored(each) for name, each in message["values"].items()}
    return ngettext(singular, plural, int(message.get("count", 1))).format_map(values)


def stored_warning(warning: HyphenatorWarning) -> Any:
    place, message = as_written(warning)
    return [place, stored(message)]


def restored_warning(warning: Any) -> HyphenatorWarning:
    place, message = ("", warning) if isinstance(warning, str) else warning
    return HyphenatorWarning(restored(message), place.removesuffix(": ") or None)
