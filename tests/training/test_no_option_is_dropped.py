import tomllib

import pytest

import hyphenator
from hyphenator import HyphenatorError, HyphenatorWarning, Rules

from ..helpers.machine import SAMPLES

CORPUS, RULES = SAMPLES / "corpus.txt", SAMPLES / "asheninka-pajonal.toml"
SMALL = """segments = "p t n r a i"
classes = {V = "a i", C = "p t n r"}
cv.patterns = ["[C] [V] [C]", "[C] [V]", "[V]", "[C] [V] [V]", "[C] [C] [V]"]
[syllable]
sonority = ["p t", "n", "r", "[V]"]
sonority_sequencing = false
"""


def test_multigraphs_reach_the_drafted_rules():
    model = hyphenator.learn(CORPUS, lang="es", method="legality", multigraphs="ll,rr")
    assert {"ll", "rr"} <= set(tomllib.loads(model.draft_rules())["classes"]["C"].split())


def test_multigraphs_hold_for_a_method_that_imitates_a_list(write):
    examples = write("e.txt", "per-ro\ntier-ra\ncar-ro\ntor-re")
    model = hyphenator.learn(
        CORPUS, lang="es", method="svm-hmm", examples=examples, multigraphs="rr"
    )
    assert model.split("perro") == ["per", "ro"] and "r-r" not in model.hyphenate("barro", "-")


@pytest.mark.parametrize(
    ("stated", "options"),
    [
        ('vowels = "a"', {"rules": RULES}),
        ('apostrophes = "letter"', {"rules": RULES}),
        ('multigraphs = "ch"', {"phonemes": True}),
        ('syllabic = "r"', {"method": "legality"}),
        ('conventions.compounds = "apart"', {"method": "mayer"}),
    ],
)
def test_what_would_be_dropped_is_refused(write, stated, options):
    with pytest.raises(HyphenatorError, match=r"no effect|leave out"):
        hyphenator.learn(CORPUS, lang="es", alphabet=write("a.toml", stated), **options)


@pytest.mark.parametrize("options", [{"words": CORPUS}, {"marker": "="}])
def test_an_export_says_what_it_does_not_use(spanish, tmp_path, options):
    with pytest.warns(HyphenatorWarning, match="no effect"):
        spanish.export("tex", tmp_path, **options)


@pytest.mark.parametrize("method", ["ot", "sonority", "cv"])
def test_the_parameters_hold_in_every_approach(write, method):
    def split(word, parameter=""):
        return ".".join(Rules(write("r.toml", SMALL + parameter), method).parse(word).syllables)

    ranking = '\n[ot]\nranking = "*Peak/C *Margin Parse *ComplexNucleus *ComplexOnset Onset"'
    assert split("taita", ranking) != "tai.ta"
    assert split("taita", 'onset_principle = "all-but-first"' + ranking) == "tai.ta"
    ranking = ranking.replace("*Margin ", "")
    assert split("panta", ranking) == "pan.ta"
    assert split("panta", "codas_allowed = false" + ranking) == "pa.nta"
