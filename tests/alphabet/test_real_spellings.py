"""Letter classes, signs and the self-check, on the sample respelled and on minority languages."""

import random
import re
import warnings

import pyphen
import pytest

import hyphenator
from hyphenator import HyphenatorWarning
from hyphenator.text.spelling import breaks_between

from ..helpers.latex import paragraphs, typeset
from ..helpers.machine import SAMPLES, shared
from ..helpers.models import bible_model

TEXT = (SAMPLES / "corpus.txt").read_text("utf-8")


@pytest.fixture
def learned(write):
    return lambda text, **options: hyphenator.learn(write("c.txt", text), lang="qaa", **options)


def breaks_as(model, *answers):
    assert model.hyphenate_words(each.replace("-", "") for each in answers) == list(answers)


def toned(tones):
    chance = random.Random(0)
    syllables = [c + v + coda for c in "btkmnsl" for v in "aeio" for coda in ("", "", "n")]
    return " ".join(
        "".join(
            each + chance.choice(tones)
            for each in chance.choices(syllables, k=chance.randint(1, 3))
        )
        for _ in range(3000)
    )


@pytest.mark.parametrize("tag", ["des", "kez", "yuw"])
def test_vowels_and_consonants_are_not_swapped(tag):
    facts = hyphenator.learn(shared(f"alphabets/{tag}.tsv"), lang="qaa").inspect()
    assert set("aeiou") <= set(facts["vowels"]) and set("mnt") <= set(facts["consonants"])


@pytest.mark.parametrize("letter", "xvc")
def test_strong_evidence_overrules_the_usual_value_and_says_so(learned, letter):
    text = TEXT.lower().replace(letter, "k").replace("o", letter)
    with pytest.warns(HyphenatorWarning, match=f"uses {letter} as vowel.*consonants='{letter}'"):
        breaks_as(learned(text), f"pe-l{letter}-ta")
    assert learned(text, vowels=f"aeiu{letter}").inspect()["warnings"] == []


def test_w_may_be_a_vowel_without_a_warning(learned):
    assert "w" in learned(TEXT.replace("u", "w")).inspect()["vowels"]


@pytest.mark.parametrize("signs", ["¹²³", "123", "˥˧˩", "ˋˊˆ"])
@pytest.mark.parametrize("stated", [False, True])
def test_tones_cling_to_their_syllable(learned, signs, stated):
    low, mid, high = signs
    model = learned(toned([low, mid, high, low + mid]), letters=signs * stated)
    assert sorted(model.inspect()["signs"]) == sorted(signs)
    assert sorted(model.inspect()["vowels"]) == list("aeio")
    breaks_as(model, f"ba{high}-to{low}{mid}", f"kan{low}-sa{mid}{low}-li{high}")


@pytest.mark.parametrize("sign", "꞉˗:")
def test_a_length_sign_does_not_cut_words_apart(learned, sign):
    breaks_as(learned(TEXT.replace("a", "a" + sign)), f"pa{sign}-la{sign}-bra{sign}")


def test_a_digit_as_a_letter(learned, write, tmp_path, libhyphen):
    verses = [f"{n} {line}" for n, line in enumerate(TEXT.replace("d", "7").split(". "))]
    model = learned("\n".join(verses), examples=write("e.txt", "na7-ie\n"))
    assert model.inspect()["extra_letters"] == ["7"] and "7" in model.inspect()["consonants"]
    breaks_as(model, "pa-sa-7o", "na7-ie", "1977", "pasa8o")
    assert "la-7e-ra" in model.export("list", tmp_path)[0].read_text("utf-8").split()
    with pytest.warns(HyphenatorWarning, match="cannot hold 7"):
        [path] = model.export("hunspell", tmp_path)
    words = sorted({word for word in " ".join(verses).lower().split() if word.strip("7").isalpha()})
    for host in (libhyphen(path).breaks, pyphen.Pyphen(filename=path, cache=False).positions):
        for word in [*words, *(each.replace("s", "7") for each in words)]:
            found, own = {*host(word)}, {*breaks_between(model.split(word))}
            assert found <= own if "7" in word else found == own, word
    assert (
        learned("\n".join(verses), not_letters="7", vowels="aeiou").inspect()["extra_letters"] == []
    )


def test_verse_numbers_and_footnote_marks_stay_out(learned):
    words = [
        f"{n}{w}" if n % 9 == 0 else f"{w}¹" if n % 7 == 0 else w
        for n, w in enumerate(TEXT.split())
    ]
    with warnings.catch_warnings(action="ignore"):
        assert learned(" ".join(words)).inspect()["extra_letters"] == []


def test_a_sign_that_cuts_words_is_blamed_before_the_size(learned):
    with pytest.warns(HyphenatorWarning) as warned:
        learned(TEXT[:5000].replace("t", "="))
    assert "letters='='" in str(warned[0].message)


def test_doubts_come_first_in_the_terminal_and_the_report(cli, write, tmp_path):
    corpus = write("c.txt", re.sub("[aeiouáéíóú]", "", TEXT))
    first = cli("build", corpus, "--lang", "qaa", "-o", tmp_path / "out").err.splitlines()[0]
    assert first.startswith("hyphenator: warning: ") and re.search("--(vowels|consonants)", first)
    report = (tmp_path / "out/report.html").read_text("utf-8")
    assert report.index(first.partition("warning: ")[2][:17]) < report.index("Learned from")


@pytest.mark.parametrize("engine", ["lualatex", "xelatex"])
def test_the_capital_of_dotless_i(learned, write, tmp_path, engine):
    model = learned(TEXT.replace("u", "ı"), examples=write("e.txt", "sır-ık-lı"))
    breaks_as(model, "SIR-IK-LI", "Sİ-RİK-Lİ")
    breaks_as(hyphenator.load(model.export("hunspell", tmp_path)[0]), "SIR-IK-LI")
    with pytest.warns(HyphenatorWarning, match="listed words"):
        model.export("latex", tmp_path)
    found, _ = typeset(engine, tmp_path, r"\usepackage{hyphenate-qaa}", paragraphs(["SIRIKLI"]))
    assert found == ["SIR-IK-LI"]


def test_open_syllables_keep_their_onsets():
    breaks_as(bible_model("sw")[0], "hu-ti-mi-zwa")
    breaks_as(hyphenator.learn(shared("open-syllables/sn.tsv"), lang="qaa"), "pfu-ngwa")
    breaks_as(hyphenator.learn(shared("open-syllables/rw.tsv"), lang="qaa"), "nya-nja")


def test_a_syllabic_consonant_needs_evidence_or_the_users_word(learned):
    assert bible_model("pot")[0].inspect()["syllabic_consonants"] == []
    breaks_as(learned(TEXT + " prsto"), "prte-na")
    breaks_as(learned(TEXT + " prsto", syllabic="r"), "pr-te-na")
