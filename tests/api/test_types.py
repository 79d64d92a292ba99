"""What an editor and a type checker know of the public functions."""

import inspect
import re
import subprocess
import sys
from dataclasses import MISSING
from importlib.util import find_spec
from pathlib import Path
from types import NoneType
from typing import Any, get_args, get_type_hints

import pytest

import hyphenator
from hyphenator.api import keywords
from hyphenator.support.options import options_of

from ..helpers.machine import ROOT, require


def with_open_keywords():
    for name in hyphenator.__all__:
        value = getattr(hyphenator, name)
        for function in vars(value).values() if inspect.isclass(value) else [value]:
            if inspect.isfunction(function) and inspect.unwrap(function).__code__.co_flags & (
                inspect.CO_VARKEYWORDS
            ):
                yield pytest.param(function, id=function.__qualname__)


def types_for(option):
    if option.default == ():
        return [keywords.Files if option.kind is Path else keywords.Strings]
    kind = bool if option.default is False else option.kind
    kind = keywords.PathLike if kind is Path else kind
    return [kind, kind | None]


@pytest.mark.parametrize("function", list(with_open_keywords()))
def test_the_typed_keywords_are_the_declared_options(function):
    spelled_out = inspect.unwrap(function).__annotations__
    assert spelled_out["options"] is not Any
    [typed] = get_args(spelled_out["options"])
    types = get_type_hints(typed)
    options = {name: each for name, each in options_of(function).items() if name not in spelled_out}
    assert types.keys() == options.keys()
    assert typed.__required_keys__ == {k for k, each in options.items() if each.default is MISSING}
    for name, option in options.items():
        # An interview's switch has None for its default, as the model's own setting then holds.
        assert types[name] in types_for(option) or name == "for_print", name
        assert option.default is not None or NoneType in get_args(types[name]), name


def test_completion_in_a_terminal_offers_every_name():
    assert {*hyphenator.__all__} <= {*dir(hyphenator)}


PROGRAM = """
from pathlib import Path
from typing import Any

import hyphenator
from hyphenator import Interview, learn

method: str = "auto"
more: dict[str, Any] = {"lang": "es"}
model = learn([Path("a"), "b"], lang="es", method=method, examples="x", vowels={"a"}, cost=1)
learn("a", **more)
learn(lang="es", examples=Path().glob("*.txt"), rules=None, for_print=None)
hyphenator.build("a", "out", lang="es", left=3, exceptions=[Path("x")], author="A")
hyphenator.apply([model, "en"], "a", in_place=True, left=None, skip=("h1", "h2"), only="p")
hyphenator.evaluate("a", methods="auto", corpus="b", folds=3)
model.export("tex", "out", approved_only=True)[0].read_text()
Interview(model, lang=None, for_print=True).finish().hyphenate_lines("a", syllables=True)

learn("a", lang="es", lefft=3)  # call-arg
learn("a")  # call-arg
learn("a", lang="es", left="3")  # arg-type
hyphenator.strip("a", skip_headings=True)  # call-arg
hyphenator.proof(model, "a", count=1.5)  # arg-type
hyphenator.load("en").adjusted(exceptions=3)  # arg-type
Interview("a", method="pcfg")  # call-arg
hyphenator.lern  # attr-defined
"""
# The rest of the package, and NumPy with it, would take far longer to read.
SETTINGS = """
[mypy]
strict = True
mypy_path = {root}
follow_imports = skip
[mypy-hyphenator,hyphenator.api.*,hyphenator.support.*]
follow_imports = silent
"""


def test_mypy_finds_a_users_slips_and_nothing_else(write, tmp_path):
    require(find_spec("mypy"), "mypy")
    write("program.py", PROGRAM)
    write("mypy.ini", SETTINGS.format(root=ROOT))
    command = [sys.executable, "-m", "mypy", "program.py"]
    said = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=300)
    found = re.findall(r"(?m)^program\.py:(\d+): error: .*\[(.*)\]$", said.stdout)
    lines = enumerate(PROGRAM.split("\n"), 1)
    wanted = [(str(number), line.partition("# ")[2]) for number, line in lines if "# " in line]
    assert found == wanted, said.stdout + said.stderr
