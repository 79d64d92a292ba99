"""Müller's grammars."""

import pytest

import hyphenator
from hyphenator.boundaries.pcfg import GRAMMARS


@pytest.mark.parametrize("grammar", GRAMMARS)
def test_each_grammar_parses_everything(phoneme_lists, grammar):
    model = hyphenator.learn(
        examples=phoneme_lists / "small.txt",
        lang="en",
        method="pcfg",
        grammar=grammar,
        phonemes=True,
    )
    assert model.syllables("K AE1 M P ER0") == ["K AE1 M", "P ER0"]
    assert len(model.syllables("ZH NG AE1 XX XX XX IY0")) == 2
    assert model.syllables("S T") == ["S T"]
    onsets = model.inspect()["onsets_ini"]
    assert onsets["S T"] > onsets.get("T L", 0)
    assert sum(onsets.values()) == pytest.approx(1, abs=0.01)
