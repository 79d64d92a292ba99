import random
from collections import Counter

from hyphenator.alphabet.diphthongs import find_diphthongs
from hyphenator.alphabet.hints import Hints
from hyphenator.alphabet.letters import Alphabet
from hyphenator.alphabet.sukhotin import count_neighbours, find_vowels
from hyphenator.boundaries.mayer import Mayer
from hyphenator.boundaries.protocol import TrainingData


def test_the_toy_corpus_gives_a_and_e():
    words = "saat salat tal last stall lese seele".split()
    assert find_vowels(count_neighbours((word, 1) for word in words)) == ["a", "e"]


def test_the_printed_matrix_gives_a_and_e():
    rows = [(0, 3, 2, 0, 3), (3, 0, 3, 4, 0), (2, 3, 0, 0, 2), (0, 4, 0, 0, 3), (3, 0, 2, 3, 0)]
    matrix = {a: dict(zip("satle", row, strict=True)) for a, row in zip("satle", rows, strict=True)}
    assert find_vowels(matrix) == ["a", "e"]


def edge_model(onsets, codas):
    counted = (Counter({tuple(key): n for key, n in edge.items()}) for edge in (onsets, codas))
    return Mayer(Alphabet(vowels=("a", "e")), [], *counted)


def test_fasten_as_in_table_2():
    model = edge_model({"t": 216, "st": 176, "": 999}, {"st": 142, "s": 528, "": 999})
    assert model.sums(("s", "t")) == {0: 176, 1: 744, 2: 142}
    assert model.syllabify(["fasten"]) == [(3,)]


def test_a_bad_cluster_falls_back_on_cv_types():
    model = edge_model({"t": 5, "st": 50}, {"n": 40, "nt": 1})
    assert model.sums(("k", "p", "m")) == {}
    assert model.syllabify(["akpma"]) == [(2,)]


def test_a_diphthong_is_adjacent_more_often_than_parted():
    words = "haus maus laut hatu teta tea teka".split()
    assert find_diphthongs(words, set("aeu")) == [("a", "u")]


def test_a_language_without_onsets_breaks_after_the_consonant():
    chance = random.Random(1)
    syllables = [vowel + coda for vowel in "aei" for coda in "p t k m n l r".split()]
    words = [chance.choices(syllables, k=chance.randint(2, 4)) for _ in range(600)]
    model = Mayer.learn(TrainingData(Counter(map("".join, words))))
    assert model.syllabify(["apetik", "imalenar"]) == [(2, 4), (2, 4, 6)]


def test_both_sides_of_a_cut_must_be_found_at_word_edges():
    assert edge_model({"st": 3}, {"s": 500}).sums(("s", "t")) == {0: 3}


def test_words_with_a_vowel_at_the_edge_are_no_cv_type():
    model = edge_model({"t": 5, "": 999}, {"n": 4, "": 999})
    assert model.type_sums(("k", "p")) == {0: 0, 1: 9, 2: 0}


def test_a_hiatus_is_divided_and_a_diphthong_is_not():
    model = Mayer(Alphabet(vowels=("a", "u")), [("a", "u")], Counter(), Counter())
    for each in (model, Mayer.restore(model.state())):
        assert each.syllabify(["taut", "tuat"]) == [(), (2,)]


def test_a_stated_digraph_is_one_letter():
    counts = Counter("tac cat hat tah".split())

    def breaks(**hints):
        data = TrainingData(counts, hints=Hints(vowels=("a",), **hints))
        return Mayer.learn(data).syllabify(["tacha"])

    assert breaks() == [(3,)]
    assert breaks(multigraphs=("ch",)) == [(2,)]
