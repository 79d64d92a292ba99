"""Bartlett's tagger."""

import re
from itertools import product

import numpy as np

from hyphenator.boundaries.svm_hmm.decoding import first_tag_scores, viterbi
from hyphenator.boundaries.svm_hmm.tagging import Constituents
from hyphenator.boundaries.svm_hmm.training import Batch, train


def test_strengths_is_tagged_as_in_the_paper():
    tags = Constituents.tags("strENTs", frozenset("E"))
    assert [Constituents.names[tag] for tag in tags] == "O1 O2 O3 N1 C1 C2 C3".split()


def path_scores(scores, transitions):
    size, edge = scores.shape
    return {
        path: scores[range(size), path].sum() + transitions[(edge, *path), (*path, edge)].sum()
        for path in product(range(edge), repeat=size)
    }


def test_decoding_agrees_with_trying_every_path():
    chance = np.random.RandomState(0)
    emissions, transitions = chance.randn(3, 5, 9), chance.randn(10, 10)
    best, margins = viterbi(emissions, transitions), first_tag_scores(emissions, transitions)
    for word in range(5):
        totals = path_scores(emissions[:, word], transitions)
        assert tuple(best[:, word]) == max(totals, key=totals.get)
        for sign in range(3):
            through = max(total for path, total in totals.items() if path[sign] == 0)
            around = max(total for path, total in totals.items() if path[sign] != 0)
            assert np.isclose(margins[sign, word], through - around)


def slack_and_size(cost):
    """Of a separable problem, in which each sign has a feature that names its tag."""
    tags = np.random.RandomState(0).randint(3, size=(40, 3, 1))
    weights = train([Batch(each[None], each) for each in tags], 3, 3, cost)
    slacks = []
    for gold in tags[:, :, 0]:
        totals = path_scores(weights.emissions[gold].astype(float), weights.transitions)
        worst = max(total + (gold != path).sum() for path, total in totals.items())
        slacks.append(worst - totals[tuple(gold)])
    return np.mean(slacks), np.square(weights.emissions.astype(float)).sum()


def test_the_right_tags_win_by_their_hamming_distance():
    assert slack_and_size(10)[0] < 0.3


def test_a_low_cost_trades_the_margin_for_small_weights():
    (loose_slack, loose_size), (slack, size) = slack_and_size(0.001), slack_and_size(10)
    assert loose_slack > slack + 0.5
    assert loose_size < size / 2


def test_the_cost_is_tuned_unless_it_is_given(cli, phoneme_lists, tmp_path):
    def cost(*options):
        model = tmp_path / f"{len(options)}.hyph"
        examples = ["--examples", phoneme_lists / "small.txt", "--phonemes"]
        cli("learn", *examples, "--method", "svm-hmm", "--lang", "en", "-o", model, *options)
        return re.search(r'"cost": ([\d.]+)', cli("inspect", "-m", model, "--json").out)[1]

    assert cost("--cost", "0.25") == "0.25"
    assert cost() in ("10.0", "1.0", "0.1", "0.01")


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
