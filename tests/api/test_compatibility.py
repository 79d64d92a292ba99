"""What every later release must keep. Add to these fixtures, but never change what they hold."""

import inspect
import json
import re
from argparse import ArgumentParser
from operator import attrgetter
from pathlib import Path

import pytest

import hyphenator
from hyphenator.boundaries import METHODS
from hyphenator.cli.parser import COMMANDS, command_module
from hyphenator.support import registry
from hyphenator.support.options import options_of

from ..helpers.machine import ROOT, SAMPLES, run_command

FIXTURES = Path(__file__).parents[1] / "fixtures"
FORMAT_1 = FIXTURES / "format-1"
ANSWERS = {
    f"{path.parent.name}/{name}": expected
    for path in sorted(FIXTURES.glob("format-*/expected.json"))
    for name, expected in json.loads(path.read_text("utf-8")).items()
}


@pytest.mark.parametrize("name", ANSWERS)
def test_models_of_every_format_open_whole(name, tmp_path):
    model, expected = hyphenator.load(FIXTURES / name), ANSWERS[name]
    assert model.hyphenate_words(expected["words"]) == expected["split"]
    assert list(map(model.syllables, expected["words"])) == expected["syllables"]
    assert model.inspect()["vowels"] == expected["vowels"]
    assert model.explain(expected["words"][0])
    if "phonemes" not in name:
        [listing] = model.export("list", tmp_path)
        assert len(listing.read_text("utf-8").split()) == expected["listed"]


def test_a_close_decision_of_format_1_stays_as_it_was():
    assert hyphenator.load(FORMAT_1 / "auto.hyph").syllables("sombra") == ["sombra"]


def test_rules_and_review_answers_of_format_1(spanish):
    assert hyphenator.Rules(FORMAT_1 / "rules.toml", "ot").parse("ætləs").syllables == ["æt", "ləs"]
    assert spanish.evaluate(FORMAT_1 / "answers.txt")["words"] == 3


def public_surface():
    """A line for each name, argument and flag that a program can rely on."""
    for name in hyphenator.__all__:
        value = getattr(hyphenator, name)
        members = vars(value) if inspect.isclass(value) else {"": value}
        yield name
        for member, function in members.items():
            if member == "__init__" or not member.startswith("_"):
                yield (label := f"{name}.{member}".rstrip("."))
                parameters = (
                    inspect.signature(function).parameters.values() if callable(function) else ()
                )
                for place, each in enumerate(parameters):
                    if each.name != "self" and not each.name.startswith("_"):
                        position = "keyword" if each.kind == each.KEYWORD_ONLY else place
                        default = "" if each.default is each.empty else f" = {each.default!a}"
                        yield f"{label}({position}: {each.name}{default})"
    for command in COMMANDS:
        command_module(command).add_arguments(parser := ArgumentParser(add_help=False))
        yield from (f"hyphenator {command} {flag}" for flag in parser._option_string_actions)
        for place, each in enumerate(parser._get_positional_actions()):
            yield f"hyphenator {command} {place}: {each.metavar}{each.nargs or ''}"
    if run_command("--version").stdout.startswith(b"hyphenator "):
        yield "hyphenator --version"
    yield from (f"method {name}" for name in METHODS)
    for group in (registry.DOCUMENTS, registry.EXPORTERS, registry.INSTALLERS):
        yield from (f"{group} {name}" for name in registry.names(group))
    for name, option in options_of(hyphenator.learn).items():
        yield from (f"learn({name} = {choice!a})" for choice in option.choices)


def test_the_public_surface_only_grows():
    promised = (FIXTURES / "public-surface.txt").read_text("utf-8").splitlines()
    surface = set(public_surface())
    assert set(promised) - surface == set()
    assert surface - set(promised) == set(), "add what is new to the fixture, or make it private"


def test_every_public_argument_has_a_line_in_its_docstring():
    for line in (FIXTURES / "public-surface.txt").read_text("utf-8").splitlines():
        if found := re.match(r"([\w.]+)\(\w+: (\w+)", line):
            owners = {found[1], found[1].removesuffix(".__init__")}
            documentation = "".join(inspect.getdoc(attrgetter(each)(hyphenator)) for each in owners)
            assert f"\n{found[2]}: " in documentation, line


def test_the_examples_of_the_api_page_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    examples = re.findall(r"(?s)```python\n(.*?)```", (ROOT / "docs/api.md").read_text("utf-8"))
    for example in examples:
        exec(example.replace('"samples/', f'"{SAMPLES.as_posix()}/'), {})
    assert (tmp_path / "out/api/book.docx").exists()
