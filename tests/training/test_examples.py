import random
import unicodedata

import pyphen
import pytest

import hyphenator
from hyphenator import HyphenatorError, HyphenatorWarning
from hyphenator.boundaries.protocol import TrainingData
from hyphenator.boundaries.supervision import minimums_shown, whole_examples
from hyphenator.model.answers import Answers
from hyphenator.text.spelling import Spelling
from hyphenator.text.wordlists import read_entries
from hyphenator.training.corpus import read_corpus
from hyphenator.training.examples import as_log

from ..helpers.machine import SAMPLES, shared
from ..helpers.models import words_of

LIST = "má-qui-na\nsol\nPe-lo-ta\n"


def examples(*paths, **options):
    records = [entry for path in paths for entry in read_entries(path, **options)]
    return Answers(as_log(records, Spelling()), Spelling()).lessons


@pytest.mark.parametrize(
    "content",
    [
        *(LIST.replace("-", mark) for mark in "-=.·\xad"),
        LIST.encode("utf-16"),
        "# checked\r\r" + unicodedata.normalize("NFD", LIST).replace("\n", " \r"),
        "hyphenation\n" + LIST,
        "word;hyphenation\nmáquina;má-qui-na\nsol;sol\n;\npelota;pe-lo-ta\n",
        '"entry","count"\n"má-qui-na",3\n"sol",1\n"pe-lo-ta",2',
        "má-qui-na, sol, pe-lo-ta\n",
        "Máquina = má-qui-na\nsol # short\npelota=pe–lo–ta",
        "Wort\tTrennung\tGlosse\nmáquina\tmá-qui-na\tx-PL\nsol\tsol\ty-PL\npelota\tpe-lo-ta\tz-PL",
        "2má*qui-2na\ns.ol\n1pe*lo*ta",
        "\\hyphenation{má-qui-na sol\n pe-lo-ta}",
        '#Hyphenated Word List v2.0\nSoftHyphen = "="\n*má=qui=na-sol\nca=sa\n*Pe=lo=ta',
        "<exceptions><word>má-qui-na</word><word>sol</word><word>pe-lo-ta</word></exceptions>",
    ],
)
def test_however_it_was_written(write, content):
    assert examples(write("e.txt", content)) == {"máquina": (2, 5), "sol": (), "pelota": (2, 4)}


@pytest.mark.filterwarnings("ignore::hyphenator.HyphenatorWarning")
def test_paratexts_files():
    path = shared("wordlists/hyphenatedWordsNHS.txt")
    assert examples(path)["ajkotzikuintiv"] == (2, 4, 7, 11)
    assert "abiatar" in set(examples(path, unapproved=True)) - set(examples(path))
    assert examples(shared("wordlists/ParaTExt7.6ExportedWordList.xml"))["abanalon"] == (3, 5)


def test_a_list_with_nothing_approved(write):
    with pytest.raises(HyphenatorError, match="`unapproved`"):
        examples(write("e.txt", "#Hyphenated Word List v2.0\nca=sa"))


@pytest.mark.parametrize(
    ("name", "word", "count", "stranger"),
    [
        ("FLExExportedWordformsAsTabbedList.txt", "pɨx", 9, "partícula"),
        ("ParaTExt7.6ExportedWordList.xml", "abanon", 8, "Correct"),
        ("hyphenatedWordsNHS.txt", "Abiatar", 1, "HardHyphen"),
    ],
)
def test_word_lists_serve_as_a_corpus(name, word, count, stranger):
    counts = read_corpus([shared(f"wordlists/{name}")]).words()
    assert (counts[word], counts[stranger]) == (count, 0)


def test_contradictions_are_reported_with_their_lines(write):
    first, second = write("a.txt", "pe-lo-ta\nca-sa\npe-lota"), write("b.txt", "cas-a")
    with pytest.warns(HyphenatorWarning) as warned:
        assert examples(first, second) == {"pelota": (2,), "casa": (3,)}
    assert "a.txt:3: pe-lota contradicts pe-lo-ta at" in str(warned[0].message)
    assert "a.txt:1;" in str(warned[0].message)


def test_unmarked_edges_teach_nothing(spanish, write):
    listed = {"apelo": (3,), "mapelo": (2, 4), "ala": (), "palapa": (2, 4)}
    assert minimums_shown(listed) == (2, 2)
    assert whole_examples(TrainingData({}, examples=listed), "aeo", "pcfg")["apelo"] == (1, 3)
    entries = spanish.hyphenate_words(words_of(spanish)[:600])
    model = hyphenator.learn(
        SAMPLES / "corpus.txt", examples=write("e.txt", "\n".join(entries)), lang="es", left=1
    )
    assert model.split("apetito") == ["a", "pe", "ti", "to"]


