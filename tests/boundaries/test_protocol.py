"""What holds for every method."""

import json

import pytest

import hyphenator
from hyphenator.boundaries import METHODS

from ..helpers.machine import SAMPLES
from ..helpers.models import words_of


def test_cross_validation_compares_methods(cli, phoneme_lists):
    least = {
        "max-onset": 50,
        "legality": 88,
        "sonority": 90,
        "svm-hmm": 92,
        "pcfg": 90,
        "frequent-patterns": 80,
    }
    options = ["--phonemes", "--syllables", "--folds", 3, "--method", ",".join(least), "--json"]
    comparison = json.loads(cli("evaluate", phoneme_lists / "large.txt", *options).out)
    for method, result in comparison["results"].items():
        assert least[method] <= result["word_accuracy"] < 99, method
    assert " - " in comparison["differences"][0]["answers"]["max-onset"]


@pytest.mark.parametrize("method", list(METHODS)[:8])
def test_every_method_survives_storage_and_obeys_its_examples(spanish, write, tmp_path, method):
    entries = [*spanish.hyphenate_words(words_of(spanish)[:400]), "pel-ota", "campana"]
    examples = write(
        "examples.txt", "\n".join(each for each in entries if each not in ("pe-lo-ta", "cam-pa-na"))
    )
    hyphenator.learn(SAMPLES / "corpus.txt", examples=examples, lang="es", method=method).save(
        tmp_path / "m"
    )
    model = hyphenator.load(tmp_path / "m")
    assert model.hyphenate_words(["pelota", "campana"]) == ["pel-ota", "campana"]
    assert model.syllables("patata") == ["pa", "ta", "ta"]
    assert model.explain("patata").count("\n") > 5


def test_a_supervised_method_asks_for_examples(cli, tmp_path):
    cli(
        "learn", SAMPLES / "corpus.txt", "--method", "pcfg", "--lang", "es", "-o", tmp_path / "m"
    ).refused("--examples")
