"""Which value of CSS's `hyphens` each element of a page gets."""

import re
from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from .sheets import Rule, rules_of

_HYPHENS = re.compile(r"(?<![\w-])(?:-\w+-)?hyphens\s*:\s*(none|manual|auto)", re.IGNORECASE)
_SIMPLE = re.compile(r"([\w-]+|\*)?((?:[.#][\w-]+)*)")


class _Match(NamedTuple):
    """The greatest of an element's matches holds."""

    is_certain: bool
    is_important: bool
    specificity: tuple[int, ...]
    order: int
    value: str


class Hyphens(NamedTuple):
    value: str | None = None
    replaces_auto: bool = False  # which a more general rule gives to the same element


class Styles:
    def __init__(self) -> None:
        self._simple: list[tuple[frozenset[str], _Match]] = []
        self._others: list[tuple[str, _Match]] = []
        self._of_others: Mapping[int, list[_Match]] = {}

    def copy(self) -> "Styles":
        styles = Styles()
        styles._simple, styles._others = list(self._simple), list(self._others)
        return styles

    def add_sheet(self, css: str) -> None:
        for rule in rules_of(css):
            # Wherever such a `none` holds, the browser itself ignores soft hyphens.
            if not (rule.is_conditional and rule.value == "none"):
                self._add(rule)

    def _add(self, rule: Rule) -> None:
        order = len(self._simple) + len(self._others)
        match = _Match(not rule.is_conditional, rule.is_important, (), order, rule.value)
        selectors = [_SIMPLE.fullmatch(each.strip()) for each in rule.selectors.split(",")]
        if not all(each and each[0] for each in selectors):
            self._others.append((rule.selectors, match))
            return
        for simple in filter(None, selectors):
            tags = {(simple[1] or "*").lower()} - {"*"}
            needs = frozenset({*tags, *re.findall(r"[.#][\w-]+", simple[2])})
            specificity = (simple[2].count("#"), simple[2].count("."), len(tags))
            self._simple.append((needs, match._replace(specificity=specificity)))

    def match_page(self, text: str, is_xml: bool) -> None:
        """After the last sheet. Only selectors beyond tags, classes and ids need a tree."""
        if not self._others:
            return
        from .selectors import matching_tags

        found = defaultdict(list)
        selectors = [each for each, _ in self._others]
        for offset, number, specificity in matching_tags(text, is_xml, selectors):
            found[offset].append(self._others[number][1]._replace(specificity=specificity))
        self._of_others = found

    def hyphens(self, tag: str, attributes: Mapping[str, str], offset: int) -> Hyphens:
        """offset: where its start tag stands."""
        own = _HYPHENS.findall(attributes["style"]) if "style" in attributes else ()
        if not (own or self._simple or self._others):
            return Hyphens()
        has = {
            tag,
            "#" + attributes.get("id", ""),
            *("." + name for name in attributes.get("class", "").split()),
        }
        matches = [match for needs, match in self._simple if needs <= has]
        matches += self._of_others.get(offset, ())
        if own:
            matches.append(_Match(True, False, (1 << 16,), 0, own[-1].lower()))
        if not matches:
            return Hyphens()
        best = max(matches)
        general = (each.value for each in matches if each.specificity < best.specificity)
        return Hyphens(best.value, tag not in ("html", "body") and "auto" in general)
