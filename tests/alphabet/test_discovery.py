import random
import unicodedata
from functools import cache

import pytest

from hyphenator.alphabet.apostrophes import decide_spelling
from hyphenator.alphabet.discovery import discover_alphabet
from hyphenator.alphabet.hints import Hints
from hyphenator.text.vocabulary import folded_counts
from hyphenator.training.corpus import read_corpus

from ..helpers.machine import shared

# Vowels, and some of the multigraphs.
ALPHABETS = {
    "ch": ("a e i o u á â é í ó ú ü", "ch qu"),
    "cni": ("a e i o", "ch qu sh ts aa"),
    "ee": ("a e i o u ɔ ɛ ɔ̃ ã ẽ ĩ ũ à å è é í ò", "dz gb kp ny"),
    "gd": ("a e i o u", "bh ch dh mh th"),
    "pot": ("a e i o u", "sh"),
    "ppk": ("a e i o u", "ng"),
    "quc": ("a e i o u ä á é í ó ú", "ch qu tz kˈ tzˈ"),
    "sw": ("a e i o u", "ch sh ng ng'"),
    "uk": ("а е и і о у ю я є ї", ""),
    "wo": ("a e i o u à é ë ó", "aa oo"),
}


@cache
def corpus(tag):
    vocabulary = read_corpus([shared(f"corpora/{tag}.txt")])
    spelling = decide_spelling(vocabulary.words(), "auto", "")
    return folded_counts(vocabulary.written(spelling), spelling), spelling


def common_vowels(alphabet, words):
    text = " ".join(words)
    return {vowel for vowel in alphabet.describe()["vowels"] if text.count(vowel) > 5}


@pytest.mark.parametrize("tag", ALPHABETS)
def test_vowels_and_multigraphs(tag):
    words = list(corpus(tag)[0])
    vowels, multigraphs = map(str.split, ALPHABETS[tag])
    alphabet = discover_alphabet(words, Hints())
    assert common_vowels(alphabet, words) <= set(vowels) <= alphabet.vowel_set
    assert [alphabet.letters(each) for each in multigraphs] == [(each,) for each in multigraphs]


@pytest.mark.parametrize("tag", ["cni", "gd", "ppk", "sw"])
def test_vowels_are_found_in_a_scrambled_alphabet(tag):
    words = list(corpus(tag)[0])
    letters = sorted(set("".join(words)) - {"'"})
    swap = str.maketrans(
        dict(
            zip(
                letters,
                random.Random(0).sample("абвгдежзиклмнопрстуфхцчшщыэюя", len(letters)),
                strict=True,
            )
        )
    )
    words = [word.translate(swap) for word in words]
    found = common_vowels(discover_alphabet(words, Hints()), words)
    assert found == set(ALPHABETS[tag][0].translate(swap).split())


def test_a_rare_accented_letter_leans_on_its_base():
    words = ["ḳaḳa", "aǜa", "nḳt", *corpus("sw")[0]]
    vowels = discover_alphabet(words, Hints()).vowels
    assert unicodedata.normalize("NFC", "ǜ") in vowels
    assert "ḳ" not in vowels


@pytest.mark.parametrize(
    ("tag", "inside", "last"),
    [
        ("ppk", True, True),
        ("pot", True, True),
        ("sw", True, False),
        ("cni", False, False),
        ("ee", False, False),
    ],
)
def test_apostrophes(tag, inside, last):
    spelling = corpus(tag)[1]
    assert (spelling.apostrophe_inside, spelling.apostrophe_last) == (inside, last)


def test_elisions_are_not_letters_unless_the_user_says_so():
    counts = dict.fromkeys("l'école école l’homme homme d'abord abord qu'elle elle".split(), 1)
    assert not decide_spelling(counts, "auto", "").apostrophe_inside
    assert decide_spelling(counts, "letter", "").apostrophe_inside
