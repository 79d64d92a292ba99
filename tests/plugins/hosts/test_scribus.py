"""The README's steps, in the real Scribus."""

import json
import os
import re
import shutil
import sys
import unicodedata
from pathlib import Path

import pytest
from hyphenator_plugins.hosts.scribus.languages import entries
from lxml import etree

import hyphenator
from hyphenator import HyphenatorError, HyphenatorWarning

from ...helpers.machine import SAMPLES, program, require, run
from ...helpers.models import toy_model

pytestmark = pytest.mark.filterwarnings("ignore:.*Scribus")


class Scribus:
    def __init__(self, home):
        require(sys.platform == "linux", "Linux, where Scribus can be given another home")
        self.home, self.dictionaries = home, home / ".local/share/scribus/dicts/hyph"
        listing = self._run("--langs-available")
        self.languages = re.findall(r"(?m)^  (\S+) *: (.+)", listing)

    def _run(self, *arguments):
        settings = {"PATH": os.defpath, "LC_ALL": "C.UTF-8", "QT_QPA_PLATFORM": "offscreen"}
        settings |= {"HOME": str(self.home), "XDG_RUNTIME_DIR": str(self.home)}
        command = ["sh", "-c", '"$@" 2>&1', "-", program("scribus"), "--no-gui", *arguments]
        return run(*command, env=settings, cwd=self.home)

    def install(self, model):
        """As its README says. Returns the name of the language to choose."""
        dictionary, readme = model.export("scribus", self.dictionaries)
        steps = readme.read_text("utf-8")
        assert f"Copy {dictionary.name} " in steps
        assert f"~/{self.dictionaries.relative_to(self.home)}\n" in steps
        return re.search(r"give your text the language (.+?)\. \d", " ".join(steps.split()))[1]

    def hyphenated(self, texts):
        """`texts` has a text for each language's name."""
        codes = {name: code for code, name in self.languages}
        (self.home / "texts.json").write_text(json.dumps({codes[k]: v for k, v in texts.items()}))
        self._run("--no-splash", "-py", Path(__file__).with_name("scribus_script.py"))
        return [
            "".join(frame.xpath(".//ITEXT/@CH")).replace("\xad", "-")
            for frame in etree.parse(self.home / "book.sla").iter("PAGEOBJECT")
        ]


@pytest.fixture
def scribus(tmp_path):
    return Scribus(tmp_path)


def test_our_table_is_that_of_scribus(scribus):
    assert set(entries()) <= set(scribus.languages)
    assert dict(entries()).keys() == dict(scribus.languages).keys()


def test_each_language_breaks_by_its_own_dictionary(scribus):
    names = {
        "sw-TZ": "Swahili",
        "cni-PE": "Novial",
        "qaa": "Lojban",
        "pt-BR": "Portuguese (BR)",
        "pt-AO": "Portuguese",
        "ron": "Romanian",
        "cmn": "Chinese",
        "mn": "Mongolian",
        "sr-Latn-RS": "Serbian (Latin)",
        "sr-Cyrl": "Serbian",
        "de-1901": "German (Trad.)",
        "ar-EG": "Arabic (Egypt)",
        "en": "English (US)",
        "uk": "Ukrainian",
    }
    word, letters = "aabcdefghijklmnoaa", "bcdefghijklmno"
    for (tag, name), letter in zip(names.items(), letters, strict=True):
        assert scribus.install(toy_model(f"1{letter}", tag)) == name
    assert scribus.hyphenated(dict.fromkeys(names.values(), word)) == [
        word.replace(letter, "-" + letter) for letter in letters
    ]


def test_a_learned_model_breaks_as_split_does(scribus):
    model = hyphenator.learn(SAMPLES / "corpus.txt", lang="cni-PE", left=3)
    words = " ".join(re.findall(r"[^\W\d]+", (SAMPLES / "book.txt").read_text("utf-8")))
    text = f"{words} CANCIÓN {unicodedata.normalize('NFD', 'también montañas')}"
    expected = model.hyphenate(text, "-")
    assert expected.count("-") > 100
    assert scribus.hyphenated({scribus.install(model): text}) == [expected]


def test_the_plain_hunspell_export_is_passed_over(scribus):
    toy_model("1t", "sw-TZ").export("hunspell", scribus.dictionaries)
    assert scribus.hyphenated({"Swahili": "patata"}) == ["patata"]


def test_the_way_round_a_dictionary_of_scribus(scribus):
    with pytest.warns(HyphenatorWarning, match="its own dictionary for Spanish"):
        ours, readme = toy_model("1t", "es").export("scribus", scribus.dictionaries)
    [rival] = toy_model("1l", "es").export("hunspell", scribus.home)
    rival.rename(scribus.dictionaries / "hyph_es_ES.dic")
    file, name = re.search(r"(?m)^ +(hyph_\S+) +(.+)", readme.read_text("utf-8")).groups()
    shutil.copy(ours, ours.with_name(file))
    assert scribus.hyphenated({"Spanish": "paleta", name: "paleta"}) == ["pa-leta", "pale-ta"]


def test_a_script_that_scribus_miscounts_gets_a_warning(scribus):
    adlam = "\U0001e922"
    model, word = toy_model(f"1t {adlam}2", "ff"), adlam * 2 + "bcdeta"
    with pytest.warns(HyphenatorWarning, match="misplaces"):
        name = scribus.install(model)
    assert model.hyphenate(word, "-").endswith("bcde-ta")
    assert scribus.hyphenated({name: word})[0].startswith("bc-deta")


def test_no_language_takes_the_file_of_another(tmp_path):
    def name(tag):
        return toy_model("1t", tag).export("scribus", tmp_path)[0].name

    tags = ["cni-PE", "cni", "qaa-Latn-PE-x-a-long-private-subtag", "qab", "qac"]
    with pytest.warns(HyphenatorWarning, match="does not know"):
        names = list(map(name, tags))
    assert len(set(names)) == 5
    assert list(map(name, reversed(tags))) == names[::-1]
    with pytest.raises(HyphenatorError, match="other languages have taken"):
        name("qad")
