"""A project keeps its rules, and proposes one where corrections agree."""

import shutil

import pytest
from playwright.sync_api import expect

import hyphenator

from ..helpers.app import TEXT, Tab, remedies, running_app
from ..helpers.page import click

WORDS = "desarmar desatar desorden desunir desamor desigual deseco desalar desolar desuso desatino"
CORPUS = f"{TEXT}\n{WORDS}"
CORRECTED = "des-ar-mar\ndes-atar\ndes-or-den\n"


@pytest.fixture
def folder(write, tmp_path):
    hyphenator.build(write("text.txt", CORPUS), out := tmp_path / "out", lang="es")
    return out


def divided(folder, word):
    return hyphenator.load(folder).hyphenate(word, "-")


def test_rules_reach_the_exports_outlast_learning_and_can_be_undone(
    cli, folder, house, write, libhyphen
):
    before = divided(folder, "desestimar")
    told = cli("teach", "-m", folder, "--house", house('prefixes = "des"')).out
    assert "The rule des- changes" in told
    assert libhyphen(folder / "hyph_es.dic").hyphenate("desestimar") == "des-es-ti-mar" != before
    cli("teach", "-m", folder, "--exceptions", write("a.txt", "de-se-co"))
    assert divided(folder, "desestimar deseco") == "des-es-ti-mar de-se-co"
    assert divided(folder / "es.hyph", "desestimar deseco") == "des-es-ti-mar de-se-co"
    cli("teach", "-m", folder, "--undo")
    assert "house rules" in cli("teach", "-m", folder, "--undo").out
    assert divided(folder, "desestimar") == before


def test_a_colleagues_changes_to_the_rules_are_merged(cli, folder, house, tmp_path):
    cli("teach", "-m", folder, "--house", house('prefixes = "des sub"'))
    shutil.copytree(folder, theirs := tmp_path / "theirs")
    cli("teach", "-m", folder, "--house", house('prefixes = "des sub in"'))
    cli("teach", "-m", theirs, "--house", house('prefixes = "des en"', "ladder = 2"))
    assert "were not taken" in cli("teach", "-m", folder, theirs / "es.hyph").err
    assert "to the house rules came too" in cli("teach", "-m", folder, theirs).out
    assert "came too" not in cli("teach", "-m", folder, theirs).out
    assert hyphenator.load(folder).inspect()["house"] == {"prefixes": "des in en", "ladder": 2}


def test_build_takes_rules_and_says_when_it_drops_them(cli, house, write, tmp_path):
    how = [write("text.txt", CORPUS), "--lang", "es", "-o", out := tmp_path / "out"]
    assert "The rule des- changes" in cli("build", *how, "--house", house('prefixes = "des"')).err
    assert divided(out, "desestimar") == "des-es-ti-mar"
    assert "the house rules" in cli("build", *how).err


@pytest.mark.parametrize("reply", [True, False])
def test_teach_asks_once_and_its_count_is_true(folder, write, reply):
    def answer(question):
        asked.append(question)
        return reply

    asked = []
    hyphenator.teach(folder, exceptions=write("a.txt", CORRECTED), on_rule=answer)
    hyphenator.teach(folder, exceptions=write("b.txt", "des-unir"), on_rule=answer)
    [question] = asked
    assert question.startswith("Always divide after des-? That changes ")
    assert divided(folder, "desestimar").startswith("des-") == reply


def test_the_app_proposes_a_rule():
    (tab := Tab()).begin({"a.txt": CORPUS})
    for entry in CORRECTED.split():
        tab("answer", word=entry, step="preview")
    [notice] = [each for each in tab("view", step="files")["standing"] if "des-" in each["text"]]
    tab("proposal", **remedies(notice)["Yes, always"]["again"])
    assert tab.printed("desestimar") == "des-es-ti-mar"
    assert "Always" not in str(tab("view", step="files")["standing"])


def test_the_form_shows_the_words_that_a_rule_changes(page, tmp_path, write):
    with running_app(tmp_path / "home") as address:
        page.goto(address)
        page.set_input_files("#texts", write("a.txt", CORPUS))
        click(page, "#learn")
        click(page, "#to-house")
        page.fill("#prefixes", "des xuxu")
        expect(page.locator("#changed")).to_contain_text("matches no word")
        page.fill("#ladder", "2")
        click(page, "#save-house")
        expect(page.locator("#changed button:enabled").first).to_contain_text("des-")
        page.reload()
        expect(page.locator("#ladder")).to_have_value("2")
