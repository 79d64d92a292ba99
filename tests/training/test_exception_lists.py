"""What people write in lists of exceptions and examples."""

import unicodedata

import pytest

import hyphenator
from hyphenator import HyphenatorWarning
from hyphenator.text.spelling import Spelling

from ..helpers.machine import SAMPLES
from ..helpers.models import toy_model
from ..text.drawn import lines_at, pdf
from .test_spreadsheets import workbook

PAIR = "Stau-be-cken\nstaub-ecken\n"
BY_CASE = ["Stau-be-cken", "staub-ecken", "STAUB-ECKEN"]


def shown(model, entries):
    return model.hyphenate_words(entry.replace("-", "") for entry in entries)


@pytest.fixture
def split(cli, write):
    """With a list as exceptions, which must get no warning. Breaks are shown as |."""

    def run(listed, text, model="en-US"):
        path = write("a.txt", text)
        done = cli("apply", "-m", model, "--exceptions", write("x", listed), path, "--in-place")
        assert done.status == 0
        assert "warning" not in done.err.lower()
        return path.read_text("utf-8").replace("\xad", "|")

    return run


@pytest.mark.parametrize("source", ["de", "learned"])
@pytest.mark.parametrize(
    "listed",
    [
        PAIR,
        "Stau-be-cken, staub-ecken",
        "Stau-be-cken staub-ecken",
        "staub=ecken\nStau=be=cken",
        "\\hyphenation{Stau-be-cken staub-ecken}",
    ],
)
def test_the_exact_case_wins(cli, write, spanish_file, source, listed):
    model, words = (
        spanish_file if source == "learned" else source,
        "Staubecken staubecken STAUBECKEN",
    )
    done = cli("split", "-m", model, "--exceptions", write("x.txt", listed), *words.split())
    assert (done.out.split(), done.err) == (BY_CASE, "")


def test_case_in_a_text_and_in_either_unicode_form(split):
    listed = "Wach-stü-ben\nwachs-tü-ben\nWACHSTÜBEN\nTep-pich"
    text = "(Wach|stü|ben), wachs|tü|ben WACHSTÜBEN WachS|tü|ben TEP|PICH wach|stuben"
    for form in ("NFC", "NFD"):
        answer = unicodedata.normalize(form, text)
        assert split(listed + "\nwach-stuben", answer.replace("|", "")) == answer


def test_case_across_files_and_over_a_stored_model(write, spanish, tmp_path):
    files = [write("names.txt", "Stau-be-cken"), write("words.txt", "staub-ecken")]
    spanish.adjusted(exceptions=files).save(tmp_path / "a.hyph")
    model = hyphenator.load(tmp_path / "a.hyph", left=3, approved_only=True)
    assert shown(model, BY_CASE) == BY_CASE
    assert model.syllables("Staubecken") == ["Stau", "be", "cken"]
    newer = model.adjusted(exceptions=write("x.txt", "sta-ubecken"))
    assert shown(newer, BY_CASE) == ["Sta-ubecken", "sta-ubecken", "STA-UBECKEN"]


def test_one_spelling_twice_is_still_a_contradiction(write, english):
    with pytest.warns(HyphenatorWarning, match="x.txt:3: Stau-becken contradicts Stau-be-cken"):
        model = english.adjusted(exceptions=write("x.txt", PAIR + "Stau-becken"))
    assert shown(model, BY_CASE) == ["Stau-becken", *BY_CASE[1:]]


def test_examples(write):
    listed = write("e.txt", PAIR + "Mercedes-Benz % a car\nO’Sul-liv-an\nCosta Dorada\nPel-ota")
    later = write("f.txt", "pe-lota")
    with pytest.warns(HyphenatorWarning, match="pe-lota contradicts Pel-ota"):
        model = hyphenator.learn(SAMPLES / "corpus.txt", examples=[listed, later], lang="es")
    assert shown(model, BY_CASE) == BY_CASE
    text = "Mercedes-Benz O’Sul|liv|an Costa Dorada Pe|lota"
    assert model.hyphenate(text.replace("|", ""), "|") == text


def test_a_model_that_learns_more_keeps_each_spelling(spanish, write):
    model = spanish.adjusted(exceptions=write("x.txt", PAIR))
    assert shown(model.corrected("pelo-ta"), BY_CASE) == BY_CASE
    assert shown(hyphenator.Interview(model).finish(), BY_CASE) == BY_CASE
    assert model.corrected("sta-ubecken").split("Staubecken") == ["Sta", "ubecken"]


