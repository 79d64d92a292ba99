"""Private: the syllabifiers. A method's module is imported only when it is used."""

from importlib import import_module
from typing import TYPE_CHECKING

from ..errors import HyphenatorError

if TYPE_CHECKING:
    from .protocol import Syllabifier

METHODS = {
    "auto": "auto:Auto",
    "mayer": "mayer:Mayer",
}


def method_named(name: str) -> "type[Syllabifier]":
    if name not in METHODS:
        raise HyphenatorError(f"'{name}' is not a method; choose from {', '.join(METHODS)}")
    module, _, attribute = METHODS[name].partition(":")
    method: type[Syllabifier] = getattr(import_module(f"{__name__}.{module}"), attribute)
    return method
