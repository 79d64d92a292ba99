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


@pytest.mark.parametrize(
    ("grammar", "answers"),
    [
        ("complexity", "sa-pra so-ti se-ta"),
        ("phonotactic", "sap-ra so-ti se-ta"),
        ("on-nuc", "sap-ra sot-i se-ta"),
        ("nuc-coda", "sap-ra so-ti set-a"),
        ("on-nuc-coda", "sap-ra sot-i set-a"),
        (None, "sap-ra sot-i set-a"),
    ],
)
def test_each_grammar_sees_its_own_dependencies(write, tmp_path, grammar, answers):
    """Here r follows only k in an onset, i never has an onset, and e always has a coda."""
    endings = "a-pla a-kra ap-ta a-ra a-ta o-ta o-to a-to at-i ot-i et-a et-o".split()
    examples = write("examples.txt", "\n".join(c + each for c in "bdfgmn" for each in endings))
    model = hyphenator.learn(
        examples=examples, lang="qaa", method="pcfg", grammar=grammar, vowels="a e i o"
    )
    model.save(tmp_path / "m.hyph")
    for each in (model, hyphenator.load(tmp_path / "m.hyph")):
        assert each.hyphenate_words(["sapra", "soti", "seta"], syllables=True) == answers.split()
