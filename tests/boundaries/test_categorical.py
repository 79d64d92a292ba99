"""Bartlett's three principles."""

import pytest

import hyphenator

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


def test_vowel_symbols_are_found_without_examples(phoneme_lists):
    model = hyphenator.learn(
        phoneme_lists / "small.txt", lang="en", method="legality", phonemes=True
    )
    facts = model.inspect()
    assert all(symbol[0] in "AEIOU" for symbol in facts["vowels"])
    assert {"AH0", "AE1", "IY0", "OW1"} <= set(facts["vowels"])
