"""Our own results in a corpus folder, which are no text to learn from."""

import re
from codecs import BOM_UTF8
from collections.abc import Iterable
from pathlib import Path

from ..support import registry
from ..text.tags import is_tag
from ..text.wordlists import REVIEW_HEADER, REVIEW_PAGE_SIGN

_BUILT = ("report.html", "review.txt", "review.docx", "answers-{tag}.txt")
_LIST_START = f"{REVIEW_HEADER} (".encode()


def without_own_files(files: list[Path]) -> list[Path]:
    """A name that a user might choose too counts only in a folder that `build` has written."""
    exporters = [
        registry.load(registry.EXPORTERS, each) for each in registry.names(registry.EXPORTERS)
    ]
    certain = [name for each in exporters for name in getattr(each, "FILES", ())]
    common = [*_BUILT, *(name for each in exporters for name in getattr(each, "COMMON_FILES", ()))]
    models = {file for file in files if file.suffix.lower() == ".hyph"}
    exports = {file for file in files if _is_named(file, certain)}
    built = {file.parent for file in models} & {file.parent for file in exports}
    return [
        file
        for file in files
        if file not in models
        and file not in exports
        and not (file.parent in built and _is_named(file, common))
        and not _is_for_review(file)
    ]


def _is_for_review(file: Path) -> bool:
    """A page or a list of words to check, under any name."""
    suffix = file.suffix.lower()
    if suffix not in (".html", ".htm", ".txt"):
        return False
    try:
        with file.open("rb") as stream:
            if suffix == ".txt":
                return stream.read(100).removeprefix(BOM_UTF8).startswith(_LIST_START)
            return REVIEW_PAGE_SIGN in stream.read()
    except OSError:  # reading it as text will say why
        return False


def _is_named(file: Path, names: Iterable[str]) -> bool:
    found = (re.fullmatch(re.escape(name).replace(r"\{tag\}", "(.+)"), file.name) for name in names)
    return any(each and all(map(is_tag, each.groups())) for each in found)
