"""A project's folder, in which people also work by hand."""

import errno
import os
import shutil

import pytest

import hyphenator

from ..helpers.machine import SAMPLES
from .conftest import approved

CORPUS = SAMPLES / "corpus.txt"


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), "utf-8")


def test_an_export_that_somebody_changed_is_kept_once(cli, folder):
    edit(folder / "words-es.txt", "ven-ta-nas", "venta-nas")
    assert "words-es-earlier.txt" in cli("teach", "-m", folder).err and not approved(folder)
    cli("teach", "-m", folder, folder / "words-es-earlier.txt")
    assert approved(folder) == {"venta-nas"}
    edit(folder / "words-es.txt", "ca-mi-no", "cami-no")
    cli("teach", "-m", folder, folder / "words-es.txt")
    assert approved(folder) == {"venta-nas", "cami-no"}
    assert "kept" not in cli("teach", "-m", folder, "--forget", "cami-no").err
    assert approved(folder) == {"venta-nas"} and len(list(folder.glob("*-earlier*"))) == 1


def test_a_star_added_by_hand_is_told_and_gits_marks_are_no_words(cli, folder):
    edit(listed := folder / "hyphenatedWords.txt", "ven=ta=nas\n", "<<<<<<< HEAD\n*venta=nas\n")
    assert "like ventanas, are not in the project" in cli("teach", "-m", folder).err
    assert "<" not in listed.read_text("utf-8")
    assert "not in the project" not in cli("teach", "-m", folder, listed).err
    assert approved(folder) == {"venta-nas"}


def test_a_lost_log_is_named_and_build_starts_again(cli, folder):
    (folder / "hyphenator-project" / "log.tsv").unlink()
    cli("teach", "-m", folder).refused("log is missing")
    assert "project-earlier" in cli("build", CORPUS, "--lang", "es", "-o", folder).err
    assert hyphenator.teach(folder)["approved"] == 0


def test_credits_outlast_an_earlier_release_and_reach_each_export(tmp_path):
    hyphenator.build(CORPUS, out := tmp_path / "out", lang="es", author="A team", licence="MIT")
    first = (out / "hyph_es.dic").read_bytes()
    shutil.rmtree(out / "hyphenator-project")
    hyphenator.teach(out)
    [exported] = hyphenator.load(out).export("hunspell", tmp_path / "again")
    assert b"A team" in first and first == (out / "hyph_es.dic").read_bytes()
    assert exported.read_bytes() == first


def test_of_two_files_with_one_name_the_user_chooses(cli, folder, write):
    for path in (write("a/list.txt", "pelo-ta"), write("b/list.txt", "cami-no")):
        cli("teach", "-m", folder, path)
    assert "list.txt:1" in cli("teach", "-m", folder, "--remove", path).err
    cli("teach", "-m", folder, "--remove", "list.txt:1")
    assert approved(folder) == {"cami-no"}


def test_redo_says_truly_why_it_kept_breaks_that_the_project_never_made(cli, folder, tmp_path):
    cli("apply", "-m", "en-US", "--ignore-tags", CORPUS, "-o", first := tmp_path / "first.txt")
    told = cli("apply", "-m", folder, first, "--redo", "-o", tmp_path / "again.txt").err
    assert "run `hyphenator strip` first" in told and "add --redo" not in told


def test_the_count_after_redo_includes_a_break_in_code(folder, write):
    page = write("a.html", "<p>ven&shy;ta&shy;na palabra <code>a&shy;b</code></p>")
    count = hyphenator.apply(hyphenator.load(folder), page, new := page.with_stem("b"), redo=True)
    assert count == new.read_text("utf-8").replace("&shy;", "\xad").count("\xad") == 5


def test_an_edit_in_the_folder_of_an_earlier_release_is_kept(cli, folder):
    shutil.rmtree(folder / "hyphenator-project")
    edit(folder / "hyph-es.tex", "Made by Hyphenator ", "Made by Hyphenator 0.")
    edit(folder / "words-es.txt", "ven-ta-nas", "venta-nas")
    cli("teach", "-m", folder)
    assert [each.name for each in folder.glob("*-earlier*")] == ["words-es-earlier.txt"]


def test_a_careful_word_list_is_known_and_a_withheld_break_is_a_correction(cli, tmp_path, write):
    hyphenator.build(CORPUS, out := tmp_path / "out", lang="es", for_print=True)
    cli("build", CORPUS, "--lang", "es", "--examples", out / "words-es.txt", "-o", tmp_path / "b")
    assert not approved(tmp_path / "b")
    edit(
        copy := write("words-es.txt", (out / "words-es.txt").read_text("utf-8")),
        "\nhasta\n",
        "\nhas-ta\n",
    )
    cli("teach", "-m", out, copy)
    assert approved(out) == {"has-ta"}


