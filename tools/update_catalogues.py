"""Bring the catalogues up to date with the source. Name a language's code to begin a new one."""

import ast
import json
import re
import sys
from collections.abc import Iterator
from pathlib import Path

from babel.messages import Catalog
from babel.messages.pofile import read_po, write_po

from hyphenator.support.catalogues import FOLDER, TEMPLATE, languages
from hyphenator.support.wording import catalogue_key

ROOT = Path(__file__).parents[1]

_STRING = r'"(?:[^"\\\n]|\\.)*"'
_CALL = re.compile(rf"(?<![\w.])(?:_\(\s*({_STRING})|ngettext\(\s*({_STRING}),\s*({_STRING}))")


def sources(*suffixes: str) -> list[Path]:
    paths = (path for folder in ("hyphenator", "plugins") for path in (ROOT / folder).rglob("*"))
    return sorted(path for path in paths if path.suffix in suffixes)


def _in_python(source: str) -> Iterator[list[str]]:
    calls = [each for each in ast.walk(ast.parse(source)) if isinstance(each, ast.Call)]
    for call in sorted(calls, key=lambda each: (each.lineno, each.col_offset)):
        name = getattr(call.func, "id", "")
        arguments = call.args[: {"_": 1, "N_": 1, "ngettext": 2}.get(name, 0)]
        if texts := [str(each.value) for each in arguments if isinstance(each, ast.Constant)]:
            # The library has one English form for any count. Other languages may have more.
            is_counted = name == "N_" and re.search(r"\{count\b", texts[0])
            yield [catalogue_key(each) for each in (texts * 2 if is_counted else texts)]


def _in_page(source: str) -> Iterator[list[str]]:
    for found in _CALL.finditer(source):
        yield [json.loads(each) for each in found.groups() if each]


def extracted() -> Catalog:
    template = Catalog(project="Hyphenator", header_comment="# See docs/translating.md.")
    for path in sources(".py", ".js", ".jinja"):
        find = _in_python if path.suffix == ".py" else _in_page
        for texts in find(path.read_text("utf-8")):
            key = tuple(texts) if texts[1:] else texts[0]
            entry = template.add(key, locations=[(path.relative_to(ROOT).as_posix(), 0)])
            entry.flags.clear()  # "{share}% of" is no format of Python's, nor is TeX
    return template


def _write(catalogue: Catalog, path: Path) -> None:
    for entry in catalogue:
        entry.flags -= {"python-format", "python-brace-format"}
    with path.open("wb") as stream:
        write_po(stream, catalogue, width=100, ignore_obsolete=True, include_lineno=False)


def update(new_languages: list[str]) -> None:
    template = extracted()
    if TEMPLATE.exists():  # so that a run with no news changes no file
        with TEMPLATE.open("rb") as stream:
            template.creation_date = read_po(stream).creation_date
    _write(template, TEMPLATE)
    for language in dict.fromkeys([*languages()[1:], *new_languages]):
        path = FOLDER / f"{language}.po"
        if path.exists():
            with path.open("rb") as stream:
                catalogue = read_po(stream)
        else:
            catalogue = Catalog(language, project="Hyphenator", fuzzy=False)
        catalogue.update(template)
        _write(catalogue, path)
        entries = [each for each in catalogue if each.id]
        missing = sum(each.fuzzy or not each.string or not all(each.string) for each in entries)
        print(f"{path.name}: {missing} of {len(entries)} to translate")


if __name__ == "__main__":
    update(sys.argv[1:])
