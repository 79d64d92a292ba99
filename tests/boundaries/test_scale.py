"""Sonority scales."""

import hyphenator

from ..helpers.machine import SAMPLES


def test_a_scale_of_ones_own(write):
    scale = write("scale.toml", 'distance = 1\nlevels = ["p t", "n", "a e i o u"]')
    model = hyphenator.learn(SAMPLES / "corpus.txt", lang="es", method="sonority", scale=scale)
    assert model.syllables("apnepra") == ["a", "pnep", "ra"]
