import re
import tomllib

import pytest

import hyphenator
from hyphenator import HyphenatorWarning, Rules
from hyphenator.training.corpus import read_corpus

from ..helpers.machine import SAMPLES
from ..helpers.models import patterns_in, words_of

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
@pytest.mark.filterwarnings("ignore::hyphenator.HyphenatorWarning")
def test_what_is_dropped_gets_one_warning_and_changes_nothing(write, stated, options):
    corpus = write("c.txt", "K AE T\nP AE K ER") if "phonemes" in options else CORPUS
    with pytest.warns(HyphenatorWarning) as caught:
        model = hyphenator.learn(corpus, lang="es", alphabet=write("a.toml", stated), **options)
    assert sum(bool(re.search("no effect|leave out", str(each.message))) for each in caught) == 1
    plain = hyphenator.learn(corpus, lang="es", **options)
    assert patterns_in(model) == patterns_in(plain)


def test_a_folder_can_be_built_into_itself_twice(cli, write):
    folder = write("d/text.txt", CORPUS.read_bytes()).parent
    write("d/desktop.ini", "[.ShellClassInfo]\nLocalizedResourceName=Zzyzx")
    models = []
    for _ in range(2):
        assert cli("build", folder, "--lang", "es", "-o", folder).status == 0
        models.append((folder / "es.hyph").read_bytes())
    assert models[0] == models[1] and "zzyzx" not in words_of(hyphenator.load(folder / "es.hyph"))


def test_a_users_own_word_list_is_still_read(spanish, write):
    folder = write("d/words-es.txt", "zzyzx").parent
    spanish.export("tex", folder)
    assert read_corpus([folder]).words() == {"zzyzx": 1}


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


def test_words_for_review_and_what_windows_leaves_are_no_text(spanish, write):
    folder = write("d/text.txt", "agua").parent
    spanish.save(folder / "es.hyph")
    spanish.export("tex", folder)
    for name in ("review.txt", "review.docx", "to check.html"):
        spanish.review(folder / name, count=5)
    write("d/answers-es.txt", "pe-lo-ta")
    write("d/doubts.txt", "\ufeff# Hyphenator (es): Correct the hyphens\n# page 1\nven-ta-na")
    write("d/site.url", "[InternetShortcut]")
    write("d/$RECYCLE.BIN/old.txt", "viejo")
    assert read_corpus([folder]).words() == {"agua": 1}