def test_the_exceptions_of_a_tex_pattern_file(write):
    source = write("a.tex", "\\patterns{1b}\\hyphenation{Stau-be-cken staub-ecken Tep-pich}")
    model = hyphenator.load(source, left=2, right=2)
    assert shown(model, [*BY_CASE, "tep-pich"]) == [*BY_CASE, "tep-pich"]


@pytest.mark.parametrize("to", ["tex", "hunspell", "libreoffice", "latex"])
def test_a_pattern_export_says_that_it_is_blind_to_case(cli, write, spanish_file, tmp_path, to):
    listed = write("x.txt", PAIR)
    done = cli("export", "-m", spanish_file, "--exceptions", listed, "--to", to, "-o", tmp_path)
    assert done.err.count("cannot tell them apart") == 1


@pytest.mark.parametrize("rules", ["", "ladder = 2"])
def test_a_paratext_list_says_so_beside_its_other_limits(cli, write, tmp_path, rules):
    cli(
        "build", write("t.txt", "Dolores dolores"), "--lang", "es", "-o", project := tmp_path / "es"
    )
    cli("teach", "-m", project, "--names", write("n.txt", "Dolores"))
    house = write("h.toml", rules)
    done = cli("export", "-m", project, "--house", house, "--to", "paratext", "-o", tmp_path)
    assert done.err.count("cannot tell them apart") == 1


@pytest.mark.parametrize(("printed", "wrong"), [("Stau- becken", 0), ("Staub- ecken", 100)])
def test_a_printed_hyphen_is_judged_in_its_case(spanish, write, printed, wrong):
    book = write("a.pdf", pdf(lines_at(50, 700, *f"el\xa0{printed}".split(" "))))
    result = hyphenator.proof(spanish, book, exceptions=write("x.txt", PAIR))
    assert len(result["not_allowed"]) == bool(wrong)
    assert result["verdict"]["wrong_in_100"] == wrong


def test_stars_that_differ_in_case(english, write, tmp_path):
    stars = "*Stau=be=cken\n*staub=ecken\n"
    write("hyphenatedWords.txt", "#Hyphenated Word List v2.0\n" + stars)
    [path] = english.export("paratext", tmp_path, words=write("w.txt", "STAUBECKEN"))
    assert sorted(path.read_text("utf-8").splitlines()[8:]) == stars.split()


def test_word_lists_hold_each_spelling(english, write, tmp_path):
    model = english.adjusted(exceptions=write("x.txt", PAIR))
    [plain], [paratext] = model.export("list", tmp_path), model.export("paratext", tmp_path)
    assert sorted(plain.read_text("utf-8").split()) == PAIR.split()
    assert paratext.read_text("utf-8").split()[-2:] == ["*staub=ecken", "*Stau=be=cken"]


@pytest.mark.filterwarnings("ignore::hyphenator.HyphenatorWarning")
def test_a_program_that_is_blind_to_case_gets_the_shared_breaks(
    english, write, tmp_path, libhyphen
):
    model = english.adjusted(exceptions=write("x.txt", "Re-cord-ings\nrec-ord-ings"))
    [path] = model.export("hunspell", tmp_path)
    assert libhyphen(path).hyphenate("recordings") == "record-ings"
    assert "\nrecord-ings\n" in model.export("latex", tmp_path)[0].read_text("utf-8")
    with pytest.warns(HyphenatorWarning, match="Re-cord-ings and rec-ord-ings; this program"):
        [path] = model.export("xlingpaper", tmp_path)
    assert "<word>record-ings</word>" in path.read_text("utf-8")


