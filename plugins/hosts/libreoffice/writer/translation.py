"""Messages in the language of LibreOffice's own menus."""

from __future__ import annotations

import json
from pathlib import Path

# Written into the extension from the app's catalogues.
TRANSLATIONS = "translations.json"

_chosen: dict[str, str] = {}


class Refusal(Exception):
    """Why a command cannot be done, in words for the user."""


def speak(tag: str) -> None:
    catalogues = json.loads(Path(__file__).with_name(TRANSLATIONS).read_text("utf-8"))
    _chosen.clear()
    _chosen.update(catalogues.get(tag) or catalogues.get(tag.partition("-")[0], {}))


def _(message: str) -> str:
    return _chosen.get(message, message)
