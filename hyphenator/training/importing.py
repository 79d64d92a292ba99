"""Carrying over a project of SIL's Asheninka."""

from pathlib import Path

from ..boundaries.rules.asheninka import convert
from ..support.errors import HyphenatorError
from ..support.files import PathLike, display_name, write_files
from ..support.progress import note
from ..text.decoding import read_text


def import_asheninka(path: PathLike, folder: Path) -> list[Path]:
    project = convert(read_text(path), display_name(path))
    texts = {"rules.toml": project.rules, "examples.txt": project.examples}
    files = {folder / name: text.encode() for name, text in texts.items() if text}
    for file in files:
        # People edit these files, so a second import must not undo their work.
        if file.exists():
            raise HyphenatorError("it exists already; move it, or choose another folder", file)
    write_files(files)
    note(f"Not carried over: {'; '.join(project.left_behind)}.")
    return list(files)
