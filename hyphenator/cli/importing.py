"""The `import` command."""

from argparse import Namespace
from pathlib import Path

from ..errors import HyphenatorError
from ..files import display_name, write_files
from ..methods.rules.asheninka import convert
from ..text.decoding import read_text
from .console import print_lines, say


def import_project(options: Namespace) -> None:
    project = convert(read_text(options.project), display_name(options.project))
    texts = {"rules.toml": project.rules, "examples.txt": project.examples}
    files = {Path(options.output, name): text.encode() for name, text in texts.items() if text}
    for path in files:
        # People edit these files, so a second import must not undo their work.
        if path.exists():
            raise HyphenatorError(f"{path}: it exists already; move it, or choose another -o")
    write_files(files)
    print_lines(map(str, files))
    say(f"Not carried over: {'; '.join(project.left_behind)}.")
