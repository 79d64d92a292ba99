"""Bartlett's tagger."""

from itertools import product

import numpy as np

from hyphenator.boundaries.svm_hmm import viterbi
from hyphenator.boundaries.tagging import Constituents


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