def test_a_few_examples_correct_like_clusters(spanish, write):
    assert spanish.split("barroso") == ["bar", "ro", "so"]
    taught = write("e.txt", "pe-rro\ntie-rra\nca-rre-ta\nto-rre\nco-rri-da")
    model = hyphenator.learn(SAMPLES / "corpus.txt", examples=taught, lang="es")
    assert model.hyphenate_words(["barroso", "campana"]) == ["ba-rro-so", "cam-pa-na"]


def test_a_dictionary_comes_out_exactly_and_generalises(write, tmp_path, libhyphen):
    entries = random.Random(0).sample(shared("lists/en/train.txt").read_text("utf-8").split(), 5000)
    taught, held = entries[:4000], entries[4000:]
    model = hyphenator.learn(examples=write("e.txt", "\n".join(taught)), lang="en", left=1, right=1)
    assert model.inspect()["learner"] == "svm-hmm"
    assert model.evaluate(write("held.txt", "\n".join(held)))["f1"] > 83
    [path] = model.export("hunspell", tmp_path)
    words = [entry.replace("-", "") for entry in taught]
    assert list(map(libhyphen(path).hyphenate, words)) == taught
    assert (
        list(map(pyphen.Pyphen(filename=path, left=1, right=1, cache=False).inserted, words))
        == taught
    )


def test_a_stated_letter_is_no_break_mark(write):
    [entry] = read_entries(write("e.txt", "col·lec-ci-ó"), letters="·")
    assert entry.parts == ("col·lec", "ci", "ó")


@pytest.mark.filterwarnings("ignore:the corpus is too small")
def test_examples_alone_keep_their_apostrophes(write):
    entries = ["ng'om-be", "ma-'a-na", "ka-ta'"]
    model = hyphenator.learn(examples=write("e.txt", "\n".join(entries)), lang="qaa")
    assert model.hyphenate_words(entry.replace("-", "") for entry in entries) == entries


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("नमस्-ते", "e.txt:1: .*conjunct"),
        ("ca-sa\n*ta=ble", "`unapproved`"),
        ("ca-sa\nta-ble noun", "e.txt:2: skipped"),
    ],
)
def test_what_is_left_out_is_reported(write, text, warning):
    with pytest.warns(HyphenatorWarning, match=warning):
        examples(write("e.txt", text))


@pytest.mark.parametrize(
    "content",
    [
        'pelota,"ball, toy",pe-lo-ta\nsol,sun,sol\n',
        'pelota,"a ""ball"",\n# a toy",pe-lo-ta\nsol,sun,sol\n',
        "pelota;ball, toy;pe-lo-ta\nsol;sun, star;sol\n",
        'pelota\t"\tpe-lo-ta\nsol\t"\tsol\n',
        "pelota\t\tpe-lo-ta\n\tsun\tsol\ncasa\thouse\t\nmesa\ttable\n",
        "sep=;\nSpanish-English word list;\nWort;Zahl\npe-lo-ta;2\nsol;1\n",
        "gloss,hyphenation\nball-SG,pe-lo-ta\nsun-SG,sol\n",
        "```\npe-lo-ta\nsol\n```\n",
        "2024-01-02,pe-lo-ta\n2024-01-03,sol\n",
    ],
)
def test_other_columns_give_no_examples(write, content):
    assert examples(write("e.csv", content)) == {"pelota": (2, 4), "sol": ()}


@pytest.mark.parametrize("word", ["text", "word", "entry"])
@pytest.mark.parametrize(
    "layout", ["{0}\nta-ble", "{0}\nta=ble", "{0},3\nta-ble,2", "{0},{0}\ntable,ta-ble"]
)
def test_a_first_entry_that_looks_like_a_title(write, word, layout):
    assert examples(write("e.csv", layout.format(word))) == {word: (), "table": (2,)}


def test_a_digit_that_is_a_letter_beside_a_column_of_counts(write):
    path = write("e.csv", "Wort,Zahl\nma7-a:,7\nta-7a,77")
    assert list(map(str, read_entries(path, letters="7:"))) == ["ma7-a:", "ta-7a"]
