"""The menu's extension as a file, and the logic that needs no LibreOffice."""

import ast
import io
import json
import sys
import unicodedata
import zipfile

import pytest
from hyphenator_plugins.hosts.libreoffice import tools
from hyphenator_plugins.hosts.libreoffice.writer import words
from hyphenator_plugins.hosts.libreoffice.writer.corrections import Corrections, corrections_file
from lxml import etree

import hyphenator
from hyphenator.text.records import Record, Verdict
from hyphenator.text.spelling import Spelling, count_letters

from ...helpers.app import Tab
from ...helpers.machine import SAMPLES
from ...helpers.models import toy_model, words_of

NEWER_THAN_3_8 = {"removeprefix", "removesuffix", "pairwise", "cache", "with_stem", "tomllib"}


@pytest.fixture(scope="module")
def members():
    with zipfile.ZipFile(io.BytesIO(tools.extension())) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def evaluated(node):
    """What runs, which annotations do not."""
    yield node
    for field, value in ast.iter_fields(node):
        for child in value if isinstance(value, list) else [value]:
            if isinstance(child, ast.AST) and field not in ("annotation", "returns"):
                yield from evaluated(child)


def test_the_code_needs_only_python_3_8_and_uno(members):
    sources = {name: data.decode() for name, data in members.items() if name.endswith(".py")}
    assert len(sources) > 15
    allowed = {*sys.stdlib_module_names, "uno", "unohelper", "com", "hyphenator_writer"}
    for name, source in sources.items():
        tree = ast.parse(source, feature_version=(3, 8))
        assert "def " not in source or "from __future__ import annotations" in source, name
        for node in evaluated(tree):
            if isinstance(node, ast.ImportFrom):
                assert node.level == 1 or (node.module or "").split(".")[0] in allowed, name
            elif isinstance(node, ast.Import):
                assert {each.name for each in node.names} <= allowed, name
            elif isinstance(node, ast.Subscript):
                assert ast.unparse(node.value) not in ("list", "dict", "set", "tuple", "Counter")
            elif isinstance(node, ast.keyword):
                assert node.arg != "strict", name
            assert getattr(node, "attr", getattr(node, "name", "")) not in NEWER_THAN_3_8, name


def test_the_menu_speaks_five_languages(members):
    titles = etree.fromstring(members["Addons.xcu"]).xpath("//prop[@*='Title']")
    assert len(titles) == 8
    for title in titles:
        assert title.xpath("value/@xml:lang") == ["en-US", "es", "fr", "id", "pt"]
        assert len({each.text for each in title}) == 5
    translations = json.loads(members["pythonpath/hyphenator_writer/translations.json"])
    for messages in translations.values():
        assert len(messages) > 50
        assert {key for key, text in messages.items() if key == text} <= {
            "OK",
            "Page {page}, {language}",
        }


