"""Sonority scales."""

import pytest

import hyphenator

from ..helpers.machine import SAMPLES


def test_a_scale_of_ones_own(write):
    scale = write("scale.toml", 'distance = 1\nlevels = ["p t", "n", "a e i o u"]')
    model = hyphenator.learn(SAMPLES / "corpus.txt", lang="es", method="sonority", scale=scale)
    assert model.syllables("apnepra") == ["a", "pnep", "ra"]


LEVELS = 'levels = ["p t s", "n", "l r", "a e i o u"]\n'
NOTHING_AFTER_T = '[[filters]]\nfirst = "t"\n'


@pytest.mark.parametrize(
    ("settings", "answers"),
    [
        ("", "a-tla a-tra a-pla ap-na as-ta"),
        ("distance = 1", "a-tla a-tra a-pla a-pna as-ta"),
        (NOTHING_AFTER_T, "at-la at-ra a-pla ap-na as-ta"),
        ('[[filters]]\nsecond = "l"', "at-la a-tra ap-la ap-na as-ta"),
        (NOTHING_AFTER_T + '[[allowed]]\nsecond = "r"', "at-la a-tra a-pla ap-na as-ta"),
        ('[[prefix]]\nfirst = "s"', "a-tla a-tra a-pla ap-na a-sta"),
    ],
)
def test_each_setting(write, settings, answers):
    model = hyphenator.learn(
        write("c.txt", "pata sala nara"),
        lang="qaa",
        method="sonority",
        vowels="a",
        scale=write("scale.toml", LEVELS + settings),
    )
    words = answers.replace("-", "").split()
    assert model.hyphenate_words(words, syllables=True) == answers.split()


def test_an_accented_letter_has_its_base_letters_level(write):
    corpus = write("c.txt", "pata řata")
    model = hyphenator.learn(corpus, lang="qaa", method="sonority", vowels="a")
    assert model.syllables("apřa") == ["a", "přa"]


def test_one_level_is_no_scale(write):
    scale = write("scale.toml", 'levels = ["p t a"]')
    with pytest.raises(hyphenator.HyphenatorError, match=r"scale.toml: levels: .*least sonorous"):
        hyphenator.learn(SAMPLES / "corpus.txt", lang="es", method="sonority", scale=scale)
