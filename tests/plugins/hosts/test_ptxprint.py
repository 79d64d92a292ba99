"""Lists that go into a Paratext project: its own, and the one that PTXprint prints from."""

import re
import unicodedata

import pytest
from hyphenator_plugins.hosts.lists import ptxprint

import hyphenator
from hyphenator import HyphenatorWarning
from hyphenator.text.spelling import Spelling

from ...helpers.app import TEXT
from ...helpers.machine import program, run
from ...helpers.models import toy_model


@pytest.fixture
def project(write):
    def make(text, settings="", name="CNI"):
        write(f"{name}/41MAT.SFM", f"\\id MAT\n\\c 1\n\\p\n\\v 1 {text}\n")
        return write(f"{name}/Settings.xml", f"<ScriptureText>{settings}</ScriptureText>").parent

    return make


def entries(path):
    lines = path.read_text("utf-8-sig").splitlines()
    return [line for line in lines if line[0] not in "\\{}#" and " = " not in line]


def nfd(text):
    return unicodedata.normalize("NFD", text)


def test_xetex_breaks_each_word_as_split_does(project, write):
    model = toy_model("1t 1k", spelling=Spelling(True, extra_letters="7"))
    words = ["patata", "Kátaka", "pata’taka", "ta7taka", "ɨtɨtɨka", nfd("tẽtaka"), "pa\u200ctataka"]
    [path] = model.export("ptxprint", folder := project(" ".join(words)))
    assert path == folder / "shared/ptxprint/hyphen-CNI.tex"
    words = [unicodedata.normalize("NFC", word) for word in words]
    source = write(
        "CNI/book.tex",
        "\\newlanguage\\own \\language\\own \\lefthyphenmin2 \\righthyphenmin2\n"
        "\\bgroup\\input shared/ptxprint/hyphen-CNI.tex \\egroup\n"
        '\\font\\own="DejaVu Sans" \\own \\hyphenchar\\own=45 \\nopagenumbers\n'
        "\\hsize=1sp \\parindent=0pt \\pretolerance=-1 \\hyphenpenalty=-10000\n"
        + "".join(f"\\noindent\\hskip0pt {word}.\\par\n" for word in words)
        + "\\bye",
    )
    run(program("xetex"), "-halt-on-error", source.name, cwd=folder)
    printed = run(program("pdftotext"), "-raw", source.with_suffix(".pdf"), "-")
    expected = [each.replace("\u200c", "") for each in model.hyphenate_words(words)]
    assert re.sub("[\\s\u200c]", "", printed).split(".")[:-1] == expected
    assert all("-" in each for each in expected)


def test_the_books_words_and_the_teams_stars_are_listed(spanish, project, write):
    folder = project("Ventanilla pelota", name="CNI.0123abc")
    write("CNI.0123abc/hyphenatedWords.txt", "#Hyphenated Word List v2.0\n*pel=ota\n*palabra\n")
    [path] = spanish.export("ptxprint", folder)
    assert path.name == "hyphen-CNI.tex"
    listed = entries(path)
    assert {"ven-ta-ni-lla", "pel-ota", "es-cri-bie-ron"} <= set(listed)
    assert "pa-la-bra" not in listed and len({each.replace("-", "") for each in listed}) == len(
        listed
    )


def test_a_file_that_is_replaced_is_kept(cli, spanish_file, project, write):
    folder = project("pelota")
    old = write("CNI/shared/ptxprint/hyphen-CNI.tex", "\\hyphenation{\npel-ota\n}")
    for _ in range(2):
        assert cli("export", "-m", spanish_file, "--to", "ptxprint", "-o", folder).status == 0
    assert {each.name: entries(each)[:1] for each in old.parent.iterdir()} == {
        "hyphen-CNI-earlier.tex": ["pel-ota"],
        "hyphen-CNI.tex": entries(old)[:1],
    }
    assert "pe-lo-ta" in entries(old)


def test_the_rarest_words_give_way(project, monkeypatch):
    monkeypatch.setattr(ptxprint, "_ROOM", 2)
    with pytest.warns(HyphenatorWarning, match="the 1 rarest"):
        [path] = toy_model("1t").export("ptxprint", project("bata lata lata mata mata"))
    assert entries(path) == ["la-ta", "ma-ta"]


@pytest.mark.parametrize("to", ["paratext", "ptxprint"])
@pytest.mark.parametrize(
    ("text", "stated", "form"),
    [(nfd("máquina"), "", "NFD"), ("máquina", "", "NFC"), ("casa", "NFD", "NFD")],
)
def test_a_list_follows_the_projects_unicode_form(spanish, project, to, text, stated, form):
    folder = project(text, f"<NormalizationForm>{stated or 'Off'}</NormalizationForm>")
    for _ in range(2):
        [path] = spanish.export(to, folder)
        listed = "\n".join(entries(path))
        assert not listed.isascii() and unicodedata.is_normalized(form, listed)


@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_every_list_follows_the_texts_form(write, tmp_path, form):
    text = write("a.txt", unicodedata.normalize(form, TEXT))
    hyphenator.build(text, out := tmp_path / "out", lang="es")
    [named] = hyphenator.load(out / "es.hyph").export("list", tmp_path, words=text)
    for path in (
        named,
        *(out / n for n in ("hyphenatedWords.txt", "words-es.txt", "xlingpaper-es.xml")),
    ):
        listed = path.read_text("utf-8-sig").split("pmr")[-1]
        assert not listed.isascii() and unicodedata.is_normalized(form, listed)
    assert not (out / "shared").exists()


def test_paratext_gets_each_word_once_and_no_capital(spanish, project):
    [path] = spanish.export("paratext", project("Pelota"))
    words = [each.replace("=", "") for each in entries(path)]
    assert "escribieron" in words and sorted({each.lower() for each in words}) == sorted(words)


def test_replaced_breaks_are_counted(project, write):
    folder = project("bata")
    write(
        "CNI/hyphenatedWords.txt", "#Hyphenated Word List v2.0\nbat=a\nLa=ta\nmata\nsa=na\n*kat=a\n"
    )
    with pytest.warns(HyphenatorWarning, match="in 3 words with no star, and those of 2 were"):
        toy_model("1t").export("paratext", folder, words=folder)
    toy_model("1t").export("paratext", folder, words=folder)


def test_a_folder_that_is_no_project_gets_a_warning(spanish, tmp_path):
    with pytest.warns(HyphenatorWarning, match="it has no Settings.xml"):
        spanish.export("ptxprint", tmp_path)


def test_our_own_list_comes_back_with_no_word_approved(cli, project, write, tmp_path):
    hyphenator.build(write("a.txt", TEXT), out := tmp_path / "out", lang="es")
    [path] = hyphenator.load(out).export("ptxprint", project("pelota"))
    learn = ["learn", tmp_path / "a.txt", "--lang", "es", "-o", tmp_path / "m.hyph"]
    assert "learned from but not approved" in cli(*learn, "--examples", path).err
    cli("teach", "-m", out, path)
    [listed] = hyphenator.load(out).export("paratext", tmp_path / "lists")
    assert entries(listed) and not [each for each in entries(listed) if each[0] == "*"]
