"""Hyphenation learned from raw text.

The public API is the names in `__all__`. Every submodule is private and may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .support.errors import HyphenatorError, HyphenatorWarning

if TYPE_CHECKING:
    from .api.documents import apply, strip
    from .api.interview import Interview
    from .api.model import Model, install, load
    from .api.projects import Project, teach
    from .api.proofing import proof
    from .api.rules import Parse, Rules
    from .api.training import build, evaluate, import_project, learn

__all__ = [
    "HyphenatorError",
    "HyphenatorWarning",
    "Interview",
    "Model",
    "Parse",
    "Project",
    "Rules",
    "apply",
    "build",
    "evaluate",
    "import_project",
    "install",
    "learn",
    "load",
    "proof",
    "strip",
    "teach",
]
_MODULES = {
    "documents": ("apply", "strip"),
    "interview": ("Interview",),
    "model": ("Model", "install", "load"),
    "projects": ("Project", "teach"),
    "proofing": ("proof",),
    "rules": ("Parse", "Rules"),
    "training": ("build", "evaluate", "import_project", "learn"),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        # Imported on first use, so that a command waits only for what it needs.
        for module, names in _MODULES.items():
            if name in names:
                return getattr(import_module(f".api.{module}", __name__), name)
        raise AttributeError(f"module 'hyphenator' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
