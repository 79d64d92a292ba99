"""The style sheets that a page holds, and those that it links to in the folders beside it."""

import html
import re
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote

from hyphenator.support.paths import resolved

from ..markup.xmlfile import START
from .tokens import RAW, tokens

_IMPORT = re.compile(r"""@import\s*(?:url\(\s*)?["']?([^"')\s;]+)""", re.IGNORECASE)
_HAS_SHEETS = re.compile(r"[<:]style[\s>]|stylesheet", re.IGNORECASE)
# An address with a scheme, or one from the root of a site, leads to no file that we can know.
_ELSEWHERE = re.compile(r"[/\\]|[^/]*:")
_LARGEST, _MOST_FILES = 10 << 20, 100


def sheets_of(text: str, is_xml: bool, folder: Path | None) -> Iterator[str]:
    """In the order in which they hold. With no folder, links are not followed."""
    last = max((found.end() for found in _HAS_SHEETS.finditer(text)), default=-1)
    seen: set[Path] = set()
    for token in tokens(text, is_xml):
        if token.kind == RAW and token.name == "style":
            yield from _with_imports(text[token.start : token.end], folder, seen)
        elif token.start > last:
            return
        elif token.kind == START and token.name == "link" and folder:
            attributes = token.attributes()
            if attributes.get("rel", "").lower().split() == ["stylesheet"]:
                yield from _linked(html.unescape(attributes.get("href", "")), folder, seen)


def _with_imports(css: str, folder: Path | None, seen: set[Path]) -> Iterator[str]:
    if folder:
        for address in _IMPORT.findall(re.sub(r"(?s)/\*.*?(?:\*/|\Z)", "", css)):
            yield from _linked(address, folder, seen)
    yield css


def _linked(address: str, folder: Path, seen: set[Path]) -> Iterator[str]:
    name = unquote(re.split("[?#]", address.strip())[0])
    if _ELSEWHERE.match(name) or len(seen) >= _MOST_FILES:
        return
    try:
        path = resolved(folder / name)
        if path in seen or not path.is_file() or path.stat().st_size > _LARGEST:
            return
        css = path.read_text("utf-8-sig", "replace")
    except (OSError, ValueError, RuntimeError):  # a browser too does without it
        return
    seen.add(path)
    yield from _with_imports(css, path.parent, seen)
