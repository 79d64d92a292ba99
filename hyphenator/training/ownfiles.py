"""Our own results in a corpus folder, which are no text to learn from."""

import re
from collections.abc import Iterable
from pathlib import Path

from ..support import registry
from ..text.tags import is_tag

PROJECT = "hyphenator-project"  # in a project's folder, the one that holds its own files
_BUILT = ("report.html", "review.txt", "answers-{tag}.txt")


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
        and file.suffix.lower() != ".hyphenator"
        and not file.parent.name.startswith(PROJECT)
    ]


def _is_named(file: Path, names: Iterable[str]) -> bool:
    found = (re.fullmatch(re.escape(name).replace(r"\{tag\}", "(.+)"), file.name) for name in names)
    return any(each and all(map(is_tag, each.groups())) for each in found)
