"""Finding what CSS selectors fit: those of `--only` and `--skip`, and of a style sheet."""

from collections.abc import Iterator
from typing import Any

import cssselect2
import tinycss2

from hyphenator.support.errors import HyphenatorError
from hyphenator.support.translation import N_

from ..markup.selection import Selection
from .tree import NAMESPACES, Tree


class _Node(cssselect2.ElementWrapper):  # type: ignore[misc]
    """The library finds these two by recursion, which a long chapter overflows."""

    @property
    def ancestors(self) -> Iterator["_Node"]:
        node = self
        while (node := node.parent) is not None:
            yield node

    @property
    def previous_siblings(self) -> Iterator["_Node"]:
        node = self
        while (node := node.previous) is not None:
            yield node


def excluded_offsets(text: str, is_xml: bool, selection: Selection, name: str) -> set[int]:
    """Where the tokens start that must get no breaks."""
    tests = [(key, each.test) for key in sorted(selection.keys) for each in _compiled(key, name)]
    tree = Tree(text, is_xml)
    excluded: set[int] = set()
    pending = [(_Node.from_html_root(tree.root), frozenset[str]())]
    while pending:
        node, matched = pending.pop()
        matched = matched.union(key for key, test in tests if key not in matched and test(node))
        if not selection.allows(matched):
            excluded.update(tree.contents[node.etree_element])
        # In reading order, as :lang() builds on what it found for the parent.
        pending += reversed([(child, matched) for child in node.iter_children()])
    return excluded


def matching_tags(
    text: str, is_xml: bool, selectors: list[str]
) -> Iterator[tuple[int, int, tuple[int, ...]]]:
    """Where a start tag stands, the number of a selector that it fits, and its specificity."""
    tests = [
        (number, each)
        for number, selector in enumerate(selectors)
        for each in _understood(selector)
        if not each.pseudo_element
    ]
    tree = Tree(text, is_xml)
    pending = [_Node.from_html_root(tree.root)]
    while pending:
        node = pending.pop()
        if (start := tree.starts.get(node.etree_element)) is not None:
            yield from ((start, n, each.specificity) for n, each in tests if each.test(node))
        pending += reversed(list(node.iter_children()))


def _understood(selector: str) -> list[Any]:
    try:
        return list(cssselect2.compile_selector_list(selector, NAMESPACES))
    # The library lets some faults through as errors of other kinds.
    except (cssselect2.SelectorError, NotImplementedError, AttributeError, SyntaxError):
        return []


def _compiled(selector: str, name: str) -> list[Any]:
    compiled = _understood(selector)
    # CSS closes brackets and quotes at the end of its input, which would hide a slip.
    is_closed = tinycss2.parse_component_value_list(selector + ";")[-1] == ";"
    if not (compiled and is_closed) or any(each.pseudo_element for each in compiled):
        raise HyphenatorError(
            N_(
                "'{selector}' is not a CSS selector of elements; here `--only` and `--skip` take "
                "one like .brand, #id or 'nav a'",
                selector=selector,
            ),
            name,
        )
    return compiled