def test_the_export_needs_no_model_but_takes_one(cli, spanish_file, tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1800000000")
    for folder, model in {"a": [], "b": ["-m", spanish_file]}.items():
        result = cli("export", *model, "--to", "libreoffice-tools", "-o", tmp_path / folder)
        assert (result.status, result.err) == (0, "")
        assert (tmp_path / folder / "hyphenator-tools.oxt").read_bytes() == tools.extension()
    cli("export", "--to", "libreoffice", "-o", tmp_path).refused("-m")


def facts_of(model, folder):
    [path] = model.export("libreoffice", folder, name="Castellano")
    with zipfile.ZipFile(path) as archive:
        assert not any(name.endswith(".py") for name in archive.namelist())
        assert b"component" not in archive.read("META-INF/manifest.xml")
        return json.loads(archive.read("language.json"))


def test_a_language_carries_its_doubts_as_data(spanish, tmp_path):
    doubts = facts_of(spanish, tmp_path)["doubts"]
    assert 0 < len(doubts) < len(words_of(spanish))
    assert all(len(spanish.split(word)) > 1 and 10 <= doubts[word] <= 100 for word in doubts)
    worst = max(doubts, key=doubts.get)
    approved = spanish.corrected("-".join(spanish.split(worst)))
    assert worst not in facts_of(approved, tmp_path)["doubts"]
    assert facts_of(toy_model("1t"), tmp_path) == {"name": "Castellano", "doubts": {}}


@pytest.mark.parametrize(
    ("word", "typed", "pieces"),
    [
        ("Patata", " pa-ta=ta ", "Pa|ta|ta"),
        ("patata", "-pa--tata-", "pa|tata"),
        ("pata-tata", "pa=ta-ta-ta", "pa|ta-ta|ta"),
        ("pa’tata", "pa'-tata", "pa’|tata"),
        ("pa\u0301tata", "pá-tata", "pa\u0301|tata"),
        ("ΛΟΓΟΣΜΑ", "λογος-μα", "ΛΟΓΟΣ|ΜΑ"),
        ("col·lega", "col·le-ga", "col·le|ga"),
        ("pa\u0301tata", "pa-\u0301tata", None),
        ("patata", "pa-ta-to", None),
        ("patata", "", None),
    ],
)
def test_what_the_user_types(word, typed, pieces):
    assert words.typed_pieces(word, typed, "qaa") == (pieces and pieces.split("|"))


@pytest.mark.parametrize(
    ("tag", "pieces", "others"),
    [
        ("qaa", "Pá|ta", ["pá|ta", "PÁ|TA", "pa\u0301|ta", "PA\u0301|TA"]),
        ("qaa", "'a|t’a", ["'A|t'a", "’a|t’a", "'A|T'A"]),
        ("de", "stra|ße|n", ["STRA|SSE|N"]),
        ("tr", "iki|lık", ["İki|lık", "İKİ|LIK"]),
        ("el", "ΛΟΣ|ΤΟΣ", ["λοσ|τος", "Λοσ|τος"]),
    ],
)
def test_the_other_spellings_of_a_word(tag, pieces, others):
    found = {"|".join(each) for each in words.spellings(pieces.split("|"), tag)}
    assert {pieces, *others} <= found
    assert all(each.count("|") == pieces.count("|") for each in found)


WORDS = [
    *"Oﬁcina ﬂor ngʼombe NG’OMBE ng'ombe Pa\u0301ta İSTANBUL ΛΟΓΟΣ STRAẞE ǅemal".split(),
    *"नमस्ते क्\u200dषमा विद्\u200cया क़लम हिन्दी किताबें ગુજરાતી பக்கங்கள் മലയാളം".split(),
    *["ɛ\u0303\u0301ŋɔ", "مَكْتَبَةٌ", "ᠮᠣᠩ\u180bᠭᠣᠯ", "pa\u2060ta", "𞤀𞤣𞤤𞤢𞤥"],
]


@pytest.mark.parametrize("tag", ["qaa", "tr"])
@pytest.mark.parametrize("word", WORDS)
def test_writer_and_the_core_see_a_word_alike(word, tag):
    spelling = Spelling(True, True, True, dotless_i=tag == "tr")
    folded, gaps = spelling.fold_with_gaps(word, spelling.fold(word))
    assert words.fold(word, tag) == folded
    assert words.letter_count(word) == count_letters(word)
    assert [gap for gap in range(len(word)) if words.can_break(word, gap)] == [*gaps.values()]


def said(corrections, tag):
    return [f"{each.verdict.value} {each}" for each in corrections.records(tag)]


def test_the_last_answer_counts_and_a_damaged_line_loses_no_other(write):
    path = write("c.txt", b"qaa\taccepted\tpa=ta\nqaa\tacc\xff\nqaa\tcorrected\tko=to")
    corrections = Corrections(path)
    corrections.add(["qaa"], Record(("Pat", "a")))
    corrections.add(["qaa"], Record(("kot", "o")))
    corrections.add(["cni-PE", "cni"], Record(("mi", "ti"), Verdict.ACCEPTED))
    assert said(Corrections(path), "qaa") == ["answer kot-o", "answer Pat-a"]
    corrections.add(["qaa"], Record(("koto",), Verdict.WITHDRAWN))
    again = Corrections(path)
    assert again.languages() == ["cni-PE", "qaa"] and not again.find("koto", "qaa")
    assert said(again, "qaa") == ["withdrawn koto", "answer Pat-a"]
    assert again.find("MITI", "cni").parts == ("mi", "ti")
    assert path.read_text("utf-8", "replace").endswith(
        "cni\taccepted\tmi=ti\nqaa\tforgotten\tkoto\n"
    )


@pytest.mark.parametrize(
    ("answers", "approved"),
    [
        ("Cam=ino ventana 12Her=mano ma=dre-pat=ria", "cam-ino her-mano ma-dre pat-ria ventana"),
        ("pa=tria ma=dre-pat=ria", "ma-dre pa-tria"),
        ("ma=dre-pat=ria pa=tria", "ma-dre pa-tria"),
        ("ventana", "ventana"),
        ("ca=mio\u0301n vaca-loca", "ca-mión"),
    ],
)
def test_saved_corrections_are_approved_words(answers, approved, spanish_file, write, monkeypatch):
    corrections = Corrections(write("c.txt", ""))
    for answer in answers.split():
        corrections.add(["es"], Record(tuple(answer.split("="))))
    saved = write("saved.txt", corrections_file(corrections.records("es"), "es"))
    expected = unicodedata.normalize("NFC", approved).split()
    model = hyphenator.learn(SAMPLES / "corpus.txt", lang="es", examples=saved)
    bare = [each.replace("-", "") for each in expected]
    assert sorted(model._language.approved) == sorted(bare)
    assert model.hyphenate_words(bare) == expected

    monkeypatch.setenv("HYPHENATOR_HOME", str(saved.parent / "home"))
    tab = Tab()
    tab.begin({"es.hyph": spanish_file.read_bytes()})
    tab("add", {saved.name: saved.read_bytes()})
    assert tab.printed(" ".join(bare)).split() == expected


def test_the_app_offers_the_menu(spanish_file, tmp_path, monkeypatch):
    monkeypatch.setenv("HYPHENATOR_HOME", str(tmp_path))
    tab = Tab()
    tab.begin({"es.hyph": spanish_file.read_bytes()})
    offered = [each["id"] for each in tab("view", step="files")["programs"]]
    assert offered.index("libreoffice-tools") == offered.index("libreoffice") + 1
    with zipfile.ZipFile(io.BytesIO(tab.file("download", program="libreoffice-tools"))) as archive:
        assert "Addons.xcu" in archive.namelist()
