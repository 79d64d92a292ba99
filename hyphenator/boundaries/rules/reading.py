"""Opening what `--rules` names."""

from ...support.errors import warn
from ...support.files import PathLike, display_name
from ...text.decoding import read_text
from ...text.settings import clean_toml
from . import asheninka
from .parser import RuleParser


def read_rules(path: PathLike, method: str | None, encoding: str | None) -> RuleParser:
    text, name = read_text(path, encoding), display_name(path)
    if asheninka.is_project(text):
        project = asheninka.convert(text, name)
        warn(f"not carried over: {'; '.join(project.left_behind)}", name)
        text = project.rules
    return RuleParser(clean_toml(text), name, method)
