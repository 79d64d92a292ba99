"""The manual as web pages that need no network, and the samples. Both are installed with us."""

import base64
import re
from importlib.util import find_spec
from pathlib import Path

from .templates import fill

FIRST_PAGE = "tutorial.html"
_STYLE = Path(__file__).with_name("manual.css")
_OWN_LINK = re.compile(r"([\w-]+)\.md(#.*)?")


def _files_of(package: str, pattern: str) -> dict[str, Path]:
    spec = find_spec(package)
    folders = spec.submodule_search_locations if spec else None
    return {path.name: path for each in folders or () for path in Path(each).glob(pattern)}


def samples() -> dict[str, Path]:
    found = _files_of("hyphenator_samples", "*.*")
    return {name: path for name, path in found.items() if path.suffix != ".py"}


def sources() -> dict[str, Path]:
    """By the name that `rendered` gives a file."""
    pages = _files_of("hyphenator_manual", "*.md").values()
    return {_STYLE.name: _STYLE, **{f"{path.stem}.html": path for path in pages}}


def rendered(source: Path) -> bytes:
    """A page holds its pictures."""
    from markdown_it import MarkdownIt

    if source == _STYLE:
        return source.read_bytes()
    markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
    blocks = markdown.parse(source.read_text("utf-8"))
    for number, block in enumerate(blocks):
        if block.type == "heading_open":
            words = re.sub(r"[^\w -]", "", blocks[number + 1].content.lower())
            block.attrs["id"] = words.replace(" ", "-")
        for token in block.children or ():
            if token.type == "image":
                picture = (source.parent / str(token.attrs["src"])).read_bytes()
                token.attrs["src"] = f"data:image/png;base64,{base64.b64encode(picture).decode()}"
            elif token.type == "link_open" and (link := _link(str(token.attrs.pop("href")))):
                token.attrs["href"] = link
    body = markdown.renderer.render(blocks, markdown.options, {})
    return fill(__file__, "manual.html", title=blocks[1].content, body=body).encode()


def _link(target: str) -> str:
    """Nothing, for a file that only the repository has."""
    if own := _OWN_LINK.fullmatch(target):
        return f"{own[1]}.html{own[2] or ''}"
    is_sample = target.removeprefix("../samples/") in samples()
    return target if is_sample or target.startswith(("#", "https:")) else ""
