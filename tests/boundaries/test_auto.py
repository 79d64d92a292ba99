import json
import random
from dataclasses import replace

import pytest

import hyphenator
from hyphenator import HyphenatorWarning
from hyphenator.boundaries.auto.cuts import CutModel
from hyphenator.boundaries.auto.design import DesignMatrix
from hyphenator.text.spelling import Minimums, printable

from ..helpers.machine import SAMPLES, shared
from ..helpers.models import bare, bible_model, breaks_in, patterns_in, words_of

CORPUS = SAMPLES / "corpus.txt"


@pytest.mark.parametrize(("tag", "least"), [("la", 91), ("cjo", 97), ("fi", 97)])
@pytest.mark.filterwarnings("ignore:the corpus is too small")
def test_accuracy_from_raw_words(tag, least):
    model = hyphenator.learn(shared(f"panel/{tag}/corpus.tsv"), lang="qaa")
    assert model.evaluate(shared(f"panel/{tag}/reference.txt"))["f1"] >= least


@pytest.mark.parametrize(
    "answer", ["pa|la|bra", "im|pren|ta", "mu|cha|cho", "pe|que|ño", "cam|pa|na"]
)
def test_the_sample_corpus(spanish, answer):
    assert spanish.hyphenate(bare(answer), "|") == answer


def test_the_tag_has_no_influence(spanish):
    other = hyphenator.learn(CORPUS, lang="fi")
    assert patterns_in(other) == patterns_in(spanish)


def test_more_confidence_only_takes_breaks_away(spanish):
    careful = hyphenator.learn(CORPUS, lang="es", min_confidence=0.9)
    words = words_of(spanish)
    pairs = list(zip(breaks_in(careful, words), breaks_in(spanish, words), strict=True))
    assert all(set(few) <= set(many) for few, many in pairs)
    assert 0 < sum(few != many for few, many in pairs) < len(words) / 2


def test_stated_letters_by_file_and_by_flags(cli, write, tmp_path):
    alphabet = write(
        "es.toml", 'vowels = "a e i o u"\nmultigraphs = ["rr", "ll"]\nnot_multigraphs = "ch"'
    )
    flags = ["--vowels", "aeiou", "--multigraphs", "rr,ll", "--not-multigraphs", "ch"]
    for name, options in {"file": ["--alphabet", alphabet], "flags": flags}.items():
        cli("learn", CORPUS, "--lang", "es", "-o", tmp_path / name, *options)
    assert (tmp_path / "file").read_bytes() == (tmp_path / "flags").read_bytes()
    facts = json.loads(cli("inspect", "-m", tmp_path / "file", "--json").out)
    assert set(facts["vowels"]) == set("aeiouáéíóú")
    assert {"rr", "ll"} <= set(facts["multigraphs"]) - {"ch"} == set(facts["multigraphs"])
    assert cli("split", "-m", tmp_path / "file", "carretera").out == "ca-rre-te-ra\n"


def test_a_mistake_in_the_alphabet_file(cli, write, tmp_path):
    options = ["--alphabet", write("a.toml", 'vowles = "a"'), "-o", tmp_path / "m"]
    cli("learn", CORPUS, "--lang", "es", *options).refused("a.toml: vowles", "did you mean vowels")


def test_an_extra_letter(write):
    corpus = write("c.txt", CORPUS.read_text("utf-8").replace("t", "="))
    assert hyphenator.learn(corpus, lang="qaa", letters="=").split("pelo=a") == ["pe", "lo", "=a"]


def test_three_apostrophes_are_one_letter():
    model = bible_model("ppk")[0]
    answers = [model.hyphenate(f"hawe{each}eapa", "|").replace(each, "'") for each in "'’ʼ"]
    assert "|" in answers[0]
    assert len(set(answers)) == 1


def test_an_abugida_breaks_between_aksharas():
    assert bible_model("gu")[0].split("વિશ્વાસને") == ["વિ", "શ્વા", "સ", "ને"]


