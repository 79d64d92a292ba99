"""The methods of Bartlett, Müller and Bona."""

import json
from itertools import product

import numpy as np
import pytest

import hyphenator
from hyphenator.alphabet.letters import Alphabet
from hyphenator.boundaries import METHODS
from hyphenator.boundaries.categorical import Legality
from hyphenator.boundaries.frequent_patterns import STRATEGIES, FrequentPatterns, mine
from hyphenator.boundaries.pcfg import GRAMMARS
from hyphenator.boundaries.svm_hmm import viterbi
from hyphenator.boundaries.tagging import Constituents

from ..helpers.machine import SAMPLES, shared

ROMANIAN = [
    word.split("-")
    for word in """li-be-lu-lă e-li-be-ra-tor a-ma-tor ar-ti-col pro-gra-ma-tor a-ni-ver-sa-re
    vi-sa-re gra-ma-ti-că e-va-da-re ma-re-e pro-gra-ma-re gân-di-tor e-li-tă sa-re
    e-li-cop-ter""".split()
]


def test_bonas_table_3():
    table = {"e li": 3, "gra ma": 3, "sa re": 3, "tor": 4, "li": 4, "e": 5, "ma": 5, "re": 6}
    assert {" ".join(pattern): count for pattern, count in mine(ROMANIAN, 3).items()} == table
    assert {("li", "be"), ("pro", "gra", "ma"), ("ma", "tor"), ("a",)} <= set(mine(ROMANIAN, 2))
    assert ("be",) not in mine(ROMANIAN, 2)


def chains(strategy):
    patterns = {"-".join(pattern): count for pattern, count in mine(ROMANIAN, 2).items()}
    return FrequentPatterns(
        patterns, strategy, Legality.of(Alphabet(tuple("aeiou")), ["ta", "stop"])
    )


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_amator_and_a_word_with_no_chain(strategy):
    assert chains(strategy).syllabify(["amator", "usta"]) == [(1, 3), (1,)]


def test_equivalent_chains_are_counted_without_being_listed():
    assert chains("equivalence").chain_counts("amator") == {(1, 3): 2}
    assert chains("equivalence").chain_counts("mator" * 30).total() == 2**30


def test_strengths_is_tagged_as_in_the_paper():
    tags = Constituents.tags("strENTs", frozenset("E"))
    assert [Constituents.names[tag] for tag in tags] == "O1 O2 O3 N1 C1 C2 C3".split()


def test_viterbi_finds_the_best_path():
    chance = np.random.RandomState(0)
    emissions, transitions = chance.randn(5, 3, 9), chance.randn(10, 10)
    for scores, found in zip(emissions, viterbi(emissions, transitions), strict=True):
        totals = {
            path: scores[range(3), path].sum() + transitions[(9, *path), (*path, 9)].sum()
            for path in product(range(9), repeat=3)
        }
        assert tuple(found) == max(totals, key=totals.get)


WORDS = "v ɪ n t n ə r\ns t r æ p\nt r ɪ p\nn ɛ t\nl ə t\nm æ d\nk j u t\n"


@pytest.mark.parametrize(
    ("method", "answers"),
    [
        ("max-onset", ["æ - d m ɪ t", "v ɪ - n t n ə r"]),
        ("legality", ["æ d - m ɪ t", "v ɪ n t - n ə r", "ə s - k j u"]),
        (
            "sonority",
            ["æ d - m ɪ t", "ə - s k j u", "æ t - l ə s", "æ p - n ə", "æ - p r ə", "ɛ v - r ɪ"],
        ),
    ],
)
def test_bartletts_principles(write, method, answers):
    model = hyphenator.learn(
        write("c.txt", WORDS), lang="qaa", method=method, phonemes=True, vowels="ɪ ə æ ɛ u"
    )
    assert [" - ".join(model.syllables(answer)) for answer in answers] == answers


def test_a_scale_of_ones_own(write):
    scale = write("scale.toml", 'distance = 1\nlevels = ["p t", "n", "a e i o u"]')
    model = hyphenator.learn(SAMPLES / "corpus.txt", lang="es", method="sonority", scale=scale)
    assert model.syllables("apnepra") == ["a", "pnep", "ra"]


@pytest.fixture(scope="module")
def phoneme_lists(tmp_path_factory):
    lines = shared("lists/en-phonemes/train.txt").read_text("utf-8").splitlines()
    folder = tmp_path_factory.mktemp("phonemes")
    (folder / "small.txt").write_text("\n".join(lines[::100]), "utf-8")
    (folder / "large.txt").write_text("\n".join(lines[::15]), "utf-8")
    return folder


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


def test_vowel_symbols_are_found_without_examples(phoneme_lists):
    model = hyphenator.learn(
        phoneme_lists / "small.txt", lang="en", method="legality", phonemes=True
    )
    facts = model.inspect()
    assert all(symbol[0] in "AEIOU" for symbol in facts["vowels"])
    assert {"AH0", "AE1", "IY0", "OW1"} <= set(facts["vowels"])


@pytest.mark.parametrize("grammar", GRAMMARS)
def test_each_grammar_parses_everything(phoneme_lists, grammar):
    model = hyphenator.learn(
        examples=phoneme_lists / "small.txt",
        lang="en",
        method="pcfg",
        grammar=grammar,
        phonemes=True,
    )
    assert model.syllables("K AE1 M P ER0") == ["K AE1 M", "P ER0"]
    assert len(model.syllables("ZH NG AE1 XX XX XX IY0")) == 2
    assert model.syllables("S T") == ["S T"]
    onsets = model.inspect()["onsets_ini"]
    assert onsets["S T"] > onsets.get("T L", 0)
    assert sum(onsets.values()) == pytest.approx(1, abs=0.01)


def test_phonemes_in_and_out(cli, phoneme_lists, tmp_path):
    model = tmp_path / "m.hyph"
    cli(
        "learn",
        "--examples",
        phoneme_lists / "small.txt",
        "--phonemes",
        "--method",
        "svm-hmm",
        "--lang",
        "en",
        "-o",
        model,
    )
    for options in ([], ["--syllables"]):
        assert cli("split", "-m", model, *options, "K AE1 M P ER0").out == "K AE1 M - P ER0\n"
    assert "AE1 N1" in cli("explain", "-m", model, "K AE1 M P ER0").out
    cli("export", "-m", model, "--to", "tex", "-o", tmp_path).refused("--phonemes")


@pytest.mark.parametrize("method", list(METHODS)[:8])
def test_every_method_survives_storage_and_obeys_its_examples(spanish, write, tmp_path, method):
    entries = [*spanish.hyphenate_words(list(spanish._language.counts)[:400]), "pel-ota", "campana"]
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
