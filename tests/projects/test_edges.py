"""What a careless or a foreign user does first."""

import io
import zipfile

import pytest

from hyphenator.projects import languages

from ..helpers.app import TEXT, remedies, said
from ..helpers.machine import SAMPLES
from ..text.drawn import pdf


@pytest.mark.parametrize(
    ("typed", "tag"),
    [
        ("mixteco", "mig"),
        ("aimara", "ay"),
        ("suajili", "sw"),
        ("isiZulu", "zu"),
        ("Kiswahili", "sw"),
        ("Euskara", "eu"),
        ("українська", "uk"),
        ("haoussa", "ha"),
        ("zul", "zu"),
    ],
)
def test_a_language_is_found_by_any_of_its_names(tab, typed, tag):
    assert tag in [each["tag"] for each in tab("suggest", name=typed)["matches"]]


def test_every_match_is_shown(tab):
    assert len(tab("suggest", name="Mixtec")["matches"]) > 50


def test_a_name_that_finds_no_code_is_told(tab):
    [notice] = [n for n in tab.begin(name="Xyzzy", tag="")["notices"] if "qaa" in n["text"]]
    assert (
        notice["kind"] == "warning" and "No one language is called just “Xyzzy”" in notice["text"]
    )
    assert languages.tag_named("zul") is None


def test_three_letters_and_two_are_one_language(tab):
    assert tab.begin(tag="zul")["tag"] == "zu"
    assert "Add to it, and keep my answers" in remedies(
        tab.refusal("begin", {"b.txt": TEXT}, tag="zu")
    )
    assert languages.is_same("zul-ZA", "zu-ZA") and not languages.is_same("swh", "swc")


def test_a_damaged_document_does_not_stop_its_folder(tab, cli, write, tmp_path):
    damaged = (SAMPLES / "book.docx").read_bytes()[:900]
    reply = tab.begin({"in/a.txt": TEXT, "in/b.docx": damaged})
    assert "b.docx: skipped: the file is damaged" in str(tab("view", step="text")["standing"])
    assert reply["tag"] == "es"
    write("in/a.txt", TEXT)
    path = write("in/b.docx", damaged)
    done = cli("learn", path.parent, "--lang", "es", "-o", tmp_path / "es.hyph")
    assert done.status == 0 and "b.docx: skipped" in done.err
    cli("learn", path, "--lang", "es", "-o", tmp_path / "es.hyph").refused("damaged")


@pytest.mark.parametrize("names", [["a.pdf"], ["a.pdf", "b.pdf"]])
def test_a_scan_is_called_a_scan(begun, names):
    files = dict.fromkeys(names, pdf("0 0 m 9 9 l S"))
    for action in ("begin", "add", "open_book"):
        assert "scan" in begun.refusal(action, files, tag="fr")["text"], action


def test_saved_languages_show_a_date_and_a_count(begun):
    begun("typed", text="pe-lo-ta\nca-sa")
    [saved] = begun("home")["saved"]
    assert saved["words"] == 2 and saved["changed"] > 1e9


def test_the_list_of_words_goes_on(begun):
    words = [f"{a}a-{b}o" for a in "bcdfglmnprst" for b in "bcdfglmnprst"]
    begun("typed", text="\n".join(words))
    assert len(begun("search")["rows"]) == 100
    assert sorted(row["entry"] for row in begun("search", pages=2)["rows"]) == words


def test_only_a_list_is_taken_for_the_teams_list(begun):
    before = begun("view", step="text")["files"]
    assert "not Paratext's list" in begun.refusal("add_team_list", {"a.txt": TEXT[:900]})["text"]
    assert begun("view", step="text")["files"] == before
    listed = "#Hyphenated Word List v2.0\n*pel=ota\npal=abra\n"
    begun("add_team_list", {"hyphenatedWords.txt": listed})
    assert "those of 1 were replaced" in said(begun("download", program="paratext"))


def test_the_file_for_ptxprint_is_named_after_the_project(begun):
    assert begun("download", program="ptxprint", folder=" CNI ")["file"] == "hyphen-CNI.tex"
    for folder in ("", "../x", ".."):
        assert (
            "name of the project"
            in begun.refusal("download", program="ptxprint", folder=folder)["text"]
        )


def test_words_that_were_too_hard_go_to_the_speaker(begun):
    view = begun("open_book", {"book.txt": TEXT}, step="check")
    hard = view["rows"][0]["word"]
    assert hard not in [row["word"] for row in begun("screenful", unsure=hard)["rows"]]
    table = zipfile.ZipFile(io.BytesIO(begun.file("sheet", table="true")))
    assert f"<w:t>{hard}</w:t>" in table.read("word/document.xml").decode()


def test_the_steps_for_indesign_sign_the_plug_in(begun):
    programs = {each["id"]: each for each in begun("view", step="files")["programs"]}
    assert any("codesign" in step for step in programs["indesign"]["steps"])
