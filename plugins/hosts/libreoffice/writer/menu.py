"""The entries of the menu."""

from __future__ import annotations

from .translation import _

PROTOCOL = "corpus-hyphenator.tools:"
HANDLER = "corpus-hyphenator.tools.Handler"
JOB = "corpus-hyphenator.tools.Job"
# These open a dialog before they do anything.
_ASKING = ("hyphenate", "check", "correct", "save")


def menu_title() -> str:
    """A tilde marks the key that opens it."""
    return _("Hyphe~nation")


def titles() -> dict[str, str]:
    """By command, in the menu's order."""
    return {
        "hyphenate": _("Hyphenate this document"),
        "check": _("Check hyphens"),
        "correct": _("Correct this word"),
        "why": _("Why is this not hyphenated?"),
        "save": _("Save my corrections"),
        "insert": _("Insert soft hyphens"),
        "remove": _("Remove soft hyphens"),
    }


def label(command: str, title: str) -> str:
    return title + "…" if command in _ASKING else title
