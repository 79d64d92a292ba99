"""Just enough CSS to honour `hyphens` on tags, classes and ids."""

import re
from collections.abc import Mapping

_HYPHENS = re.compile(r"(?<![\w-])(?:-\w+-)?hyphens\s*:\s*(none|manual|auto)", re.IGNORECASE)
_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)", re.DOTALL)
_SIMPLE = re.compile(r"([\w-]+|\*)?((?:[.#][\w-]+)*)")


def _hyphens_in(declarations: str) -> str | None:
    values = _HYPHENS.findall(declarations)
    return values[-1].lower() if values else None


class Styles:
    """Selectors with combinators are left to the browser, which ignores soft hyphens there."""

    def __init__(self) -> None:
        self._rules: list[tuple[tuple[int, ...], frozenset[str], str]] = []

    def copy(self) -> "Styles":
        styles = Styles()
        styles._rules = list(self._rules)
        return styles

    def add_sheet(self, css: str) -> None:
        for rule in _COMMENT.sub("", css).split("}"):
            *outer, declarations = rule.split("{")
            value = _hyphens_in(declarations)
            # A rule within @media holds only some of the time.
            if len(outer) != 1 or value is None:
                continue
            for selector in outer[0].rpartition(";")[2].split(","):
                if selector.strip() and (simple := _SIMPLE.fullmatch(selector.strip())):
                    tags = {(simple[1] or "*").lower()} - {"*"}
                    needs = frozenset({*tags, *re.findall(r"[.#][\w-]+", simple[2])})
                    rank = (selector.count("#"), selector.count("."), len(tags), len(self._rules))
                    self._rules.append((rank, needs, value))

    def hyphens(self, tag: str, attributes: Mapping[str, str]) -> str | None:
        own = _hyphens_in(attributes["style"]) if "style" in attributes else None
        if own is not None or not self._rules:
            return own
        has = {
            tag,
            "#" + attributes.get("id", ""),
            *("." + name for name in attributes.get("class", "").split()),
        }
        matching = [(rank, value) for rank, needs, value in self._rules if needs <= has]
        return max(matching)[1] if matching else None
