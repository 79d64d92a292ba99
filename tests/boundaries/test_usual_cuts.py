"""A near tie does not change a cluster's cut from word to word."""

from collections import defaultdict
from itertools import pairwise

import numpy as np
import pytest

from hyphenator.alphabet.letters import Alphabet
from hyphenator.boundaries.auto import Auto
from hyphenator.boundaries.auto.cuts import CutModel
from hyphenator.boundaries.auto.usual_cuts import UsualCuts, firmness_for
from hyphenator.boundaries.sites import Sites
from hyphenator.patterns.census import NO_CUT

from ..helpers.models import bible_model


@pytest.fixture
def potawatomi():
    return bible_model("pot")[0]._language


def departures(cuts, words):
    """How many places between vowels are not cut as most of their kind are."""
    by_cluster, breaks = defaultdict(list), dict(zip(words, cuts.breaks(words), strict=True))
    for word, context, offsets in cuts.evidence.sites(words):
        by_cluster[context.kind()].append(tuple(each in breaks[word] for each in offsets))
    return sum(len(each) - max(map(each.count, each)) for each in by_cluster.values())


def test_a_cluster_is_cut_alike_more_often(potawatomi):
    words, cuts = list(potawatomi.counts), potawatomi.syllabifier.cuts
    assert departures(cuts, words) < departures(CutModel(cuts.evidence, cuts.weights), words) / 2


def test_a_model_stored_without_usual_cuts_keeps_its_answers(potawatomi):
    words, method = list(potawatomi.counts), potawatomi.syllabifier
    older = Auto.restore({key: each for key, each in method.state().items() if key != "custom"})
    plain = CutModel(method.cuts.evidence, method.cuts.weights)
    assert older.syllabify(words) == plain.breaks(words) != method.syllabify(words)


def test_explain_says_when_the_usual_cut_decided(potawatomi):
    words, method = list(potawatomi.counts)[:400], potawatomi.syllabifier
    plain = CutModel(method.cuts.evidence, method.cuts.weights).breaks(words)
    decided = list(map(tuple.__ne__, method.syllabify(words), plain))
    assert ["usual cut" in "".join(method.explain(word)) for word in words] == decided
    assert any(decided)


def test_more_confidence_only_takes_breaks_away(potawatomi):
    words, cuts = list(potawatomi.counts), potawatomi.syllabifier.cuts
    for bolder, surer in pairwise(cuts.mask(words, each) for each in (0.3, 0.5, 0.6, 0.92)):
        assert (bolder >= surer).all() and (bolder > surer).any()


@pytest.mark.parametrize("words, examples", [(30_000, 0), (5000, 200)])
def test_it_gives_way_to_much_text_or_many_answers(words, examples):
    assert firmness_for(words, examples) == 0 < firmness_for(5000, 20) < firmness_for(5000, 0)


def test_a_new_cluster_is_cut_only_into_known_parts():
    """In a near tie, that is."""
    alphabet = Alphabet(("a",), tuple("knst"), ())
    sites = Sites(["ansta", "aknta"], alphabet, (), all_are_nuclei=False)
    scores, rows = [[-9, 0.3, -9, -9]] * 2, sites.first_cut + 1
    chances = np.tile([0, 0.57, 0, 0], 2)
    usual = UsualCuts({"n t": 1, "s t": 0}, firmness=1.3)
    assert usual.upheld(sites, chances, rows, scores).tolist() == [rows[0], NO_CUT]


def test_the_usual_cut_is_the_commonest():
    sites = Sites(["asta"] * 5, Alphabet(("a",), ("s", "t"), ()), (), all_are_nuclei=False)
    assert UsualCuts.of(sites, sites.first_cut + np.array([0, 1, 1, 1, 2]), 1).cuts == {"s t": 1}
