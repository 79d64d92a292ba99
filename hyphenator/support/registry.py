"""Finding plugins through entry points, so that the core names none."""

from functools import cache
from typing import Any

from .errors import HyphenatorError
from .translation import N_

DOCUMENTS = "hyphenator.documents"
EXPORTERS = "hyphenator.exporters"
INSTALLERS = "hyphenator.installers"


@cache
def _entry_points(group: str) -> dict[str, Any]:
    from importlib.metadata import entry_points

    return {entry.name: entry for entry in entry_points(group=group)}


def names(group: str) -> list[str]:
    return sorted(_entry_points(group))


def load(group: str, name: str) -> Any:
    if name not in _entry_points(group):
        raise HyphenatorError(
            N_(
                "'{name}' is not known; choose from {choices}",
                name=name,
                choices=", ".join(names(group)),
            )
        )
    return _entry_points(group)[name].load()
