"""What a document's elements hold, by the vocabularies that its root suggests."""

import tomllib
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from hyphenator.text.tags import UNDETERMINED
from hyphenator.text.xmlparsing import Element

from ..markup.xmlfile import attribute, local_name, namespace


class Vocabulary(NamedTuple):
    """vocabularies.toml explains the fields."""

    protected: frozenset[str]
    data: frozenset[str]
    whole: frozenset[str]
    inline: frozenset[str]
    word_ends: frozenset[str]
    blocks: frozenset[str]
    headings: frozenset[str]


def vocabulary_of(root: Element) -> Vocabulary:
    tables = [table for name, table in _tables().items() if name == "common" or _fits(table, root)]
    return Vocabulary._make(
        frozenset(name for table in tables for name in table.get(field, "").split())
        for field in Vocabulary._fields
    )


def declared_languages(root: Element) -> dict[str, str]:
    """XLingPaper's `lang` is the id of a language element. The code for each id."""
    if not _fits(_tables()["xlingpaper"], root):
        return {}
    return {
        each.get("id", ""): each.get("ISO639-3Code") or each.get("ethnCode") or UNDETERMINED
        for each in root.iter("language")
    }


@cache
def _tables() -> dict[str, dict[str, str]]:
    return tomllib.loads(files(__package__).joinpath("vocabularies.toml").read_text("utf-8"))


def _fits(table: dict[str, str], root: Element) -> bool:
    return (
        local_name(root) in table.get("roots", "").split()
        or any(part in namespace(root) for part in table.get("namespaces", "").split())
        or any(attribute(root, name) for name in table.get("root_attributes", "").split())
    )
