"""Hyphenation learned from raw text.

The public API is the names in `__all__`. Every submodule is private and may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .errors import HyphenatorError, HyphenatorWarning

if TYPE_CHECKING:
    from ._api import Model, apply, learn, load, strip
    from ._rules_api import Parse, Rules

__all__ = [
    "HyphenatorError",
    "HyphenatorWarning",
    "Model",
    "Parse",
    "Rules",
    "apply",
    "learn",
    "load",
    "strip",
]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        # Imported on first use, so that `hyphenator --help` need not wait for NumPy.
        if name not in __all__:
            raise AttributeError(f"module 'hyphenator' has no attribute {name!r}")
        module = "._rules_api" if name in ("Parse", "Rules") else "._api"
        return getattr(import_module(module, __name__), name)
