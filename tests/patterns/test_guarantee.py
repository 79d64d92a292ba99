"""No piece without a nucleus and no divided multigraph, in any string of the model's letters."""

import random

import pytest

import hyphenator
from hyphenator.patterns.notation import merge
from hyphenator.patterns.nuclei import SyllableShape
from hyphenator.patterns.rivals import Rivals

from ..helpers.machine import SAMPLES
from ..helpers.models import bible_model, toy_model


def check(model, hyphenate):
    facts, chance = model.inspect(), random.Random(0)
    letters = facts["vowels"] + 2 * (facts["consonants"] + facts["multigraphs"] + facts["signs"])
    words = ["".join(chance.choices(letters, k=chance.randint(3, 12))) for _ in range(20_000)]
    # Hosts end a word at a leading or doubled apostrophe.
    broken = [
        each.split("-") for each in hyphenate([w for w in words if "'" not in w]) if "-" in each
    ]
    assert len(broken) > 500
    vowels = {vowel[0] for vowel in facts["vowels"]}
    inside = [(each[:n], each[n:]) for each in facts["multigraphs"] for n in range(1, len(each))]
    for parts in broken:
        assert all(vowels & set(part) for part in parts), parts
        assert not any(f"{head}-{tail}" in "-".join(parts) for head, tail in inside), parts
        assert not {part[0] for part in parts[1:]} & set(facts["signs"]), parts


@pytest.mark.parametrize("method", ["auto", "legality", "mayer"])
def test_the_sample_with_examples(write, tmp_path, libhyphen, method):
    examples = write("e.txt", "des-atar\nsub-ra-yar\nins-ti-tu-to\nat-le-ta")
    model = hyphenator.learn(
        SAMPLES / "corpus.txt", lang="es", method=method, examples=examples, multigraphs="ll rr"
    )
    check(model, model.hyphenate_words)
    library = libhyphen(model.export("hunspell", tmp_path)[0])
    check(model, lambda words: map(library.hyphenate, words))


@pytest.mark.parametrize("tag", ["uk", "gd", "quc", "ee"])
def test_new_testaments(tag):
    model = bible_model(tag)[0]
    check(model, model.hyphenate_words)


@pytest.mark.parametrize("tag", ["wo", "ee"])
def test_patterns_for_print_which_have_many_exceptions(tag):
    model = bible_model(tag, for_print=True)[0]
    check(model, model.hyphenate_words)


def test_an_example_may_ask_for_it_in_its_own_word(write):
    examples = write("e.txt", "ma-nt-ra\npaster-ch")
    model = hyphenator.learn(SAMPLES / "corpus.txt", lang="es", examples=examples)
    assert model.hyphenate_words(["mantra", "pasterch"]) == ["ma-nt-ra", "paster-ch"]
    assert "nt" not in model.split("mantras") and "ch" not in model.split("masterch")


def test_consonants_that_the_corpus_lacks(spanish):
    assert spanish.hyphenate_words(["Sklado", "Wrzesa", "Knte"]) == ["Skla-do", "Wrze-sa", "Knte"]


def test_an_open_pattern_is_the_only_break_in_a_longer_onset():
    rivals = Rivals(SyllableShape("ao", "rst"), ["r", "tr", "str"])
    lines = merge(["1stra", *rivals.forbidden("t3ra", 3)])
    assert toy_model(" ".join(lines)).hyphenate_words(["oastra", "oatra"]) == ["oast-ra", "oat-ra"]


def test_a_convention_holds_for_vowels_that_never_met(write):
    words = [a + b + c + d for a in "ptk" for b in "aio" for c in "lmn" for d in "aio"]
    alphabet = write("a.toml", 'vowels = "a i o"\n[conventions]\nvowel_pairs = "apart"')
    with pytest.warns(hyphenator.HyphenatorWarning):
        model = hyphenator.learn(write("c.txt", " ".join(words)), lang="qaa", alphabet=alphabet)
    assert model.hyphenate("paila", "-") == "pa-i-la"
