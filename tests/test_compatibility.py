"""What every later release must keep. Add to these fixtures, but never change what they hold."""

import inspect
import json
import re
from argparse import ArgumentParser
from pathlib import Path

import pytest

import hyphenator
from hyphenator.cli.parser import _COMMANDS

from .support.machine import ROOT, SAMPLES

FIXTURES = Path(__file__).parent / "fixtures"
FORMAT_1 = FIXTURES / "format-1"
ANSWERS = json.loads((FORMAT_1 / "expected.json").read_text("utf-8"))


@pytest.mark.parametrize("name", ANSWERS)
def test_models_of_format_1_open_whole(name, tmp_path):
    model, expected = hyphenator.load(FORMAT_1 / name), ANSWERS[name]
    assert model.hyphenate_words(expected["words"]) == expected["split"]
    assert list(map(model.syllables, expected["words"])) == expected["syllables"]
    assert model.inspect()["vowels"] == expected["vowels"]
    assert model.explain(expected["words"][0])
    if "phonemes" not in name:
        [listing] = model.export("list", tmp_path)
        assert len(listing.read_text("utf-8").split()) == expected["listed"]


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
    for command, (_, add_options, _) in _COMMANDS.items():
        add_options(parser := ArgumentParser(add_help=False))
        yield from (f"hyphenator {command} {flag}" for flag in parser._option_string_actions)


def test_the_public_surface_only_grows():
    promised = (FIXTURES / "public-surface.txt").read_text("utf-8").splitlines()
    assert set(promised) - set(public_surface()) == set()


def test_the_examples_of_the_api_page_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    examples = re.findall(r"(?s)```python\n(.*?)```", (ROOT / "docs/api.md").read_text("utf-8"))
    for example in examples:
        exec(example.replace('"samples/', f'"{SAMPLES.as_posix()}/'), {})
    assert (tmp_path / "out/book.docx").exists()