def test_a_syllabary_breaks_between_signs():
    model, _, unseen = bible_model("chr")
    everywhere = [printable(word, tuple(range(len(word))), 2, 2) for word in unseen]
    assert breaks_in(model, unseen) == everywhere
    assert model.split("ᎤᏁᎳᏅᎯ") == ["ᎤᏁ", "Ꮃ", "ᏅᎯ"]


def made_up(signs, count=2000):
    chance = random.Random(0)
    return " ".join("".join(chance.choices(signs, k=chance.randint(3, 7))) for _ in range(count))


@pytest.mark.parametrize(
    ("signs", "warning"),
    [
        ("אבגדהוזחטיכלמנסעפצקרשת", "abjad.*vowels"),
        ("กขคงจฉชซญดตถทนบปผพมยรลวสหอา", "without spaces"),
    ],
)
def test_an_unsuitable_script_stays_whole(write, signs, warning):
    with pytest.warns(HyphenatorWarning, match=warning):
        model = hyphenator.learn(write("c.txt", made_up(signs)), lang="qaa")
    assert model.split(signs[:9]) == [signs[:9]]
    assert len(model.inspect()["warnings"]) == 1


@pytest.mark.parametrize("text", ["a", "uno dos tres", "bbb"])
def test_a_tiny_corpus_is_called_so(write, text):
    with pytest.warns(HyphenatorWarning, match="too small.*add text"):
        hyphenator.learn(write("c.txt", text), lang="qaa")


def test_a_language_without_onsets(write):
    syllables = [vowel + coda for vowel in "aeiu" for coda in "ptkmnlr"]
    model = hyphenator.learn(write("c.txt", made_up(syllables)), lang="qaa")
    assert model.split("apetikum") == ["ap", "et", "ik", "um"]


def test_explain_shows_letters_cuts_evidence_and_patterns(cli, spanish_file):
    shown = cli("explain", "-m", spanish_file, "Pequeño").out
    assert shown.startswith("Pe-que-ño\n")
    for part in [
        "letters: p e qu e ñ o",
        "* e-que  confidence",
        "equ-e",
        "words begin with qu",
        "patterns",
    ]:
        assert part in shown
    assert "hy3ph" in cli("explain", "-m", "en-US", "hyphen").out


def test_batch_chances_equal_the_scores_of_the_features(spanish):
    examples = {"perro": (2,), "desatar": (3, 4), "teatro": (2, 3)}
    model = spanish._language.syllabifier.cuts.corrected(examples, Minimums(1, 1))
    model = CutModel(replace(model.evidence, prefixes={"des": 0.4}), model.weights)
    words = words_of(spanish)
    design = DesignMatrix(model.evidence, words)
    assert model.judge(words).chances == pytest.approx(design.chances(design.vector(model.weights)))


def test_explain_speaks_of_one_word_in_the_singular(write):
    corpus = write("c.txt", "tabat kasa kota mia")
    with pytest.warns(HyphenatorWarning):
        model = hyphenator.learn(corpus, lang="qaa", vowels="a,i,o")
    assert "; 1 word begins with t\n" in model.explain("kota")
    assert "; 1 word ends in t\n" in model.explain("kota")
    assert "; 2 words begin with k\n" in model.explain("taka")
    assert "; once together" in model.explain("tamia")


def test_explain_credits_a_stated_convention(write):
    stated = write("a.toml", '[conventions]\ncompounds = "apart"\nstop_and_liquid = "apart"')
    corpus = write("c.txt", CORPUS.read_text("utf-8") + " camino" * 9 + " abierto" * 9)
    model = hyphenator.learn(corpus, lang="es", alphabet=stated)
    assert "convention for stop_and_liquid -12.0" in model.explain("palabra")
    assert "examples" not in model.explain("palabra")
    assert "joins two long words +24.0" in model.explain("caminoabierto")
    assert "long words" not in model.explain("palabra")
