"""A team's Paratext list and a colleague's project, through builds, exports and removals."""

import shutil

import pytest

import hyphenator

from ..helpers.machine import SAMPLES
from .conftest import approved, starred

CORPUS = SAMPLES / "corpus.txt"
LIST = "hyphenatedWords.txt"


@pytest.fixture
def team(write):
    """Writes their list, and returns their project's folder."""
    write("team/Settings.xml", "<ScriptureText/>")
    write("team/41MAT.SFM", "\\id MAT\n\\c 1\n\\p\n\\v 1 " + CORPUS.read_text("utf-8"))

    def with_entries(*entries, folder="team"):
        lines = ["#Hyphenated Word List v2.0", 'SoftHyphen = "="', *entries]
        return write(f"{folder}/{LIST}", "\n".join(lines)).parent

    return with_entries


@pytest.fixture
def colleague(folder, tmp_path):
    return shutil.copytree(folder, tmp_path / "colleague")


@pytest.mark.parametrize(("side", "winner"), [("mine", "ven-tana"), ("theirs", "venta-na")])
def test_building_again_leaves_a_clash_to_be_asked(cli, team, tmp_path, write, side, winner):
    build = ("build", team("*ven=ta=na", "*me=sa"), "--lang", "es", "-o", out := tmp_path / "out")
    cli(*build)
    cli("teach", "-m", out, write("mine.txt", "ven-tana"))
    theirs = team("*venta=na", "*mesa")
    for _ in range(2):
        assert "differ from your answers in 1 word(s)" in cli(*build).err
        assert hyphenator.load(out).hyphenate("ventana", "-") == "venta-na"
    cli("teach", "-m", out)
    assert approved(out) == {"ven-tana", "mesa"}
    assert "theirs: venta-na" in cli("teach", "-m", out, theirs).err
    cli("teach", "-m", out, theirs, "--prefer", side)
    assert approved(out) == {winner, "mesa"}
    assert "differ from your answers" not in cli(*build).err
    cli("teach", "-m", out)
    assert approved(out) == {winner, "mesa"}


def test_building_again_does_not_bring_back_my_old_answer(cli, team, tmp_path, write):
    build = ("build", theirs := team("*me=sa"), "--lang", "es", "-o", out := tmp_path / "out")
    cli(*build)
    cli("teach", "-m", out, write("first.txt", "ven-tana"))
    cli("export", "-m", out, "--to", "paratext", "-o", theirs)
    cli("teach", "-m", out, write("second.txt", "ven-ta-na"))
    cli(*build)
    cli("teach", "-m", out)
    assert approved(out) == {"ven-ta-na", "me-sa"}


@pytest.mark.parametrize(("side", "left"), [("mine", {"ven-tana"}), ("theirs", set())])
def test_a_star_that_i_sent_and_the_team_took_away(cli, folder, team, write, side, left):
    cli("teach", "-m", folder, write("sent.txt", "ven-tana\nca-mi-no"))
    cli("export", "-m", folder, "--to", "paratext", "-o", theirs := team())
    cli("teach", "-m", folder, write("later.txt", "pala-bra"))
    text = (theirs / LIST).read_text("utf-8-sig")
    (theirs / LIST).write_text(text.replace("*ven=tana", "ven=ta=na"), "utf-8")
    for _ in range(2):
        told = cli("teach", "-m", folder, theirs / LIST).err
        assert "1 word(s) were changed" in told and "ven-tana    theirs: (removed)" in told
    cli("teach", "-m", folder, theirs / LIST, "--prefer", side)
    assert "were changed" not in cli("teach", "-m", folder, theirs / LIST).err
    assert approved(folder) == {"ca-mi-no", "pala-bra", *left}


def test_an_old_copy_of_the_list_is_noticed(cli, folder, team):
    versions = ["*me=sa", "*me=sa", "*mesa", "*me=sa"]
    told = [cli("teach", "-m", folder, team(each) / LIST).err for each in versions]
    assert ["an old copy" in each for each in told] == [False, False, False, True]


def test_another_projects_list_goes_out_by_itself(cli, folder, team):
    for entries in (["*me=sa"], ["*me=sa", "*lu=na"], ["*so=pa"], ["*so=pa", "*ca=sa"]):
        cli("teach", "-m", folder, team(*entries) / LIST)
    cli("teach", "-m", folder, "--remove", f"{LIST}:2")
    assert approved(folder) == {"me-sa", "lu-na"}


def test_a_name_and_the_teams_word_both_hold(cli, folder, team, write):
    cli("teach", "-m", folder, "--names", write("names.txt", "Ventana"))
    assert "were changed" not in cli("teach", "-m", folder, team("*ven=ta=na") / LIST).err
    assert starred(folder) == {"*Ventana", "*ven=ta=na"}
    cli("teach", "-m", folder, team("ven=ta=na") / LIST)
    assert approved(folder) == {"Ventana"}


def test_a_name_and_a_colleagues_word_both_hold(cli, folder, colleague, write):
    cli("teach", "-m", folder, "--names", write("names.txt", "Ventana\nCamino\nPalabra"))
    cli("teach", "-m", folder, write("mine.txt", "pala-bra"))
    cli("teach", "-m", colleague, write("theirs.txt", "ven-tana\nCa-mino\npa-labra"))
    told = cli("teach", "-m", folder, colleague).err
    assert "2 word(s) were changed" in told and "yours: Camino (name)    theirs: Ca-mino" in told
    cli("teach", "-m", folder, colleague, "--prefer", "theirs")
    cli("teach", "-m", colleague, folder)
    both = {"Ventana", "ven-tana", "Ca-mino", "Palabra", "pa-labra"}
    assert approved(folder) == approved(colleague) == both


def test_what_a_file_did_is_counted_by_spelling(cli, folder, colleague, write):
    cli("teach", "-m", colleague, listed := write("a.txt", "ven-tana"))
    cli("teach", "-m", colleague, "--exceptions", listed)
    assert "1 hyphenated word was taken" in cli("teach", "-m", folder, colleague).out
    cli("teach", "-m", folder, "--names", write("names.txt", "Camino"))
    told = cli("teach", "-m", folder, write("b.txt", "ca-mino")).out
    assert "1 hyphenated word was taken" in told and "replace" not in told


def test_my_text_outlasts_a_colleagues_new_build(cli, folder, colleague, write):
    cli("teach", "-m", folder, "--text", write("mine.txt", "zanahoria berenjena"))
    cli("teach", "-m", colleague, folder)
    cli("build", CORPUS, "--lang", "es", "--left", "3", "-o", colleague)
    assert "went out" not in cli("teach", "-m", folder, colleague).out
    assert "za-na" in (folder / "words-es.txt").read_text("utf-8")
    cli("teach", "-m", colleague, folder)
    cli("teach", "-m", colleague, "--remove", "mine.txt")
    assert "went out too: mine.txt" in cli("teach", "-m", folder, colleague).out