@pytest.mark.parametrize(
    ("listed", "text"),
    [
        ("Mercedes-Benz", "Mercedes-Benz MERCEDES-BENZ"),
        ("Merce-des-Benz\nNATO-Sum-mit", "Merce|des-Benz NATO-Sum|mit"),
        ("Java-Script\nMc-Do-nald", "Java|Script Mc|Do|nald"),
        ("Power-Point\npo-wer", "Power|Point po|wer"),
        ("Hyphenation=Table", "Hyphenation|Table hy|phen|ation"),
        ("word,hyphenation\nHyphenationTable,Hyphenation-Table", "Hyphenation|Table hy|phen|ation"),
        ("HYPHENATION-TABLE", "HYPHENATION|TABLE hy|phen|ation"),
        ("mother[-]coun-try", "mother-coun|try"),
        ("mother-coun=try", "mother-coun|try"),
        ("mother‑country\nta-ble", "mother-country"),
        ("\\hyphenation{mother=country}", "mother-country"),
        ("Hyphenation-19", "Hyphenation-19"),
        ("O’Sullivan\naujourd'hui", "O’Sullivan O'Sullivan aujourd’hui"),
        ("O'Su-lli-van\n'twasn-ever", "O’Su|lli|van ’twasn|ever"),
        ("Stratford-upon-Avon\nNewcastle-under-Lyme", "Stratford-upon-Avon Newcastle-under-Lyme"),
        ("au-jour-d'hui", "au|jour|d'hui Au|jour|d’hui au|jourd au|jourd hui"),
        ("dell'a-mi-co\nradi-o", "dell’a|mico amico l'amico radio's"),
        ("Microsoft Corporation", "Microsoft Corporation"),
        ("Microsoft Corpo-ration\npersona non grata", "Microsoft Corpo|ration persona non grata"),
        ("Microsoft, Corporation", "Microsoft Corporation"),
        (workbook(List=[["Microsoft"], ["% product"], ["Corporation"]]), "Microsoft prod|uct"),
    ],
    ids=lambda value: "workbook" if isinstance(value, bytes) else None,
)
def test_names_compounds_and_apostrophes(split, listed, text):
    assert split(listed, text.replace("|", "")) == text


@pytest.mark.parametrize(
    "listed",
    [
        "% product names below\nMicrosoft",
        "Microsoft % product names below",
        "; product names below\r\nMicrosoft",
        "OOoUserDict1\nlang: <none>\ntype: positive\ntitle: product below\n---\nMicrosoft=\n",
        "-- product names below\nMicrosoft",
        "=== product below ===\nMicrosoft // product below",
        "Microsoft% product-names, below",
        "Microsoft\t% product-names below\n",
        "% \\hyphenation{product below}\nMicrosoft",
        "\\hyphenation{% product names below\n  Microsoft % product }\n} % below",
        "\\documentclass{book}\n\\babelhyphenation[english]{Microsoft}\nproduct\nbelow\n",
    ],
)
def test_comments_and_tex(split, listed):
    assert split(listed, "Microsoft product below") == "Microsoft prod|uct be|low"


def test_a_percent_sign_in_a_table(split):
    listed = 'word,% of all,hyphenation\nproduct,5%,pro-duct\nnothing,"1 % or so",no-thing'
    assert split(listed, "product nothing") == "pro|duct no|thing"


def test_an_apostrophe_that_is_a_letter_only_inside_a_word(write):
    model = toy_model("1t", spelling=Spelling(apostrophe_inside=True))
    model = model.adjusted(exceptions=write("x.txt", "pat-a’tata\n’patat-ata’"))
    assert model.hyphenate("pata'tata 'patatata'", "|") == "pat|a'tata 'patat|ata'"


@pytest.mark.parametrize(
    "listed",
    [
        "ta-ble\nAT&T",
        "ta-ble\nK AE M - P ER",
        "ta-ble\nthese are the words that we keep whole",
        "ca-sa\n*ta=ble",
        "#Hyphenated Word List v2.0\nca=sa",
    ],
)
def test_no_advice_that_split_would_refuse(cli, write, listed):
    done = cli("split", "-m", "en-US", "--exceptions", write("x.txt", listed), "table")
    assert "x.txt" in done.err
    assert " --" not in done.err


@pytest.mark.parametrize(
    ("listed", "line"),
    [("ca-sa\npe-l3o-ta\n", 2), ("# Hyphenator (es): 20\n# page 3\nca-sa\n# page 4\npe-lo-ta4", 5)],
)
def test_a_stray_digit_is_told_with_its_line(cli, write, listed, line):
    done = cli("split", "-m", "en-US", "--exceptions", write("x.txt", listed), "pelota")
    assert done.err.count("\n") == 1
    assert f"x.txt:{line}: pe-l" in done.err
    assert "has a digit, and was read as pe-lo-ta" in done.err


def test_a_reference_holds_each_spelling_of_a_word(english, write):
    pair = write("pair.txt", PAIR)
    result = english.adjusted(exceptions=pair).evaluate(pair)
    assert (result["words"], result["word_accuracy"]) == (2, 100)
    result = english.adjusted(exceptions=write("one.txt", "staub-ecken")).evaluate(pair)
    assert (result["words"], result["word_accuracy"]) == (2, 50)
    corpus = SAMPLES / "corpus.txt"
    assert hyphenator.evaluate(pair, methods="max-onset", corpus=corpus)["words"] == 2
