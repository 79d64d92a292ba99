"""The rules of a style sheet that say whether text may be hyphenated."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any, NamedTuple

_PROPERTY = re.compile(r"(?:-\w+-)?hyphens|adobe-hyphenate")
_VALUES = {"none": "none", "manual": "manual", "initial": "manual", "auto": "auto"}
_DEEPEST = 8


class Rule(NamedTuple):
    selectors: str
    value: str
    is_important: bool
    is_conditional: bool  # it holds only on some screens, or in some browsers


@lru_cache(16)  # the pages of a site share their sheets
def rules_of(css: str) -> tuple[Rule, ...]:
    if "hyphen" not in css.lower():
        return ()
    # Imported here, so that most pages do not wait for the CSS library.
    import tinycss2

    return tuple(_rules(tinycss2.parse_stylesheet(css, True, True), "", False, 0))


def _rules(
    nodes: Iterable[Any], selectors: str, is_conditional: bool, depth: int
) -> Iterator[Rule]:
    import tinycss2

    for node in nodes:
        if node.type == "declaration":
            value = _VALUES.get(tinycss2.serialize(node.value).strip().lower())
            if value and selectors and _PROPERTY.fullmatch(node.lower_name):
                yield Rule(selectors, value, node.important, is_conditional)
        elif getattr(node, "content", None) and depth < _DEEPEST:
            inner = tinycss2.parse_blocks_contents(node.content, True, True)
            if node.type == "at-rule":
                depends = is_conditional or node.lower_at_keyword != "layer"
                yield from _rules(inner, selectors, depends, depth + 1)
            else:
                own = tinycss2.serialize(each for each in node.prelude if each.type != "comment")
                yield from _rules(inner, _nested(own.strip(), selectors), is_conditional, depth + 1)


def _nested(own: str, outer: str) -> str:
    if not outer:
        return own
    return own.replace("&", f":is({outer})") if "&" in own else f":is({outer}) :is({own})"
