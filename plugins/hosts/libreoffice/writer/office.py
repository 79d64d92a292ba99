"""The running LibreOffice: its services, settings and folders."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path
from typing import Any, Callable
from urllib.parse import unquote

import uno
import unohelper
from com.sun.star.awt import XCallback

Uno = Any

_EXPAND = "vnd.sun.star.expand:"
# The language of a locale whose tag has more than a language and a region.
_WHOLE_TAG = "qlt"


class Callback(unohelper.Base, XCallback):  # type: ignore[misc]
    def __init__(self, action: Callable[[], None]) -> None:
        self._action = action

    def notify(self, data: Any) -> None:
        self._action()


class Office:
    def __init__(self, context: Uno) -> None:
        self._context = context

    def create(self, service: str) -> Uno:
        manager = self._context.ServiceManager
        return manager.createInstanceWithContext("com.sun.star." + service, self._context)

    def later(self, action: Callable[[], None]) -> None:
        """On LibreOffice's own thread, once that is free."""
        self.create("awt.AsyncCallback").addCallback(Callback(action), None)

    def settings(self, path: str, to_change: bool = False) -> Uno:
        access = "ConfigurationUpdateAccess" if to_change else "ConfigurationAccess"
        return self.create("configuration.ConfigurationProvider").createInstanceWithArguments(
            "com.sun.star.configuration." + access, (named("nodepath", "/org.openoffice." + path),)
        )

    def path(self, url: str) -> Path:
        if url.startswith(_EXPAND):
            expander = self._context.getValueByName(
                "/singletons/com.sun.star.util.theMacroExpander"
            )
            url = expander.expandMacros(unquote(url[len(_EXPAND) :]))
        url = self.create("util.PathSubstitution").substituteVariables(url, False)
        return Path(uno.fileUrlToSystemPath(url))


def is_a(thing: Uno, service: str) -> bool:
    return hasattr(thing, "supportsService") and thing.supportsService("com.sun.star." + service)


def named(name: str, value: Any, handle: int = 0) -> Uno:
    return uno.createUnoStruct(
        "com.sun.star.beans.PropertyValue", Name=name, Value=value, Handle=handle
    )


def enum(kind: str, value: str) -> Uno:
    return uno.Enum("com.sun.star." + kind, value)


def set_strings(settings: Uno, name: str, values: list[str]) -> None:
    uno.invoke(settings, "setPropertyValue", (name, uno.Any("[]string", tuple(values))))


def tag_of(locale: Uno) -> str:
    if locale.Language == _WHOLE_TAG:
        return str(locale.Variant)
    return "-".join(filter(None, (locale.Language, locale.Country)))


@lru_cache(maxsize=None)
def locale_of(tag: str) -> Uno:
    language, *rest = tag.split("-")
    region = next((each for each in rest if len(each) == 2 and each.isupper()), "")
    parts = (language, region, "") if rest in ([], [region]) else (_WHOLE_TAG, region, tag)
    return uno.createUnoStruct("com.sun.star.lang.Locale", *parts)