def test_a_file_stays_out_when_its_successor_is_taken_out(cli, folder, write):
    cli("teach", "-m", folder, write("a.txt", "pelo-ta"))
    cli("teach", "-m", folder, write("a.txt", "cami-no"), "--remove", "a.txt")
    cli("teach", "-m", folder, "--remove", "a.txt")
    assert not approved(folder)


def test_taking_out_the_only_text_tells_what_that_did(cli, folder, write):
    cli("teach", "-m", folder, write("a.txt", "pe-lo-ta"))
    assert "now break otherwise" in cli("teach", "-m", folder, "--remove", "corpus.txt").out


@pytest.mark.parametrize("is_of_earlier_release", [False, True])
@pytest.mark.parametrize("command", ["teach", "build"])
def test_an_edit_is_kept_though_the_model_has_changed_too(
    cli, folder, write, command, is_of_earlier_release
):
    other = folder.with_name("other")
    hyphenator.build(CORPUS, other, lang="es", examples=write("a.txt", "pelo-ta"))
    for each in other.glob("*.*"):  # as git would bring them
        shutil.copy(each, folder)
    if is_of_earlier_release:
        shutil.rmtree(folder / "hyphenator-project")
    edit(folder / "hyph_es.dic", "UTF-8\n", "UTF-8\n% mine\n")
    cli(
        *{"teach": ["teach", "-m"], "build": ["build", CORPUS, "--lang", "es", "-o"]}[command],
        folder,
    )
    [kept] = folder.glob("*-earlier*")
    assert "% mine" in kept.read_text("utf-8")


def test_other_line_ends_are_no_edit(cli, folder, write):
    for path in (folder / "hyph_es.dic", folder / "words-es.txt"):
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    cli("teach", "-m", folder, write("a.txt", "pelo-ta"))
    assert not list(folder.glob("*-earlier*"))


def test_an_answer_in_the_folders_model_is_the_last_action(cli, folder, write):
    def answer_in_model(entry):
        hyphenator.load(folder / "es.hyph").corrected([entry]).save(folder / "new")
        (folder / "new").replace(folder / "es.hyph")

    cli("teach", "-m", folder, write("a.txt", "pelo-ta"))
    answer_in_model("cami-no")
    assert "adding es.hyph" in cli("teach", "-m", folder, "--undo").out
    assert approved(folder) == {"pelo-ta"}
    answer_in_model("cami-no")
    cli("teach", "-m", folder)
    assert approved(folder) == {"pelo-ta", "cami-no"}


def test_a_word_stays_while_any_list_gives_it_and_is_named_when_it_goes(cli, folder, write):
    cli("teach", "-m", folder, write("a.txt", "pelo-ta"), write("b.txt", "cami-no"))
    cli("teach", "-m", folder, write("b.txt", "cami-no\npelo-ta"))
    assert "no longer" not in cli("teach", "-m", folder, "--remove", "a.txt").out
    assert approved(folder) == {"pelo-ta", "cami-no"}
    assert "no longer: pelota." in cli("teach", "-m", folder, "--remove", "b.txt:2").out


def test_an_old_file_from_writer_undoes_no_later_one(cli, folder, write):
    header = "# Hyphenator (es): words checked in LibreOffice Writer\nanswer\t"
    first, second = write("a.txt", header + "pelo-ta"), write("b.txt", header + "pe-lo-ta")
    for path in (first, second, first):
        cli("teach", "-m", folder, path)
    assert approved(folder) == {"pe-lo-ta"}


def test_forgetting_and_undoing_say_all_that_they_did(cli, folder, write):
    cli("teach", "-m", folder, write("a.txt", "do-lo-res"), "--names", write("n.txt", "Dolores"))
    told = cli("teach", "-m", folder, write("b.txt", "pelo-ta"), "--forget", "Dolores").out
    assert "now holds: do-lo-res" in told and "no longer" not in told
    assert "adding b.txt; removing Dolores" in cli("teach", "-m", folder, "--undo").out


def test_exports_that_were_half_renewed_are_not_taken_for_edits(cli, folder, write, monkeypatch):
    def refusing(source, target, replace=os.replace):
        if os.path.basename(target) == "hyph_es.dic":
            raise OSError(errno.EIO, "held")
        replace(source, target)

    with monkeypatch.context() as patch:
        patch.setattr(os, "replace", refusing)
        assert "cannot be written" in cli("teach", "-m", folder, write("a.txt", "pelo-ta")).err
    assert cli("teach", "-m", folder, write("b.txt", "venta-nas")).status == 0
    assert not [*folder.glob("*-earlier*")]
