"""Vowels written with letters that are usually consonants."""

import unicodedata
from collections import Counter
from itertools import cycle

import pytest
import regex

import hyphenator
from hyphenator import HyphenatorWarning
from hyphenator.alphabet.discovery import discover_alphabet
from hyphenator.alphabet.hints import Hints

from ..helpers.machine import SAMPLES, shared


def respelled(text, vowel, letter):
    """The letter first gives up its own place, to a consonant."""
    apart = unicodedata.normalize("NFD", text.lower())
    return unicodedata.normalize("NFC", apart.replace(letter, "b").replace(vowel, letter))


def vowels_of(text):
    counts = Counter(regex.findall(r"[\p{L}\p{M}]+", text))
    words = [word for word, _ in counts.most_common(4000)]
    letters = Counter(regex.findall(r"\X", " ".join(words)))
    found = discover_alphabet(words, Hints()).vowels
    return {each for each in found if letters[each] > letters.total() / 100}


@pytest.mark.parametrize("tag", ["ch", "cni", "ee", "gd", "pot", "ppk", "quc", "sw", "wo"])
def test_each_vowel_of_each_corpus(tag):
    text = shared(f"corpora/{tag}.txt").read_text("utf-8")[:300_000].lower()
    usual = vowels_of(text)
    assert len(usual & set("aeiou")) >= 4
    for vowel, letter in zip(sorted(usual & set("aeiou")), cycle("vxw"), strict=False):
        expected = {respelled(each, vowel, letter) for each in usual}
        assert vowels_of(respelled(text, vowel, letter)) == expected, (vowel, letter)


def test_a_vowel_that_often_stands_beside_others(write):
    text = respelled(shared("corpora/cni.txt").read_text("utf-8")[:300_000], "i", "v")
    with pytest.warns(HyphenatorWarning, match="uses v as vowel"):
        model = hyphenator.learn(write("c.txt", text), lang="qaa")
    assert model.hyphenate_words(["vkantvrv"]) == ["vkan-tv-rv"]


def test_two_such_vowels():
    text = respelled(respelled((SAMPLES / "corpus.txt").read_text("utf-8"), "i", "v"), "u", "x")
    assert set("aevox") <= vowels_of(text)


def test_a_close_case_is_left_to_the_user(write):
    """Secoya's u is as often a consonant as a vowel."""
    counts = respelled(shared("alphabets/sey.tsv").read_text("utf-8"), "u", "v")
    with pytest.warns(HyphenatorWarning, match="v is usually a consonant.*vowels='v'"):
        hyphenator.learn(write("c.tsv", counts), lang="qaa")
    facts = hyphenator.learn(write("c.tsv", counts), lang="qaa", vowels="v").inspect()
    assert set("aeiov") <= set(facts["vowels"]) and facts["warnings"] == []


def test_marks_on_an_unusual_vowel():
    text = (SAMPLES / "corpus.txt").read_text("utf-8")
    words = list(dict.fromkeys(regex.findall(r"[\p{L}\p{M}]+", respelled(text, "o", "v"))))
    words.insert(0, "cantv\u0300")
    assert {"v", "v\u0301", "v\u0300"} <= set(discover_alphabet(words, Hints()).vowels)


@pytest.mark.parametrize("tag, letter", [("kln", "g"), ("mvp", "g"), ("txu", "h"), ("kvn", "z")])
def test_half_of_a_digraph_is_no_vowel(tag, letter):
    rows = shared(f"faults/alphabets/{tag}.tsv").read_text("utf-8").lower().splitlines()
    words = [row.split("\t")[0] for row in rows]
    assert letter not in discover_alphabet(list(dict.fromkeys(words)), Hints()).vowels


@pytest.mark.parametrize("consonants", ["n", "nl", "rs"])
def test_a_letter_that_only_closes_syllables_after_a_few_consonants(consonants):
    text = (SAMPLES / "corpus.txt").read_text("utf-8").lower().replace("h", "")
    assert "h" not in vowels_of(regex.sub(f"([{consonants}])(?![aeiouáéíóú])", r"\1h", text))
